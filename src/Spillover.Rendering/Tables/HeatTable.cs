using System.Text;

namespace Spillover.Rendering;

/// <summary>Matrices as tables tinted by size: one hue for positive values, and two that diverge for signed ones.</summary>
internal static class HeatTable
{
    private const int Wide = 12,
        VeryWide = 32;
    private const int MostShown = 120;

    public static string Of(LabelledMatrix matrix)
    {
        var table = matrix.ToTable();
        double largest = matrix.Values.Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max();
        bool signed = matrix.Values.Any(value => value < 0);
        return Build(table, matrix.Rows.Count, matrix.Columns.Count, "", (row, column) =>
            Tint(matrix[row, column], largest, signed)
        );
    }

    public static string Of(ConnectednessTable table)
    {
        int n = table.Size;
        double largest = table.Percent.Where((_, cell) => cell % (n + 1) != 0).DefaultIfEmpty().Max(),
            largestNet = table.Net.Max(Math.Abs);
        return Build(table.ToTable(), n, n, "Affected ↓  Source →", (row, column) => row < n && column < n
                ? row == column
                    ? " class=\"sp-own\""
                    : Tint(table[row, column], largest, signed: false)
                : row == n + 1 && column < n
                    ? Tint(table.Net[column], largestNet, signed: true)
                    : " class=\"sp-margin\"");
    }

    private static string Tint(double value, double largest, bool signed) =>
        !double.IsFinite(value) || largest == 0
            ? ""
            : Invariant(
                $" class=\"{(!signed ? "sp-heat" : value < 0 ? "sp-minus" : "sp-plus")}\" style=\"--heat:{Math.Abs(value) / largest:0.##}\""
            );

    /// <summary>The first rows and columns of the table are the matrix; any others are its margins.</summary>
    private static string Build(
        ResultTable table,
        int rows,
        int columns,
        string corner,
        Func<int, int, string> attributes
    )
    {
        var shown = new ShownTable(table, whole: true);
        static int[] Kept(int matrix, int all) =>
            [.. Enumerable.Range(0, all).Where(i => i < MostShown || i >= matrix)];
        int[] keptColumns = Kept(columns, table.Columns.Count - 1);
        bool wide = columns > Wide,
            hasMargins = table.RowCount > rows;

        // A wide table of percentages gives up digits to fit the page, and keeps them in tooltips.
        string Cell(int row, int column) =>
            wide && table.Decimals(column + 1) == 2 && table[row, column + 1] is double value
                ? $"<td{attributes(row, column)} title=\"{shown.Text(row, column + 1)}\">{ShownTable.Number(value, columns > VeryWide && column < columns && hasMargins ? "F0" : "F1")}</td>"
                : $"<td{attributes(row, column)}>{shown.Text(row, column + 1)}</td>";

        var html = new StringBuilder($"<thead><tr><th class=\"sp-corner\">{corner}</th>")
            .AppendJoin(
                "",
                keptColumns.Select(column => $"<th scope=\"col\"><span>{Escape(table.Columns[column + 1])}</span></th>")
            )
            .Append("</tr></thead><tbody>");
        foreach (int row in Kept(rows, table.RowCount))
        {
            html.Append(row == rows ? "<tr class=\"sp-rule\">" : "<tr>")
                .Append("<th scope=\"row\">")
                .Append(Escape(shown.Text(row, 0)))
                .Append("</th>")
                .AppendJoin("", keptColumns.Select(column => Cell(row, column)))
                .Append("</tr>");
        }

        return TableHtml.Frame(
            table.Title,
            wide ? "sp-matrix sp-wide" : "sp-matrix",
            html.Append("</tbody>").ToString(),
            [
                .. table.Notes,
                .. Math.Max(rows, columns) > MostShown
                    ? [$"Only the first {MostShown} rows and columns are shown; an export has all."]
                    : Array.Empty<string>(),
            ]
        );
    }
}
