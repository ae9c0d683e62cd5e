using MathNet.Numerics.Statistics;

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

    [Theory]
    [InlineData(0, 0.3, 5, 200)]
    [InlineData(0.5, 0.1, 5, 200)]
    [InlineData(1, 0.05, 5, 200)]
    [InlineData(0.5, 0.2, 60, 50)]
    public void The_elastic_net_meets_its_optimality_conditions(double mix, double penalty, int n, int rows)
    {
        var returns = Samples.Returns(n, rows).Change((_, column, value) => (value * (column + 1)) + 3);
        var model = VarModel.Fit(returns, 1, new ElasticNetVar { Mix = mix, Penalty = penalty });
        for (int i = 0; i < n; i++)
        {
            double[] errors = model.Errors![i];
            Assert.Equal(0, errors.Average(), 1e-10);
            for (int j = 0; j < n; j++)
            {
                double[] lagged = returns.Column(j)[..^1];
                double scaleX = lagged.PopulationStandardDeviation(),
                    scaleY = returns.Column(i)[1..].PopulationStandardDeviation(),
                    slope = model.Slopes[(i * n) + j] * scaleX / scaleY;
                double pull = (lagged.PopulationCovariance(errors) / scaleX / scaleY) - (penalty * (1 - mix) * slope);
                Assert.True(
                    slope == 0
                        ? Math.Abs(pull) <= (penalty * mix) + 1e-8
                        : Math.Abs(pull - (penalty * mix * Math.Sign(slope))) < 1e-8
                );
            }
        }
    }

    [Fact]
    public void Without_a_penalty_the_elastic_net_is_least_squares() =>
        Close(
            VarModel.Fit(Samples.Returns(), 2).Connectedness().Percent,
            VarModel.Fit(Samples.Returns(), 2, new ElasticNetVar { Penalty = 0 }).Connectedness().Percent
        );

    [Fact]
    public void Validation_penalises_noise_more_than_signal()
    {
        static double Chosen(double slope) =>
            VarModel
                .Fit(
                    VarModel
                        .FromCoefficients(
                            ["A", "B"],
                            new double[,]
                            {
                                { 1, 0 },
                                { 0, 1 },
                            },
                            new[,]
                            {
                                { slope, 0 },
                                { 0, slope },
                            }
                        )
                        .Simulate(400, 1),
                    1,
                    new ElasticNetVar()
                )
                .Slopes[0];
        Assert.InRange(Chosen(0.8), 0.65, 0.9);
        Assert.InRange(Chosen(0), -0.05, 0.05);
    }

    [Fact]
    public void The_elastic_net_rolls_a_hundred_series_in_windows_of_a_hundred()
    {
        var returns = Samples.Returns(100, 103);
        Refused(() => ConnectednessSeries.Rolling(returns, 100, 1), "at least 104 rows", "elastic net");
        var rolling = ConnectednessSeries.Rolling(returns, 100, 1, estimator: new ElasticNetVar());
        Assert.Empty(rolling.Missing);
        Assert.Equal(1, rolling.Stationary.Row(3).Sum(), 1e-12);
    }

    [Fact]
    public void The_default_tvp_var_ignores_the_units()
    {
        var returns = Samples.Returns(4, 6000);
        Close(
            Tvp(returns).Net.Values,
            Tvp(returns.Change((_, column, value) => value / (column == 0 ? 1e4 : 100))).Net.Values
        );
    }

    [Fact]
    public void Appending_data_changes_no_earlier_date_of_the_default_tvp_var()
    {
        var returns = Samples.Returns();
        var early = Tvp(returns.Slice(0, 250));
        Close(early.Net.Values, Tvp(returns).Net.Slice(0, early.Count).Values, 0);
    }

    [Fact]
    public void The_tvp_var_follows_a_change_of_leader()
    {
        static Panel Era(double ab, double ba, int seed) =>
            VarModel
                .FromCoefficients(
                    ["A", "B"],
                    new double[,]
                    {
                        { 1, 0 },
                        { 0, 1 },
                    },
                    new[,]
                    {
                        { 0, ba },
                        { ab, 0 },
                    }
                )
                .Simulate(800, seed);
        var (first, second) = (Era(0.8, 0, 1), Era(0, 0.8, 2));
        double[] net = Tvp(
            Panel.FromColumns(first.Assets.Select(asset => (asset, (double[])[.. first[asset], .. second[asset]])))
        ).Net["A"];
        Assert.InRange(net[300..700].Average(), 30, 48);
        Assert.InRange(net[^300..].Average(), -48, -30);
    }

    private static ConnectednessSeries Tvp(Panel returns) =>
        ConnectednessSeries.Rolling(returns, 100, 2, estimator: new TvpVar());
}
