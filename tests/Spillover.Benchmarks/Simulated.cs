using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace Spillover.Benchmarks;

internal enum Shocks
{
    Normal,
    Student5,

    /// <summary>One GARCH(1,1) variance scales all shocks, so their correlations stay as they are.</summary>
    Garch,

    /// <summary>Each orthogonal shock has a GARCH(1,1) variance of its own, so the correlations drift.</summary>
    Drifting,
}

internal static class Simulated
{
    public const int PaperRows = 2914;

    /// <summary>A stable VAR(1) with weak cross effects and correlated shocks, as daily returns have.</summary>
    /// <param name="series">Its size, which is also its seed.</param>
    /// <param name="strength">Scales the coefficients and the correlations.</param>
    public static VarModel Market(int series, double strength = 1)
    {
        var random = new Random(series);
        double[] loadings = [.. Enumerable.Range(0, series).Select(_ => 0.2 + (0.6 * random.NextDouble()))];
        var covariance = new double[series, series];
        var slopes = new double[series, series];
        for (int i = 0; i < series; i++)
        {
            for (int j = 0; j < series; j++)
            {
                covariance[i, j] = i == j ? 1 : strength * loadings[i] * loadings[j];
                slopes[i, j] = strength * (random.NextDouble() - 0.5) * 0.8 / Math.Sqrt(series);
            }
        }

        return VarModel.FromCoefficients(Enumerable.Range(1, series).Select(i => $"S{i}"), covariance, slopes);
    }

    public static Panel Returns(int series, int rows) => Market(series).Simulate(rows, seed: 1, degreesOfFreedom: 5);

    public static Panel Returns(VarModel market, int rows, Shocks shocks, int seed) =>
        shocks switch
        {
            Shocks.Normal => market.Simulate(rows, seed),
            Shocks.Student5 => market.Simulate(rows, seed, degreesOfFreedom: 5),
            _ => WithGarch(market, rows, seed, shared: shocks == Shocks.Garch),
        };

    /// <summary>A VAR(1) whose shocks' variances average 1, so that Σ stays the model's.</summary>
    private static Panel WithGarch(VarModel market, int rows, int seed, bool shared)
    {
        const double Reaction = 0.10;
        const double Memory = 0.85;
        const int BurnIn = 200;

        int n = market.Assets.Count;
        var random = new MathNet.Numerics.Random.Xoshiro256StarStar(seed);
        var slopes = market.Coefficients().ToMatrix();
        var mixing = market.Covariance.ToMatrix().Cholesky().Factor;
        var variances = Vector<double>.Build.Dense(n, 1);
        var today = Vector<double>.Build.Dense(n);
        List<Vector<double>> days = [];
        for (int row = 0; row < BurnIn + rows; row++)
        {
            var shocks = variances.Map(variance => Normal.Sample(random, 0, Math.Sqrt(variance)));
            today = (slopes * today) + (mixing * shocks);
            var news = shared ? Vector<double>.Build.Dense(n, shocks[0] * shocks[0]) : shocks.PointwisePower(2);
            variances = 1 - Reaction - Memory + (Reaction * news) + (Memory * variances);
            days.Add(today);
        }

        double[] Column(int series) => [.. days.Skip(BurnIn).Select(day => day[series])];
        return Panel.FromColumns(market.Assets.Select((name, series) => (name, Column(series))));
    }
}
