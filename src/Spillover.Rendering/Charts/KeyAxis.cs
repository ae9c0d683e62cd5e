namespace Spillover.Rendering;

/// <summary>What runs along the bottom of a chart: dates, numbers or names.</summary>
/// <param name="Keys">One for each row. The traces of a chart share this array, so it is written once.</param>
/// <param name="Type">plotly.js's name for the kind of axis. Left to guess, it takes some names for dates.</param>
/// <param name="Title">The heading of the axis; dates need none.</param>
internal sealed record KeyAxis(Array Keys, string Type, string Title = "")
{
    public const string Dates = "date";

    private const string Numbers = "linear";
    private const string Names = "category";
    private const int MostTicks = 12;

    /// <summary>The attributes of the axis. A few whole numbers, such as years, get no ticks between them.</summary>
    public object Attributes => new { type = Type, dtick = HasFewWholeNumbers() ? 1 : (int?)null };

    public static KeyAxis Of(Timeline timeline)
    {
        if (timeline.IsDated)
        {
            return new(timeline.Dates, Dates);
        }

        return new(Array.ConvertAll(timeline.Dates, date => (double?)date.DayNumber), Numbers, timeline.Heading);
    }

    public static KeyAxis Of(object?[] keys)
    {
        if (keys.All(key => DayOf(key) is not null))
        {
            return new(Array.ConvertAll(keys, key => DayOf(key)!.Value), Dates);
        }

        if (keys.All(key => key is DateTime or DateTimeOffset))
        {
            return new(Array.ConvertAll(keys, key => key is DateTimeOffset at ? at.DateTime : (DateTime)key!), Dates);
        }

        if (keys.All(DatedColumns.IsNumber))
        {
            return new(Array.ConvertAll(keys, key => (double?)Curves.Number(key)), Numbers);
        }

        return new(Array.ConvertAll(keys, key => Figure.Text(ShownTable.Exact(key))), Names);
    }

    /// <summary>The same axis with dates and numbers in ascending order, and the row that each key came from.</summary>
    public (KeyAxis Axis, int[] Rows) Sorted()
    {
        var keys = (Array)Keys.Clone();
        int[] rows = [.. Enumerable.Range(0, keys.Length)];
        if (Type != Names)
        {
            Array.Sort(keys, rows);
        }

        return (this with { Keys = keys }, rows);
    }

    private static DateOnly? DayOf(object? key) =>
        key switch
        {
            DateOnly date => date,
            DateTime { TimeOfDay.Ticks: 0 } time => DateOnly.FromDateTime(time),
            DateTimeOffset { TimeOfDay.Ticks: 0 } stamp => DateOnly.FromDateTime(stamp.DateTime),
            string text => IsoDay(text),
            _ => null,
        };

    private static DateOnly? IsoDay(string text) =>
        DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? date
            : null;

    private bool HasFewWholeNumbers() =>
        Keys is double?[] numbers
        && numbers.Max() - numbers.Min() <= MostTicks
        && numbers.All(number => double.IsInteger(number!.Value));
}
