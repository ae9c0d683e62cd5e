using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Spillover.Methods;

/// <summary>The tests of the summary table. Those of a t or normal statistic are two-sided.</summary>
internal static class Significance
{
    public static double OfNormal(double z) => SpecialFunctions.Erfc(Math.Abs(z) / Constants.Sqrt2);

    public static double OfStudent(double t, int freedom) => 2 * StudentT.CDF(0, 1, freedom, -Math.Abs(t));

    /// <summary>The t test that a Pearson or Spearman correlation is zero.</summary>
    public static double OfCorrelation(double correlation, int rows)
    {
        double unexplained = 1 - (correlation * correlation);
        return unexplained <= 0 ? 0 : OfStudent(correlation * Math.Sqrt((rows - 2) / unexplained), rows - 2);
    }

    /// <summary>D'Agostino's test that the skewness is that of a normal distribution.</summary>
    public static double OfSkewness(double skewness, double n)
    {
        double kurtosisOfSkewness =
            3 * ((n * n) + (27 * n) - 70) * (n + 1) * (n + 3) / ((n - 2) * (n + 5) * (n + 7) * (n + 9));
        double w = Math.Sqrt((2 * kurtosisOfSkewness) - 2) - 1;
        double scaled = skewness * Math.Sqrt((w - 1) * (n + 1) * (n + 3) / (12 * (n - 2)));
        return OfNormal(Math.Asinh(scaled) / Math.Sqrt(Math.Log(w) / 2));
    }

    /// <summary>Anscombe and Glynn's test that the kurtosis is 3.</summary>
    public static double OfKurtosis(double kurtosis, double n)
    {
        double expected = 3 * (n - 1) / (n + 1);
        double variance = 24 * n * (n - 2) * (n - 3) / ((n + 1) * (n + 1) * (n + 3) * (n + 5));
        double standardised = (kurtosis - expected) / Math.Sqrt(variance);

        double skew = 6 * ((n * n) - (5 * n) + 2) / ((n + 7) * (n + 9));
        skew *= Math.Sqrt(6 * (n + 3) * (n + 5) / (n * (n - 2) * (n - 3)));
        double freedom = 6 + (8 / skew * ((2 / skew) + Math.Sqrt(1 + (4 / (skew * skew)))));

        double ratio = (1 - (2 / freedom)) / (1 + (standardised * Math.Sqrt(2 / (freedom - 4))));
        double z = Math.Sqrt(9 * freedom / 2) * (1 - (2 / (9 * freedom)) - Math.Cbrt(ratio));
        return OfNormal(z);
    }

    /// <summary>Fisher and Gallagher's weighted portmanteau test of no autocorrelation up to some lag.</summary>
    public static (double Statistic, double PValue) WeightedQ(double[] series, int lags)
    {
        double n = series.Length;
        double[] autocorrelations = Correlations.Auto(series, lags);
        double sum = 0;
        for (int lag = 1; lag <= lags; lag++)
        {
            double weight = (lags - lag + 1.0) / lags;
            sum += weight * Math.Pow(autocorrelations[lag - 1], 2) / (n - lag);
        }

        double statistic = n * (n + 2) * sum;
        if (double.IsNaN(statistic))
        {
            // The squares of a series that only changes sign are constant.
            return (double.NaN, double.NaN);
        }

        double shape = 3.0 * lags * (lags + 1) / (4 * ((2 * lags) + 1));
        double scale = 2.0 * ((2 * lags) + 1) / (3 * lags);
        return (statistic, SpecialFunctions.GammaUpperRegularized(shape, statistic / scale));
    }

    public static int Stars(double pValue) =>
        pValue switch
        {
            <= 0.01 => 3,
            <= 0.05 => 2,
            <= 0.10 => 1,
            _ => 0,
        };
}
