using MathNet.Numerics.LinearAlgebra;
using Spillover.Methods;
using static Spillover.Tests.MethodSamples;

namespace Spillover.Tests;

public class RSquaredTests
{
    [Theory]
    [InlineData("dy2012", CorrelationKind.Pearson, 1, "dy2012_r2_pearson_p1")]
    [InlineData("dy2012", CorrelationKind.Pearson, 2, "dy2012_r2_pearson_p2")]
    [InlineData("dy2012", CorrelationKind.Spearman, 1, "dy2012_r2_spearman_p1")]
    [InlineData("six", CorrelationKind.Pearson, 1, "six_r2_pearson_p1")]
    public void Both_parts_are_those_of_R(string data, CorrelationKind correlation, int lags, string file)
    {
        var parts = new RSquared { Correlation = correlation }.Decompose(Named(data), lags);

        Close(Peers.Expected($"{file}_contemporaneous"), parts.Contemporaneous.ToMatrix());
        Close(Peers.Expected($"{file}_lagged"), parts.Lagged.ToMatrix());
    }

    [Theory]
    [InlineData(CorrelationKind.Pearson, "dy2012_r2_pearson_p0")]
    [InlineData(CorrelationKind.Spearman, "dy2012_r2_spearman_p0")]
    public void Without_lags_the_table_is_that_of_R(CorrelationKind correlation, string file)
    {
        var parts = new RSquared { Correlation = correlation }.Decompose(Peers.Data("dy2012"), lags: 0);
        Close(Peers.Expected(file), parts.Contemporaneous.ToMatrix());
    }

    [Fact]
    public void The_table_keeps_its_links_and_fills_its_rows_on_the_diagonal() =>
        Close(
            Peers.Expected("dy2012_r2_pearson_p1_rows100"),
            new RSquared().Decompose(Peers.Data("dy2012"), lags: 1).Table.ToMatrix()
        );

    [Fact]
    public void Gold_leads_only_through_the_lags()
    {
        var parts = new RSquared().Decompose(Six(), lags: 1);
        Close([-0.10, 15.56], [parts.Contemporaneous.Net["Gold"], parts.Lagged.Net["Gold"]], 0.005);
    }

    [Theory]
    [InlineData(CorrelationKind.Pearson, 0, RSquaredPart.Overall, "")]
    [InlineData(CorrelationKind.Pearson, 1, RSquaredPart.Overall, "")]
    [InlineData(CorrelationKind.Pearson, 1, RSquaredPart.Contemporaneous, "C_")]
    [InlineData(CorrelationKind.Pearson, 1, RSquaredPart.Lagged, "L_")]
    [InlineData(CorrelationKind.Spearman, 0, RSquaredPart.Overall, "")]
    [InlineData(CorrelationKind.Spearman, 1, RSquaredPart.Overall, "")]
    [InlineData(CorrelationKind.Spearman, 1, RSquaredPart.Lagged, "L_")]
    public void Rolling_windows_are_those_of_R(CorrelationKind correlation, int lags, RSquaredPart part, string prefix)
    {
        var estimator = new RSquared { Correlation = correlation, Part = part };
        var rolling = ConnectednessSeries.Rolling(Peers.Data("dy2012").Slice(0, 249), 200, lags, estimator: estimator);
        var expected = Rows($"dy2012_r2_{correlation.ToString().ToLowerInvariant()}_p{lags}_w200");

        Assert.Equal(Enumerable.Range(0, 50), expected.Select(row => row.PositionIn(rolling.Dates)));
        Close(expected.Select(row => row.Number($"{prefix}TCI")), rolling.Tci["TCI"]);
        foreach (string asset in rolling.Assets)
        {
            Close(expected.Select(row => row.Number($"{prefix}TO_{asset}")), rolling.To[asset]);
            Close(expected.Select(row => row.Number($"{prefix}FROM_{asset}")), rolling.From[asset]);
        }
    }

    [Fact]
    public void Each_row_of_the_parts_adds_up_to_the_R_squared_of_its_regression()
    {
        for (int seed = 1; seed <= 10; seed++)
        {
            var returns = Samples.Returns(n: 3, rows: 80, seed);
            var parts = new RSquared().Decompose(returns, lags: 1);
            var today = returns.Slice(1, 79).ToMatrix();
            var yesterday = returns.Slice(0, 79).ToMatrix();
            double ByLeastSquares(int series)
            {
                var explained = today.Column(series);
                var regressors = today
                    .RemoveColumn(series)
                    .Append(yesterday)
                    .Append(Matrix<double>.Build.Dense(79, 1, 1));
                var residuals = explained - (regressors * regressors.QR().Solve(explained));
                return 100 * (1 - Math.Pow(residuals.L2Norm() / (explained - explained.Average()).L2Norm(), 2));
            }

            double[] expected = [.. Enumerable.Range(0, 3).Select(ByLeastSquares)];
            Close(expected, parts.Explained);
            Close(expected, (parts.Contemporaneous.ToMatrix() + parts.Lagged.ToMatrix()).RowSums());
            Close([100, 100, 100], parts.Table.ToMatrix().RowSums());
        }
    }

    [Fact]
    public void A_regressor_that_only_echoes_the_true_cause_gets_the_share_that_the_closed_form_gives()
    {
        // The first series is 0.5 of the second plus noise; the third is correlated 0.6 with the second.
        double[][] correlations =
        [
            [1, 0.5, 0.3],
            [0.5, 1, 0.6],
            [0.3, 0.6, 1],
        ];
        double[][] percent = RelativeWeights.Of(Matrix<double>.Build.DenseOfRowArrays(correlations), explained: 1);

        // With two regressors, the echo takes 0.6² / 2 of R², which is 25%.
        Close([0, 20.5, 4.5], percent[0]);
    }

    [Theory]
    [InlineData(CorrelationKind.Pearson)]
    [InlineData(CorrelationKind.Spearman)]
    [InlineData(CorrelationKind.Kendall)]
    public void A_simulated_link_is_found_in_its_own_part_at_its_true_size(CorrelationKind correlation)
    {
        double[] leader = Noise(20_000, seed: 1);
        double[] follower = [.. Noise(20_000, seed: 2).Zip([0, .. leader], (own, lead) => own + lead)];
        var returns = Dated(leader, follower);
        double Link(RSquaredPart part) =>
            new RSquared { Correlation = correlation, Part = part }
                .Decompose(returns, lags: 1)
                .Table["S1", "S0"];

        Assert.Equal(50, Link(RSquaredPart.Lagged), 1.2);
        Assert.Equal(0, Link(RSquaredPart.Contemporaneous), 0.1);
    }

    [Fact]
    public void A_window_with_a_flat_series_is_missing_and_the_others_are_kept()
    {
        var returns = Samples.Returns(n: 3, rows: 120).Change((row, column, x) => column == 2 && row < 41 ? 0.1 : x);
        var rolling = ConnectednessSeries.Rolling(returns, window: 40, lags: 1, estimator: new RSquared());

        Assert.Equal([0, 1, 2], rolling.Missing);
    }

    [Fact]
    public void What_cannot_be_decomposed_is_refused()
    {
        double[] series = Noise(100, seed: 1);
        double[] delayed = [0, .. series[..^1]];
        var returns = Samples.Returns();

        Refused(() => new RSquared().Decompose(Dated(series, series), 1), "'S1' is constant or fully explained");
        Refused(() => new RSquared().Decompose(Dated(series, delayed), 1), "'S0' at lag 1");
        Refused(() => new RSquared().Decompose(returns.Slice(0, 10), 1), "at least 11 rows");
        Refused(() => new RSquared { Part = RSquaredPart.Lagged }.Decompose(returns, 0), "lags is 0");
        Refused(() => new RSquared().Estimate(returns, 1, 10, Identification.Cholesky), "no shocks to identify");
    }

    [Fact]
    public void Simulated_data_stay_marked()
    {
        var parts = new RSquared().Decompose(Samples.Returns().AsSimulated(), lags: 1);
        AllMarkedSimulated(parts, parts.Table, parts.Table.Roles());
    }
}
