namespace Spillover.Tests;

public class StatisticsTests
{
    /// <summary>An AR(1) driven by the Park-Miller generator, so that another program can make it too.</summary>
    private static double[] Persistent()
    {
        const long Modulus = 2147483647;
        long state = 12345;
        double value = 0;
        var series = new double[300];
        for (int t = 0; t < series.Length; t++)
        {
            state = state * 16807 % Modulus;
            value = (0.95 * value) + ((double)state / Modulus) - 0.5;
            series[t] = value;
        }

        return series;
    }

    private static double[] RandomWalk(Random random, int steps)
    {
        double level = 0;
        var walk = new double[steps];
        for (int t = 0; t < steps; t++)
        {
            level += random.NextDouble() - 0.5;
            walk[t] = level;
        }

        return walk;
    }

    [Theory]
    [InlineData(Deterministic.Intercept, 3, -2.898866361552933, 0.04547998310222782)]
    [InlineData(Deterministic.Intercept, null, -3.2626732129230662, 0.016631692215482267)]
    [InlineData(Deterministic.InterceptAndTrend, 3, -2.9804211734395176, 0.13763729988060702)]
    [InlineData(Deterministic.InterceptAndTrend, null, -3.362492251564973, 0.056604616873321155)]
    public void Dickey_Fuller_matches_statsmodels(Deterministic terms, int? lags, double statistic, double pValue)
    {
        var test = UnitRoot.DickeyFuller(Persistent(), terms, lags);
        Close([statistic, pValue, lags ?? 0], [test.Statistic, test.PValue, test.Lags], 1e-10);
    }

    [Theory]
    [InlineData(Deterministic.Intercept)]
    [InlineData(Deterministic.InterceptAndTrend)]
    public void Phillips_Perron_rejects_about_one_random_walk_in_twenty(Deterministic terms)
    {
        var random = new Random(1);
        var walks = Enumerable.Range(0, 2000).Select(_ => RandomWalk(random, 500));

        int rejected = walks.Count(walk => UnitRoot.PhillipsPerron(walk, terms).PValue < 0.05);

        Assert.InRange(rejected, 70, 130);
    }

    [Fact]
    public void Moments_scale_by_the_n_minus_one_deviation()
    {
        var moments = Moments.Of([0, 0, 0, 4]);

        Assert.Equal(1, moments.Mean, 1e-12);
        Assert.Equal(2, moments.StandardDeviation, 1e-12);
        Assert.Equal(0.75, moments.Skewness, 1e-12);
        Assert.Equal(1.3125, moments.Kurtosis, 1e-12);
        Assert.Equal(4 / 6.0 * (0.5625 + (1.6875 * 1.6875 / 4)), moments.JarqueBera, 1e-12);
    }

    [Fact]
    public void A_constant_series_is_named()
    {
        var pegged = Samples.Returns().Change((_, column, value) => column == 2 ? 1 : value);

        Refused(() => pegged.Describe(), "'S2'", "constant");
    }

    [Fact]
    public void The_audit_finds_a_late_clock_and_nothing_else()
    {
        double[,] covariance = Samples.Rows([1, 0.7], [0.7, 1]);
        var together = VarModel.FromCoefficients(["A", "B"], covariance, new double[2, 2]).Simulate(1000, seed: 1);

        Assert.Empty(LeadLag.Audit(together).Suspects);
        var pair = Assert.Single(LeadLag.Audit(together.Earlier(["B"], -1)).Suspects);
        Assert.Equal(("A", "B"), (pair.Leader, pair.Follower));
    }
}
