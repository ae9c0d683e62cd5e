using System.Text;

namespace Spillover;

/// <summary>Results as aligned text, for terminals and for front ends without HTML.</summary>
internal static class PlainText
{
    private const int PageWidth = 140;

    public static string Of(IResult result) => string.Join("\n\n", result.ToTables().Select(Of));

    /// <summary>A result's summaries; its date-by-date tables only if it has nothing else.</summary>
    public static string Brief(IResult result)
    {
        var tables = result.ToTables();
        ResultTable[] summaries = [.. tables.Where(table => !table.IsSeries)];
        return string.Join("\n\n", (summaries.Length > 0 ? summaries : tables).Select(Of));
    }

    public static string Of(ResultTable table)
    {
        var shown = new ShownTable(table);
        string[][] columns =
        [
            .. table.Columns.Select(
                (heading, column) =>
                    Padded([heading, .. shown.Rows.Select(row => shown.Text(row, column))], shown.IsNumeric(column))
            ),
        ];
        var text = new StringBuilder(table.Title.Length > 0 ? Printable(table.Title) + "\n" : "");

        // A table wider than the page continues below, with its row labels repeated.
        int next = 1;
        do
        {
            List<string[]> block = [columns[0]];
            while (
                next < columns.Length
                && (
                    block.Count == 1 || block.Sum(column => column[0].Length + 2) + columns[next][0].Length <= PageWidth
                )
            )
            {
                block.Add(columns[next++]);
            }

            for (int line = 0; line <= shown.Rows.Count; line++)
            {
                text.Append(string.Join("  ", block.Select(column => column[line])).TrimEnd()).Append('\n');
            }

            text.Append(next < columns.Length ? "\n" : "");
        } while (next < columns.Length);

        return text.AppendJoin('\n', shown.Notes.Select(Printable)).ToString().TrimEnd();
    }

    /// <summary>A name must not be able to send commands to the terminal.</summary>
    public static string Printable(string text) =>
        string.Concat(text.Select(c => char.IsControl(c) && c != '\n' ? ' ' : c));

    /// <summary>The width in terminal cells, where East Asian characters take two.</summary>
    public static int Width(string text) =>
        text.Sum(c =>
            c is (>= '\u1100' and <= '\u115F') or (>= '\u2E80' and <= '\uD7A3') or (>= '\uFF00' and <= '\uFF60') ? 2 : 1
        );

    private static string[] Padded(string[] cells, bool right)
    {
        string[] clean = Array.ConvertAll(cells, cell => Printable(cell).Replace('\n', ' '));
        int width = clean.Max(Width);
        return Array.ConvertAll(clean, cell =>
            right ? new string(' ', width - Width(cell)) + cell : cell + new string(' ', width - Width(cell))
        );
    }
}
