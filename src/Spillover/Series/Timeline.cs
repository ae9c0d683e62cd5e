namespace Spillover;

/// <summary>The ascending dates of a series. Data without dates count their rows instead, as day numbers.</summary>
internal sealed class Timeline(DateOnly[] dates, bool isDated)
{
    public DateOnly[] Dates { get; } = dates;

    public bool IsDated { get; } = isDated;

    public int Count => Dates.Length;

    /// <summary>Rows of data count from 1, and the steps of a process from 0.</summary>
    public string Heading =>
        IsDated ? "Date"
        : Dates is [{ DayNumber: 0 }, ..] ? "Step"
        : "Row";

    /// <summary>The usual time from row to row, as a noun; "row" where the calendar has no word for it.</summary>
    public string Step => field ??= IsDated && Count > 1 ? StepOf(MedianGap()) : "row";

    public static Timeline Numbered(int count, int first = 1) =>
        new([.. Enumerable.Range(first, count).Select(DateOnly.FromDayNumber)], false);

    /// <summary>Sorts the dates, and gives the original position of each.</summary>
    public static Timeline Sorted(DateOnly[] dates, out int[] order)
    {
        order = [.. Enumerable.Range(0, dates.Length)];
        Array.Sort(dates, order);
        for (int i = 1; i < dates.Length; i++)
        {
            if (dates[i] == dates[i - 1])
            {
                throw new SpilloverException($"The date {dates[i].Iso()} comes twice. Keep one row for each date.");
            }
        }

        return new(dates, true);
    }

    public Timeline Slice(int start, int count) => new(Dates[start..(start + count)], IsDated);

    public Timeline Pick(IEnumerable<int> rows) => new([.. rows.Select(row => Dates[row])], IsDated);

    public object Key(int row) => IsDated ? Dates[row] : Dates[row].DayNumber;

    public string Label(int row) =>
        IsDated ? Dates[row].Iso() : Invariant($"{Heading.ToLowerInvariant()} {Dates[row].DayNumber}");

    public string Span(int first, int last) => first == last ? Label(first) : $"{Label(first)} to {Label(last)}";

    /// <summary>Ascending rows as runs, such as "2015-01-02 to 2015-03-09, 2016-06-24".</summary>
    public string Runs(IEnumerable<int> rows) =>
        Wording.List(
            rows.Select((row, position) => (row, run: row - position))
                .GroupBy(item => item.run)
                .Select(run => Span(run.First().row, run.Last().row)),
            6
        );

    public int OnOrBefore(DateOnly date)
    {
        int found = Array.BinarySearch(Dates, date);
        int row = found >= 0 ? found : ~found - 1;
        return row >= 0
            ? row
            : throw new SpilloverException(
                $"Nothing is dated on or before {date.Iso()}. The first date is {Label(0)}."
            );
    }

    private static string StepOf(int days) =>
        days switch
        {
            <= 3 => "day",
            >= 6 and <= 8 => "week",
            >= 27 and <= 34 => "month",
            >= 87 and <= 95 => "quarter",
            >= 360 and <= 370 => "year",
            _ => "row",
        };

    private int MedianGap()
    {
        int[] gaps = [.. Dates.Zip(Dates.Skip(1), (earlier, later) => later.DayNumber - earlier.DayNumber).Order()];
        return gaps[(gaps.Length - 1) / 2];
    }
}
