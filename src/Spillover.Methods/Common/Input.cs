using MathNet.Numerics.Statistics;

namespace Spillover.Methods;

/// <summary>Checks of the data and settings that every method makes before it starts.</summary>
internal static class Input
{
    /// <summary>Returns are far less persistent than this; prices and log variances are more so.</summary>
    private const double LevelAutocorrelation = 0.9;

    /// <summary>Beyond these sizes, squares and fourth powers leave the range of a double.</summary>
    private const double LargestSpread = 1e60;
    private const double SmallestSpread = 1e-60;

    /// <summary>A copy of each series, once all are known to be long enough, complete and not constant.</summary>
    public static double[][] Columns(Panel data, string method, int fewestRows, int fewestSeries = 1)
    {
        ArgumentNullException.ThrowIfNull(data);
        data.RequireRows(method);
        if (data.Assets.Count < fewestSeries)
        {
            throw new SpilloverException(
                $"{method} needs at least {fewestSeries} series, and the data have {data.Assets.Count}. Add a series."
            );
        }

        if (data.RowCount < fewestRows)
        {
            throw new SpilloverException(
                $"{method} needs at least {fewestRows} rows, and the data have {data.RowCount}. Use a longer period."
            );
        }

        data.RequireComplete();
        return [.. data.Assets.Select(asset => Column(data, asset))];
    }

    /// <summary>
    /// A warning if some series cannot be returns, for a method that makes no sense on anything else.
    /// </summary>
    public static string[] WarnOfLevels(Panel data, string method)
    {
        string[] levels = [.. data.Assets.Where(asset => LooksLikeLevels(data[asset]))];
        if (levels.Length == 0)
        {
            return [];
        }

        return
        [
            $"{method} needs returns, and these series look like prices or volatilities: {Wording.List(levels)}. "
                + $"Use {Setting.Of(Transform.Simple)} or {Setting.Of(Transform.Log)} on prices.",
        ];
    }

    /// <summary>Refuses a matrix for each date where those would not fit in memory.</summary>
    public static void RequireRoomForMatrices(Panel data) =>
        Require.Memory(
            (double)data.Width * data.Width * data.RowCount,
            Invariant($"Covariances of {data.Width} series at {data.RowCount:N0} dates"),
            "Use fewer series or a shorter period."
        );

    private static double[] Column(Panel data, string asset)
    {
        double[] values = data[asset];
        double spread = ArrayStatistics.Maximum(values) - ArrayStatistics.Minimum(values);
        if (spread == 0)
        {
            throw new SpilloverException(
                $"'{asset}' is constant from {data.Timeline.Period}. "
                    + $"Leave it out with {Setting.Without}, or choose a period in which it moves."
            );
        }

        if (spread is < SmallestSpread or > LargestSpread)
        {
            throw new SpilloverException(
                Invariant($"The values of '{asset}' span {spread:G2}, a size too extreme to compute with. ")
                    + "Check the series for a wrong value, or change its unit."
            );
        }

        return values;
    }

    private static bool LooksLikeLevels(double[] series)
    {
        var (mean, deviation) = ArrayStatistics.MeanStandardDeviation(series);
        bool farFromZero = Math.Abs(mean) > 2 * deviation;
        return farFromZero || Correlations.Auto(series, lags: 1)[0] > LevelAutocorrelation;
    }
}
