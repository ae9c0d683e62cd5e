namespace Spillover.Data;

/// <summary>Dates whose year, part of the year, and day have a column each.</summary>
internal static class SplitDates
{
    private const int ColumnsSearched = 10;
    private const int LastMonth = 12;

    public static DateSource? Find(Column[] columns, List<int> rows)
    {
        Column[] near = [.. columns.Take(ColumnsSearched).Where(column => column.Content != Content.Empty)];
        bool isShort = rows.Count < MajorityVote.EnoughRows;
        Column[] parts = isShort ? Array.FindAll(near, column => column.Kind == Heading.Date) : near;
        var candidates =
            from year in parts.Where(column => column.IsWhole && column.Numbers.AlmostAll(DateNumbers.IsYear))
            from month in parts.Where(column =>
                column != year && column.Sample.AlmostAll(cell => Part(cell) is >= 1 and <= LastMonth)
            )
            from source in Readings(year, month, parts)
            select (Source: source, Regularity: source.Regularity(rows));
        var regular = candidates.Where(candidate =>
            candidate.Regularity >= MajorityVote.NearlyAll || IsHeaded(candidate.Source)
        );
        return regular
            .OrderByDescending(candidate => candidate.Source.Columns.Length)
            .ThenByDescending(candidate => candidate.Regularity)
            .Select(candidate => candidate.Source)
            .FirstOrDefault();
    }

    private static bool IsHeaded(DateSource source) =>
        source.Columns.Select(column => HeadingVocabulary.Plain(column.Title)).ToArray() is ["year", "month", "day"];

    private static IEnumerable<DateSource> Readings(Column year, Column month, Column[] parts)
    {
        foreach (var day in parts.Where(column => column != year && column != month && HoldsDays(column)))
        {
            StampText? ReadDay(int row) =>
                (YearOf(year, row), Part(month[row]), Whole(day[row])) is (int y, int m, int d)
                    ? new(new(y, m, d, DateOrder.Ymd))
                    : null;

            yield return new([year, month, day], "year, month and day", ReadDay);
        }

        int inYear = PartsInYear(year, month);

        // A thirteenth month is the year's mean.
        StampText? Read(int row) =>
            (YearOf(year, row), Part(month[row])) is (int y, int number) && number >= 1 && number <= inYear
                ? new(PeriodText.Start(y, number, inYear))
                : null;

        yield return new([year, month], $"years and {PeriodText.Plural(inYear)}", Read);
    }

    /// <summary>
    /// The numbers 1, 2 and 3 are also the codes of a long table, so fewer than four parts need a letter.
    /// </summary>
    private static int PartsInYear(Column year, Column part)
    {
        bool isMarked = part.Sample.Most(cell => PeriodText.Parse(cell.Text) is not null);
        bool isNamed = !isMarked && part.Content == Content.Text;
        if (HeadingVocabulary.Plain(part.Title) is "quarter" or "qtr" or "q")
        {
            return 4;
        }

        int highest = part.Sample.Select(Part).Where(number => number <= LastMonth).Max() ?? LastMonth;
        bool spansYears = year.Numbers.Distinct().Count() > 1;
        return isNamed || !spansYears ? LastMonth : PeriodText.InYear(isMarked ? highest : Math.Max(4, highest));
    }

    /// <summary>Statistical offices write a year beside its first period only.</summary>
    private static int? YearOf(Column year, int row)
    {
        int written = row;
        while (year[written].IsEmpty && written > Math.Max(0, row - LastMonth))
        {
            written--;
        }

        return Whole(year[written]);
    }

    /// <summary>The codes 1, 2, 3 of a long table are valid days too, but days take many values.</summary>
    private static bool HoldsDays(Column column) =>
        column.IsWhole
        && column.Numbers.AlmostAll(number => number is >= 1 and <= 31)
        && (HeadingVocabulary.Plain(column.Title) == "day" || column.Numbers.Max() >= 28);

    private static int? Part(SheetCell cell) =>
        Whole(cell) ?? PeriodText.Parse(cell.Text)?.Number ?? DateText.MonthNamed(cell.Text);

    private static int? Whole(SheetCell cell) =>
        NumberText.Ungrouped(cell) is double number and >= 0 and < 10_000 && double.IsInteger(number)
            ? (int)number
            : null;
}
