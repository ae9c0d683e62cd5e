using MathNet.Numerics.LinearAlgebra;

namespace Spillover.Tests;

public class WarningTests
{
    private static readonly Scenario Plain = new() { Transform = Transform.None, Lags = 1 };
    private static readonly Scenario OnPrices = new() { Lags = 1 };

    [Fact]
    public void Prices_taken_as_returns_and_returns_taken_as_prices_are_warned_of()
    {
        AssertWarns("In S0, S1, S2, the values wander like price levels", Plain, Prices());
        var positive = Samples.Returns(2).Change((_, _, value) => 50 + Math.Abs(value));
        AssertWarns("In S0, S1, the values jump about like returns", OnPrices, positive);
        Refused(() => OnPrices.Run(Samples.Returns()), "look like returns", "Transform.None");
        Assert.Empty(Plain.Run(Samples.Returns()).Warnings);
    }

    [Fact]
    public void Levels_that_cross_zero_are_recognised_as_levels()
    {
        var prices = Prices();
        var means = prices.Mean();
        var yields = prices.Change((_, column, value) => value - means[column]);
        Refused(() => OnPrices.Run(yields), "levels that can be negative", "Transform.Difference");
        AssertWarns("If they are yields or spreads, use Transform.Difference", Plain, yields);
        Assert.Contains("Returns(Transform.Difference)", VarModel.Fit(yields, 1).ToString(), StringComparison.Ordinal);

        var differences = Plain with { Transform = Transform.Difference };
        Assert.Empty(Warnings(differences, yields));
        AssertWarns("and are treated as levels", differences, Samples.Returns());
    }

    [Fact]
    public void Stale_quotes_filled_weekends_and_a_short_sample_are_warned_of()
    {
        var prices = Prices();
        var stale = prices.Change((row, column, value) => column == 1 && row < 20 ? 100 : value);
        AssertWarns("'S1' is unchanged for 20 days", OnPrices, stale);

        // The first row is a Wednesday.
        double Friday(int row, int column) => prices[row - (row % 7) + 2, column];
        var filled = prices.Change((row, column, value) => row % 7 is 3 or 4 ? Friday(row, column) : value);
        AssertWarns("weekends look filled in", OnPrices, filled);
        AssertWarns("No rolling results", Plain, Samples.Returns(3, 60));
    }

    [Fact]
    public void Monthly_data_are_spoken_of_in_months()
    {
        double[] values = Samples.Returns(2)["S0"];
        double[] stale = [.. values.Select((value, row) => row < 12 ? 0 : value)];
        var months = values.Select((_, row) => new DateOnly(1990, 1, 1).AddMonths(row));
        var monthly = Panel.FromColumns([("A", stale), ("B", [0, .. values[..^1]])], months);
        AssertWarns("'A' is unchanged for 12 months", Plain, monthly);
        AssertWarns("follow others by a month", Plain, monthly);
        Assert.Contains("Same month  Next month", LeadLag.Audit(monthly).ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void One_fault_in_many_series_is_summed_up()
    {
        var stale = Samples.Returns(8).Change((row, column, value) => row / 12 == column ? 0 : value);
        var all = Plain.Run(stale).Warnings;
        string[] warnings = [.. all.Where(warning => warning.Contains("unchanged", StringComparison.Ordinal))];
        Assert.Equal(4, warnings.Length);
        Assert.Equal("5 more series are unchanged for 10 days or more: S3, S4, S5, S6, S7.", warnings[^1]);
    }

    [Fact]
    public void A_bad_quote_is_dated_and_not_taken_for_returns()
    {
        Assert.Empty(Warnings(OnPrices, Prices()));
        var misquoted = Prices().Change((row, column, value) => (row, column) == (100, 1) ? 100 * value : value);
        Assert.Matches("^'S1' jumps from .* at 2020-04-10.*\nOne date, 2020-04-10, .*$", Warnings(OnPrices, misquoted));
    }

    [Fact]
    public void A_hole_and_a_short_series_are_named()
    {
        var holed = Prices().Change((row, _, value) => row is >= 100 and < 160 ? double.NaN : value);
        AssertWarns("no date between 2020-04-09 and 2020-06-09", OnPrices, holed);
        var late = Prices().Change((row, column, value) => column == 2 && row < 388 ? double.NaN : value);
        AssertWarns("Alignment keeps only 12 dates. 'S2' has 12", OnPrices, late);
        AssertWarns("The sample has 10 equations for 4 coefficients", OnPrices, late);
    }

    [Fact]
    public void A_series_that_ends_early_is_named_with_two_remedies_that_work()
    {
        var delisted = Prices().Change((row, column, value) => column == 2 && row > 250 ? double.NaN : value);

        AssertWarns("Scenario.Without = S2, or end the data there with Scenario.To = 2020-09-07", OnPrices, delisted);
        Assert.Empty(Warnings(OnPrices with { Without = ["S2"] }, delisted));
        Assert.Empty(Warnings(OnPrices with { To = new(2020, 9, 7) }, delisted));
    }

    [Fact]
    public void What_precedes_the_common_period_raises_no_warning()
    {
        double[] pegBesideGaps = [100, double.NaN, double.NaN];
        var prices = Prices().Change((row, column, value) => row < 50 ? pegBesideGaps[column] : value);
        Assert.Empty(Warnings(OnPrices, prices));
    }

    [Fact]
    public void Prices_fitted_directly_are_warned_of_in_the_display()
    {
        var model = VarModel.Fit(Prices(), 1);
        object[] results = [model, model.Connectedness(), ConnectednessSeries.Rolling(Prices(), 100, 1)];
        foreach (object result in results)
        {
            Assert.Contains("pass prices.Returns()", result.ToString(), StringComparison.Ordinal);
        }

        var sound = VarModel.Fit(Prices().Returns(), 1).Connectedness();
        Assert.DoesNotContain("Warning", sound.ToString(), StringComparison.Ordinal);
        Assert.DoesNotContain("Warning", VarModel.Fit(Prices().AsMeasure(), 1).ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_wide_elastic_net_says_what_chance_alone_gives()
    {
        var identity = Matrix<double>.Build.DenseIdentity(60).ToArray();
        var noise = VarModel.FromCoefficients(Samples.Names(60), identity, new double[60, 60]).Simulate(61, seed: 1);
        var analysis = (Plain with { Estimator = new ElasticNetVar(), Window = null }).Run(noise);
        Assert.Contains("TCI of about 50", Assert.Single(analysis.Warnings), StringComparison.Ordinal);
        Assert.InRange(analysis.Table.Tci, 45, 55);
    }

    private static void AssertWarns(string phrase, Scenario scenario, Panel data) =>
        Assert.Contains(phrase, Warnings(scenario, data), StringComparison.Ordinal);

    private static string Warnings(Scenario scenario, Panel data) => string.Join('\n', scenario.Run(data).Warnings);

    /// <summary>Simulated random walks from 100.</summary>
    private static Panel Prices()
    {
        double[] levels = [100, 100, 100];
        double Next(int row, int column, double percent)
        {
            levels[column] *= 1 + (percent / 100);
            return levels[column];
        }

        return Samples.Returns(3).Change(Next);
    }
}
