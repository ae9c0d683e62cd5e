namespace Spillover.Data;

/// <summary>Settles the order of day, month and year from all the dates of a column together.</summary>
internal static class DateOrders
{
    /// <summary>The order of the dates that leave it open.</summary>
    /// <param name="dates">The dates in file order.</param>
    /// <param name="quote">The place and the text of one of them, as the start of a message.</param>
    public static DateOrder Infer(List<DateText> dates, Func<int, string> quote)
    {
        // The order that makes most dates valid. A date that it leaves invalid is reported afterwards.
        int dayFirst = Valid(dates, DateOrder.Dmy);
        int monthFirst = Valid(dates, DateOrder.Mdy);
        var usual = dayFirst >= monthFirst ? DateOrder.Dmy : DateOrder.Mdy;
        if (IsYearFirst(dates, usual))
        {
            return DateOrder.Ymd;
        }

        int differing = dates.FindIndex(date => date.In(DateOrder.Dmy) != date.In(DateOrder.Mdy));
        if (dayFirst != monthFirst || dayFirst < dates.Count || differing < 0)
        {
            return usual;
        }

        if (EvenlySpaced(dates) is { } even)
        {
            return even;
        }

        var date = dates[differing];
        throw new SpilloverException(
            $"{quote(differing)} is ambiguous: no day in the file is above 12, "
                + $"so it could be {date.In(DateOrder.Dmy)?.Iso()} or {date.In(DateOrder.Mdy)?.Iso()}. "
                + "Choose with --date-order dmy or --date-order mdy (ReadOptions.DateOrder)."
        );
    }

    /// <summary>
    /// The dates with day and month put back, where a spreadsheet has plainly swapped them; else null.
    /// </summary>
    /// <remarks>Excel turns 01/02/2020 into a date in its own order, and leaves 13/02/2020 as text.</remarks>
    public static List<DateText>? Unswapped(List<DateText> dates, DateOrder order)
    {
        bool isMixed = dates.Any(date => date.Order is null) && dates.Any(date => date.Order is not null);
        if (!isMixed || dates.Any(date => date is { Order: not null, Third: > 12 }))
        {
            return null;
        }

        var swapped = dates.ConvertAll(date =>
            date.Order is null ? date : date with { Second = date.Third, Third = date.Second }
        );
        return 2 * Travel(swapped, order) < Travel(dates, order) ? swapped : null;
    }

    private static int Valid(List<DateText> dates, DateOrder order) => dates.Count(date => date.In(order) is not null);

    private static bool IsYearFirst(List<DateText> dates, DateOrder usual)
    {
        if (Valid(dates, DateOrder.Ymd) < dates.Count || KeepFirstNumber(dates))
        {
            return false;
        }

        // With a month's name the year is seldom first, so that takes far stronger evidence.
        bool isNamed = dates.Find(date => date.Order is null).MonthIsNamed;
        if (Valid(dates, usual) < dates.Count)
        {
            return !isNamed;
        }

        return (isNamed ? 20 : 1) * Travel(dates, DateOrder.Ymd) < Travel(dates, usual);
    }

    /// <summary>As 01/02/20, 01/03/20 or 31/12/20, 31/12/21 do, whose first number would pass for a year.</summary>
    private static bool KeepFirstNumber(List<DateText> dates) =>
        dates.All(date => date.First == 1)
        || dates.All(date => date.First == dates[0].First && date.Second == dates[0].Second);

    /// <summary>
    /// The first of every month, read in the wrong order, is twelve days of January and a year's gap.
    /// </summary>
    private static DateOrder? EvenlySpaced(List<DateText> dates)
    {
        double LongestGap(DateOrder order) => Days(dates, order).Order().ToArray().Steps().DefaultIfEmpty().Max();

        double dayFirst = LongestGap(DateOrder.Dmy);
        double monthFirst = LongestGap(DateOrder.Mdy);
        bool spansYears = dates.DistinctBy(date => date.In(DateOrder.Dmy)?.Year).Count() > 1;
        bool isPlain = Math.Max(dayFirst, monthFirst) > 300 && Math.Min(dayFirst, monthFirst) < 190;
        if (!spansYears || !isPlain)
        {
            return null;
        }

        return dayFirst < monthFirst ? DateOrder.Dmy : DateOrder.Mdy;
    }

    /// <summary>The days covered in going from row to row. The wrong order jumps to and fro.</summary>
    private static double Travel(List<DateText> dates, DateOrder order) => Days(dates, order).Steps().Sum(Math.Abs);

    private static double[] Days(List<DateText> dates, DateOrder order) =>
        [.. dates.Select(date => date.In(order)).Where(day => day is not null).Select(day => day!.Value.DayNumber)];
}
