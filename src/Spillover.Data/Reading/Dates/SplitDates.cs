namespace Spillover.Data;

/// <summary>Dates whose year, month or quarter, and day have a column each.</summary>
internal static class SplitDates
{
    private const int ColumnsSearched = 10;

    public static DateSource? Find(Column[] columns, List<int> rows)
    {
        Column[] near = [.. columns.Take(ColumnsSearched).Where(column => column.Content != Content.Empty)];
        bool isShort = rows.Count < MajorityVote.EnoughRows;
        Column[] parts = isShort ? Array.FindAll(near, column => column.Kind == Heading.Date) : near;
        var candidates =
            from year in parts.Where(column => column.IsWhole && column.Numbers.AlmostAll(DateNumbers.IsYear))
            from month in parts.Where(column => column != year && column.Sample.AlmostAll(IsMonthOrQuarter))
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
        StampText? Read(int row, int? monthNumber, int? day) =>
            (Whole(year[row]), monthNumber, day) is (int y, int m, int d) ? new(new(y, m, d, DateOrder.Ymd)) : null;

        foreach (var day in parts.Where(column => column != year && column != month && HoldsDays(column)))
        {
            yield return new([year, month, day], "year, month and day", row =>
                Read(row, Month(month[row]), Whole(day[row]))
            );
        }

        if (HeadingVocabulary.Plain(month.Title) is not ("quarter" or "qtr" or "q"))
        {
            yield return new([year, month], "year and month", row => Read(row, Month(month[row]), 1));
        }

        yield return new([year, month], "year and quarter", row => Read(row, (3 * Quarter(month[row])) - 2, 1));
    }

    /// <summary>The codes 1, 2, 3 of a long table are valid days too, but days take many values.</summary>
    private static bool HoldsDays(Column column) =>
        column.IsWhole
        && column.Numbers.AlmostAll(number => number is >= 1 and <= 31)
        && (HeadingVocabulary.Plain(column.Title) == "day" || column.Numbers.Max() >= 28);

    private static bool IsMonthOrQuarter(SheetCell cell) =>
        Month(cell) is >= 1 and <= 12 || Quarter(cell) is >= 1 and <= 4;

    private static int? Month(SheetCell cell) => Whole(cell) ?? After('M', cell) ?? DateText.MonthNamed(cell.Text);

    private static int? Quarter(SheetCell cell) => Whole(cell) ?? After('Q', cell);

    private static int? Whole(SheetCell cell) =>
        NumberText.Ungrouped(cell) is double number and >= 0 and < 10_000 && double.IsInteger(number)
            ? (int)number
            : null;

    /// <summary>The number in M01 or Q1.</summary>
    private static int? After(char letter, SheetCell cell)
    {
        string text = cell.Text.ToUpperInvariant();
        return text.StartsWith(letter) && int.TryParse(text[1..], CultureInfo.InvariantCulture, out int number)
            ? number
            : null;
    }
}
