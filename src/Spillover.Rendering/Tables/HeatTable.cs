using System.Text;

namespace Spillover.Rendering;

/// <summary>A matrix tinted by size: one hue for positive values, and two that part at zero for signed ones.</summary>
/// <remarks>Rows and columns are those of the table, so column 0 holds the labels.</remarks>
internal sealed class HeatTable
{
    private const int Wide = 12;
    private const int VeryWide = 32;
    private const int MostShown = 120;

    private readonly ResultTable table;
    private readonly MatrixShape shape;
    private readonly CellMarks marks;
    private readonly ShownTable shown;
    private readonly double largest;
    private readonly bool signed;

    public HeatTable(ResultTable table, MatrixShape shape, CellMarks marks)
    {
        this.table = table;
        this.shape = shape;
        this.marks = marks;
        shown = new ShownTable(table, whole: true);

        var cells = shape.Cells(table);
        var tinted = shape.IsConnectedness ? cells.Where((_, cell) => cell % (shape.Columns + 1) != 0) : cells;
        largest = Largest(tinted);
        signed = tinted.Any(cell => cell is < 0.0);
    }

    public static string Of(LabelledMatrix matrix)
    {
        var shape = new MatrixShape(matrix.Rows.Count, matrix.Columns.Count);
        return new HeatTable(matrix.ToTable(), shape, CellMarks.None).ToHtml();
    }

    public string ToHtml()
    {
        int[] rows = [.. Kept(shape.Rows, table.RowCount)];
        int[] columns = [.. Kept(shape.Columns, table.Columns.Count - 1).Select(column => column + 1)];

        var html = new StringBuilder("<thead><tr>");
        html.Append(shape.IsConnectedness ? "<th class=\"sp-corner\">Affected ↓  Source →</th>" : NoHeading);
        foreach (int column in columns)
        {
            html.Append("<th scope=\"col\"><span>").Append(Escape(table.Columns[column]));
            html.Append("</span>").Append(marks.Spacer(column)).Append("</th>");
        }

        html.Append("</tr></thead><tbody>");
        foreach (int row in rows)
        {
            html.Append(row == shape.Rows ? "<tr class=\"sp-rule\">" : "<tr>");
            html.Append("<th scope=\"row\">").Append(Escape(shown.Text(row, 0))).Append("</th>");
            html.AppendJoin("", columns.Select(column => Cell(row, column))).Append("</tr>");
        }

        html.Append("</tbody>");

        List<string> notes = [.. table.Notes];
        if (Math.Max(shape.Rows, shape.Columns) > MostShown)
        {
            notes.Add($"Only the first {MostShown} rows and columns are shown; an export has all.");
        }

        string classes = shape.Columns > Wide ? "sp-matrix sp-wide" : "sp-matrix";
        return TableHtml.Frame(table.Title, classes, html.ToString(), notes);
    }

    /// <summary>The start of the matrix, and all the margins after it.</summary>
    private static IEnumerable<int> Kept(int inMatrix, int all) =>
        Enumerable.Range(0, all).Where(position => position < MostShown || position >= inMatrix);

    private static double Largest(IEnumerable<object?> cells) =>
        cells.OfType<double>().Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max();

    private static string Tint(object? cell, double largest, bool signed)
    {
        if (cell is not double value || !double.IsFinite(value) || largest == 0)
        {
            return "";
        }

        string hueOfSign = value < 0 ? "sp-minus" : "sp-plus";
        string hue = signed ? hueOfSign : "sp-heat";
        return Invariant($" class=\"{hue}\" style=\"--heat:{Math.Abs(value) / largest:0.##}\"");
    }

    private string Cell(int row, int column)
    {
        string attributes = Look(row, column);
        string text = Escape(shown.Text(row, column));

        // A wide table of percentages gives up digits to fit the page, and keeps them in tooltips.
        if (shape.Columns > Wide && table.Decimals(column) == 2 && table[row, column] is double value)
        {
            bool wholeNumbers = shape.IsConnectedness && shape.Columns > VeryWide && column <= shape.Columns;
            attributes += $" title=\"{text}\"";
            text = ShownTable.Number(value, wholeNumbers ? "F0" : "F1");
        }

        return $"<td{attributes}>{text}{marks.Html(row, column)}</td>";
    }

    private string Look(int row, int column)
    {
        bool underMatrix = column <= shape.Columns;
        if (row < shape.Rows && underMatrix)
        {
            bool own = shape.IsConnectedness && column == row + 1;
            return own ? " class=\"sp-own\"" : Tint(table[row, column], largest, signed);
        }

        if (underMatrix && table[row, 0] is "NET")
        {
            var net = Enumerable.Range(1, shape.Columns).Select(asset => table[row, asset]);
            return Tint(table[row, column], Largest(net), signed: true);
        }

        return " class=\"sp-margin\"";
    }
}
