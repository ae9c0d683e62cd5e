namespace Spillover.Tests;

public class WarningTests
{
    private static readonly Scenario Plain = new() { Transform = Transform.None, Lags = 1 },
        OnPrices = new() { Lags = 1 };

    [Fact]
    public void Misleading_data_are_warned_of()
    {
        double level = 100;
        var prices = Samples
            .Returns(2)
            .Change((row, column, value) => column == 0 ? level += value : 50 + Math.Abs(value));
        Assert.Contains(
            "In S0, the values wander like price levels",
            Warnings(Plain, prices),
            StringComparison.Ordinal
        );
        Assert.Contains("In S1, the values jump about like returns", Warnings(new(), prices), StringComparison.Ordinal);
        Assert.Contains(
            "'S1' is unchanged for 20 days",
            Warnings(Plain, prices.Change((row, column, value) => column == 1 && row < 20 ? 50 : value)),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "weekends look filled in",
            Warnings(
                Plain,
                prices.Change((row, column, value) => row % 7 is 3 or 4 ? prices[row - (row % 7) + 2, column] : value)
            ),
            StringComparison.Ordinal
        );
        Assert.Contains("No rolling results", Warnings(Plain, Samples.Returns(3, 60)), StringComparison.Ordinal);
        Assert.Empty(Plain.Run(Samples.Returns()).Warnings);
        Refused(() => new Scenario().Run(Samples.Returns()), "look like returns", "Transform.None");
    }

    [Fact]
    public void One_fault_in_many_series_is_summed_up()
    {
        var stale = Samples.Returns(8).Change((row, column, value) => row / 12 == column ? 0 : value);
        string[] warnings =
        [
            .. Plain.Run(stale).Warnings.Where(warning => warning.Contains("unchanged", StringComparison.Ordinal)),
        ];
        Assert.Equal(4, warnings.Length);
        Assert.Equal("5 more series are unchanged for 10 days or more: S3, S4, S5, S6, S7.", warnings[^1]);
    }

    [Fact]
    public void A_bad_quote_is_dated_and_not_taken_for_returns()
    {
        Assert.Empty(Warnings(OnPrices, Prices()));
        Assert.Matches(
            "^'S1' jumps from .* at 2020-04-10[^\n]*$",
            Warnings(OnPrices, Prices().Change((row, column, value) => (row, column) == (100, 1) ? 100 * value : value))
        );
    }

    [Fact]
    public void A_hole_and_a_short_series_are_named()
    {
        Assert.Contains(
            "no date between 2020-04-09 and 2020-06-09",
            Warnings(OnPrices, Prices().Change((row, _, value) => row is >= 100 and < 160 ? double.NaN : value)),
            StringComparison.Ordinal
        );
        string late = Warnings(
            OnPrices,
            Prices().Change((row, column, value) => column == 2 && row < 388 ? double.NaN : value)
        );
        Assert.Contains("Alignment keeps only 12 dates. 'S2' has 12", late, StringComparison.Ordinal);
        Assert.Contains("The sample has 10 equations for 4 coefficients", late, StringComparison.Ordinal);
    }

    [Fact]
    public void What_precedes_the_common_period_raises_no_warning() =>
        Assert.Empty(
            Warnings(
                OnPrices,
                Prices()
                    .Change(
                        (row, column, value) =>
                            row >= 50 ? value
                            : column == 0 ? 100
                            : double.NaN
                    )
            )
        );

    [Fact]
    public void Prices_fitted_directly_are_warned_of_in_the_display()
    {
        Assert.All(
            new object[]
            {
                VarModel.Fit(Prices(), 1),
                VarModel.Fit(Prices(), 1).Connectedness(),
                ConnectednessSeries.Rolling(Prices(), 100, 1),
            },
            result => Assert.Contains("pass prices.Returns()", result.ToString(), StringComparison.Ordinal)
        );
        Assert.DoesNotContain(
            "Warning",
            VarModel.Fit(Prices().Returns(), 1).Connectedness().ToString(),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_wide_elastic_net_says_what_chance_alone_gives()
    {
        var identity = MathNet.Numerics.LinearAlgebra.Matrix<double>.Build.DenseIdentity(60).ToArray();
        var noise = VarModel.FromCoefficients(Samples.Names(60), identity, new double[60, 60]).Simulate(61, seed: 1);
        var analysis = (Plain with { Estimator = new ElasticNetVar(), Window = null }).Run(noise);
        Assert.Contains("TCI of about 50", Assert.Single(analysis.Warnings), StringComparison.Ordinal);
        Assert.InRange(analysis.Table.Tci, 45, 55);
    }

    private static string Warnings(Scenario scenario, Panel data) => string.Join('\n', scenario.Run(data).Warnings);

    private static Panel Prices()
    {
        double[] levels = [100, 100, 100];
        return Samples.Returns(3).Change((_, column, value) => levels[column] *= 1 + (value / 100));
    }
}
