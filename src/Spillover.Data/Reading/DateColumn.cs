namespace Spillover.Data;

/// <summary>Collects a file's dates, and settles their order from all of them together.</summary>
internal sealed class DateColumn
{
    private readonly List<DateText> written = [];

    public void Add(DateText date) => written.Add(date);

    /// <param name="given">The order that the user chose.</param>
    /// <param name="describe">The place and the text of a row's date, as the start of a message.</param>
    public DateOnly[] Resolve(DateOrder? given, Func<int, string> describe)
    {
        var order = given ?? Infer(describe);
        return
        [
            .. written.Select(
                (date, row) =>
                    date.In(order)
                    ?? throw new SpilloverException(
                        $"{describe(row)} is no day of the calendar{(date.Order is null ? $" when read as {order.ToString().ToLowerInvariant()}" : "")}. Correct it, and write all dates in one order."
                    )
            ),
        ];
    }

    private DateOrder Infer(Func<int, string> describe)
    {
        int open = written.FindIndex(date => date.Order is null);
        if (open < 0)
        {
            return DateOrder.Ymd;
        }

        // The order that makes most dates valid; a date that it leaves invalid is reported afterwards.
        int Valid(DateOrder order) => written.Count(date => date.In(order) is not null);
        int dayFirst = Valid(DateOrder.Dmy),
            monthFirst = Valid(DateOrder.Mdy);
        var usual = dayFirst >= monthFirst ? DateOrder.Dmy : DateOrder.Mdy;

        // With a month's name the year is seldom first, so that takes far stronger evidence.
        bool named = written[open].MonthIsNamed,
            usualFits = Math.Max(dayFirst, monthFirst) == written.Count;
        bool FavoursYearFirst() => usualFits ? (named ? 20 : 1) * Travel(DateOrder.Ymd) < Travel(usual) : !named;
        if (Valid(DateOrder.Ymd) == written.Count && FavoursYearFirst() && !IsMonthlyOrYearly())
        {
            return DateOrder.Ymd;
        }

        int differing = written.FindIndex(date => date.In(DateOrder.Dmy) != date.In(DateOrder.Mdy));
        return dayFirst != monthFirst || differing < 0 || dayFirst < written.Count
            ? usual
            : throw new SpilloverException(
                $"{describe(differing)} is ambiguous: no day in the file is above 12, so it could be {written[differing].In(DateOrder.Dmy)?.Iso()} or {written[differing].In(DateOrder.Mdy)?.Iso()}. "
                    + "Choose with --date-order dmy or --date-order mdy (ReadOptions.DateOrder)."
            );
    }

    /// <summary>Dates such as 01/02/20, 01/03/20 or 31/12/20, 31/12/21 keep their first number, which would pass for a year.</summary>
    private bool IsMonthlyOrYearly() =>
        written.All(date => date.First == 1)
        || written.All(date => (date.First, date.Second) == (written[0].First, written[0].Second));

    /// <summary>The days covered in going from row to row. The wrong order jumps by years.</summary>
    private long Travel(DateOrder order) =>
        written
            .Zip(written.Skip(1), (a, b) => (long)Math.Abs(a.In(order)!.Value.DayNumber - b.In(order)!.Value.DayNumber))
            .Sum();
}
