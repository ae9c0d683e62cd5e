namespace Spillover.Data;

/// <summary>Recognises numbers that only count rows or time, and so are never an asset.</summary>
internal static class CounterColumns
{
    private const int RowsJudged = 200;

    /// <summary>The parts of a date. A column may equal one.</summary>
    private static readonly Func<DateTime, double>[] Parts =
    [
        time => time.Year,
        time => time.Month,
        time => time.Day,
        time => time.Hour,
        time => time.DayOfYear,
        time => (time.Month + 2) / 3,
        time => ISOWeek.GetWeekOfYear(time),
        time => (time.Year * 100) + time.Month,
        time => (time.Year * 10_000) + (time.Month * 100) + time.Day,
        time => time.Year + (time.Month / 100.0),
    ];

    /// <summary>
    /// Counts of time, which each program starts elsewhere, and how far a column may stray from each.
    /// </summary>
    private static readonly (Func<DateTime, double> Count, double Slack)[] Counts =
    [
        (time => (int)time.DayOfWeek, 0),
        (time => ((int)time.DayOfWeek + 6) % 7, 0),
        (time => (time.Year * 12) + time.Month, 0),
        (time => (time.Year * 4) + ((time.Month + 2) / 3), 0),
        (time => Days(time.Date), 0),
        (time => Days(time), 1e-4),
        (time => Days(time) * 86_400, 86_400),
        (time => Days(time) * 86_400e3, 86_400e3),
        (time => Days(time) * 86_400e6, 86_400e6),
        (time => Days(time) * 86_400e9, 86_400e9),
    ];

    /// <summary>
    /// True for a row number: whole numbers that go up or down by one, or an index with rows taken out.
    /// </summary>
    public static bool CountsRows(Column column, List<int> rows)
    {
        if (!column.IsWhole || column.Kind.IsField())
        {
            return false;
        }

        double[] steps = rows.Take(RowsJudged)
            .Select(row => NumberText.Ungrouped(column[row]))
            .OfType<double>()
            .ToArray()
            .Steps();
        bool isHeadedSo = column.Title.Length == 0 || column.Kind is Heading.RowNumber or Heading.Date or Heading.Time;
        bool byOnes = steps.AlmostAll(step => step == 1) || steps.AlmostAll(step => step == -1);
        if (steps.Length + 1 < MajorityVote.EnoughRows)
        {
            bool isIndex = column.Index == 0 && column.Title.Length == 0;
            return isHeadedSo && byOnes && (isIndex || column.Numbers[0] is 0 or 1);
        }

        bool goesOneWay = steps.All(step => step > 0) || steps.All(step => step < 0);
        return byOnes || (isHeadedSo && goesOneWay);
    }

    /// <summary>True for a column that follows from the dates: a year, a weekday, a day number.</summary>
    public static bool FollowsDates(Column column, RowTimes times, List<int> rows)
    {
        List<(DateTime Time, double Value)> pairs = [];
        foreach (int row in rows.Spread(RowsJudged))
        {
            if (times.Has(row) && NumberText.Ungrouped(column[row]) is double value)
            {
                pairs.Add((times[row], value));
            }
        }

        bool isHeadedSo = column.Kind.IsDate();
        if (column.Kind.IsField() || pairs.Count < (isHeadedSo ? 1 : MajorityVote.EnoughRows))
        {
            return false;
        }

        bool IsPart(Func<DateTime, double> part) => pairs.All(pair => Math.Abs(pair.Value - part(pair.Time)) < 1e-9);

        bool Tracks((Func<DateTime, double> Count, double Slack) clock) =>
            Range(pairs.Select(pair => pair.Value - clock.Count(pair.Time))) <= clock.Slack
            && Range(pairs.Select(pair => pair.Value)) > 2 * clock.Slack;

        // A year with a fraction is rounded, and may stand for the start, the middle or the end of its month.
        bool isDecimalYear = pairs.All(pair => Math.Abs(pair.Value - 1 - (Days(pair.Time) / 365.2425)) < 0.1);
        return isDecimalYear || Parts.Any(IsPart) || Counts.Any(Tracks);
    }

    private static double Days(DateTime time) => (double)time.Ticks / TimeSpan.TicksPerDay;

    private static double Range(IEnumerable<double> values) => values.Max() - values.Min();
}
