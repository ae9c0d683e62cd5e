namespace Spillover;

/// <summary>Notices series that forget so slowly that a sample holds few independent swings of them.</summary>
/// <remarks>The slopes of such a VAR are biased and far from normal, which no resampling mends.</remarks>
internal static class PersistentSeries
{
    private const double LeastAutocorrelation = 0.7;

    /// <summary>Intervals hold once the rows are this many times the memory, 1 / (1 − autocorrelation).</summary>
    private const double EnoughMemories = 50;

    /// <summary>A warning if some series is too persistent for samples of a given length.</summary>
    /// <param name="returns">The data.</param>
    /// <param name="rows">The rows of the sample or of a window.</param>
    /// <param name="subject">"The sample" or "A window".</param>
    public static string[] Warn(Panel returns, int rows, string subject)
    {
        double[] correlations = Dense.Fill(returns.Width, series => Autocorrelation(returns.Column(series)));
        bool IsPersistent(int series) =>
            correlations[series] > LeastAutocorrelation && rows * (1 - correlations[series]) < EnoughMemories;
        int[] persistent = [.. Enumerable.Range(0, returns.Width).Where(IsPersistent)];
        if (persistent.Length == 0)
        {
            return [];
        }

        string names = Wording.List(persistent.Select(series => returns.Assets[series]));
        double highest = persistent.Max(series => correlations[series]);
        return
        [
            Invariant($"{subject} has {rows:N0} rows, too few for series as persistent as {names} ")
                + Invariant($"(autocorrelation up to {highest:F2}): 95% intervals can hold the truth far less often, ")
                + "and too many edges pass as significant. Use more rows, or analyse the series' changes; "
                + $"for a file of levels that is {Setting.Of(Transform.Difference)}.",
        ];
    }

    private static double Autocorrelation(double[] values)
    {
        Regression.Centre(values);
        return Dense.Dot(values.AsSpan(1), values) / Dense.Dot(values, values);
    }
}
