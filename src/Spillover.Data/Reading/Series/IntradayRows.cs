namespace Spillover.Data;

/// <summary>One series' prices with their times, and the one value a day that the options take from them.</summary>
internal sealed class IntradayRows
{
    private const string Universal = "UTC";

    private readonly ReadOptions options;
    private readonly DateTime[] stamps;
    private readonly IntradayPrices prices;
    private readonly Lazy<Panel> realized;

    public IntradayRows(Labels name, RowTimes times, int[] rows, double[] values, ReadOptions options)
    {
        this.options = options;
        Values = values;
        Instants = Array.ConvertAll(rows, times.Instant);

        // With no zone asked for, each stamp keeps the date and the time that it shows.
        bool isZoned = (options.Zone ?? options.FileZone) is not null;
        stamps = isZoned ? Instants : Array.ConvertAll(rows, row => times[row]);
        prices = IntradayPrices.FromSeries([(name[0], stamps, values)], FileZone(options), name.IsSimulated);
        realized = new(() => prices.LogRealizedVariance(DayZone, Hour));
    }

    /// <summary>The stamps in file order; those that had an offset are in UTC.</summary>
    public DateTime[] Instants { get; }

    public double[] Values { get; }

    public IReadOnlyList<string> Warnings => prices.Notes;

    /// <summary>With a time asked for, the day ends there.</summary>
    public Panel LogRealizedVariance => realized.Value;

    /// <summary>What was taken from each day, for a note.</summary>
    public string Rule
    {
        get
        {
            string zone = (options.Zone ?? options.FileZone) is string named
                ? $"in {named}"
                : "on the file's own clock";
            return Hour is null or 24
                ? $"each day's last price was taken, with days {zone}"
                : Invariant($"each day's last price at or before {options.At:HH:mm} {zone} was taken");
        }
    }

    private string DayZone => options.Zone ?? FileZone(options);

    private double? Hour => options.At == TimeOnly.MaxValue ? 24 : options.At?.ToTimeSpan().TotalHours;

    /// <summary>The zone of stamps that have no offset.</summary>
    public static string FileZone(ReadOptions options) => options.FileZone ?? options.Zone ?? Universal;

    public Panel Daily() => Hour is double hour ? prices.At(hour, DayZone) : prices.LastOfDay(DayZone);

    /// <summary>Each day's highest high or lowest low, up to the time asked for.</summary>
    public Panel Extremes(Labels name, double[] values, Func<IEnumerable<double>, double> extreme)
    {
        var stamped = StampedPrices.Of(name[0], stamps, values, Zone.Named(FileZone(options)));
        var end = (options.At ?? TimeOnly.MaxValue).ToTimeSpan();
        var days = stamped.Days(Zone.Named(DayZone), end).ToList();
        double[] daily = [.. days.Select(day => extreme(stamped.Prices[day.First..(day.Last + 1)]))];
        return new(name, new([.. days.Select(day => day.Date)], isDated: true), daily, "Data");
    }
}
