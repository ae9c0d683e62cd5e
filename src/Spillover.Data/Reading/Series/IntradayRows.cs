namespace Spillover.Data;

/// <summary>One series' prices with their times, and the one value a day that the options take from them.</summary>
internal sealed class IntradayRows
{
    public const string KeepOption = "--keep-stub-days (ReadOptions.KeepStubDays)";

    private const string Universal = "UTC";

    private readonly ReadOptions options;
    private readonly DateTime[] stamps;
    private readonly IntradayPrices prices;
    private readonly Lazy<Panel> realized;
    private readonly Labels name;

    public IntradayRows(Labels name, RowTimes times, int[] rows, double[] values, ReadOptions options)
    {
        this.name = name;
        this.options = options;
        Values = values;
        Instants = Array.ConvertAll(rows, times.Instant);

        // With no zone asked for, each stamp keeps the date and the time that it shows.
        bool isZoned = (options.Zone ?? options.FileZone) is not null;
        stamps = isZoned ? Instants : Array.ConvertAll(rows, row => times[row]);
        prices = Stamped(values);
        realized = new(RealizedWithNote);
    }

    /// <summary>The stamps in file order; those that had an offset are in UTC.</summary>
    public DateTime[] Instants { get; }

    public double[] Values { get; }

    /// <summary>The same with NaN outside the chosen period.</summary>
    public double[] ValuesInPeriod =>
        [.. Values.Select((value, row) => options.Covers(stamps[row]) ? value : double.NaN)];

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

    public Panel Daily => field ??= DailyOf(prices);

    /// <summary>The dates that have a price, and that <see cref="Daily"/> leaves out.</summary>
    public IEnumerable<DateOnly> StubDates => DailyOf(prices.KeepingStubDays()).Dates.Except(Daily.Dates);

    /// <summary>Each day's highest high or lowest low, up to the time asked for.</summary>
    public Panel Extremes(double[] values, Func<IEnumerable<double>, double> extreme) =>
        Stamped(values).Extremes(DayZone, (options.At ?? TimeOnly.MaxValue).ToTimeSpan(), extreme);

    private Panel DailyOf(IntradayPrices all) => Hour is double hour ? all.At(hour, DayZone) : all.LastOfDay(DayZone);

    private IntradayPrices Stamped(double[] values)
    {
        var stamped = IntradayPrices.FromSeries([(name[0], stamps, values)], FileZone(options), name.IsSimulated);
        return options.KeepStubDays ? stamped.KeepingStubDays() : stamped;
    }

    /// <summary>A day that ends soon after the week opens has a fresh price, and too few rows for a variance.</summary>
    private Panel RealizedWithNote()
    {
        var variances = prices.LogRealizedVariance(DayZone, Hour);
        var everyDay = prices.KeepingStubDays().LogRealizedVariance(DayZone, Hour);
        var unnoted = everyDay.Dates.Except(variances.Dates).Intersect(Daily.Dates);
        var withoutNotes = variances.Like(variances.Labels, variances.Timeline, variances.Values);
        return withoutNotes.WithNotes(StubDays.Note([.. unnoted.Select(date => (name[0], date))], KeepOption));
    }
}
