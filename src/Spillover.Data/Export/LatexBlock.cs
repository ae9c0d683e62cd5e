using System.Text;

namespace Spillover.Data;

/// <summary>Columns that fit side by side on a page of the article class, at 10, 11 or 12 points.</summary>
internal sealed class LatexBlock
{
    /// <summary>The line in em of the type in use, at the class's size for which it is shortest.</summary>
    private const double NormalLine = 32.8;
    private const double SmallLine = 38.8;

    /// <summary>The height of the page in em of small type, at 10 points.</summary>
    private const double SidewaysLine = 68;

    /// <summary>The space between two columns, in em: LaTeX's own, and ours in small type.</summary>
    private const double NormalGap = 1.2;
    private const double SmallGap = 0.7;

    private readonly (LatexColumn Column, double Width)[] columns;
    private readonly int rowCount;

    private LatexBlock(IEnumerable<(LatexColumn, double)> columns, int rowCount, bool isSmall)
    {
        this.columns = [.. columns];
        this.rowCount = rowCount;
        IsSmall = isSmall;
    }

    /// <summary>What must precede blocks in small type.</summary>
    public static string SmallType { get; } = Invariant($@"\footnotesize\setlength{{\tabcolsep}}{{{SmallGap / 2}em}}");

    public bool IsSmall { get; }

    /// <summary>About how many lines its rows take.</summary>
    public int Lines => Enumerable.Range(0, rowCount).Sum(LinesOfRow);

    public string Alignment
    {
        get
        {
            string letters = string.Concat(columns.Select(one => one.Column.IsNumeric ? 'r' : 'l'));
            return IsSmall ? $"@{{}}{letters}@{{}}" : letters;
        }
    }

    public string Head => $"\\toprule\n{Line(columns.Select(one => one.Column.Heading(one.Width)))}\\midrule\n";

    /// <summary>The table in normal type if it fits; else in small type, wrapped, and in blocks if need be.</summary>
    public static List<LatexBlock> Of(ResultTable table)
    {
        var all = LatexColumn.AllOf(table);
        if (all.Sum(column => column.Widest + NormalGap) <= NormalLine)
        {
            return [new(all.Select(column => (column, column.Widest)), table.RowCount, isSmall: false)];
        }

        return InSmallType(all, table.RowCount, SmallLine);
    }

    /// <summary>The table in small type along the height of the page.</summary>
    public static List<LatexBlock> Sideways(ResultTable table) =>
        InSmallType(LatexColumn.AllOf(table), table.RowCount, SidewaysLine);

    public string Body()
    {
        var body = new StringBuilder();
        for (int row = 0; row < rowCount; row++)
        {
            body.Append(Line(columns.Select(one => one.Column.Cell(row, one.Width))));
        }

        return body.Append("\\bottomrule\n").ToString();
    }

    private static List<LatexBlock> InSmallType(LatexColumn[] all, int rowCount, double line) =>
        [.. Split(all, line).Select(group => new LatexBlock(Widened(group, line), rowCount, isSmall: true))];

    /// <summary>The fewest groups that fit, as even as they can be. Each starts with the row labels.</summary>
    private static List<List<LatexColumn>> Split(LatexColumn[] all, double line)
    {
        int fewest = Split(all, line, most: all.Length).Count;
        int most = (int)Math.Ceiling((all.Length - 1.0) / fewest);
        while (Split(all, line, most).Count > fewest)
        {
            most++;
        }

        return Split(all, line, most);
    }

    private static List<List<LatexColumn>> Split(LatexColumn[] all, double line, int most)
    {
        List<List<LatexColumn>> groups =
        [
            [all[0]],
        ];
        foreach (var column in all.Skip(1))
        {
            if (groups[^1].Count > most || Slack([.. groups[^1], column], line) < 0)
            {
                groups.Add([all[0]]);
            }

            groups[^1].Add(column);
        }

        return groups;
    }

    private static double Slack(List<LatexColumn> group, double line) =>
        line - group.Sum(column => column.Narrowest) - (SmallGap * (group.Count - 1));

    /// <summary>Shares out the slack: first to the columns that need least to go unwrapped.</summary>
    private static IEnumerable<(LatexColumn, double)> Widened(List<LatexColumn> group, double line)
    {
        double slack = Slack(group, line);
        var widths = new Dictionary<LatexColumn, double>();
        foreach (var column in group.OrderBy(column => column.Widest - column.Narrowest))
        {
            double share = slack / (group.Count - widths.Count);
            widths[column] = Math.Min(column.Widest, column.Narrowest + share);
            slack -= widths[column] - column.Narrowest;
        }

        return group.Select(column => (column, widths[column]));
    }

    private static string Line(IEnumerable<string> cells) => string.Join(" & ", cells) + " \\\\\n";

    private int LinesOfRow(int row) => columns.Max(one => one.Column.Lines(row, one.Width));
}
