using MathNet.Numerics.Statistics;

namespace Spillover;

/// <summary>The values that one statistic took under a null.</summary>
internal sealed class NullDistribution(IEnumerable<double> draws)
{
    private readonly double[] sorted = [.. draws.Order()];

    public double Mean => sorted.Average();

    public double Quantile(double probability) =>
        SortedArrayStatistics.QuantileCustom(sorted, probability, QuantileDefinition.R7);

    /// <summary>The chance of a value at least as high. The data count as one more draw, so it is never zero.</summary>
    public double PValue(double observed) => (1.0 + sorted.Count(draw => draw >= observed)) / (1 + sorted.Length);
}
