using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Spillover;

/// <summary>The standard error of the mean of a series whose neighbours are alike, from long runs of it.</summary>
internal static class BatchMeans
{
    public const int Runs = 10;

    /// <summary>The 97.5% point of Student's t with one degree of freedom fewer than there are runs: 2.262.</summary>
    public static readonly double Critical = StudentT.InvCDF(0, 1, Runs - 1, 0.975);

    /// <summary>NaN for fewer values than runs.</summary>
    public static double StandardError(double[] values) => RunMeans(values).StandardDeviation() / Math.Sqrt(Runs);

    /// <summary>The one-sample t statistic of the runs' means, against zero.</summary>
    public static double TStatistic(double[] values) => RunMeans(values).Mean() / StandardError(values);

    /// <summary>The first runs are one value longer, where the values do not divide evenly.</summary>
    private static double[] RunMeans(double[] values)
    {
        var (shortLength, longRuns) = Math.DivRem(values.Length, Runs);
        var means = new double[Runs];
        int start = 0;
        for (int run = 0; run < Runs; run++)
        {
            int length = run < longRuns ? shortLength + 1 : shortLength;
            means[run] = length == 0 ? double.NaN : Dense.Sum(values.AsSpan(start, length)) / length;
            start += length;
        }

        return means;
    }
}
