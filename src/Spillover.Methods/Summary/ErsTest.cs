namespace Spillover.Methods;

/// <summary>Elliott, Rothenberg and Stock's DF-GLS test of a unit root, with a constant.</summary>
internal static class ErsTest
{
    public const int Lags = 4;

    /// <summary>The t ratio of the lagged level; NaN where the series' own past fits it exactly.</summary>
    public static double Statistic(double[] series)
    {
        double level = GlsMean(series);
        double[] changes = [.. series.Skip(1).Zip(series, (today, yesterday) => today - yesterday)];
        double[][] changesByLag = Vectors.WithLags([changes], Lags);
        double[] laggedLevel = Array.ConvertAll(series[Lags..^1], value => value - level);

        // With the lagged level and then the explained change last, the Cholesky factor's last row holds both the
        // level's part of the fit and the size of the residuals.
        double[][] columns = [.. changesByLag[1..], laggedLevel, changesByLag[0]];
        var products = Matrices.Symmetric(columns.Length, (i, j) => Dense.Dot(columns[i], columns[j]));
        if (Matrices.TryCholesky(products) is not { Factor: var factor })
        {
            return double.NaN;
        }

        int last = columns.Length - 1;
        double standardError = factor[last, last] / Math.Sqrt(laggedLevel.Length - last);
        return factor[last, last - 1] / standardError;
    }

    /// <summary>How many of MacKinnon's 10%, 5% and 1% critical values the statistic passes.</summary>
    public static int Stars(double statistic, double rows)
    {
        double[] criticalValues =
        [
            -1.6156 - (0.181 / rows),
            -1.9393 - (0.398 / rows),
            -2.5658 - (1.96 / rows) - (10.04 / (rows * rows)),
        ];
        return criticalValues.Count(critical => statistic <= Math.Round(critical, 2));
    }

    /// <summary>The mean, estimated as if the series' root were just below one.</summary>
    private static double GlsMean(double[] series)
    {
        double root = 1 - (7.0 / series.Length);
        double constant = 1 - root;
        double products = series[0];
        double squares = 1;
        for (int row = 1; row < series.Length; row++)
        {
            products += constant * (series[row] - (root * series[row - 1]));
            squares += constant * constant;
        }

        return products / squares;
    }
}
