namespace Spillover.Rendering;

/// <summary>The keys of some rows as positions along the bottom of a chart: dates, numbers or names.</summary>
/// <param name="Axis">What the positions stand for.</param>
/// <param name="Positions">One for each row.</param>
internal sealed record KeyAxis(Axis Axis, double[] Positions)
{
    private const int MostUnitTicks = 12;

    public static KeyAxis Of(Timeline timeline)
    {
        double[] days = Array.ConvertAll(timeline.Dates, date => (double)date.DayNumber);
        return timeline.IsDated ? new(new Axis(AxisKind.Date), days) : OfNumbers(days).Titled(timeline.Heading);
    }

    public static KeyAxis Of(object?[] keys)
    {
        if (keys.All(key => TimeOf(key) is not null))
        {
            return new(new Axis(AxisKind.Date), Array.ConvertAll(keys, key => Axis.PositionOf(TimeOf(key)!.Value)));
        }

        if (keys.All(DatedColumns.IsNumber))
        {
            return OfNumbers(Array.ConvertAll(keys, Curves.Number));
        }

        var names = new Axis(AxisKind.Text) { Names = Array.ConvertAll(keys, ShownTable.Exact) };
        return new(names, Dense.Fill(keys.Length, row => row));
    }

    /// <summary>The same axis with a title, unless it has dates, which need none.</summary>
    public KeyAxis Titled(string title) =>
        Axis.Kind == AxisKind.Date ? this : this with { Axis = Axis with { Title = title } };

    /// <summary>The same axis with its positions in ascending order, and the row that each came from.</summary>
    public (KeyAxis Axis, int[] Rows) Sorted()
    {
        double[] positions = [.. Positions];
        int[] rows = [.. Enumerable.Range(0, positions.Length)];
        Array.Sort(positions, rows);
        return (this with { Positions = positions }, rows);
    }

    private static KeyAxis OfNumbers(double[] numbers)
    {
        bool fewWholeNumbers = Extent.Of(numbers)?.Length <= MostUnitTicks && numbers.All(double.IsInteger);
        return new(new Axis { HasUnitTicks = fewWholeNumbers }, numbers);
    }

    private static DateTime? TimeOf(object? key) =>
        key switch
        {
            DateOnly date => date.ToDateTime(TimeOnly.MinValue),
            DateTime time => time,
            DateTimeOffset stamp => stamp.DateTime,
            string text => IsoDay(text),
            _ => null,
        };

    private static DateTime? IsoDay(string text) =>
        DateTime.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? date
            : null;
}
