namespace Spillover.Tests;

public class QuantileTests
{
    [Theory]
    [InlineData(0.05, false)]
    [InlineData(0.5, false)]
    [InlineData(0.9, false)]
    [InlineData(0.05, true)]
    [InlineData(0.5, true)]
    public void No_line_through_two_points_has_a_lower_check_loss(double quantile, bool ties)
    {
        for (int seed = 1; seed <= 20; seed++)
        {
            var data = Samples.Returns(1, 40, seed).Change((_, _, value) => ties ? Math.Round(value) : value);
            (double X, double Y)[] points = [.. data["S0"].Zip(data["S0"].Skip(1))];
            double lowest = LinesThroughPairs(points).Min(line => Loss(points, line.Intercept, line.Slope, quantile));

            var model = VarModel.Fit(data, 1, new QuantileVar(quantile));

            Assert.Equal(lowest, Loss(points, model.Intercepts[0], model.Slopes[0], quantile), 1e-9);
        }
    }

    [Theory]
    [InlineData(0.05, 4, 1, 100, false)]
    [InlineData(0.5, 3, 2, 61, false)]
    [InlineData(0.95, 2, 3, 30, true)]
    public void Every_window_agrees_with_a_fit_of_its_own(double quantile, int n, int lags, int window, bool centred)
    {
        var estimator = new QuantileVar(quantile) { CentreResiduals = centred };
        var returns = Samples.Returns(n);
        var path = new QuantilePath(estimator, returns, lags, window, new());

        AssertFresh(returns, estimator, lags, window);
        Assert.All(Enumerable.Range(0, returns.RowCount - window + 1), position =>
            Assert.NotNull(path.ModelAt(position))
        );
    }

    [Fact]
    public void Where_many_optima_tie_each_window_still_gets_the_one_of_its_own_fit() =>
        AssertFresh(Samples.Returns(2).Change((_, _, value) => Math.Round(value)), new(0.5), 1, 41);

    [Fact]
    public void An_outlier_and_a_large_mean_cost_no_digit()
    {
        var returns = Samples.Returns(3).Change((row, column, value) => (row, column) == (250, 1) ? 1e6 : value + 1e3);

        AssertFresh(returns, new(0.25), 1, 60);
    }

    [Theory]
    [InlineData("pegged")]
    [InlineData("copied")]
    [InlineData("nearly copied")]
    [InlineData("foreseen")]
    public void Windows_that_cannot_be_fitted_alone_are_missing(string fault)
    {
        var clean = Samples.Returns(3);
        double Faulty(int row) =>
            fault switch
            {
                "pegged" => 0.1,
                "copied" => 2 * clean[row, 0],
                "nearly copied" => clean[row, 0] + (1e-8 * clean[row, 1]),
                _ => clean[row - 1, 0],
            };
        var returns = clean.Change(
            (row, column, value) => column == 1 && row is >= 150 and < 220 ? Faulty(row) : value
        );

        Assert.NotEmpty(AssertFresh(returns, new(0.3), 1, 50).Missing);
    }

    [Fact]
    public void Results_do_not_depend_on_the_number_of_threads()
    {
        var returns = Samples.Returns(3, 700);
        var estimator = new QuantileVar(0.1);
        double[] Run(RunControl control) =>
            ConnectednessSeries.Rolling(returns, 100, 1, estimator: estimator, control: control).Net.Values;

        Assert.Equal(Run(new() { Threads = 1 }), Run(new() { Threads = 5 }));
    }

    [Fact]
    public void A_descent_stops_at_its_next_step_when_cancelled()
    {
        double[] response = Samples.Returns(1)["S0"];
        double[][] ones = [Dense.Fill(response.Length, _ => 1)];
        var cancelled = new CancellationToken(canceled: true);
        var regression = new QuantileRegression(ones, response, 0.5, 0, response.Length);

        Assert.Throws<OperationCanceledException>(() => regression.Descend(cancelled));
    }

    private static IEnumerable<(double Intercept, double Slope)> LinesThroughPairs((double X, double Y)[] points) =>
        from first in points
        from second in points
        where first.X < second.X
        let slope = (second.Y - first.Y) / (second.X - first.X)
        select (first.Y - (slope * first.X), slope);

    private static double Loss((double X, double Y)[] points, double intercept, double slope, double quantile)
    {
        var errors = points.Select(point => point.Y - intercept - (slope * point.X));
        return errors.Sum(error => error * (error < 0 ? quantile - 1 : quantile));
    }

    private static ConnectednessSeries AssertFresh(Panel returns, QuantileVar estimator, int lags, int window)
    {
        var rolling = ConnectednessSeries.Rolling(returns, window, lags, estimator: estimator);
        for (int start = 0; start < rolling.Count; start++)
        {
            ConnectednessTable Alone() => estimator.Fit(returns.Slice(start, window), lags).Connectedness();
            if (rolling.Missing.Contains(start))
            {
                Refused(Alone);
            }
            else
            {
                Close(Alone().Percent, rolling.Table(start).Percent);
            }
        }

        return rolling;
    }
}
