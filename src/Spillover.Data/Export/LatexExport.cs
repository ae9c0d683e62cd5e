using System.Text;

namespace Spillover.Data;

/// <summary>A booktabs table that fits the page: a float, or a longtable where it runs over several pages.</summary>
internal static class LatexExport
{
    private const int MostLinesOnPage = 40;
    private const int MostLinesSideways = 24;
    private const int LinesBetweenBlocks = 4;
    private const int LettersInLineOfNotes = 80;

    public static string Of(ResultTable table) => Upright(table, LatexBlock.Of(table), CaptionOf(table), placement: "");

    /// <summary>For a manuscript: with a label, and turned sideways where that keeps the table in one piece.</summary>
    public static string Labelled(ResultTable table, string label)
    {
        var blocks = LatexBlock.Of(table);
        string caption = $"{CaptionOf(table)}\\label{{{label}}}";
        string notes = NotesOf(table);
        if (blocks.Count > 1 && LatexBlock.Sideways(table) is [var whole] && Lines([whole], notes) <= MostLinesSideways)
        {
            return "% Needs \\usepackage{booktabs,rotating}\n"
                + $"\\begin{{sidewaystable}}\n{Inside([whole], caption, notes)}\\end{{sidewaystable}}\n";
        }

        return Upright(table, blocks, caption, placement: "[htbp]");
    }

    private static string Upright(ResultTable table, List<LatexBlock> blocks, string caption, string placement)
    {
        string notes = NotesOf(table);
        if (Lines(blocks, notes) > MostLinesOnPage)
        {
            return Long(blocks, caption, notes);
        }

        return $"% Needs \\usepackage{{booktabs}}\n\\begin{{table}}{placement}\n{Inside(blocks, caption, notes)}\\end{{table}}\n";
    }

    private static int Lines(List<LatexBlock> blocks, string notes) =>
        blocks.Sum(block => block.Lines)
        + (LinesBetweenBlocks * (blocks.Count - 1))
        + (notes.Length / LettersInLineOfNotes);

    private static string CaptionOf(ResultTable table) =>
        table.Title.Length > 0 ? $"\\caption{{{LatexText.Escape(table.Title)}}}" : "";

    private static string NotesOf(ResultTable table) => string.Concat(table.Notes.Select(Note));

    private static string Note(string note) => $"\\par\\smallskip{{\\footnotesize {LatexText.Escape(note)}\\par}}\n";

    private static string Inside(List<LatexBlock> blocks, string caption, string notes)
    {
        static string Tabular(LatexBlock block) =>
            $"\\begin{{tabular}}{{{block.Alignment}}}\n{block.Head}{block.Body()}\\end{{tabular}}\n";

        return $"\\centering{caption}\\smallskip\n"
            + (blocks[0].IsSmall ? LatexBlock.SmallType + "\n" : "")
            + string.Join("\\par\\medskip\n", blocks.Select(Tabular))
            + notes;
    }

    private static string Long(List<LatexBlock> blocks, string caption, string notes)
    {
        var text = new StringBuilder();
        foreach (var (index, block) in blocks.Index())
        {
            // Every longtable takes a number, but the blocks are one table.
            text.Append(index > 0 ? "\\addtocounter{table}{-1}\n" : "");
            text.Append("\\begin{longtable}{").Append(block.Alignment).Append("}\n");
            text.Append(index == 0 && caption.Length > 0 ? caption + " \\\\\n" : "");
            text.Append(block.Head).Append("\\endfirsthead\n");
            text.Append(block.Head).Append("\\endhead\n");
            text.Append(block.Body()).Append("\\end{longtable}\n");
        }

        string tables = blocks[0].IsSmall ? $"{{{LatexBlock.SmallType}\n{text}}}\n" : text.ToString();
        return "% Needs \\usepackage{booktabs,longtable}\n" + tables + notes;
    }
}
