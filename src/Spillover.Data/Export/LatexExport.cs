using System.Text;

namespace Spillover.Data;

/// <summary>A booktabs table that fits the page: a float, or a longtable where it runs over several pages.</summary>
internal static class LatexExport
{
    private const int MostLinesOnPage = 40;
    private const int LinesBetweenBlocks = 4;
    private const int LettersInLineOfNotes = 80;

    public static string Of(ResultTable table)
    {
        var blocks = LatexBlock.Of(table);
        string caption = table.Title.Length > 0 ? $"\\caption{{{LatexText.Escape(table.Title)}}}" : "";
        string notes = string.Concat(table.Notes.Select(Note));
        int lines = blocks.Sum(block => block.Lines) + (LinesBetweenBlocks * (blocks.Count - 1));
        lines += notes.Length / LettersInLineOfNotes;
        return lines <= MostLinesOnPage ? Float(blocks, caption, notes) : Long(blocks, caption, notes);
    }

    private static string Note(string note) => $"\\par\\smallskip{{\\footnotesize {LatexText.Escape(note)}\\par}}\n";

    private static string Float(List<LatexBlock> blocks, string caption, string notes)
    {
        static string Tabular(LatexBlock block) =>
            $"\\begin{{tabular}}{{{block.Alignment}}}\n{block.Head}{block.Body()}\\end{{tabular}}\n";

        return "% Needs \\usepackage{booktabs}\n"
            + $"\\begin{{table}}\n\\centering{caption}\\smallskip\n"
            + (blocks[0].IsSmall ? LatexBlock.SmallType + "\n" : "")
            + string.Join("\\par\\medskip\n", blocks.Select(Tabular))
            + $"{notes}\\end{{table}}\n";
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
