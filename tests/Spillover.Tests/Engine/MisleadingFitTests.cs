using Spillover.Methods;

namespace Spillover.Tests;

/// <summary>Computations that are right, on data that make them mislead.</summary>
public class MisleadingFitTests
{
    private static readonly Scenario Plain = new() { Transform = Transform.None, Lags = 1 };

    [Fact]
    public void Every_interval_and_test_warns_of_persistent_series_and_none_of_their_changes()
    {
        var data = PriceFiles.Read(Places.Input("unwarned/persistent.csv"));

        var ofLevels = WarningsOfIntervals(Plain, data);
        var ofChanges = WarningsOfIntervals(Plain with { Transform = Transform.Difference }, data);

        Assert.All(ofLevels, warnings => Mentions(warnings, "as persistent as", "Transform.Difference"));
        Assert.All(ofChanges, warnings => Assert.DoesNotContain("persistent", warnings, StringComparison.Ordinal));
    }

    [Fact]
    public void Enough_rows_make_up_for_persistence_in_the_sample_and_not_in_its_windows()
    {
        var analysis = Plain.Run(Samples.Pair(Samples.Rows([0.85, 0], [0, 0])).Simulate(1500, seed: 1));

        Assert.Empty(analysis.Jackknife().Warnings);
        Mentions(Assert.Single(analysis.JackknifeRolling().Warnings), "A window has 100 rows", "persistent as A (");
    }

    [Fact]
    public void Regimes_that_only_sort_large_shocks_from_small_ones_are_warned_of()
    {
        var returns = PriceFiles.Read(Places.Input("unwarned/one-regime-fat-tails.csv")).Close;

        var fit = new MarkovSwitchingVar().FitRegimes(returns, lags: 1);

        Mentions(string.Join('\n', fit.Warnings), "do not persist");
    }

    [Fact]
    public void A_quantile_table_that_depends_on_the_order_of_the_series_is_warned_of()
    {
        var scenario = Plain with { Estimator = new QuantileVar(0.25), Window = null };
        int dependent = 0;
        for (int seed = 1; seed <= 100; seed++)
        {
            var ticks = Samples.Returns(3, 41, seed).Change((_, _, value) => Math.Round(value));
            var forward = scenario.Run(ticks);
            var backward = scenario.Run(ticks.Select(ticks.Assets.Reverse()));
            if (Math.Abs(forward.Table.Tci - backward.Table.Tci) > 1e-6)
            {
                dependent++;
                Mentions(string.Join('\n', forward.Warnings), "depends on the order of the series");
            }
        }

        Assert.NotEqual(0, dependent);
    }

    [Fact]
    public void Tied_windows_are_counted_and_unrounded_data_have_none()
    {
        var returns = Samples.Returns(3, 200);
        var ticks = returns.Change((_, _, value) => Math.Round(value));
        var tail = new UncorrelatedShocks { Estimator = new QuantileVar(0.25) };

        var tied = ConnectednessSeries.Rolling(ticks, window: 41, lags: 1, estimator: tail);
        var untied = ConnectednessSeries.Rolling(returns, window: 41, lags: 1, estimator: tail);

        Mentions(string.Join('\n', tied.Warnings), "of 160 windows", "equally well");
        Assert.DoesNotContain("equally well", string.Join('\n', untied.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void The_elastic_net_gives_one_answer_in_any_order_of_the_series()
    {
        // Nearly collinear series make the descent slow, so where it stops depends most on their order.
        var noise = Samples.Noise(13, 500);
        var returns = Samples.Returns(12, 500).Change((row, column, value) => (0.2 * value) + noise[row, 12]);
        var reversed = returns.Select(returns.Assets.Reverse());
        var lasso = new ElasticNetVar { Mix = 1 };

        var forward = ConnectednessSeries.Rolling(returns, window: 40, lags: 1, estimator: lasso);
        var backward = ConnectednessSeries.Rolling(reversed, window: 40, lags: 1, estimator: lasso);

        Close(forward.Net["S0"], backward.Net["S0"], 1e-6);
    }

    [Fact]
    public void Rolling_results_of_GARCH_variances_say_that_they_look_ahead()
    {
        var clustered = Samples.Noise(2, 600).Change((row, _, value) => row / 50 % 2 == 0 ? value : 3 * value);

        var analysis = (Plain with { FurtherTransform = new Garch() }).Run(clustered);

        Mentions(string.Join('\n', analysis.Rolling.Warnings), "look ahead: the Garch transform");
        Assert.DoesNotContain("look ahead", string.Join('\n', analysis.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void The_jackknife_of_uncorrelated_shocks_is_that_of_a_fresh_fit_without_each_equation()
    {
        const int Count = 59;
        var returns = Samples.Returns(3, Count + 1);
        var analysis = (Plain with { Estimator = new UncorrelatedShocks(), Window = Count + 1 }).Run(returns);
        double TciWithout(int left)
        {
            var model = Equations.Fit(returns, 1, [.. Enumerable.Range(0, Count).Where(other => other != left)]);
            var diagonal = MathNet.Numerics.LinearAlgebra.CreateMatrix.DenseOfDiagonalVector(
                model.Covariance.ToMatrix().Diagonal()
            );
            var uncorrelated = VarModel.FromCoefficients(
                model.Assets,
                diagonal.ToArray(),
                model.Coefficients().ToMatrix().ToArray()
            );
            return uncorrelated.Connectedness().Tci;
        }

        double corrected = (Count * analysis.Table.Tci) - ((Count - 1) * Dense.Fill(Count, TciWithout).Average());

        Assert.Equal(corrected, analysis.Jackknife().Corrected.Tci, 1e-8);
        Assert.Equal(corrected, analysis.JackknifeRolling().Corrected.Tci[0, 0], 1e-8);
    }

    [Fact]
    public void A_rule_for_shocks_on_another_estimator_has_no_jackknife()
    {
        var tail = Plain with { Estimator = new UncorrelatedShocks { Estimator = new QuantileVar(0.1) } };

        Refused(() => tail.Run(Samples.Returns()).Jackknife(), "is for least squares");
    }

    private static string[] WarningsOfIntervals(Scenario scenario, MarketData data)
    {
        var analysis = scenario.Run(data);
        var significant = (scenario with { SignificantEdges = true }).Run(data);
        IReadOnlyList<string>[] warnings =
        [
            analysis.Jackknife().Warnings,
            analysis.JackknifeRolling().Warnings,
            analysis.Bootstrap(new() { Draws = 20 }).Warnings,
            analysis.BootstrapRolling(new() { Draws = 20 }, every: 50).Warnings,
            significant.Warnings,
            significant.Rolling.Warnings,
        ];
        return Array.ConvertAll(warnings, lines => string.Join('\n', lines));
    }
}
