namespace Spillover.Methods;

/// <summary>A measure of how two series move together.</summary>
public enum CorrelationKind
{
    /// <summary>The linear correlation of the values.</summary>
    Pearson,

    /// <summary>The linear correlation of the ranks, with ties averaged.</summary>
    Spearman,

    /// <summary>Kendall's tau-b, which counts the pairs of rows that both series order alike.</summary>
    Kendall,
}

internal static class Correlations
{
    public static Matrix<double> Of(double[][] columns, CorrelationKind kind)
    {
        if (kind == CorrelationKind.Kendall)
        {
            var series = Array.ConvertAll(columns, column => new KendallRanks(column));
            return Matrices.Symmetric(series.Length, (i, j) => series[i].Compare(series[j]).Tau);
        }

        double[][] values = kind == CorrelationKind.Spearman ? Array.ConvertAll(columns, Ranks) : columns;
        return Matrices.Correlation(Matrices.Covariance(values));
    }

    /// <summary>The sample autocorrelations at lags 1, 2 and so on.</summary>
    public static double[] Auto(double[] series, int lags)
    {
        double[] centred = Vectors.Centred(series);
        double squares = Dense.Dot(centred, centred);
        return [.. Enumerable.Range(1, lags).Select(lag => Dense.Dot(centred.AsSpan(lag), centred) / squares)];
    }

    /// <summary>
    /// Ranks with ties averaged. Rolling windows rank many thousands of series, and MathNet sorts slowly.
    /// </summary>
    private static double[] Ranks(double[] series)
    {
        double[] sorted = [.. series];
        int[] rows = [.. Enumerable.Range(0, series.Length)];
        Array.Sort(sorted, rows);

        var ranks = new double[series.Length];
        int first = 0;
        while (first < sorted.Length)
        {
            int last = first;
            while (last + 1 < sorted.Length && sorted[last + 1] == sorted[first])
            {
                last++;
            }

            for (int place = first; place <= last; place++)
            {
                ranks[rows[place]] = (first + last) / 2.0;
            }

            first = last + 1;
        }

        return ranks;
    }
}
