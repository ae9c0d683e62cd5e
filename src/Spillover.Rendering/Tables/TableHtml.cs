using System.Text;

namespace Spillover.Rendering;

/// <summary>Any table as HTML. One that has the shape of a matrix is tinted.</summary>
internal static class TableHtml
{
    public static string Of(ResultTable table) => Of(table, CellMarks.None);

    public static string Of(MarkedTable marked)
    {
        var table = marked.ToTable();
        return Of(table, new CellMarks(table, marked.Mark));
    }

    /// <summary>The title and notes stay outside the part that scrolls, so that they wrap to the page.</summary>
    public static string Frame(string title, string classes, string content, IEnumerable<string> notes)
    {
        string table = $"<div class=\"sp-scroll\" tabindex=\"0\"><table class=\"{classes}\">{content}</table></div>";
        return $"<div class=\"sp-table\">{Caption(title)}{table}{Notes(notes)}</div>";
    }

    private static string Of(ResultTable table, CellMarks marks) =>
        MatrixShape.Find(table) is { } shape ? new HeatTable(table, shape, marks).ToHtml() : Plain(table, marks);

    private static string Plain(ResultTable table, CellMarks marks)
    {
        var shown = new ShownTable(table);
        string[] align = [.. table.Columns.Select((_, column) => shown.IsNumeric(column) ? "" : " class=\"sp-text\"")];

        var html = new StringBuilder("<thead><tr>");
        foreach (var (column, heading) in table.Columns.Index())
        {
            string content = Escape(heading) + marks.Spacer(column);
            html.Append(heading.Length == 0 ? NoHeading : $"<th scope=\"col\"{align[column]}>{content}</th>");
        }

        html.Append("</tr></thead><tbody>");
        foreach (int row in shown.Rows)
        {
            html.Append("<tr><th scope=\"row\">").Append(Escape(shown.Text(row, 0))).Append("</th>");
            for (int column = 1; column < table.Columns.Count; column++)
            {
                html.Append("<td" + align[column] + ">");
                html.Append(Escape(shown.Text(row, column))).Append(marks.Html(row, column)).Append("</td>");
            }

            html.Append("</tr>");
        }

        html.Append("</tbody>");
        return Frame(table.Title, "", html.ToString(), shown.Notes);
    }
}
