using System.Collections.Concurrent;
using MathNet.Numerics.Statistics;

namespace Spillover;

/// <summary>The means of the measures over time, their standard errors, and the rankings that they establish.</summary>
/// <remarks>
/// Windows overlap, so the errors come from batch means: the dates are cut into 10 runs, and the runs' means count as
/// independent. A 95% confidence interval is for the mean of the windows' estimates, small-sample bias included.
/// Windows that could not be estimated are left out. With fewer than 10 dates every error is NaN.
/// </remarks>
public sealed partial class RollingMeans : IResult
{
    /// <summary>Means this close, relative to their size, are equal but for rounding.</summary>
    private const double Tie = 1e-12;

    private readonly ConnectednessSeries series;
    private readonly ConcurrentDictionary<Measure, Extreme> tops = [];
    private readonly ConcurrentDictionary<Measure, Extreme> bottoms = [];

    internal RollingMeans(ConnectednessSeries series)
    {
        this.series = series;
        Value = series.Mean();
        Warnings = ShortRuns(series.Count - series.Missing.Count, series.Tables.WindowRows);
    }

    /// <summary>Gets the mean of each measure over time.</summary>
    public AssetRoles Value { get; }

    /// <summary>Gets the standard error of each mean, in the unit of its measure.</summary>
    public AssetRoles StandardError =>
        field ??= Roles("Standard errors of the means over time", BatchMeans.StandardError);

    /// <summary>Gets the lower end of each 95% confidence interval: the mean less 2.262 standard errors.</summary>
    public AssetRoles Lower => field ??= Roles("Lower ends of the means over time", values => End(values, -1));

    /// <summary>Gets the upper end of each 95% confidence interval: the mean plus 2.262 standard errors.</summary>
    public AssetRoles Upper => field ??= Roles("Upper ends of the means over time", values => End(values, 1));

    /// <summary>
    /// Gets why the errors may be too small, or missing. Empty when each run is at least a window long.
    /// </summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Finds the asset whose mean lies above every other asset's at 95%.</summary>
    /// <param name="measure">The measure to rank by.</param>
    /// <returns>The asset's name, or null where no asset is established as highest.</returns>
    public string? Highest(Measure measure) => Top(measure).IfEstablished;

    /// <summary>Finds the asset whose mean lies below every other asset's at 95%.</summary>
    /// <param name="measure">The measure to rank by.</param>
    /// <returns>The asset's name, or null where no asset is established as lowest.</returns>
    public string? Lowest(Measure measure) => Bottom(measure).IfEstablished;

    /// <summary>Tests whether one asset's mean lies above another's, from their difference at each date.</summary>
    /// <param name="measure">The measure to compare.</param>
    /// <param name="asset">The asset that is claimed to be higher.</param>
    /// <param name="other">The asset that is claimed to be lower.</param>
    /// <returns>The t statistic of the runs' mean differences. Above 2.262 the lead is established at 95%.</returns>
    /// <exception cref="SpilloverException">No asset has one of the names.</exception>
    public double TStatistic(Measure measure, string asset, string other)
    {
        var panel = series[measure];
        double[] differences = panel.Present(panel.Labels.IndexOf(asset));
        Dense.AddScaled(differences, -1, panel.Present(panel.Labels.IndexOf(other)));
        bool isTie = Math.Abs(Dense.Sum(differences) / differences.Length) <= Tie * Math.Abs(Value[measure][asset]);
        return isTie ? 0 : BatchMeans.TStatistic(differences);
    }

    /// <summary>The asset with the highest mean, and its narrowest lead.</summary>
    internal Extreme Top(Measure measure) =>
        tops.GetOrAdd(measure, _ =>
            Narrowest(Value[measure].Highest, (asset, other) => TStatistic(measure, asset, other))
        );

    /// <summary>The asset with the lowest mean, and its narrowest lead in that direction.</summary>
    internal Extreme Bottom(Measure measure) =>
        bottoms.GetOrAdd(measure, _ =>
            Narrowest(Value[measure].Lowest, (asset, other) => TStatistic(measure, other, asset))
        );

    private static double End(double[] values, int side) =>
        values.Mean() + (side * BatchMeans.Critical * BatchMeans.StandardError(values));

    private static string[] ShortRuns(int dates, int window)
    {
        if (dates < BatchMeans.Runs)
        {
            return [$"A standard error of a mean over time needs {BatchMeans.Runs} dates, and there are {dates}."];
        }

        int run = dates / BatchMeans.Runs;
        if (run >= window)
        {
            return [];
        }

        return
        [
            $"The {BatchMeans.Runs} runs have {Wording.Count(run, "date")} each, fewer than the {window} rows behind "
                + "one date's estimate, so they overlap: the standard errors are too small, and a ranking may seem "
                + Invariant($"established by chance. Use {BatchMeans.Runs * window:N0} dates or more, ")
                + "or fewer rows for each.",
        ];
    }

    private Extreme Narrowest(string asset, Func<string, string, double> lead)
    {
        var leads = series.Assets.Where(other => other != asset).Select(other => lead(asset, other));
        return new(asset, leads.DefaultIfEmpty(double.NaN).Min());
    }

    private AssetRoles Roles(string title, Func<double[], double> statistic)
    {
        AssetValues Of(Measure measure)
        {
            var panel = series[measure];
            return measure.Of(panel.Labels, Dense.Fill(panel.Width, column => statistic(panel.Present(column))));
        }

        return new(title, statistic(series.Tci.Present(0)), Array.ConvertAll(Measures.All, Of));
    }

    /// <summary>The asset at one end of a ranking.</summary>
    /// <param name="Asset">Its name.</param>
    /// <param name="T">The smallest t statistic among its paired differences from the other assets.</param>
    internal sealed record Extreme(string Asset, double T)
    {
        public bool IsEstablished => T > BatchMeans.Critical;

        public string? IfEstablished => IsEstablished ? Asset : null;
    }
}
