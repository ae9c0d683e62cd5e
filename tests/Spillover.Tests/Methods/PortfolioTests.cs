using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;
using Spillover.Methods;
using static Spillover.Tests.MethodSamples;

namespace Spillover.Tests;

public class PortfolioTests
{
    private static readonly TvpVar AsInR = new() { Prior = TvpPrior.ConnectednessApproachBayes };

    [Fact]
    public void The_TVP_VAR_s_covariances_are_those_of_R()
    {
        var covariances = DatedCovariances.FromVar(Peers.Data("acg2020"), window: 199, lags: 1, AsInR);
        foreach (var row in Rows("acg2020_portfolio_inputs"))
        {
            var covariance = covariances[row.PositionIn(covariances.Dates)];
            string[][] cells = [.. row.Keys.Select(key => key.Split('_')).Where(parts => parts[0] == "cov")];
            Close(
                cells.Select(parts => row.Number(string.Join('_', parts))),
                cells.Select(parts => covariance[parts[1], parts[2]])
            );
        }
    }

    [Theory]
    [InlineData(WeightRule.Free, "free")]
    [InlineData(WeightRule.Clipped, "clip")]
    [InlineData(WeightRule.LongOnly, "exact")]
    public void The_weights_are_those_of_R(WeightRule rule, string variant)
    {
        var expected = Rows("acg2020_portfolio_weights");
        var portfolios = ByShortName(OfPeer("acg2020", new() { Weights = rule }), variant);
        foreach (var (name, portfolio) in portfolios.Where(pair => expected[0].ContainsKey($"{pair.Key}_EUR")))
        {
            Assert.All(portfolio.Weights.Assets, asset =>
                Close(expected.Select(row => row.Number($"{name}_{asset}")), portfolio.Weights[asset])
            );
        }

        Assert.Contains($"mvp_{variant}_EUR", expected[0].Keys);
    }

    [Theory]
    [InlineData("acg2020", WeightRule.Free, "free")]
    [InlineData("acg2020", WeightRule.Clipped, "clip")]
    [InlineData("acg2020", WeightRule.LongOnly, "exact")]
    [InlineData("six", WeightRule.Free, "free")]
    [InlineData("six", WeightRule.Clipped, "clip")]
    [InlineData("six", WeightRule.LongOnly, "exact")]
    public void Effectiveness_is_that_of_R_under_both_timings(string data, WeightRule rule, string variant)
    {
        var sameRow = ByShortName(OfPeer(data, new() { Weights = rule, EarnSameRow = true }), variant);
        var nextRow = ByShortName(OfPeer(data, new() { Weights = rule }), variant);
        var expected = Rows($"{data}_portfolio_he").Where(row => sameRow.ContainsKey(row["portfolio"])).ToArray();
        void Matches(string column, Dictionary<string, Portfolio> portfolios, Func<Portfolio, AssetValues> values) =>
            Close(
                expected.Select(row => row.Number(column)),
                expected.Select(row => values(portfolios[row["portfolio"]])[row["asset"]])
            );

        Matches("mean_weight", sameRow, portfolio => portfolio.Weights.Mean());
        Matches("HE", sameRow, portfolio => portfolio.Effectiveness);
        Matches("p", sameRow, portfolio => portfolio.EffectivenessPValues);
        Matches("HE_lagged", nextRow, portfolio => portfolio.Effectiveness);
    }

    [Theory]
    [InlineData("acg2020", 0.434, 0.385)]
    [InlineData("six", 0.124, 0.043)]
    public void Hedges_and_pairs_are_those_of_R_and_lose_by_not_looking_ahead(string data, double seen, double unseen)
    {
        var sameRow = OfPeer(data, new() { EarnSameRow = true });
        var nextRow = OfPeer(data, new());
        var expected = Rows($"{data}_pairs");
        string[] columns = ["mean", "sd", "q05", "q95", "HE", "p"];
        static double[] Numbers(PairPosition pair) =>
            [pair.Mean, pair.StandardDeviation, pair.Lower, pair.Upper, pair.Effectiveness, pair.PValue];
        IEnumerable<double> Expected(string prefix) =>
            expected.SelectMany(row => columns.Select(column => row.Number($"{prefix}_{column}")));

        Assert.Equal(expected.Select(row => (row["i"], row["j"])), sameRow.Hedges.Select(h => (h.Asset, h.Partner)));
        Close(Expected("beta"), sameRow.Hedges.SelectMany(Numbers));
        Close(Expected("w"), sameRow.Pairs.SelectMany(Numbers));
        Close(expected.Select(row => row.Number("beta_HE_lagged")), nextRow.Hedges.Select(pair => pair.Effectiveness));
        Close(expected.Select(row => row.Number("w_HE_lagged")), nextRow.Pairs.Select(pair => pair.Effectiveness));
        Assert.Equal(seen, sameRow.Hedges.Average(hedge => hedge.Effectiveness), 5e-4);
        Assert.Equal(unseen, nextRow.Hedges.Average(hedge => hedge.Effectiveness), 5e-4);
    }

    [Fact]
    public void Long_only_weights_meet_the_conditions_of_the_optimum_and_beat_clipped_ones()
    {
        int beaten = 0;
        for (int seed = 1; seed <= 300; seed++)
        {
            int size = 2 + (seed % 9);
            var loadings = Matrix<double>.Build.Dense(size, size + 1, Noise(size * (size + 1), seed)) + 0.7;
            var matrix = loadings.TransposeAndMultiply(loadings);
            var best = Vector<double>.Build.Dense(MinimumWeights.Of(matrix, WeightRule.LongOnly));
            var clipped = Vector<double>.Build.Dense(MinimumWeights.Of(matrix, WeightRule.Clipped));
            double variance = best * matrix * best;

            Assert.Equal(1, best.Sum(), 1e-12);
            Assert.InRange(best.Minimum(), 0, 1);
            Assert.InRange((matrix * best).Minimum() - variance, -1e-9, 1e-9);
            beaten += variance < (clipped * matrix * clipped) - 1e-6 ? 1 : 0;
        }

        Assert.InRange(beaten, 150, 300);
    }

    [Fact]
    public void Long_only_weights_are_the_lowest_of_all_even_where_the_index_is_not_positive_definite()
    {
        int withoutFreeMinimum = 0;
        for (int seed = 1; seed <= 150; seed++)
        {
            int size = 2 + (seed % 6);
            double[] noise = Noise(size * size, seed);
            var index = Matrices.Symmetric(size, (i, j) => i == j ? 100 : 60 * Math.Abs(noise[(i * size) + j]));
            var found = Vector<double>.Build.Dense(IndefiniteWeights.Of(index, WeightRule.LongOnly));

            // The minimum is the stationary point among the assets that it holds, so try every such group.
            double LowestAmong(int group)
            {
                int[] held = [.. Enumerable.Range(0, size).Where(asset => (group >> asset) % 2 == 1)];
                var solved = Matrices.Among(index, held).Inverse().RowSums();
                return (solved / solved.Sum()).Minimum() >= 0 ? 1 / solved.Sum() : double.PositiveInfinity;
            }

            Assert.InRange(found.Minimum(), 0, 1);
            Assert.Equal(1, found.Sum(), 1e-12);
            Assert.Equal(Enumerable.Range(1, (1 << size) - 1).Min(LowestAmong), found * index * found, 1e-8);
            withoutFreeMinimum += IndefiniteWeights.Of(index, WeightRule.Free) is null ? 1 : 0;
        }

        Assert.InRange(withoutFreeMinimum, 50, 120);
    }

    [Theory]
    [InlineData("windows")]
    [InlineData("var")]
    [InlineData("tvp")]
    public void Appended_rows_change_no_earlier_weight(string source)
    {
        var returns = Samples.Returns(rows: 220);
        var (before, after) = (Study(returns.Slice(0, 150), source), Study(returns, source));

        foreach (var (earlier, later) in before.All.Zip(after.All))
        {
            Close(earlier.Weights.ToMatrix(), later.Weights.Slice(0, earlier.Weights.RowCount).ToMatrix(), 1e-10);
        }

        Close(before.HedgeRatios("S0").ToMatrix(), after.HedgeRatios("S0").Slice(0, 91).ToMatrix(), 1e-10);
        Assert.Empty(after.Warnings);
    }

    [Theory]
    [InlineData("dcc")]
    [InlineData("tvp as in R")]
    public void Where_appended_rows_do_change_earlier_weights_a_warning_says_so(string source)
    {
        var returns = DriftingPair(400);
        var (before, after) = (Study(returns.Slice(0, 300), source), Study(returns, source));

        Assert.NotEqual(before.MinimumVariance.Weights[100, 0], after.MinimumVariance.Weights[100, 0], 1e-6);
        Warns(after.Warnings, "later rows change earlier weights, and the hedges");
        Warns(after.MinimumVariance.Weights.Notes, "Warning: ", "whole sample");
    }

    [Fact]
    public void Tables_that_look_ahead_are_warned_of_too()
    {
        var returns = Samples.Returns(rows: 150);
        var tables = ConnectednessSeries.Rolling(returns, window: 60, lags: 1, estimator: AsInR);

        Warns(Portfolios.Of(DatedCovariances.Rolling(returns, 60), tables).Warnings, "tables use the whole sample");
    }

    [Fact]
    public void Weights_earn_the_next_row_unless_the_same_row_is_asked_for()
    {
        var returns = Samples.Returns(rows: 100);
        var covariances = DatedCovariances.Rolling(returns, window: 60);
        var nextRow = Portfolios.Of(covariances);
        var sameRow = Portfolios.Of(covariances, options: new() { EarnSameRow = true });
        double Earned(int position, int row) =>
            nextRow.MinimumVariance.Weights.Row(position).ToVector() * returns.Row(row).ToVector();

        double[] expected = [.. Enumerable.Range(0, 40).Select(position => Earned(position, 60 + position))];
        Close(expected, nextRow.MinimumVariance.Returns["Minimum variance"]);
        Assert.Equal(returns.Dates.Skip(60), nextRow.CumulativeReturns.Dates);
        Assert.Equal(expected.Sum(), nextRow.CumulativeReturns[39, 0], 1e-10);
        Assert.Equal(
            1 - (expected.Variance() / returns["S2"][60..].Variance()),
            nextRow.MinimumVariance.Effectiveness[2],
            1e-10
        );
        Assert.Equal(Earned(0, 59), sameRow.MinimumVariance.Returns[0, 0], 1e-10);
        Warns(sameRow.Warnings, "already seen");
    }

    [Fact]
    public void A_DCC_forecast_is_used_for_the_row_that_it_forecasts_and_not_a_row_late()
    {
        var covariances = new Dcc().Fit(DriftingPair(400)).Covariances;
        var ratios = Portfolios.Of(covariances).HedgeRatios("S0");

        Assert.Equal(covariances[101][0, 1] / covariances[101][1, 1], ratios[100, 0], 1e-12);
        Assert.Equal(400, ratios.RowCount);
    }

    [Fact]
    public void A_rolling_hedge_ratio_is_the_window_s_regression_slope_and_a_pair_is_a_portfolio_of_two()
    {
        var returns = Samples.Returns(n: 2, rows: 100);
        var covariances = DatedCovariances.Rolling(returns, window: 30);
        var portfolios = Portfolios.Of(covariances);
        var (x, y) = (returns["S1"][5..35], returns["S0"][5..35]);

        Assert.Equal(x.Covariance(y), covariances[5]["S0", "S1"], 1e-12);
        Assert.Equal(Correlation.Pearson(x, y), covariances.Correlations()[5, 0], 1e-12);
        Assert.Equal(MathNet.Numerics.Fit.Line(x, y).B, portfolios.HedgeRatios("s0")["S1"][5], 1e-10);
        Close(portfolios.MinimumVariance.Weights["S0"], portfolios.PairWeights("S0")["S1"]);
        Assert.Equal(portfolios.MinimumVariance.Effectiveness["S0"], portfolios.Pairs[0].Effectiveness, 1e-10);
        Assert.All(portfolios.MinimumCorrelation.Weights["S0"], weight => Assert.Equal(0.5, weight, 1e-12));
    }

    [Fact]
    public void Tables_from_a_longer_window_are_matched_by_date()
    {
        var returns = Samples.Returns(rows: 120);
        var tables = ConnectednessSeries.Rolling(returns, window: 80, lags: 1);
        var shorter = Portfolios.Of(DatedCovariances.Rolling(returns, 50), tables);
        var longer = Portfolios.Of(DatedCovariances.Rolling(returns, 100), tables);
        double[] expected = MinimumWeights.Of(tables.Table(20).PairwiseIndex().ToMatrix(), WeightRule.LongOnly)!;

        Assert.Equal(tables.Dates, shorter.MinimumVariance.Weights.Dates);
        Close(expected, shorter.MinimumConnectedness!.Weights.Row(20));
        Close(expected, longer.MinimumConnectedness!.Weights.Row(0));
    }

    [Theory]
    [InlineData("windows")]
    [InlineData("var")]
    public void Dates_on_which_a_series_is_flat_are_left_out_with_a_warning(string source)
    {
        var returns = Samples.Returns(rows: 200).Change((row, column, value) => column == 1 && row < 70 ? 0.1 : value);
        var portfolios = Study(returns, source);

        Warns(portfolios.Warnings, "minimum variance portfolio has no weights on 1", "first at 2020-02-29");
        Assert.Equal(double.NaN, portfolios.MinimumVariance.Weights[0, 0]);
        Assert.All(portfolios.All, portfolio => Assert.True(portfolio.Effectiveness.All(double.IsFinite)));
        Assert.All(portfolios.Hedges, hedge => Assert.True(double.IsFinite(hedge.Mean + hedge.Effectiveness)));
        Assert.True(portfolios.CumulativeReturns.ToMatrix().ForAll(double.IsFinite));
    }

    [Fact]
    public void Inputs_that_do_not_fit_together_are_refused_and_prices_are_warned_of()
    {
        var returns = Samples.Returns(rows: 120);
        var covariances = DatedCovariances.Rolling(returns, 60);
        static ConnectednessSeries Tables(Panel data) => ConnectednessSeries.Rolling(data, window: 60, lags: 1);

        Refused(() => Portfolios.Of(covariances, Tables(returns.Without("S0"))), "tables of S1, S2, S3");
        Refused(() => Portfolios.Of(covariances, Tables(returns.Slice(0, 100))), "the same run of dates");
        Refused(() => Portfolios.Of(DatedCovariances.Rolling(returns, 119)), "the data leave 1");
        Refused(() => Portfolios.Of(covariances).HedgeRatios("Gold"), "Nothing is named 'Gold'");
        Refused(() => DatedCovariances.Rolling(returns, 121), "the data have 120");
        Refused(() => DatedCovariances.Rolling(returns, 5), "at least 6 rows");
        Refused(() => DatedCovariances.FromVar(returns, 60, 1, new RSquared()), "no single VAR");
        Warns(DatedCovariances.Rolling(returns.Change((_, _, value) => 100 + value), 60).Warnings, "look like prices");
        Assert.Throws<OperationCanceledException>(() => Portfolios.Of(covariances, control: Cancelled));
    }

    [Fact]
    public void A_series_that_copies_another_throughout_is_refused_by_name()
    {
        var returns = Dated(Noise(100, seed: 1), Noise(100, seed: 2), Noise(100, seed: 1));
        Refused(() => Portfolios.Of(DatedCovariances.Rolling(returns, 50)), "'S2' is flat, or a copy");
    }

    [Fact]
    public void Data_without_dates_keep_their_row_numbers()
    {
        var returns = Panel.FromColumns([("A", Noise(100, seed: 1)), ("B", Noise(100, seed: 2))]);
        string text = Portfolios.Of(DatedCovariances.Rolling(returns, window: 50)).ToString();

        Assert.Contains("row 51 to row 100", text, StringComparison.Ordinal);
    }

    [Fact]
    public void Simulated_data_stay_marked()
    {
        var portfolios = Study(Samples.Returns(rows: 100).AsSimulated(), "var");
        AllMarkedSimulated(portfolios, portfolios.MinimumVariance, portfolios.HedgeRatios("S0"));
    }

    private static Portfolios OfPeer(string data, PortfolioOptions options)
    {
        var returns = Named(data);
        var tables = ConnectednessSeries.Rolling(returns, 199, lags: 1, horizon: data == "six" ? 10 : 12, AsInR);
        return Portfolios.Of(DatedCovariances.FromVar(returns, 199, lags: 1, AsInR), tables, options);
    }

    private static Dictionary<string, Portfolio> ByShortName(Portfolios portfolios, string variant) =>
        new()
        {
            [$"mvp_{variant}"] = portfolios.MinimumVariance,
            [$"mcp_{variant}"] = portfolios.MinimumCorrelation,
            [$"mcop_{variant}"] = portfolios.MinimumConnectedness!,
        };

    private static Portfolios Study(Panel returns, string source)
    {
        Estimator estimator = source switch
        {
            "tvp" => new TvpVar(),
            "tvp as in R" => AsInR,
            _ => new LeastSquares(),
        };
        var covariances = source switch
        {
            "windows" => DatedCovariances.Rolling(returns, window: 60),
            "dcc" => new Dcc().Fit(returns).Covariances,
            _ => DatedCovariances.FromVar(returns, window: 60, lags: 1, estimator),
        };
        return Portfolios.Of(
            covariances,
            ConnectednessSeries.Rolling(returns, window: 60, lags: 1, estimator: estimator)
        );
    }
}
