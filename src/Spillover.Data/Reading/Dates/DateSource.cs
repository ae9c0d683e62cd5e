namespace Spillover.Data;

/// <summary>A column, or a few together, from which the date of each row can be read.</summary>
/// <param name="Columns">The columns, the year first.</param>
/// <param name="Form">How the dates are written.</param>
/// <param name="Read">The date in a row, or null.</param>
internal sealed record DateSource(Column[] Columns, string Form, Func<int, StampText?> Read)
{
    private const int RowsJudged = 300;

    /// <summary>In days: up to a week; 1, 3, 4, 6 and 12 months; and from the quarter 199504 to 199601.</summary>
    private static readonly (double Above, double UpTo)[] CalendarSteps =
    [
        (0, 7),
        (25, 35),
        (87, 95),
        (119, 123),
        (180, 184),
        (361, 368),
        (274, 276),
    ];

    /// <summary>The form of dates that are plain numbers.</summary>
    public DateNumbers? Numbers { get; private init; }

    /// <summary>The share of the column's numbers that are dates in that form.</summary>
    public double Fit { get; private init; } = 1;

    /// <summary>The dates of one column, whether spelled out or numbers.</summary>
    public static DateSource Of(Column column, Sheet sheet, ReadOptions options)
    {
        var parser = new StampText.Parser();
        var (form, fit) = DateNumbers.Best(column.Numbers, options.DayNumbers, sheet.CountsFrom1904);
        bool isNumeric = column.Content == Content.Numbers;

        // Among spelled dates a number is one that lost its format, unless it is as small as a count.
        StampText? Read(int row)
        {
            var cell = column[row];
            if (!isNumeric && parser.Parse(cell) is { } spelled)
            {
                return spelled;
            }

            return NumberText.Ungrouped(cell) switch
            {
                double number when isNumeric || number >= 20_000 => form.Read(number),
                null when isNumeric => parser.Parse(cell),
                _ => null,
            };
        }

        if (!isNumeric && column.Numbers.Length == 0)
        {
            // The sample may have missed such a number.
            form = DateNumbers.Best([40_000], options.DayNumbers, sheet.CountsFrom1904).Form;
        }

        return isNumeric ? new([column], form.Name, Read) { Numbers = form, Fit = fit } : new([column], "", Read);
    }

    /// <summary>The share of the steps from row to row that a calendar makes: days, weeks, months or years.</summary>
    /// <remarks>They must go one way. Prices that happen to be valid dates wander to and fro by odd steps.</remarks>
    public double Regularity(List<int> rows)
    {
        double[] days = Days(rows.Take(RowsJudged));
        double[] steps = [.. days.Steps().Where(step => step != 0)];
        if (days.Length < MajorityVote.NearlyAll * Math.Min(rows.Count, RowsJudged) - 1)
        {
            return 0;
        }

        static bool IsUsual(double step) => CalendarSteps.Any(usual => step > usual.Above && step <= usual.UpTo);

        return Math.Max(MajorityVote.ShareOf(steps, IsUsual), MajorityVote.ShareOf(steps, step => IsUsual(-step)));
    }

    /// <summary>How many different dates a sample of the rows has.</summary>
    public int Variety(List<int> rows) =>
        rows.Spread(RowsJudged).Select(row => Read(row)?.Date).Where(date => date is not null).Distinct().Count();

    private double[] Days(IEnumerable<int> rows)
    {
        List<double> days = [];
        foreach (int row in rows)
        {
            if (Read(row) is { } stamp && (stamp.Date.In(DateOrder.Dmy) ?? stamp.Date.In(DateOrder.Mdy)) is { } day)
            {
                days.Add(day.DayNumber + (stamp.Time?.Time.TotalDays ?? 0));
            }
        }

        return [.. days];
    }
}
