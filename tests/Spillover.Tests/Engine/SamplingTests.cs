namespace Spillover.Tests;

public class SamplingTests
{
    private static readonly Scenario OneLag = new() { Lags = 1 };

    private static MarketData TwoEras => PriceFiles.Read(Places.Input("study/two-eras.csv"));

    [Theory]
    [InlineData("--every week", 199, 32.2670)]
    [InlineData("--sign positive", 999, 11.1061)]
    [InlineData("--sign negative", 999, 13.3431)]
    [InlineData("--sign absolute", 999, 2.9808)]
    public void Weekly_prices_and_signed_returns_give_the_known_answers(string flags, int rows, double tci)
    {
        var analysis = ScenarioFlags.Apply(OneLag, FlagLine.Parse(flags)).Run(TwoEras);

        Assert.Equal(rows, analysis.Returns.RowCount);
        Assert.Equal(tci, analysis.Table.Tci, 5e-5);
    }

    [Theory]
    [InlineData(Sampling.Week, "2020-12-27 2021-01-03 2021-01-04 2021-12-28")]
    [InlineData(Sampling.Month, "2020-12-31 2021-01-04 2021-12-28")]
    public void A_week_ends_on_Sunday_and_a_month_on_its_last_date(Sampling sampling, string kept)
    {
        string[] dates = ["2020-12-25", "2020-12-27", "2020-12-31", "2021-01-03", "2021-01-04", "2021-12-28"];
        var days = dates.Select(FlagText.Date);
        var prices = Panel.FromColumns([("A", [1, 2, 3, 4, 5, 6])], days);

        Assert.Equal(kept.Split(' '), prices.Every(sampling).Dates.Select(Wording.Iso));
    }

    [Fact]
    public void The_last_price_of_a_week_is_the_last_that_every_series_has()
    {
        var close = TwoEras.Close;
        double[] closedOnFridays = close[close.Assets[0]];
        foreach (var (row, date) in close.Dates.Index())
        {
            closedOnFridays[row] = date.DayOfWeek == DayOfWeek.Friday ? double.NaN : closedOnFridays[row];
        }

        var prices = Panel.FromColumns([("A", closedOnFridays), ("B", close[close.Assets[1]])], close.Dates);
        var weekly = (OneLag with { Every = Sampling.Week }).Run(prices).Returns;

        Assert.Equal(199, weekly.RowCount);
        Assert.All(weekly.Dates, date => Assert.Equal(DayOfWeek.Thursday, date.DayOfWeek));
    }

    [Theory]
    [InlineData("--every week --transform parkinson", "would drop most of them")]
    [InlineData("--sign negative --transform garch", "does not give returns")]
    public void Neither_applies_to_variances(string flags, string message) =>
        Refused(() => ScenarioFlags.Apply(OneLag, FlagLine.Parse(flags)).Run(TwoEras), message);

    [Fact]
    public void Sampling_what_may_be_returns_is_warned_of()
    {
        var scenario = OneLag with { Every = Sampling.Week, Transform = Transform.None };

        var warnings = scenario.Run(TwoEras.Close.Returns()).Warnings;

        Assert.Contains(warnings, warning => warning.Contains("adds nothing up", StringComparison.Ordinal));
    }
}
