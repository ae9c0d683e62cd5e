namespace Spillover;

/// <summary>The regressors of a quantile VAR: a column of ones, then each lagged series standardised.</summary>
internal sealed class QuantileDesign
{
    private readonly double[] means;
    private readonly double[] scales;

    /// <summary>Takes the lagged series, and overwrites them.</summary>
    public QuantileDesign(double[][] lagged)
    {
        means = Array.ConvertAll(lagged, Regression.Centre);
        scales = Array.ConvertAll(lagged, column => Math.Sqrt(Dense.Dot(column, column) / column.Length));
        for (int j = 0; j < lagged.Length; j++)
        {
            Dense.Scale(lagged[j], 1 / scales[j]);
        }

        var ones = new double[lagged[0].Length];
        Array.Fill(ones, 1);
        Columns = [ones, .. lagged];
    }

    public double[][] Columns { get; }

    /// <summary>False if a series is constant, and so has no scale.</summary>
    public bool IsUsable => scales.All(scale => scale > 0);

    /// <summary>Adds coefficients of <see cref="Columns"/> to one equation, in the units of the data.</summary>
    public void AddTo(double[] coefficients, ref double intercept, Span<double> slopes)
    {
        intercept += coefficients[0];
        for (int j = 0; j < slopes.Length; j++)
        {
            double slope = coefficients[j + 1] / scales[j];
            slopes[j] += slope;
            intercept -= slope * means[j];
        }
    }
}
