namespace Spillover.Benchmarks;

internal static class Simulated
{
    public const int PaperRows = 2914;

    /// <summary>A stable VAR(1) with weak cross effects and correlated shocks, as daily returns have.</summary>
    public static VarModel Market(int series)
    {
        var random = new Random(series);
        double[] loadings = [.. Enumerable.Range(0, series).Select(_ => 0.2 + (0.6 * random.NextDouble()))];
        var covariance = new double[series, series];
        var slopes = new double[series, series];
        for (int i = 0; i < series; i++)
        {
            for (int j = 0; j < series; j++)
            {
                covariance[i, j] = i == j ? 1 : loadings[i] * loadings[j];
                slopes[i, j] = (random.NextDouble() - 0.5) * 0.8 / Math.Sqrt(series);
            }
        }

        return VarModel.FromCoefficients(Enumerable.Range(1, series).Select(i => $"S{i}"), covariance, slopes);
    }

    public static Panel Returns(int series, int rows) => Market(series).Simulate(rows, seed: 1, degreesOfFreedom: 5);
}
