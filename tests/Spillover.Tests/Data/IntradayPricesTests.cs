using MathNet.Numerics.Distributions;

namespace Spillover.Tests;

public class IntradayPricesTests
{
    private const string NewYork = "America/New_York";

    [Fact]
    public void Noon_in_New_York_follows_daylight_saving()
    {
        var prices = Of(
            "UTC",
            ("2020-03-07 16:00", 1),
            ("2020-03-07 17:00", 2),
            ("2020-03-07 17:01", 3),
            ("2020-03-08 16:00", 4),
            ("2020-03-08 17:00", 5)
        );
        Close([2, 4], prices.At(12, NewYork).Values);
    }

    [Fact]
    public void A_day_without_a_price_by_the_hour_takes_none_from_the_day_before()
    {
        var prices = Of(NewYork, ("2020-01-02 11:00", 1), ("2020-01-02 23:59", 2), ("2020-01-03 12:20", 3));
        Assert.Equal([new(2020, 1, 2)], prices.At(12, NewYork).Dates);
        Close([1, 3], prices.At(12 + (20 / 60.0), NewYork).Values);
        Close([2, 3], prices.LastOfDay().Values);
        Close([1, 3], prices.LastOfDay("UTC").Values);
    }

    [Theory]
    [InlineData(-5, 3, 1)]
    [InlineData(24, 2, 3)]
    [InlineData(44, 1, 2)]
    public void An_hour_can_lie_outside_the_rows_date(double hour, int day, double price)
    {
        var prices = Of("UTC", ("2020-01-02 19:00", 1), ("2020-01-02 20:00", 2), ("2020-01-03 00:00", 3));
        var daily = prices.At(_ => hour, "UTC");
        Assert.Equal((new(2020, 1, day), price), (daily.Dates[0], daily[0, 0]));
    }

    [Fact]
    public void The_hour_that_comes_twice_is_told_apart_by_row_order_either_way_up()
    {
        (string, double)[] rows = [("2020-11-01 00:30", 1), ("2020-11-01 01:45", 2), ("2020-11-01 01:15", 3)];
        foreach (var prices in new[] { Of(NewYork, rows), Of(NewYork, [.. Enumerable.Reverse(rows)]) })
        {
            Close([2], prices.At(6, "UTC").Values);
            Close([3], prices.At(7, "UTC").Values);
        }
    }

    [Fact]
    public void A_stamp_that_the_clocks_skipped_is_warned_of() =>
        Assert.Matches("^Warning: .*2020-03-08 02:30", Assert.Single(Of(NewYork, ("2020-03-08 02:30", 1)).Notes));

    [Theory]
    [InlineData(NewYork)]
    [InlineData("Australia/Lord_Howe")]
    [InlineData("America/Sao_Paulo")]
    public void The_clock_agrees_with_the_systems_zones_on_shuffled_random_stamps(string zone)
    {
        var random = new Random(7);
        var start = new DateTime(2017, 1, 1, 0, 0, 0, DateTimeKind.Utc);
        DateTime[] stamps = [.. Enumerable.Range(0, 20_000).Select(_ => start.AddDays(400 * random.NextDouble()))];
        double[] values = Array.ConvertAll(stamps, _ => random.NextDouble());
        var prices = IntradayPrices.FromSeries([("A", stamps, values)], "Asia/Tokyo");
        var inOrder = stamps.Zip(values).OrderBy(row => row.First);
        var rules = TimeZoneInfo.FindSystemTimeZoneById(zone);
        var local = inOrder
            .Select(row => (Time: TimeZoneInfo.ConvertTime(row.First, rules), Price: row.Second))
            .ToList();
        foreach (double hour in new[] { 0.5, 2.5, 12, 17.25 })
        {
            var days = local.Where(row => row.Time.TimeOfDay.TotalHours <= hour).GroupBy(row => row.Time.Date).ToList();
            var daily = prices.At(hour, zone);
            Assert.Equal(days.Select(day => DateOnly.FromDateTime(day.Key)), daily.Dates);
            Close(days.Select(day => day.Last().Price), daily.Values, 0);
        }
    }

    [Fact]
    public void Realized_variance_leaves_out_the_overnight_return_and_days_without_a_move()
    {
        var prices = Of(
            "UTC",
            ("2020-01-02 10:00", 1),
            ("2020-01-02 11:00", Math.Exp(0.1)),
            ("2020-01-02 18:00", Math.Exp(-0.1)),
            ("2020-01-03 10:00", Math.Exp(0.9)),
            ("2020-01-03 11:00", Math.Exp(0.6)),
            ("2020-01-06 10:00", 5)
        );
        Close([Math.Log(0.05), Math.Log(0.09)], prices.LogRealizedVariance().Values);
        Close([Math.Log(0.01), Math.Log(1.09)], prices.LogRealizedVariance(dayEnds: 17).Values);
    }

    [Fact]
    public void Bad_input_is_named()
    {
        var prices = Of("UTC", ("2020-01-02 10:00", 1), ("2020-01-02 11:00", 0));
        Refused(() => prices.At(12, "New York"), "'New York'", NewYork);
        Refused(() => prices.At(double.NaN, "UTC"), "hour of 'A'");
        Refused(() => prices.LogRealizedVariance(), "'A' is 0 at 2020-01-02 11:00");
        Refused(() => Of("UTC", ("0020-01-02 10:00", 1)), "0020-01-02");
        Refused(() => prices.FindClock("A", prices.At(10, "UTC"), "UTC"), "fewer than 30");
    }

    [Theory]
    [InlineData(-5, "19:00 on the day before")]
    [InlineData(13, "13:00 on the row's date")]
    public void A_vendors_clock_is_found_also_upside_down(int hour, string phrase)
    {
        var feed = HourlyWalk(seed: 1);
        var clock = feed.FindClock("A", feed.At(hour, NewYork).Invert("A"), NewYork);
        Assert.Equal(hour, clock.BestHour);
        Assert.Equal(-1, clock.BestCorrelation, 1e-12);
        Assert.Matches($"(?s)simulated.*{phrase}.*upside down", clock.ToString());
    }

    [Fact]
    public void Another_assets_prices_settle_no_clock()
    {
        var clock = HourlyWalk(seed: 1).FindClock("A", HourlyWalk(seed: 2).LastOfDay(), "UTC");
        Assert.Contains("Warning: No hour matches", clock.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Yahoo_takes_the_euro_at_midnight_UTC_and_gold_after_noon_in_New_York()
    {
        var quotes = Paper.Quotes(Places.Reference("prices"));
        string[][] rows =
        [
            .. File.ReadLines(Places.Reference("clocks/hourly-utc.csv")).Select(line => line.Split(',')),
        ];
        IntradayPrices Feed(string name)
        {
            int column = Array.IndexOf(rows[0], name);
            var priced = rows.Skip(1).Where(row => row[column].Length > 0);
            return Of(
                "UTC",
                [.. priced.Select(row => (row[0], double.Parse(row[column], CultureInfo.InvariantCulture)))]
            );
        }

        Assert.Equal(0, Feed("EURUSD").FindClock("A", quotes.Select("EUR/USD"), "UTC").BestHour);
        Assert.InRange(Feed("XAUUSD").FindClock("A", quotes.Select(Paper.Gold), NewYork).BestHour, 13, 14);
    }

    private static IntradayPrices Of(string zone, params (string Stamp, double Price)[] rows)
    {
        var stamps = Array.ConvertAll(rows, row => DateTime.Parse(row.Stamp, CultureInfo.InvariantCulture));
        return IntradayPrices.FromSeries([("A", stamps, Array.ConvertAll(rows, row => row.Price))], zone);
    }

    private static IntradayPrices HourlyWalk(int seed)
    {
        var random = new Random(seed);
        DateTime[] stamps = [.. Enumerable.Range(0, 24 * 120).Select(hour => new DateTime(2020, 1, 1).AddHours(hour))];
        var prices = new double[stamps.Length];
        prices[0] = 100;
        for (int hour = 1; hour < prices.Length; hour++)
        {
            prices[hour] = prices[hour - 1] * Math.Exp(Normal.Sample(random, 0, 0.001));
        }

        return IntradayPrices.FromSeries([("A", stamps, prices)], simulated: true);
    }
}
