using MathNet.Numerics.Statistics;

namespace Spillover;

// Statistics over time. Missing values are left out.
public sealed partial class Panel
{
    /// <summary>Computes each series' mean, leaving out missing values.</summary>
    /// <returns>One value for each series, in its unit.</returns>
    public AssetValues Mean() => Summary("Mean", values => values.Mean());

    /// <summary>Computes each series' standard deviation with divisor n − 1, leaving out missing values.</summary>
    /// <returns>One value for each series, in its unit.</returns>
    public AssetValues StandardDeviation() => Summary("SD of", values => values.StandardDeviation());

    /// <summary>Finds each series' lowest value, leaving out missing ones.</summary>
    /// <returns>One value for each series, in its unit.</returns>
    public AssetValues Min() => Summary("Min", values => values.Minimum());

    /// <summary>Finds each series' highest value, leaving out missing ones.</summary>
    /// <returns>One value for each series, in its unit.</returns>
    public AssetValues Max() => Summary("Max", values => values.Maximum());

    /// <summary>Computes a quantile of each series, interpolated as R and NumPy do (definition R7).</summary>
    /// <param name="probability">The probability, from 0 to 1.</param>
    /// <returns>One value for each series, in its unit.</returns>
    /// <exception cref="SpilloverException">The probability is not from 0 to 1.</exception>
    public AssetValues Quantile(double probability)
    {
        Require.Fraction(probability, "The quantile", zero: true, one: true);
        string name = Invariant($"Q{probability:0.###}");
        return Summary(name, values => values.QuantileCustom(probability, QuantileDefinition.R7));
    }

    internal double[] Present(int column)
    {
        double[] values = Column(column);
        int count = 0;
        foreach (double value in values)
        {
            if (!double.IsNaN(value))
            {
                values[count++] = value;
            }
        }

        return count == values.Length ? values : values[..count];
    }

    private AssetValues Summary(string name, Func<double[], double> statistic)
    {
        double[] values = Dense.Fill(Width, column => statistic(Present(column)));
        string unit = Unit == Units.Indicator ? Units.Probability : Unit;
        return new(Labels, values, $"{name} {Title}", unit);
    }
}
