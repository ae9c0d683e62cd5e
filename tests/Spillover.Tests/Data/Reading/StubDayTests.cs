using MathNet.Numerics.Distributions;

namespace Spillover.Tests;

public sealed class StubDayTests
{
    private const string NewYork = "America/New_York";

    private static readonly DateTime FirstMonday = new(2022, 1, 3);
    private static readonly string Sundays = Places.Input("unwarned/sunday-stubs.csv");

    [Fact]
    public void Sundays_of_two_bars_are_left_out_with_one_note()
    {
        var data = PriceFiles.Read(Sundays);
        Assert.Equal(2.12, RealizedTci(data), 2);
        Assert.DoesNotContain(data.Close.Dates, IsWeekend);
        string note = Assert.Single(data.Notes, note => note.Contains("stub day", StringComparison.Ordinal));
        Mentions(note, "AUD, CAD, CHF", "Sunday 2023-01-01", "--keep-stub-days");
    }

    [Fact]
    public void Stub_days_can_be_kept()
    {
        var options = new ReadOptions { KeepStubDays = true };
        Assert.Equal(52.65, RealizedTci(PriceFiles.Read(Sundays, options)), 2);
        Assert.Contains(PriceFiles.ReadIntraday(Sundays, options).LastOfDay().Dates, IsWeekend);
        Assert.Contains(PriceFiles.ReadIntraday(Sundays).KeepingStubDays().At(23, "UTC").Dates, IsWeekend);
    }

    [Theory]
    [InlineData("UTC")]
    [InlineData(NewYork)]
    [InlineData("Asia/Tokyo")]
    public void A_week_of_currency_trading_has_five_days_in_any_zone(string zone)
    {
        var feed = Feed(CurrencyHours());
        foreach (var daily in new[] { feed.LastOfDay(zone), feed.LogRealizedVariance(zone), feed.At(23.5, zone) })
        {
            Assert.Equal(40, daily.RowCount);
            Assert.DoesNotContain(daily.Dates, IsWeekend);
            Mentions(Assert.Single(daily.Notes), "8 stub days", "KeepingStubDays()");
        }
    }

    [Fact]
    public void A_bar_just_after_midnight_makes_no_Saturday()
    {
        var stamps = Weekdays(40).SelectMany(day => Enumerable.Range(1, 24).Select(hour => day.AddHours(hour)));
        var daily = Feed(stamps).At(16, "UTC");
        Assert.Equal(Weekdays(40).Select(DateOnly.FromDateTime), daily.Dates);
    }

    [Fact]
    public void A_feed_that_stops_in_the_morning_has_no_price_for_the_evening()
    {
        var broken = FirstMonday.AddDays(9);
        var stamps = CurrencyHours().Where(stamp => stamp.Date != broken || stamp.Hour < 10);
        Assert.DoesNotContain(DateOnly.FromDateTime(broken), Feed(stamps).At(20, "UTC").Dates);
        Assert.Contains(DateOnly.FromDateTime(broken), Feed(stamps).At(9, "UTC").Dates);
    }

    [Fact]
    public void Fridays_close_counts_though_Tokyo_calls_it_Saturday()
    {
        var daily = Feed(CurrencyHours()).At(6, "Asia/Tokyo");
        Assert.Equal(8, daily.Dates.Count(IsWeekend));
        Assert.Empty(daily.Notes);
    }

    [Fact]
    public void A_variance_that_covers_a_sliver_of_its_day_gets_its_own_note()
    {
        var options = new ReadOptions { At = new(2, 0) };
        var analysis = new Scenario { Transform = Transform.Realized, Window = null }.Run(
            PriceFiles.Read(Sundays, options)
        );
        Assert.Contains(analysis.Loaded.Notes, note => note.Contains("Monday 2023-01-02", StringComparison.Ordinal));
    }

    [Fact]
    public void Clean_ticks_of_thin_and_busy_markets_seldom_lose_a_day()
    {
        const int Samples = 120;
        int[] densities = [3, 6, 12, 25, 40, 100];
        bool LosesDay(int seed)
        {
            var random = new Random(seed);
            int ticksADay = densities[seed % densities.Length];
            IEnumerable<DateTime> Ticks(DateTime day)
            {
                int count = Poisson.Sample(random, ticksADay * LogNormal.Sample(random, 0, 0.4));
                return
                [
                    .. Enumerable.Range(0, count).Select(_ => day.AddHours(9.5 + (6.5 * random.NextDouble()))).Order(),
                ];
            }

            var feed = Feed(Weekdays(250).SelectMany(Ticks));
            return feed.LastOfDay().Notes.Count + feed.At(16, "UTC").Notes.Count > 0;
        }

        int losing = Enumerable.Range(0, Samples).Count(LosesDay);
        Assert.InRange(losing, 0, Samples / 20);
    }

    [Fact]
    public void Half_days_and_a_change_of_hours_or_of_bars_lose_no_day()
    {
        IEnumerable<DateTime> Bars(DateTime day, int position)
        {
            double hours = position < 30 ? 6.5 : 23;
            int minutes = position < 60 ? 30 : 1;
            int count = (int)((position == 12 ? 3.5 : hours) * 60 / minutes);
            return Enumerable.Range(0, count).Select(bar => day.AddMinutes(bar * minutes));
        }

        var feed = Feed(Weekdays(90).SelectMany(Bars));
        Assert.Equal(90, feed.LastOfDay().RowCount);
        Assert.Equal(90, feed.At(6.5, "UTC").RowCount);
    }

    [Fact]
    public void A_few_rows_spread_over_a_day_of_minutes_are_a_stub()
    {
        IEnumerable<DateTime> Bars(DateTime day, int position) =>
            Enumerable
                .Range(0, 390)
                .Where(minute => position != 7 || minute % 45 == 0)
                .Select(minute => day.AddMinutes(minute));

        Assert.Equal(19, Feed(Weekdays(20).SelectMany(Bars)).LogRealizedVariance().RowCount);
    }

    private static double RealizedTci(MarketData data) =>
        new Scenario
        {
            Transform = Transform.Realized,
            Lags = 1,
            Window = null,
        }
            .Run(data)
            .Table.Tci;

    private static bool IsWeekend(DateOnly date) => date.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday;

    private static IEnumerable<DateTime> Weekdays(int count) =>
        Enumerable.Range(0, count).Select(day => FirstMonday.AddDays((7 * (day / 5)) + (day % 5)));

    /// <summary>Eight weeks of hours, each from 22:00 UTC on Sunday to 21:00 on Friday.</summary>
    private static IEnumerable<DateTime> CurrencyHours() =>
        from week in Enumerable.Range(0, 8)
        from hour in Enumerable.Range(-2, 120)
        select FirstMonday.AddDays(7 * week).AddHours(hour);

    private static IntradayPrices Feed(IEnumerable<DateTime> stamps)
    {
        var random = new Random(1);
        DateTime[] all = [.. stamps];
        return IntradayPrices.FromSeries([("A", all, Array.ConvertAll(all, _ => 100 + random.NextDouble()))]);
    }
}
