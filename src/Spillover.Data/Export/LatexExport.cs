namespace Spillover.Data;

internal static class LatexExport
{
    private const int MostRowsOnPage = 40;

    public static string Of(ResultTable table)
    {
        var shown = new ShownTable(table, whole: true);
        int[] columns = [.. Enumerable.Range(0, table.Columns.Count)];
        bool[] numeric = Array.ConvertAll(columns, shown.IsNumeric);
        string Line(Func<int, string> cell) => string.Join(" & ", columns.Select(cell)) + " \\\\\n";
        string Cell(int row, int column) =>
            numeric[column] && shown.Text(row, column) is ['-', .. var size]
                ? "$-$" + Escape(size)
                : Escape(shown.Text(row, column));
        string alignment = string.Concat(numeric.Select(right => right ? 'r' : 'l')),
            caption = table.Title.Length > 0 ? $"\\caption{{{Escape(table.Title)}}}" : "";
        string head = $"\\toprule\n{Line(column => Escape(table.Columns[column]))}\\midrule\n";
        string body = string.Concat(shown.Rows.Select(row => Line(column => Cell(row, column)))) + "\\bottomrule\n";
        string notes = string.Concat(table.Notes.Select(note => $"\\par{{\\footnotesize {Escape(note)}\\par}}\n"));
        return table.RowCount <= MostRowsOnPage
            ? $"% Needs \\usepackage{{booktabs}}\n\\begin{{table}}\n\\centering{caption}\n\\begin{{tabular}}{{{alignment}}}\n{head}{body}\\end{{tabular}}\n{notes}\\end{{table}}\n"
            : $"% Needs \\usepackage{{booktabs,longtable}}\n\\begin{{longtable}}{{{alignment}}}\n{(caption.Length > 0 ? caption + " \\\\\n" : "")}{head}\\endfirsthead\n{head}\\endhead\n{body}\\end{{longtable}}\n{notes}";
    }

    // Brackets and stars are braced because at the start of a row they would be arguments of the line break before it.
    private static string Escape(string text) =>
        string.Concat(
            text.Select(c =>
                c switch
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
                }
            )
        );
}
