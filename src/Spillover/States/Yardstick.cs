using MathNet.Numerics.Statistics;

namespace Spillover;

/// <summary>A measure with what it is judged by at each date: bounds, and a standardised value.</summary>
internal sealed class Yardstick
{
    /// <summary>Values this close to a bound equal it but for rounding, and do not exceed it.</summary>
    private const double Tie = 1e-12;

    private readonly double[] lower,
        upper;

    /// <summary>Judges each series by itself.</summary>
    /// <param name="measure">The series.</param>
    /// <param name="tail">The probability beyond each bound.</param>
    /// <param name="history">Null uses the whole sample; a number uses earlier dates only, once there are that many.</param>
    public Yardstick(Panel measure, double tail, int? history)
    {
        Measure = measure;
        (lower, upper, Z) = (
            new double[measure.Values.Length],
            new double[measure.Values.Length],
            new double[measure.Values.Length]
        );
        for (int column = 0; column < measure.Width; column++)
        {
            List<double> sorted = history is null ? [.. measure.Present(column).Order()] : [];
            var moments = new RunningStatistics(sorted);
            for (int cell = column; cell < Z.Length; cell += measure.Width)
            {
                double value = measure.Values[cell];
                (lower[cell], upper[cell], Z[cell]) =
                    double.IsNaN(value) || sorted.Count < history
                        ? (double.NaN, double.NaN, double.NaN)
                        : (
                            Quantile(sorted, tail),
                            Quantile(sorted, 1 - tail),
                            moments.StandardDeviation > Tie ? (value - moments.Mean) / moments.StandardDeviation : 0
                        );
                if (history is not null && !double.IsNaN(value))
                {
                    int found = sorted.BinarySearch(value);
                    sorted.Insert(found < 0 ? ~found : found, value);
                    moments.Push(value);
                }
            }
        }
    }

    public Panel Measure { get; }

    public double[] Z { get; }

    /// <summary>1 above the upper bound, 0 otherwise, and NaN where there is no bound.</summary>
    public double Above(int cell) => Indicator(Measure.Values[cell] - upper[cell]);

    public double Below(int cell) => Indicator(lower[cell] - Measure.Values[cell]);

    /// <summary>The bounds at the last date that has them.</summary>
    public AssetValues[] Bounds() => [Latest(lower, "lower"), Latest(upper, "upper")];

    private static double Indicator(double excess) =>
        double.IsNaN(excess) ? double.NaN
        : excess > Tie ? 1
        : 0;

    /// <summary>Definition R7, on a list that grows; MathNet's takes whole arrays only.</summary>
    private static double Quantile(List<double> sorted, double probability)
    {
        double position = (sorted.Count - 1) * probability;
        int below = (int)position;
        return sorted[below] + ((position - below) * (sorted[Math.Min(below + 1, sorted.Count - 1)] - sorted[below]));
    }

    private AssetValues Latest(double[] bound, string side)
    {
        var panel = Measure.Like(Measure.Labels, Measure.Timeline, bound);
        return new(
            Measure.Labels,
            Dense.Fill(Measure.Width, column => panel.Present(column).LastOrDefault(double.NaN)),
            $"{Measure.Title} {side}",
            Measure.Unit
        );
    }
}
