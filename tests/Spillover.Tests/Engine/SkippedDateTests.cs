namespace Spillover.Tests;

public class SkippedDateTests
{
    private static readonly DateOnly BadDate = new(2006, 5, 8);
    private static readonly Scenario Skipping = new() { Lags = 1, SkipDates = [BadDate] };

    private static MarketData WithBadRow => PriceFiles.Read([Places.Input("unwarned/one-bad-row.csv")]);

    [Fact]
    public void A_skipped_date_leaves_the_prices_before_returns_are_taken()
    {
        var analysis = Skipping.Run(WithBadRow);

        Assert.Equal(15.4799, analysis.Table.Tci, 5e-5);
        Assert.Empty(analysis.Warnings);
        Mentions(analysis, "2006-05-08 skipped");
    }

    [Fact]
    public void A_date_that_the_data_lack_is_warned_of_and_one_outside_the_period_is_not()
    {
        var mistyped = Skipping with { SkipDates = [BadDate, new(1906, 5, 8)] };
        var later = Skipping with { From = BadDate.AddDays(30) };

        Mentions(Assert.Single(mistyped.Run(WithBadRow).Warnings), "no effect for 1906-05-08:");
        Assert.Empty(later.Run(WithBadRow).Warnings);
    }

    [Fact]
    public void Leaving_each_asset_out_skips_the_date_once()
    {
        var whole = Skipping.LeaveOneOut(WithBadRow).Analyses[0];

        Assert.Equal(15.4799, whole.Table.Tci, 5e-5);
        Assert.Empty(whole.Warnings);
    }

    [Fact]
    public void Data_without_dates_are_refused() =>
        Refused(() => Skipping.Run(Samples.Noise(2, 50)), "no dates, so none can be skipped");

    [Fact]
    public void The_dates_are_saved_with_the_scenario()
    {
        using var scratch = new Scratch();

        Assert.Equal(Skipping, ScenarioFile.Load(Skipping.Save(scratch["scenario.json"])));
    }
}
