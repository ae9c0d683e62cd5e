namespace Spillover.Data;

/// <summary>A column of a LaTeX table, and the widths in em between which it can be set.</summary>
internal sealed class LatexColumn
{
    /// <summary>Prose is not wrapped narrower than this, and a longer word is broken anywhere.</summary>
    private const double NarrowestProse = 11;

    private readonly string heading;
    private readonly string[] cells;

    private LatexColumn(ResultTable table, ShownTable shown, int column)
    {
        heading = table.Columns[column];
        cells = [.. shown.Rows.Select(row => shown.Text(row, column))];
        IsNumeric = shown.IsNumeric(column);

        double widestCell = cells.Select(LatexText.Width).DefaultIfEmpty().Max();
        double widestHeadingWord = LatexText.Words(heading).Max(LatexText.Width);
        Widest = Math.Max(widestCell, LatexText.Width(heading));
        Narrowest = Math.Min(NarrowestProse, Math.Max(widestCell, widestHeadingWord));
    }

    public bool IsNumeric { get; }

    /// <summary>The width at which nothing is wrapped.</summary>
    public double Widest { get; }

    public double Narrowest { get; }

    public static LatexColumn[] AllOf(ResultTable table)
    {
        var shown = new ShownTable(table, whole: true);
        return [.. table.Columns.Select((_, column) => new LatexColumn(table, shown, column))];
    }

    public string Heading(double width) => Fitted(heading, LatexText.Escape(heading), width, anchor: 'b');

    public string Cell(int row, double width)
    {
        string plain = IsNumeric ? LatexText.Number(cells[row]) : LatexText.Escape(cells[row]);
        return Fitted(cells[row], plain, width, anchor: 't');
    }

    /// <summary>About how many lines a cell takes, given that wrapping leaves part of each empty.</summary>
    public int Lines(int row, double width)
    {
        double needed = LatexText.Width(cells[row]);
        return needed <= width ? 1 : (int)Math.Ceiling(1.2 * needed / width);
    }

    private static string Breakable(string word, double width)
    {
        const string MayBreak = @"\hspace{0pt}";
        if (LatexText.Width(word) > width)
        {
            return string.Concat(word.EnumerateRunes().Select(rune => LatexText.Escape($"{rune}") + MayBreak));
        }

        return LatexText.Escape(word) + (word.EndsWith('/') ? MayBreak : "");
    }

    private string Fitted(string text, string plain, double width, char anchor)
    {
        if (LatexText.Width(text) <= width)
        {
            return plain;
        }

        string ragged = IsNumeric ? @"\raggedleft" : @"\raggedright";
        string words = string.Concat(LatexText.Words(text).Select(word => Breakable(word, width)));
        return Invariant($@"\parbox[{anchor}]{{{width:F2}em}}{{{ragged}\strut {words}\strut}}");
    }
}
