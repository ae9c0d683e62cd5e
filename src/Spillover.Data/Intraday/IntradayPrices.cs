namespace Spillover.Data;

/// <summary>Prices with a time of day, from which a clock takes one value a day.</summary>
/// <remarks>
/// A stamp is taken as the time at which its price held. For bars, that is the bar's end. Stub days,
/// such as a currency's Sunday evening, are left out with a note; see <see cref="KeepingStubDays"/>.
/// </remarks>
public sealed class IntradayPrices : IResult
{
    private const int HoursInDay = 24;
    private const int MostHoursAway = 7 * HoursInDay;
    private static readonly TimeSpan EndOfDay = StampedPrices.EndOfDay;

    private readonly Labels labels;
    private readonly StampedPrices[] series;
    private readonly Zone stampZone;

    private IntradayPrices(Labels labels, StampedPrices[] series, Zone stampZone)
    {
        this.labels = labels;
        this.series = series;
        this.stampZone = stampZone;
        Notes = [.. SkippedHourWarnings()];
    }

    /// <summary>Gets the names of the series.</summary>
    public IReadOnlyList<string> Assets => labels;

    /// <summary>Gets what a reader must know about how the stamps were taken.</summary>
    public IReadOnlyList<string> Notes { get; private init; }

    private bool KeepsStubDays { get; init; }

    /// <summary>Makes intraday prices from arrays, which are copied. Rows may come in any order.</summary>
    /// <param name="series">Each series' name, stamps and prices. NaN is a gap.</param>
    /// <param name="zone">The IANA zone of the stamps, but for those of kind UTC, which are in UTC.</param>
    /// <param name="simulated">True marks the prices, and all that is computed from them, as simulated.</param>
    /// <returns>Prices from which a clock takes one value a day.</returns>
    /// <exception cref="SpilloverException">
    /// The zone is unknown, a name comes twice, or a series does not have one price for each stamp.
    /// </exception>
    public static IntradayPrices FromSeries(
        IEnumerable<(string Name, DateTime[] Stamps, double[] Prices)> series,
        string zone = "UTC",
        bool simulated = false
    )
    {
        (string Name, DateTime[] Stamps, double[] Prices)[] all = [.. series];
        var labels = new Labels(all.Select(one => one.Name), simulated);
        var stampZone = Zone.Named(zone);
        var sorted = Array.ConvertAll(all, one => StampedPrices.Of(one.Name, one.Stamps, one.Prices, stampZone));
        return new(labels, sorted, stampZone);
    }

    /// <summary>
    /// Counts stub days as days: those with a sliver of the usual rows, or whose price at the hour is many hours stale.
    /// </summary>
    /// <returns>The same prices, whose daily values include every date that has one.</returns>
    public IntradayPrices KeepingStubDays() => new(labels, series, stampZone) { Notes = Notes, KeepsStubDays = true };

    /// <summary>
    /// Takes each series' last price at or before an hour of each day, and never one from an earlier day.
    /// </summary>
    /// <param name="hour">The hour on the zone's clocks: 12 is noon, 9.5 is 09:30, and 24 the day's end.</param>
    /// <param name="zone">An IANA zone, such as "America/New_York".</param>
    /// <returns>Daily prices, with NaN where a day has none by that hour.</returns>
    /// <exception cref="SpilloverException">The zone is unknown, or the hour is out of range.</exception>
    public Panel At(double hour, string zone) => At(_ => hour, zone);

    /// <summary>Takes each series' last price at or before its own hour of each day.</summary>
    /// <param name="hourOf">
    /// The hour for a name. −5 is 19:00 on the day before the row's date, and the price then comes from that day.
    /// </param>
    /// <param name="zone">An IANA zone, such as "America/New_York".</param>
    /// <returns>Daily prices, with NaN where a day has none by that hour.</returns>
    /// <exception cref="SpilloverException">The zone is unknown, or an hour is out of range.</exception>
    public Panel At(Func<string, double> hourOf, string zone)
    {
        var clock = Zone.Named(zone);
        return Daily("Prices", prices => PricesAt(prices, hourOf(prices.Name), clock));
    }

    /// <summary>Takes each day's last price.</summary>
    /// <param name="zone">Whose days they are; null for the zone of the stamps.</param>
    /// <returns>Daily prices, with NaN where a day has none.</returns>
    /// <exception cref="SpilloverException">The zone is unknown.</exception>
    public Panel LastOfDay(string? zone = null)
    {
        var clock = ZoneOrOwn(zone);
        return Daily("Prices", prices => LastPrices(prices, clock));
    }

    /// <summary>Computes each day's log realized variance: the log of its sum of squared log returns.</summary>
    /// <remarks>The overnight return, from one day's last price to the next day's first, is left out.</remarks>
    /// <param name="zone">Whose days they are; null for the zone of the stamps.</param>
    /// <param name="dayEnds">The hour at which a day ends, such as 17 for currencies; null for calendar days.</param>
    /// <returns>
    /// A daily series for each asset, from returns that are not in percent. A day on which no price moves has NaN.
    /// </returns>
    /// <exception cref="SpilloverException">The zone is unknown, or the hour is not from 0 to 24.</exception>
    public Panel LogRealizedVariance(string? zone = null, double? dayEnds = null)
    {
        if (dayEnds is not (null or (>= 0 and <= HoursInDay)))
        {
            throw new SpilloverException(Invariant($"A day cannot end at hour {dayEnds}. Choose one from 0 to 24."));
        }

        var clock = ZoneOrOwn(zone);
        var end = dayEnds is double hour and < HoursInDay ? TimeOf(hour) : EndOfDay;
        return Daily("Log realized variance", prices =>
            new([.. LogVariances(prices, clock, end)], ShortDays(prices, clock, end))
        );
    }

    /// <summary>Finds the hour at which a vendor takes its daily price of one of these assets.</summary>
    /// <param name="asset">The name of the intraday series.</param>
    /// <param name="daily">The vendor's prices: one series, or several of which one has that name.</param>
    /// <param name="zone">The IANA zone whose hours to try. The vendor's own gives the sharpest peak.</param>
    /// <returns>The correlation of the two sources' returns at each hour, and the best hour.</returns>
    /// <exception cref="SpilloverException">
    /// The name or the zone is unknown, or the daily prices share too few dates with these.
    /// </exception>
    public VendorClock FindClock(string asset, Panel daily, string zone)
    {
        var feed = series[labels.IndexOf(asset)];
        var vendor = (daily.Width == 1 ? daily : daily.Select(asset)).Align();
        if (!vendor.Timeline.IsDated)
        {
            throw new SpilloverException("The daily prices have no dates, so they match no hour. Add a date column.");
        }

        vendor.RequirePositive([0]);
        return new(vendor, feed, Zone.Named(zone), DataSources.Of(labels.Source, daily.Labels.Source));
    }

    IReadOnlyList<ResultTable> IResult.ToTables()
    {
        string[] headings = ["Series", "Prices", "Days", "First", "Last"];
        string title = labels.Caption($"Intraday prices, with times in {stampZone.Name}");
        return [ResultTable.FromRows(title, headings, series.Select(Summary)).WithNotes(Notes)];
    }

    /// <summary>Formats what each series holds, as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Of(this);

    /// <summary>The same prices with the reader's notes before their own.</summary>
    internal IntradayPrices WithNotes(IEnumerable<string> notes) =>
        new(labels, series, stampZone) { Notes = [.. notes, .. Notes], KeepsStubDays = KeepsStubDays };

    /// <summary>Each day's highest or lowest price.</summary>
    internal Panel Extremes(string zone, TimeSpan end, Func<IEnumerable<double>, double> extreme)
    {
        var clock = Zone.Named(zone);
        DailyValues ExtremesOf(StampedPrices prices)
        {
            var days = prices.Days(clock, end);
            var values = days.Select(day => (day.Date, extreme(prices.Prices[day.First..(day.Last + 1)])));
            return new([.. values], ShortDays(prices, clock, end));
        }

        return Daily("Data", ExtremesOf);
    }

    private static IEnumerable<(DateOnly, double)> LogVariances(StampedPrices prices, Zone clock, TimeSpan end)
    {
        int bad = Array.FindIndex(prices.Prices, price => price <= 0);
        if (bad >= 0)
        {
            throw new SpilloverException(
                Invariant($"'{prices.Name}' is {prices.Prices[bad]} at {Stamp(clock, prices.Instants[bad])}. ")
                    + "Realized variance needs prices above zero. Blank that cell, or leave the series out."
            );
        }

        foreach (var (date, first, last) in prices.Days(clock, end))
        {
            double variance = 0;
            for (int row = first + 1; row <= last; row++)
            {
                double logReturn = Math.Log(prices.Prices[row] / prices.Prices[row - 1]);
                variance += logReturn * logReturn;
            }

            if (variance > 0)
            {
                yield return (date, Math.Log(variance));
            }
        }
    }

    /// <summary>Rounded, so that 12 + 20 / 60.0 is 12:20 and not a tick before it.</summary>
    private static TimeSpan TimeOf(double hour) => TimeSpan.FromMilliseconds(Math.Round(hour * 3_600_000));

    private static string Stamp(Zone zone, long instant) => Invariant($"{zone.WallClock(instant):yyyy-MM-dd HH:mm}");

    private Zone ZoneOrOwn(string? zone) => zone is null ? stampZone : Zone.Named(zone);

    private DailyValues PricesAt(StampedPrices prices, double hour, Zone clock)
    {
        if (hour is not (>= -MostHoursAway and <= MostHoursAway))
        {
            throw new SpilloverException(
                Invariant($"The hour of '{prices.Name}' is {hour}. Choose one within {MostHoursAway} of midnight.")
            );
        }

        // Hour 24 closes the row's own day; any other midnight opens a day.
        int daysAway = hour == HoursInDay ? 0 : (int)Math.Floor(hour / HoursInDay);
        var time = TimeOf(hour - (daysAway * HoursInDay));
        var stubs =
            hour == HoursInDay || KeepsStubDays ? ShortDays(prices, clock, EndOfDay) : StubDays.At(prices, clock, time);
        var values = prices.At(clock, time).Select(day => (day.Date.AddDays(-daysAway), day.Price));
        return new([.. values], [.. stubs.Select(date => date.AddDays(-daysAway))]);
    }

    private DailyValues LastPrices(StampedPrices prices, Zone clock)
    {
        var values = prices.Days(clock, EndOfDay).Select(day => (day.Date, prices.Prices[day.Last]));
        return new([.. values], ShortDays(prices, clock, EndOfDay));
    }

    private HashSet<DateOnly> ShortDays(StampedPrices prices, Zone clock, TimeSpan end) =>
        KeepsStubDays ? [] : StubDays.Short(prices, clock, end);

    private Panel Daily(string title, Func<StampedPrices, DailyValues> valuesOf)
    {
        List<(string Series, DateOnly Date)> stubs = [];
        List<(string, Panel)> columns = [];
        foreach (var prices in series)
        {
            var daily = valuesOf(prices);
            var byStub = daily.Days.ToLookup(day => daily.Stubs.Contains(day.Date));
            stubs.AddRange(byStub[true].Select(day => (prices.Name, day.Date)));
            var timeline = new Timeline([.. byStub[false].Select(day => day.Date)], isDated: true);
            double[] values = [.. byStub[false].Select(day => day.Value)];
            columns.Add((prices.Name, new(labels.With([prices.Name]), timeline, values, title)));
        }

        return Panel.Join([.. columns]).WithNotes(StubDays.Note(stubs, "KeepingStubDays()"));
    }

    private object?[] Summary(StampedPrices prices) =>
        [
            prices.Name,
            prices.Count,
            prices.Days(stampZone, EndOfDay).Count(),
            prices.Count == 0 ? null : Stamp(stampZone, prices.Instants[0]),
            prices.Count == 0 ? null : Stamp(stampZone, prices.Instants[^1]),
        ];

    private IEnumerable<string> SkippedHourWarnings()
    {
        if (series.FirstOrDefault(prices => prices.Skipped.Count > 0) is { } suspect)
        {
            yield return Wording.Warning(
                Invariant($"'{suspect.Name}' has the stamp {suspect.Skipped[0]:yyyy-MM-dd HH:mm}, ")
                    + $"which the clocks of {stampZone.Name} skipped. "
                    + "If the stamps are in another zone, such as UTC, name it (--file-zone)."
            );
        }
    }

    /// <summary>One series' value on every date that has one, and which of those dates are stub days.</summary>
    private sealed record DailyValues((DateOnly Date, double Value)[] Days, HashSet<DateOnly> Stubs);
}
