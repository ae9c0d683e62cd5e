namespace Spillover.Tests;

public class EstimatorTests
{
    [Theory]
    [InlineData(0.1, false)]
    [InlineData(0.5, false)]
    [InlineData(0.5, true)]
    [InlineData(0.8, true)]
    public void No_line_through_two_points_has_a_lower_check_loss(double quantile, bool ties)
    {
        for (int seed = 0; seed < 20; seed++)
        {
            var data = Samples.Returns(1, 40, seed).Change((_, _, value) => ties ? Math.Round(value) : value);
            double[] x = data["S0"][..^1],
                y = data["S0"][1..];
            double Loss(double intercept, double slope) =>
                x.Zip(y, (a, b) => b - intercept - (slope * a))
                    .Sum(error => error * (error < 0 ? quantile - 1 : quantile));
            double best = x.Index()
                .SelectMany(a =>
                    x.Index()
                        .Where(b => b.Item != a.Item)
                        .Select(b => (y[b.Index] - y[a.Index]) / (b.Item - a.Item))
                        .Select(slope => Loss(y[a.Index] - (slope * a.Item), slope))
                )
                .Min();
            var model = VarModel.Fit(data, 1, new QuantileVar(quantile));
            Assert.Equal(best, Loss(model.Intercepts[0], model.Slopes[0]), 1e-9);
        }
    }
}
