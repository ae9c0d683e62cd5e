using System.Collections.Concurrent;

namespace Spillover;

/// <summary>The one loop over windows. A window yields a table for each horizon, or for each band.</summary>
internal sealed class RollingFit
{
    private const string Stage = "Rolling windows";

    private readonly Panel returns;
    private readonly int window;
    private readonly int lags;
    private readonly Estimator estimator;
    private readonly RunControl control;
    private readonly Timeline timeline;

    public RollingFit(Panel returns, int window, int lags, Estimator estimator, RunControl control)
    {
        if (window > returns.RowCount)
        {
            throw new SpilloverException(
                $"The window has {window} rows, and the data have {returns.RowCount}. "
                    + "Use a shorter window or a longer period."
            );
        }

        estimator.RequireEstimable(returns, lags, window, "the window has", "Use a longer window");
        this.returns = returns;
        this.window = window;
        this.lags = lags;
        this.estimator = estimator;
        this.control = control;
        int skipped = estimator.RowsBeforePath(window);
        timeline = returns.Timeline.Slice(skipped, returns.RowCount - skipped);
    }

    public DatedTables[] AtHorizons(int[] horizons, Identification identification)
    {
        string[] outputs = Array.ConvertAll(horizons, horizon => $"H = {Require.Horizon(horizon)}");
        RequireRoomFor(outputs.Length);
        if (returns.Withheld is IRecordedWindows record)
        {
            return Run(outputs, ReadTables(record, horizons, identification), slidingHorizons: null);
        }

        var fitAt = estimator.FitsVar
            ? DecomposeModels(model => Array.ConvertAll(horizons, horizon => model.Shares(horizon, identification)))
            : EstimateTables(horizons, identification);
        bool slides = estimator.RunsInLanes && identification == Identification.Generalized;
        return Run(outputs, fitAt, slides ? horizons : null);
    }

    public DatedTables[] InBands(FrequencyBands bands, int horizon, Identification identification)
    {
        returns.RequireRows("Splitting each window by frequency");
        string step = returns.Step;
        bands.RequireFilled(horizon, step);
        string[] outputs = [.. bands.NamesIn(step).Select(name => $"H = {horizon}, {name}")];
        RequireRoomFor(outputs.Length);
        var fitAt = DecomposeModels(model => bands.Split(model, horizon, identification));
        var byBand = Run(outputs, fitAt, slidingHorizons: null);
        return Array.ConvertAll(byBand, tables => tables with { Explanations = [bands.Explanation(step)] });
    }

    /// <summary>Refuses a run whose results would not fit, before any is made.</summary>
    public void RequireRoomFor(int series) =>
        Require.Memory(
            (double)series * timeline.Count * returns.Width * (returns.Width + Measures.All.Length),
            Invariant($"Rolling {returns.Width} series through {timeline.Count:N0} windows"),
            $"Use fewer series or a shorter period, or {Setting.NoWindow}."
        );

    private DatedTables[] Run(string[] outputs, Func<int, WindowFit> fitAt, int[]? slidingHorizons)
    {
        DatedTables Empty(string output) => new(returns.Labels, timeline, $"{Describe()}, {output}");

        var tables = Array.ConvertAll(outputs, Empty);
        var warnings = new WindowWarnings(timeline);
        var failures = new Lazy<ConcurrentDictionary<int, string>>();
        void FitOne(int position)
        {
            control.Cancellation.ThrowIfCancellationRequested();
            WindowFit? fit = null;
            try
            {
                fit = fitAt(position);
                warnings.Add(position, fit.Warnings);
            }
            catch (SpilloverException error)
            {
                failures.Value[position] = error.Message;
            }

            for (int output = 0; output < tables.Length; output++)
            {
                tables[output].Set(position, fit?.Shares[output], stable: fit is { IsStable: true });
            }
        }

        if (slidingHorizons is not null && SlidingWindows.Fits(returns.Width, lags, window))
        {
            SlidingWindows.Run(Stage, returns, window, lags, slidingHorizons, tables, FitOne, control);
        }
        else
        {
            control.For(Stage, timeline.Count, FitOne);
        }

        string? firstFailure = failures.IsValueCreated ? Explain(failures.Value) : null;
        string[] caveats = [.. Thinness(), .. warnings.Summary()];
        string[] lookAhead = [.. LookAhead()];
        return Array.ConvertAll(tables, filled =>
            filled with
            {
                WindowRows = RowsBehindOneDate(),
                FirstFailure = firstFailure,
                Caveats = caveats,
                LookAhead = lookAhead,
            }
        );
    }

    private int RowsBehindOneDate() =>
        estimator.VariesInTime ? (int)Math.Round(estimator.EffectiveRows(returns.RowCount)) : window;

    /// <summary>Why the first failed window failed. Refuses a run in which all did.</summary>
    private string Explain(ConcurrentDictionary<int, string> failures)
    {
        int first = failures.Keys.Min();
        if (failures.Count == timeline.Count)
        {
            throw new SpilloverException($"No window could be estimated. {failures[first]}");
        }

        bool hasWindowRows = returns.HasRows && !estimator.VariesInTime;
        string? flat = hasWindowRows ? FlatStretch.Explain(returns, first, window, lags) : null;
        return flat ?? failures[first];
    }

    /// <summary>A filter's window only starts it; it then learns from every row.</summary>
    private string[] Thinness() =>
        estimator.VariesInTime
            ? estimator.Thinness(returns, lags)
            : estimator.Thinness(returns.Width, lags, window, "A window", "Use a longer window");

    private IEnumerable<string> LookAhead()
    {
        if (estimator.LooksAhead)
        {
            yield return $"with these settings the {estimator.Describe(lags)} uses later rows at every date";
        }

        if (returns.LookAhead is not null)
        {
            yield return returns.LookAhead;
        }
    }

    private Func<int, WindowFit> ReadTables(IRecordedWindows record, int[] horizons, Identification identification)
    {
        var runs = Array.ConvertAll(horizons, horizon =>
            record.Tables(new(new(returns.Assets), estimator, identification, lags, window, horizon))
        );

        // Read here, so that a part that cannot be had is not taken for a missing window.
        Array.ForEach(runs, run => _ = run.Percent.Value);
        return position =>
        {
            double[][] shares = Array.ConvertAll(runs, run => run.TableAt(position));
            return new(shares, IsStable: runs[0].States[position] == WindowState.Stable, Warnings: []);
        };
    }

    /// <summary>The tables at each horizon from an estimator that has no VAR to decompose.</summary>
    private Func<int, WindowFit> EstimateTables(int[] horizons, Identification identification)
    {
        string name = estimator.Describe(lags);
        return position =>
        {
            var rows = returns.Slice(position, window);
            var estimates = Array.ConvertAll(horizons, horizon =>
                estimator.Estimate(rows, lags, horizon, identification).Describing(rows, name)
            );
            double[][] shares = Array.ConvertAll(estimates, estimate => estimate.Table.Percent);
            string[] warnings = [.. estimates.SelectMany(estimate => estimate.Warnings)];
            return new(shares, IsStable: true, warnings);
        };
    }

    private Func<int, WindowFit> DecomposeModels(Func<VarModel, double[][]> decompose)
    {
        using var scope = control.AsDefault();
        string name = estimator.Describe(lags);
        var modelAt = estimator.Path(returns, lags, window, control);
        return position =>
        {
            var model = modelAt(position).Describing(returns, lags, name);
            return new(decompose(model), model.IsStable, model.FitWarnings);
        };
    }

    private string Describe() =>
        estimator.VariesInTime
            ? $"{estimator.Describe(lags)} trained on {window} rows"
            : $"{estimator.Describe(lags)}, W = {window}";

    private sealed record WindowFit(double[][] Shares, bool IsStable, IReadOnlyList<string> Warnings);
}
