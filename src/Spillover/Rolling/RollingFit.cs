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
        var fitAt = estimator.FitsVar
            ? DecomposeModels(model => Array.ConvertAll(horizons, horizon => model.Shares(horizon, identification)))
            : EstimateTables(horizons, identification);
        bool slides = estimator.RunsInLanes && identification == Identification.Generalized;
        return Run(outputs, fitAt, slides ? horizons : null);
    }

    public DatedTables[] InBands(FrequencyBands bands, int horizon, Identification identification)
    {
        bands.RequireFilled(horizon);
        string[] outputs = [.. bands.Names.Select(name => $"H = {horizon}, {name}")];
        RequireRoomFor(outputs.Length);
        var fitAt = DecomposeModels(model => bands.Split(model, horizon, identification));
        return Run(outputs, fitAt, slidingHorizons: null);
    }

    /// <summary>Refuses a run whose results would not fit, before any is made.</summary>
    public void RequireRoomFor(int series) =>
        Require.Memory(
            (double)series * timeline.Count * returns.Width * (returns.Width + Measures.All.Length),
            Invariant($"Rolling {returns.Width} series through {timeline.Count:N0} windows"),
            "Use fewer series or a shorter period, or Scenario.Window = null."
        );

    private DatedTables[] Run(string[] outputs, Func<int, WindowFit> fitAt, int[]? slidingHorizons)
    {
        var tables = Array.ConvertAll(outputs, output => new DatedTables(
            returns.Labels,
            timeline,
            $"{Describe()}, {output}"
        )
        {
            LookAhead = estimator.LooksAhead ? [$"the {estimator.Describe(lags)} uses later rows at every date"] : [],
            Caveats = estimator.Thinness(returns.Width, lags, window, "A window", "Use a longer window"),
        });
        var failures = new Lazy<ConcurrentDictionary<int, string>>();
        void FitOne(int position)
        {
            control.Cancellation.ThrowIfCancellationRequested();
            try
            {
                var (shares, stable) = fitAt(position);
                for (int output = 0; output < tables.Length; output++)
                {
                    tables[output].Set(position, shares[output], stable);
                }
            }
            catch (SpilloverException error)
            {
                failures.Value[position] = error.Message;
                Array.ForEach(tables, output => output.Set(position, null, false));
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

        if (failures.IsValueCreated)
        {
            string first = failures.Value.MinBy(failure => failure.Key).Value;
            Array.ForEach(tables, output => output.FirstFailure = first);
            return failures.Value.Count < timeline.Count
                ? tables
                : throw new SpilloverException($"No window could be estimated. {first}");
        }

        return tables;
    }

    /// <summary>The tables at each horizon from an estimator that has no VAR to decompose.</summary>
    private Func<int, WindowFit> EstimateTables(int[] horizons, Identification identification) =>
        position =>
        {
            var rows = returns.Slice(position, window);
            var estimates = Array.ConvertAll(horizons, horizon =>
                estimator.Estimate(rows, lags, horizon, identification).Describing(rows, estimator.Describe(lags))
            );
            return new(Array.ConvertAll(estimates, estimate => estimate.Table.Percent), IsStable: true);
        };

    private Func<int, WindowFit> DecomposeModels(Func<VarModel, double[][]> decompose)
    {
        string name = estimator.Describe(lags);
        var modelAt = estimator.Path(returns, lags, window, control);
        return position =>
        {
            var model = modelAt(position).Describing(returns, lags, name);
            return new(decompose(model), model.IsStable);
        };
    }

    private string Describe() =>
        estimator.VariesInTime
            ? $"{estimator.Describe(lags)} trained on {window} rows"
            : $"{estimator.Describe(lags)}, W = {window}";

    private readonly record struct WindowFit(double[][] Shares, bool IsStable);
}
