using MathNet.Numerics.Statistics;

namespace Spillover;

// Statistics over time. Missing values are left out.
public sealed partial class Panel
{
    /// <summary>Each series' mean.</summary>
    public AssetValues Mean() => Summary("Mean", values => values.Mean());

    /// <summary>Each series' standard deviation, with divisor n − 1.</summary>
    public AssetValues StandardDeviation() => Summary("SD of", values => values.StandardDeviation());

    /// <summary>Each series' lowest value.</summary>
    public AssetValues Min() => Summary("Min", values => values.Minimum());

    /// <summary>Each series' highest value.</summary>
    public AssetValues Max() => Summary("Max", values => values.Maximum());

    /// <summary>Each series' quantile, interpolated as R and NumPy do (definition R7).</summary>
    public AssetValues Quantile(double probability)
    {
        Require.Fraction(probability, "The quantile", zero: true, one: true);
        string name = Invariant($"Q{probability:0.###}");
        return Summary(name, values => values.QuantileCustom(probability, QuantileDefinition.R7));
    }

    internal double[] Present(int column) => Array.FindAll(Column(column), value => !double.IsNaN(value));

    private AssetValues Summary(string name, Func<double[], double> statistic)
    {
        double[] values = Dense.Fill(Width, column => statistic(Present(column)));
        string unit = Unit == Units.Indicator ? Units.Probability : Unit;
        return new(Labels, values, $"{name} {Title}", unit);
    }
}
