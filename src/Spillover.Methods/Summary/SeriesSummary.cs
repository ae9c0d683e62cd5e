using MathNet.Numerics.Statistics;

namespace Spillover.Methods;

/// <summary>The numbers behind one column of the summary table. A name that ends in P is a p-value.</summary>
public sealed class SeriesSummary
{
    internal SeriesSummary(string asset, double[] series, SummaryOptions options)
    {
        int rows = series.Length;
        double[] deviations = Vectors.Centred(series);
        double Moment(int order) => deviations.Average(deviation => Math.Pow(deviation, order));

        Asset = asset;
        (Mean, Variance) = ArrayStatistics.MeanVariance(series);
        MeanP = Significance.OfStudent(Mean / Math.Sqrt(Variance / rows), rows - 1);
        Skewness = Moment(3) / Math.Pow(Moment(2), 1.5);
        SkewnessP = Significance.OfSkewness(Skewness, rows);
        ExcessKurtosis = (Moment(4) / Math.Pow(Moment(2), 2)) - 3;
        KurtosisP = Significance.OfKurtosis(ExcessKurtosis + 3, rows);
        JarqueBera = rows * ((Skewness * Skewness / 6) + (ExcessKurtosis * ExcessKurtosis / 24));
        JarqueBeraP = Math.Exp(-JarqueBera / 2);
        Ers = ErsTest.Statistic(series);
        ErsStars = ErsTest.Stars(Ers, rows);
        (Q, QP) = Significance.WeightedQ(series, options.Lags);
        (QSquared, QSquaredP) = Significance.WeightedQ(Squares(deviations), options.Lags);
        (QRawSquared, QRawSquaredP) = Significance.WeightedQ(Squares(series), options.Lags);
    }

    /// <summary>Gets the name of the series.</summary>
    public string Asset { get; }

    /// <summary>Gets the mean.</summary>
    public double Mean { get; }

    /// <summary>Gets the p-value of the t test that the mean is zero.</summary>
    public double MeanP { get; }

    /// <summary>Gets the variance, with divisor n − 1.</summary>
    public double Variance { get; }

    /// <summary>Gets the skewness, from central moments with divisor n.</summary>
    public double Skewness { get; }

    /// <summary>Gets the p-value of D'Agostino's test of no skewness.</summary>
    public double SkewnessP { get; }

    /// <summary>Gets the kurtosis less 3, from central moments with divisor n.</summary>
    public double ExcessKurtosis { get; }

    /// <summary>Gets the p-value of Anscombe and Glynn's test of no excess kurtosis.</summary>
    public double KurtosisP { get; }

    /// <summary>Gets Jarque and Bera's statistic.</summary>
    public double JarqueBera { get; }

    /// <summary>Gets the p-value of Jarque and Bera's test of normality.</summary>
    public double JarqueBeraP { get; }

    /// <summary>Gets Elliott, Rothenberg and Stock's DF-GLS statistic, with a constant and four lags.</summary>
    public double Ers { get; }

    /// <summary>
    /// Gets the stars of the DF-GLS test: 3, 2 or 1 where a unit root is rejected at 1%, 5% or 10%, and otherwise 0.
    /// </summary>
    public int ErsStars { get; }

    /// <summary>Gets Fisher and Gallagher's weighted portmanteau statistic.</summary>
    public double Q { get; }

    /// <summary>Gets the p-value of the portmanteau test of no autocorrelation.</summary>
    public double QP { get; }

    /// <summary>Gets the portmanteau statistic of the squared deviations from the mean.</summary>
    public double QSquared { get; }

    /// <summary>Gets the p-value of the test that volatility does not cluster.</summary>
    public double QSquaredP { get; }

    /// <summary>Gets the portmanteau statistic of the squared values, which ConnectednessApproach prints.</summary>
    public double QRawSquared { get; }

    /// <summary>Gets the p-value of the test of no autocorrelation in the squared values.</summary>
    public double QRawSquaredP { get; }

    private static double[] Squares(double[] series) => Array.ConvertAll(series, value => value * value);
}
