using MathNet.Numerics.Statistics;

namespace Spillover;

/// <summary>The first four moments of a series, and the Jarque-Bera test of normality.</summary>
/// <remarks>Skewness and kurtosis are the means of z³ and z⁴, with z scaled by the n − 1 deviation.</remarks>
public sealed record Moments
{
    private Moments() { }

    /// <summary>Gets the number of values.</summary>
    public int Count { get; private init; }

    /// <summary>Gets the mean.</summary>
    public double Mean { get; private init; }

    /// <summary>Gets the standard deviation, with divisor n − 1.</summary>
    public double StandardDeviation { get; private init; }

    /// <summary>Gets the skewness.</summary>
    public double Skewness { get; internal init; }

    /// <summary>Gets the kurtosis, which is 3 for a normal distribution.</summary>
    public double Kurtosis { get; internal init; }

    /// <summary>Gets the Jarque-Bera statistic, n (S² + (K − 3)² / 4) / 6.</summary>
    public double JarqueBera => Count / 6.0 * ((Skewness * Skewness) + (Math.Pow(Kurtosis - 3, 2) / 4));

    /// <summary>Gets the p-value of <see cref="JarqueBera"/> under chi-squared with two degrees of freedom.</summary>
    public double JarqueBeraPValue => Math.Exp(-JarqueBera / 2);

    /// <summary>Computes the moments of a series.</summary>
    /// <param name="series">At least three values, none missing.</param>
    /// <returns>Its mean, standard deviation, skewness and kurtosis.</returns>
    /// <exception cref="SpilloverException">
    /// The series has a gap or fewer than three values, or is constant.
    /// </exception>
    public static Moments Of(IEnumerable<double> series)
    {
        double[] values = Checked(series, fewest: 3);
        var (mean, deviation) = values.MeanStandardDeviation();
        double Power(int order) => values.Average(value => Math.Pow((value - mean) / deviation, order));
        return new()
        {
            Count = values.Length,
            Mean = mean,
            StandardDeviation = deviation,
            Skewness = Power(3),
            Kurtosis = Power(4),
        };
    }

    internal static double[] Checked(IEnumerable<double> series, int fewest)
    {
        double[] values = [.. series];
        int bad = Array.FindIndex(values, value => !double.IsFinite(value));
        if (bad >= 0)
        {
            throw new SpilloverException($"Value {bad + 1} of the series is missing or infinite. Drop or correct it.");
        }

        if (values.Length < fewest)
        {
            throw new SpilloverException(
                $"The series has {Wording.Count(values.Length, "value")}, and this statistic needs {fewest}. "
                    + "Use a longer period."
            );
        }

        if (values.Min() == values.Max())
        {
            throw new SpilloverException(
                "The series is constant, so this statistic is undefined. Leave the series out."
            );
        }

        return values;
    }
}
