namespace Spillover.Tests;

public class StatisticsTests
{
    /// <summary>An AR(1) driven by the Park-Miller generator, so that another program can make the same series.</summary>
    private static double[] Persistent()
    {
        var (state, value) = (12345L, 0.0);
        return
        [
            .. Enumerable
                .Range(0, 300)
                .Select(_ => value = (0.95 * value) + ((state = state * 16807 % 2147483647) / 2147483647.0) - 0.5),
        ];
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
        int rejected = Enumerable
            .Range(0, 2000)
            .Count(_ =>
            {
                double level = 0;
                return UnitRoot
                        .PhillipsPerron(Enumerable.Range(0, 500).Select(_ => level += random.NextDouble() - 0.5), terms)
                        .PValue < 0.05;
            });
        Assert.InRange(rejected, 70, 130);
    }

    [Fact]
    public void Moments_scale_by_the_n_minus_one_deviation()
    {
        var moments = Moments.Of([0, 0, 0, 4]);
        Close(
            [1, 2, 0.75, 1.3125, 4 / 6.0 * (0.5625 + (1.6875 * 1.6875 / 4))],
            [moments.Mean, moments.StandardDeviation, moments.Skewness, moments.Kurtosis, moments.JarqueBera],
            1e-12
        );
    }

    [Fact]
    public void A_constant_series_is_named() =>
        Refused(
            () => Samples.Returns().Change((_, column, value) => column == 2 ? 1 : value).Describe(),
            "'S2'",
            "constant"
        );

    [Fact]
    public void The_audit_finds_a_late_clock_and_nothing_else()
    {
        var together = VarModel
            .FromCoefficients(
                ["A", "B"],
                new double[,]
                {
                    { 1, 0.7 },
                    { 0.7, 1 },
                },
                new double[2, 2]
            )
            .Simulate(1000, 1);
        Assert.Empty(LeadLag.Audit(together).Suspects);
        var pair = Assert.Single(LeadLag.Audit(together.Earlier(["B"], -1)).Suspects);
        Assert.Equal(("A", "B"), (pair.Leader, pair.Follower));
    }
}
