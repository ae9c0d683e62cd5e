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
        lower = new double[measure.Values.Length];
        Array.Fill(lower, double.NaN);
        upper = [.. lower];
        Z = [.. lower];
        for (int column = 0; column < measure.Width; column++)
        {
            if (history is int fewestDates)
            {
                JudgeByThePast(column, tail, fewestDates);
            }
            else
            {
                JudgeByAllDates(column, tail);
            }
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

    private void JudgeByAllDates(int column, double tail)
    {
        List<double> known = [.. Measure.Present(column)];
        if (known.Count == 0)
        {
            return;
        }

        known.Sort();
        var norm = Norm.Of(known, new(known), tail);
        for (int cell = column; cell < Z.Length; cell += Measure.Width)
        {
            if (!double.IsNaN(Measure.Values[cell]))
            {
                Judge(cell, norm);
            }
        }
    }

    private void JudgeByThePast(int column, double tail, int fewestDates)
    {
        List<double> known = [];
        var moments = new RunningStatistics();
        for (int cell = column; cell < Z.Length; cell += Measure.Width)
        {
            double value = Measure.Values[cell];
            if (double.IsNaN(value))
            {
                continue;
            }

            if (known.Count >= fewestDates)
            {
                Judge(cell, Norm.Of(known, moments, tail));
            }

            int found = known.BinarySearch(value);
            known.Insert(found < 0 ? ~found : found, value);
            moments.Push(value);
        }
    }

    private void Judge(int cell, Norm norm)
    {
        lower[cell] = norm.Lower;
        upper[cell] = norm.Upper;
        Z[cell] = norm.Deviation > Tie ? (Measure.Values[cell] - norm.Mean) / norm.Deviation : 0;
    }

    private AssetValues Latest(double[] bounds, string side)
    {
        var byDate = Measure.Like(Measure.Labels, Measure.Timeline, bounds);
        double[] latest = Dense.Fill(Measure.Width, column => byDate.Present(column).LastOrDefault(double.NaN));
        return new(Measure.Labels, latest, $"{Measure.Title} {side}", Measure.Unit);
    }

    /// <summary>What is usual for a series.</summary>
    private readonly record struct Norm(double Lower, double Upper, double Mean, double Deviation)
    {
        public static Norm Of(List<double> sorted, RunningStatistics moments, double tail) =>
            new(Quantile(sorted, tail), Quantile(sorted, 1 - tail), moments.Mean, moments.StandardDeviation);
    }
}
