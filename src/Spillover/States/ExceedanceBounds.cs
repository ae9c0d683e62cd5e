using MathNet.Numerics.Statistics;

namespace Spillover;

/// <summary>A measure with what it is judged by at each date: bounds, and a standardised value.</summary>
internal sealed class ExceedanceBounds
{
    /// <summary>Values this close to a bound equal it but for rounding, and do not exceed it.</summary>
    private const double Tie = 1e-12;

    private readonly double[] lower;
    private readonly double[] upper;

    /// <summary>Judges each series by itself.</summary>
    /// <param name="measure">The series.</param>
    /// <param name="tail">The probability beyond each bound.</param>
    /// <param name="history">Null uses the whole sample; a number, earlier dates, once there are that many.</param>
    public ExceedanceBounds(Panel measure, double tail, int? history)
    {
        Measure = measure;
        lower = Dense.Fill(measure.Values.Length, _ => double.NaN);
        upper = [.. lower];
        Z = [.. lower];
        for (int column = 0; column < measure.Width; column++)
        {
            Judge(column, tail, history);
        }
    }

    public Panel Measure { get; }

    /// <summary>The distance from the mean, in standard deviations.</summary>
    public double[] Z { get; }

    /// <summary>1 above the upper bound, 0 otherwise, and NaN where there is no bound.</summary>
    public double Above(int cell) => Indicator(Measure.Values[cell] - upper[cell]);

    public double Below(int cell) => Indicator(lower[cell] - Measure.Values[cell]);

    /// <summary>The bounds at the last date that has them.</summary>
    public AssetValues[] Bounds() => [Latest(lower, "lower"), Latest(upper, "upper")];

    private static double Indicator(double excess)
    {
        if (double.IsNaN(excess))
        {
            return double.NaN;
        }

        return excess > Tie ? 1 : 0;
    }

    /// <summary>Definition R7, on a list that grows; MathNet's takes whole arrays only.</summary>
    private static double Quantile(List<double> sorted, double probability)
    {
        double position = (sorted.Count - 1) * probability;
        int below = (int)position;
        int above = Math.Min(below + 1, sorted.Count - 1);
        return sorted[below] + ((position - below) * (sorted[above] - sorted[below]));
    }

    private void Judge(int column, double tail, int? history)
    {
        List<double> known = history is null ? [.. Measure.Present(column).Order()] : [];
        var moments = new RunningStatistics(known);
        for (int cell = column; cell < Z.Length; cell += Measure.Width)
        {
            double value = Measure.Values[cell];
            if (double.IsNaN(value))
            {
                continue;
            }

            if (history is null || known.Count >= history)
            {
                lower[cell] = Quantile(known, tail);
                upper[cell] = Quantile(known, 1 - tail);
                double deviation = moments.StandardDeviation;
                Z[cell] = deviation > Tie ? (value - moments.Mean) / deviation : 0;
            }

            if (history is not null)
            {
                int found = known.BinarySearch(value);
                known.Insert(found < 0 ? ~found : found, value);
                moments.Push(value);
            }
        }
    }

    private AssetValues Latest(double[] bounds, string side)
    {
        var byDate = Measure.Like(Measure.Labels, Measure.Timeline, bounds);
        double[] latest = Dense.Fill(Measure.Width, column => byDate.Present(column).LastOrDefault(double.NaN));
        return new(Measure.Labels, latest, $"{Measure.Title} {side}", Measure.Unit);
    }
}
