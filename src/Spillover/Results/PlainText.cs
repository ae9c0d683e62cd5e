namespace Spillover;

/// <summary>Results as aligned text, for terminals and for front ends without HTML.</summary>
internal static class PlainText
{
    private const int PageWidth = 140;
    private const string Gutter = "  ";

    public static string Of(IResult result) => Join(result.ToTables());

    public static string Join(params IEnumerable<ResultTable> tables) => string.Join("\n\n", tables.Select(Of));

    public static string Of(ResultTable table)
    {
        var shown = new ShownTable(table);
        string[] Column(string heading, int column)
        {
            var cells = shown.Rows.Select(row => shown.Text(row, column));
            return Padded([heading, .. cells], right: shown.IsNumeric(column));
        }

        string[][] columns = [.. table.Columns.Select(Column)];
        string body = string.Join("\n\n", Blocks(columns).Select(Lines));
        string[] title = table.Title.Length > 0 ? [Printable(table.Title)] : [];
        return string.Join('\n', [.. title, body, .. shown.Notes.Select(Printable)]).TrimEnd();
    }

    /// <summary>A name must not be able to send commands to the terminal.</summary>
    public static string Printable(string text) =>
        string.Concat(text.Select(c => char.IsControl(c) && c != '\n' ? ' ' : c));

    /// <summary>The width in terminal cells, where East Asian characters take two.</summary>
    public static int Width(string text) => text.Length + text.Count(IsWide);

    private static bool IsWide(char c) =>
        c is (>= '\u1100' and <= '\u115F') or (>= '\u2E80' and <= '\uD7A3') or (>= '\uFF00' and <= '\uFF60');

    /// <summary>A table wider than the page continues below, with its row labels repeated.</summary>
    private static IEnumerable<List<string[]>> Blocks(string[][] columns)
    {
        string[] labels = columns[0];
        List<string[]> block = [labels];
        foreach (string[] column in columns.Skip(1))
        {
            int used = block.Sum(placed => placed[0].Length + Gutter.Length);
            if (block.Count > 1 && used + column[0].Length > PageWidth)
            {
                yield return block;
                block = [labels];
            }

            block.Add(column);
        }

        yield return block;
    }

    private static string Lines(List<string[]> block)
    {
        string Line(int line) => string.Join(Gutter, block.Select(column => column[line])).TrimEnd();
        return string.Join('\n', Enumerable.Range(0, block[0].Length).Select(Line));
    }

    private static string[] Padded(string[] cells, bool right)
    {
        string[] clean = Array.ConvertAll(cells, cell => Printable(cell).Replace('\n', ' '));
        int width = clean.Max(Width);
        string Pad(string cell)
        {
            string padding = new(' ', width - Width(cell));
            return right ? padding + cell : cell + padding;
        }

        return Array.ConvertAll(clean, Pad);
    }
}
