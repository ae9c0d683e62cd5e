using System.Text;

namespace Spillover.Data;

internal static class LatexExport
{
    public static string Of(ResultTable table)
    {
        var shown = new ShownTable(table, whole: true);
        int[] columns = [.. Enumerable.Range(0, table.Columns.Count)];
        bool[] numeric = Array.ConvertAll(columns, shown.IsNumeric);
        string Line(Func<int, string> cell) => string.Join(" & ", columns.Select(cell)) + " \\\\\n";
        string Cell(int row, int column) => numeric[column] && shown.Text(row, column) is ['-', .. var size] ? "$-$" + Escape(size) : Escape(shown.Text(row, column));
        return new StringBuilder("% Needs \\usepackage{booktabs}\n\\begin{table}\n\\centering\n")
            .Append(table.Title.Length > 0 ? $"\\caption{{{Escape(table.Title)}}}\n" : "")
            .Append("\\begin{tabular}{").Append(string.Concat(numeric.Select(right => right ? 'r' : 'l'))).Append("}\n\\toprule\n")
            .Append(Line(column => Escape(table.Columns[column]))).Append("\\midrule\n")
            .AppendJoin("", shown.Rows.Select(row => Line(column => Cell(row, column))))
            .Append("\\bottomrule\n\\end{tabular}\n")
            .AppendJoin("", table.Notes.Select(note => $"\\par\\footnotesize {Escape(note)}\n"))
            .Append("\\end{table}\n").ToString();
    }

    // Brackets and stars are braced because at the start of a row they would be arguments of the line break before it.
    private static string Escape(string text) => string.Concat(text.Select(c => c switch
    {
        '&' or '%' or '$' or '#' or '_' or '{' or '}' => $"\\{c}",
        '\\' => "\\textbackslash{}",
        '~' => "\\textasciitilde{}",
        '^' => "\\textasciicircum{}",
        '<' => "\\textless{}",
        '>' => "\\textgreater{}",
        '|' => "\\textbar{}",
        '[' or ']' or '*' => $"{{{c}}}",
        'π' => "$\\pi$",
        '−' => "$-$",
        '→' => "$\\to$",
        _ => char.IsControl(c) ? " " : c.ToString(),
    }));
}
