using MathNet.Numerics.Statistics;

namespace Spillover;

/// <summary>Tells levels from returns by how much of each value carries over to the next.</summary>
internal static class SeriesShape
{
    /// <summary>A random walk's first autocorrelation is about 1 − 5/T.</summary>
    public static bool Wanders(double[] values) =>
        Persistence(values) > Math.Clamp(1 - (20.0 / values.Length), 0.7, 0.98);

    /// <summary>By ranks, so that one bad quote does not make prices look like returns.</summary>
    public static bool JumpsAbout(double[] values) => Persistence(values.Ranks()) < (values.Length < 300 ? 0.4 : 0.8);

    public static bool IsPositive(double[] values) => Array.TrueForAll(values, value => value > 0);

    private static double Persistence(double[] values) => Correlation.Pearson(values[..^1], values[1..]);
}
