using MathNet.Numerics.LinearAlgebra;
using static Spillover.Tests.Samples;

namespace Spillover.Tests;

public class TvpVarTests
{
    private const int Training = 100;

    [Fact]
    public void The_default_tvp_var_ignores_the_units()
    {
        var returns = Returns(4, 6000);
        var rescaled = returns.Change((_, column, value) => value / (column == 0 ? 1e4 : 100));

        Close(Tvp(returns).Net.Values, Tvp(rescaled).Net.Values);
    }

    [Fact]
    public void Appending_data_changes_no_earlier_date_of_the_default_tvp_var()
    {
        var early = Tvp(Returns().Slice(0, 250));
        var whole = Tvp(Returns());

        Close(early.Net.Values, whole.Net.Slice(0, early.Count).Values, 0);
    }

    [Fact]
    public void The_tvp_var_follows_a_change_of_leader()
    {
        var first = Pair(Rows([0, 0], [0.8, 0])).Simulate(800, seed: 1);
        var second = Pair(Rows([0, 0.8], [0, 0])).Simulate(800, seed: 2);
        var both = Panel.FromColumns([("A", [.. first["A"], .. second["A"]]), ("B", [.. first["B"], .. second["B"]])]);

        double[] net = Tvp(both).Net["A"];

        Assert.InRange(net[300..700].Average(), 30, 48);
        Assert.InRange(net[^300..].Average(), -48, -30);
    }

    [Fact]
    public void The_filter_is_the_textbook_one_on_data_less_the_mean_of_all_earlier_rows()
    {
        // The mean moves after the training sample, so a filter that keeps the first mean goes astray.
        var returns = Returns(3, 300).Change((row, _, value) => row < Training ? value : value + 0.3);
        var settings = new TvpVar();

        var path = settings.Path(returns, lags: 1, Training, new RunControl());

        foreach (var (step, expected) in TextbookFilter(returns, settings).Index())
        {
            Close(expected.Slopes, path(step + 1).Slopes);
            Close(expected.Sigma, path(step + 1).Covariance.ToMatrix());
        }
    }

    [Fact]
    public void An_explosive_update_is_never_reported()
    {
        var explosive = Pair(Rows([1.01, 0], [0.1, 0.5])).Simulate(200, seed: 1);
        var calmAtFirst = Noise(2, 300)
            .Change((row, column, value) => row < 100 ? value : explosive[row - 100, column]);

        var series = ConnectednessSeries.Rolling(calmAtFirst, Training, 1, estimator: new TvpVar());

        Assert.False(VarModel.Fit(explosive, 1).IsStable);
        Assert.Empty(series.Unstable);
    }

    private static ConnectednessSeries Tvp(Panel returns) =>
        ConnectednessSeries.Rolling(returns, Training, 2, estimator: new TvpVar());

    /// <summary>A TVP-VAR(1) with whole matrices and an inverse. It shares only its start with the engine.</summary>
    private static IEnumerable<(Vector<double> Slopes, Matrix<double> Sigma)> TextbookFilter(Panel returns, TvpVar tvp)
    {
        var data = returns.ToMatrix();
        int n = data.ColumnCount;
        Vector<double> MeanOfFirst(int rows) => data.SubMatrix(0, rows, 0, n).ColumnSums() / rows;

        var start = VarModel.Fit(returns.Slice(0, Training), 1);
        var slopes = Vector<double>.Build.DenseOfArray(start.Slopes);
        var sigma = start.Covariance.ToMatrix();
        var regressorMean = MeanOfFirst(Training - 1);
        var regressors = Matrix<double>.Build.Dense(Training - 1, n, (row, j) => data[row, j] - regressorMean[j]);
        var variance = sigma.KroneckerProduct(regressors.TransposeThisAndMultiply(regressors).Inverse());

        for (int row = Training; row < data.RowCount; row++)
        {
            var mean = MeanOfFirst(row);
            var past = (data.Row(row - 1) - mean).ToRowMatrix();
            var design = Matrix<double>.Build.DenseIdentity(n).KroneckerProduct(past);
            var error = data.Row(row) - mean - (design * slopes);

            sigma = (tvp.CovarianceMemory * sigma) + ((1 - tvp.CovarianceMemory) * error.OuterProduct(error));
            variance /= tvp.CoefficientMemory;
            var forecastVariance = (design * variance * design.Transpose()) + sigma;
            var gain = variance * design.Transpose() * forecastVariance.Inverse();
            slopes += gain * error;
            variance -= gain * design * variance;
            yield return (slopes, sigma);
        }
    }
}
