using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MathNet.Numerics.Statistics;
using Lanes = System.Numerics.Vector<double>;

namespace Spillover.Methods;

/// <summary>Arithmetic on whole series. The regime fit spends most of its time here, so it uses vector lanes.</summary>
internal static class Vectors
{
    /// <summary>Adds the row-by-row product of two series to a third.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddProduct(Span<double> target, ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        var targetLanes = MemoryMarshal.Cast<double, Lanes>(target);
        var leftLanes = MemoryMarshal.Cast<double, Lanes>(left);
        var rightLanes = MemoryMarshal.Cast<double, Lanes>(right);
        for (int i = 0; i < targetLanes.Length; i++)
        {
            targetLanes[i] += leftLanes[i] * rightLanes[i];
        }

        for (int i = targetLanes.Length * Lanes.Count; i < target.Length; i++)
        {
            target[i] += left[i] * right[i];
        }
    }

    /// <summary>The deviations from the mean. Those of a constant series are exactly zero.</summary>
    public static double[] Centred(double[] series)
    {
        double[] deviations = [.. series];
        Regression.Centre(deviations);
        return deviations;
    }

    /// <summary>The series in standard deviations from its mean, so that a fit does not depend on its unit.</summary>
    public static (double[] Scores, double Mean, double Deviation) Standardised(double[] series)
    {
        var (mean, deviation) = ArrayStatistics.MeanStandardDeviation(series);
        return (Array.ConvertAll(series, value => (value - mean) / deviation), mean, deviation);
    }

    /// <summary>Every series at lag 0, then at lag 1 and so on, over the rows that have all lags.</summary>
    public static double[][] WithLags(double[][] columns, int lags) =>
        [.. Enumerable.Range(0, lags + 1).SelectMany(lag => columns.Select(column => column[(lags - lag)..^lag]))];
}
