namespace Spillover.Data;

/// <summary>How a row or a series follows from some others.</summary>
internal enum Aggregate
{
    Sum,
    Mean,
}

/// <summary>Adds up rows or series cell by cell, as a spreadsheet does: gaps do not count.</summary>
/// <param name="length">The number of cells in each.</param>
internal sealed class RunningTotal(int length)
{
    /// <summary>Stata keeps seven digits.</summary>
    private const double RelativeError = 1e-6;
    private const int MostDecimals = 9;

    private readonly double[] sums = new double[length];
    private readonly int[] counts = new int[length];

    /// <summary>How far rounding may have moved each sum.</summary>
    private readonly double[] errors = new double[length];

    /// <summary>The number of rows or series added.</summary>
    public int Parts { get; private set; }

    /// <summary>
    /// Half of the last decimal place that some numbers use, which is the most that rounding moved one.
    /// </summary>
    public static double RoundingOf(IEnumerable<double> values)
    {
        int decimals = 0;
        foreach (double value in values.Where(double.IsFinite))
        {
            while (decimals < MostDecimals && Math.Round(value, decimals) != value)
            {
                decimals++;
            }
        }

        return 0.5 * Math.Pow(10, -decimals);
    }

    public void Add(double[] values, Func<int, double> rounding)
    {
        Parts++;
        for (int cell = 0; cell < length; cell++)
        {
            if (!double.IsNaN(values[cell]))
            {
                sums[cell] += values[cell];
                counts[cell]++;
                errors[cell] += rounding(cell) + (RelativeError * Math.Abs(values[cell]));
            }
        }
    }

    /// <summary>Which aggregate some values are, up to rounding; null if neither.</summary>
    /// <param name="values">A row or a series that was not added.</param>
    /// <param name="rounding">How far rounding may have moved each of them.</param>
    /// <param name="share">The share of its numbers that must agree.</param>
    public Aggregate? Explains(double[] values, Func<int, double> rounding, double share)
    {
        int present = values.Count(double.IsFinite);
        bool Agrees(Aggregate aggregate)
        {
            double missesLeft = (1 - share) * present;
            for (int cell = 0; cell < length && missesLeft >= 0; cell++)
            {
                int divisor = aggregate == Aggregate.Mean ? counts[cell] : 1;
                bool isNear =
                    Math.Abs(values[cell] - (sums[cell] / divisor)) <= rounding(cell) + (errors[cell] / divisor);
                missesLeft -= isNear || double.IsNaN(values[cell]) ? 0 : 1;
            }

            return present > 0 && missesLeft >= 0;
        }

        return Enum.GetValues<Aggregate>().Where(Agrees).Cast<Aggregate?>().FirstOrDefault();
    }
}
