namespace Spillover;

/// <summary>The ascending dates of a series. Data without dates count their rows instead, as day numbers.</summary>
internal sealed class Timeline(DateOnly[] dates, bool isDated)
{
    public DateOnly[] Dates { get; } = dates;

    public bool IsDated { get; } = isDated;

    public int Count => Dates.Length;

    /// <summary>Rows of data count from 1, and the steps of a process from 0.</summary>
    public string Heading =>
        Dates switch
        {
            _ when IsDated => "Date",
            [{ DayNumber: 0 }, ..] => "Step",
            _ => "Row",
        };

    /// <summary>The usual time from row to row, as a noun; "row" where the calendar has no word for it.</summary>
    public string Step => IsDated && Count > 1 ? StepOf(MedianGap()) : "row";

    /// <summary>From the first row to the last, in words.</summary>
    public string Period => Span(0, Count - 1);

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

    /// <summary>Every date that any of the timelines has.</summary>
    public static Timeline Union(Timeline[] timelines)
    {
        bool isDated = timelines[0].IsDated;
        if (timelines.Any(timeline => timeline.IsDated != isDated))
        {
            throw new SpilloverException(
                "Some of the series have dates and some have none, so their rows cannot be matched. "
                    + "Give dates to all of them, or to none."
            );
        }

        return new([.. timelines.SelectMany(timeline => timeline.Dates).Distinct().Order()], isDated);
    }

    /// <summary>The days from each row to the next.</summary>
    public double[] Gaps() => Dense.Fill(Count - 1, row => Dates[row + 1].DayNumber - Dates[row].DayNumber);

    public Timeline Slice(int start, int count) => new(Dates[start..(start + count)], IsDated);

    public Timeline Pick(IEnumerable<int> rows) => new([.. rows.Select(row => Dates[row])], IsDated);

    public object Key(int row) => IsDated ? Dates[row] : Dates[row].DayNumber;

    public string Label(int row) =>
        IsDated ? Dates[row].Iso() : Invariant($"{Heading.ToLowerInvariant()} {Dates[row].DayNumber}");

    public string Span(int first, int last) => first == last ? Label(first) : $"{Label(first)} to {Label(last)}";

    /// <summary>Ascending rows as runs, such as "2015-01-02 to 2015-03-09, 2016-06-24".</summary>
    public string Runs(IEnumerable<int> rows)
    {
        // Within a run, a row stays the same distance ahead of its position.
        var runs = rows.Index().GroupBy(row => row.Item - row.Index, row => row.Item);
        return Wording.List(runs.Select(run => Span(run.First(), run.Last())), 6);
    }

    public int OnOrBefore(DateOnly date)
    {
        int found = Array.BinarySearch(Dates, date);
        int row = found >= 0 ? found : ~found - 1;
        if (row < 0)
        {
            throw new SpilloverException($"Nothing is dated on or before {date.Iso()}. The first date is {Label(0)}.");
        }

        return row;
    }

    private static string StepOf(double days) =>
        days switch
        {
            <= 3 => "day",
            >= 6 and <= 8 => "week",
            >= 27 and <= 34 => "month",
            >= 87 and <= 95 => "quarter",
            >= 360 and <= 370 => "year",
            _ => "row",
        };

    private double MedianGap()
    {
        double[] gaps = Gaps();
        Array.Sort(gaps);
        return gaps[(gaps.Length - 1) / 2];
    }
}
