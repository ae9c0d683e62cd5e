using System.Text;

namespace Spillover.Rendering;

internal static class TableHtml
{
    public static string Of(ResultTable table)
    {
        var shown = new ShownTable(table);
        string[] align = [.. table.Columns.Select((_, column) => shown.IsNumeric(column) ? "" : " class=\"sp-text\"")];
        var html = new StringBuilder("<thead><tr>")
            .AppendJoin(
                "",
                table.Columns.Select((heading, column) => $"<th scope=\"col\"{align[column]}>{Escape(heading)}</th>")
            )
            .Append("</tr></thead><tbody>");
        foreach (int row in shown.Rows)
        {
            html.Append("<tr>")
                .AppendJoin(
                    "",
                    table.Columns.Select(
                        (_, column) =>
                            column == 0
                                ? $"<th scope=\"row\">{Escape(shown.Text(row, 0))}</th>"
                                : $"<td{align[column]}>{Escape(shown.Text(row, column))}</td>"
                    )
                )
                .Append("</tr>");
        }

        return Frame(table.Title, "", html.Append("</tbody>").ToString(), shown.Notes);
    }

    /// <summary>The title and notes stay outside the part that scrolls, so that they wrap to the page.</summary>
    public static string Frame(string title, string classes, string content, IEnumerable<string> notes) =>
        $"<div class=\"sp-table\">{Caption(title)}<div class=\"sp-scroll\" tabindex=\"0\"><table class=\"{classes}\">{content}</table></div>{Notes(notes)}</div>";
}
