using MathNet.Numerics.Statistics;
using static Spillover.Tests.Samples;

namespace Spillover.Tests;

public class ElasticNetTests
{
    [Theory]
    [InlineData(0, 0.3, 5, 200)]
    [InlineData(0.5, 0.1, 5, 200)]
    [InlineData(1, 0.05, 5, 200)]
    [InlineData(0.5, 0.2, 60, 50)]
    public void The_elastic_net_meets_its_optimality_conditions(double mix, double penalty, int n, int rows)
    {
        var returns = Returns(n, rows).Change((_, column, value) => (value * (column + 1)) + 3);
        double lassoPenalty = penalty * mix;
        double ridgePenalty = penalty * (1 - mix);

        var model = VarModel.Fit(returns, 1, new ElasticNetVar { Mix = mix, Penalty = penalty });

        for (int i = 0; i < n; i++)
        {
            double[] errors = model.Errors![i];
            double scaleY = returns.Column(i)[1..].PopulationStandardDeviation();
            Assert.Equal(0, errors.Average(), 1e-10);
            for (int j = 0; j < n; j++)
            {
                double[] lagged = returns.Column(j)[..^1];
                double scaleX = lagged.PopulationStandardDeviation();
                double slope = model.Slopes[(i * n) + j] * scaleX / scaleY;
                double pull = (lagged.PopulationCovariance(errors) / scaleX / scaleY) - (ridgePenalty * slope);
                if (slope == 0)
                {
                    Assert.InRange(Math.Abs(pull), 0, lassoPenalty + 1e-8);
                }
                else
                {
                    Assert.Equal(lassoPenalty * Math.Sign(slope), pull, 1e-8);
                }
            }
        }
    }

    [Fact]
    public void Without_a_penalty_the_elastic_net_is_least_squares()
    {
        var leastSquares = VarModel.Fit(Returns(), 2);

        var unpenalised = VarModel.Fit(Returns(), 2, new ElasticNetVar { Penalty = 0 });

        Close(leastSquares.Connectedness().Percent, unpenalised.Connectedness().Percent);
    }

    [Theory]
    [InlineData(0.8, 0.65, 0.9)]
    [InlineData(0, -0.05, 0.05)]
    public void Validation_penalises_noise_more_than_signal(double slope, double lowest, double highest)
    {
        var data = Pair(Rows([slope, 0], [0, slope])).Simulate(400, seed: 1);

        var model = VarModel.Fit(data, 1, new ElasticNetVar());

        Assert.InRange(model.Slopes[0], lowest, highest);
    }

    [Fact]
    public void The_elastic_net_rolls_a_hundred_series_in_windows_of_a_hundred()
    {
        var returns = Returns(100, 103);
        Refused(() => ConnectednessSeries.Rolling(returns, 100, 1), "at least 104 rows", "elastic net");

        var rolling = ConnectednessSeries.Rolling(returns, 100, 1, estimator: new ElasticNetVar());

        Assert.Empty(rolling.Missing);
        Assert.Equal(1, rolling.Stationary.Row(3).Sum(), 1e-12);
    }
}
