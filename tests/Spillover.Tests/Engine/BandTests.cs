using static Spillover.Tests.Samples;

namespace Spillover.Tests;

public class BandTests
{
    private static readonly FrequencyBands WeekAndMonth = new(5, 20);

    /// <summary>Its spectrum is flat, so a band gets the share of the H frequencies 2πk/H that it holds.</summary>
    private static readonly VarModel WhiteNoise = Pair(new double[2, 2]);

    [Theory]
    [InlineData(BandConvention.Literature, 81, 14, 5)] // |k| from 10 up, 3 to 9, and up to 2
    [InlineData(BandConvention.FullCycle, 61, 30, 9)] // |k| from 20 up, 5 to 19, and up to 4
    public void White_noise_fills_each_band_by_its_width_shortest_first(
        BandConvention convention,
        double shortest,
        double middle,
        double longest
    )
    {
        var bands = WhiteNoise.ConnectednessByBand(WeekAndMonth with { Convention = convention }, horizon: 100);

        Close([shortest, middle, longest], bands.Select(band => band["A", "A"]));
    }

    [Fact]
    public void At_an_odd_horizon_the_cut_lies_a_little_below_pi_over_d()
    {
        // 2π/11 is below π/5, and yet counts as short: the cut is at π/5 times 10/11, as in R.
        var bands = WhiteNoise.ConnectednessByBand(new FrequencyBands(5), horizon: 11);

        Assert.Equal(100 / 11.0, bands[1]["A", "A"], 1e-10);
    }

    [Theory]
    [InlineData(BandConvention.Literature, 100)]
    [InlineData(BandConvention.FullCycle, 41)]
    public void Frequency_bands_add_up_to_the_whole(BandConvention convention, int horizon)
    {
        var model = VarModel.Fit(Returns(), 2);

        var bands = model.ConnectednessByBand(WeekAndMonth with { Convention = convention }, horizon);

        Close(model.Connectedness(horizon).ToMatrix(), bands[0].ToMatrix() + bands[1].ToMatrix() + bands[2].ToMatrix());
    }

    [Fact]
    public void A_rolling_band_is_that_band_of_each_window()
    {
        var returns = Returns(3, 120);
        var scenario = new Scenario
        {
            Transform = Transform.None,
            Lags = 1,
            Horizon = 40,
            Bands = WeekAndMonth,
        };
        var expected = VarModel.Fit(returns.Slice(7, 100), 1).ConnectednessByBand(WeekAndMonth, 40);

        var rolling = scenario.Run(returns).RollingBands;

        Close(expected.SelectMany(band => band.Percent), rolling.SelectMany(band => band.Table(7).Percent));
        Mentions(rolling[2], "over 20 days", "π/d");
        Mentions(rolling[2].Net, "π/d");
    }

    [Fact]
    public void An_empty_band_names_the_horizon_that_fills_it()
    {
        Refused(() => Market(2).ConnectednessByBand(WeekAndMonth, 10), "'5 to 20 days'", "at least 12");
        Assert.All(Market(2).ConnectednessByBand(WeekAndMonth, 12), band => Assert.True(band.Tci > 0));
    }

    [Fact]
    public void Bands_of_monthly_data_are_named_in_months_and_say_what_a_length_means()
    {
        var daily = Returns(2, 120);
        var months = Enumerable.Range(0, 120).Select(new DateOnly(2010, 1, 1).AddMonths);
        var monthly = Panel.FromColumns(daily.Assets.Select(asset => (asset, daily[asset])), months);
        var model = VarModel.Fit(monthly, 1);
        var bands = new FrequencyBands(3, 12);

        Assert.Equal(["up to 3 months", "3 to 12 months", "over 12 months"], bands.NamesFor(monthly));
        Mentions(model.ConnectednessByBand(bands, 100)[1], "3 to 12 months", "d months stands for the frequency π/d");
        Mentions(model.ConnectednessByBand(bands with { Convention = BandConvention.FullCycle }, 100)[1], "2π/d");
        Refused(() => model.ConnectednessByBand(bands, 4), "'3 to 12 months'");
    }
}
