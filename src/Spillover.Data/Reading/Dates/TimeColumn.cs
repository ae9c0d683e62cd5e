namespace Spillover.Data;

/// <summary>A column with the time of day, beside the dates.</summary>
/// <param name="Column">The column.</param>
/// <param name="Read">The time in a cell, or null.</param>
internal sealed record TimeColumn(Column Column, Func<SheetCell, TimeText?> Read)
{
    private const int RowsJudged = 100;

    public static TimeColumn? Find(Column[] columns, DateSource dates, List<int> rows)
    {
        int after = dates.Columns.Max(column => column.Index) + 1;
        Column[] open = [.. columns.Where(column => column.Role == ColumnRole.Open)];
        var nearestFirst = open.OrderBy(column => Math.Abs(column.Index - after));
        if (nearestFirst.FirstOrDefault(column => column.Content == Content.Times) is { } spelled)
        {
            return new(spelled, cell => TimeText.IsTime(cell) ? TimeText.Parse(cell.Text) : null);
        }

        // 930 and 1000 could as well be the codes of a long table, so numbers need a heading or their usual place.
        bool RepeatsDates() =>
            rows.Take(RowsJudged).CountBy(row => dates.Read(row)?.Date ?? default).Any(day => day.Value > 2);

        bool IsInPlace(Column column) => column.Index == after && column.Title.Length == 0 && RepeatsDates();

        return nearestFirst
            .Where(column => column.Content == Content.Numbers && (column.Kind == Heading.Time || IsInPlace(column)))
            .Select(OfNumbers)
            .FirstOrDefault(times => times.Column.Sample.AlmostAll(cell => times.Read(cell) is not null));
    }

    /// <summary>The largest number shows whether they are fractions of a day, hours, hhmm or hhmmss.</summary>
    private static TimeColumn OfNumbers(Column column)
    {
        double largest = column.Numbers.DefaultIfEmpty().Max();
        bool areFractions = largest < 1;
        int scale = largest switch
        {
            <= 24 => 10_000,
            <= 2400 => 100,
            _ => 1,
        };

        TimeText? Read(SheetCell cell)
        {
            double? number = NumberText.Ungrouped(cell);
            if (areFractions && number is >= 0 and < 1)
            {
                return new(TimeSpan.FromSeconds(Math.Round(number.Value * TimeSpan.SecondsPerDay)));
            }

            if (number is not (>= 0 and <= 240_000) || number % 1 != 0)
            {
                return null;
            }

            int clock = (int)number * scale;
            return TimeText.Of(clock / 10_000, clock / 100 % 100, clock % 100);
        }

        return new(column, Read);
    }
}
