using System.Collections.Concurrent;

namespace Spillover;

/// <summary>The one loop over windows. Each window's model yields one or more tables: one for each horizon, or for each band.</summary>
internal sealed class RollingFit
{
    private const string Stage = "Rolling windows";

    private readonly Panel returns;
    private readonly int window,
        lags;
    private readonly Estimator estimator;
    private readonly RunControl control;
    private readonly Timeline timeline;

    public RollingFit(Panel returns, int window, int lags, Estimator estimator, RunControl control)
    {
        if (window > returns.RowCount)
        {
            throw new SpilloverException(
                $"The window has {window} rows, and the data have {returns.RowCount}. Use a shorter window or a longer period."
            );
        }

        estimator.RequireEstimable(returns, lags, window, "the window has", "Use a longer window");
        (this.returns, this.window, this.lags, this.estimator, this.control) = (
            returns,
            window,
            lags,
            estimator,
            control
        );
        int skipped = estimator.RowsBeforePath(window);
        timeline = returns.Timeline.Slice(skipped, returns.RowCount - skipped);
    }

    public DatedTables[] AtHorizons(int[] horizons, Identification identification) =>
        Run(
            Array.ConvertAll(horizons, horizon => $"H = {Require.Horizon(horizon)}"),
            model => Array.ConvertAll(horizons, horizon => model.Shares(horizon, identification)),
            estimator is LeastSquares && identification == Identification.Generalized ? horizons : null
        );

    public DatedTables[] InBands(FrequencyBands bands, int horizon, Identification identification)
    {
        bands.RequireFilled(horizon);
        return Run(
            [.. bands.Names.Select(name => $"H = {horizon}, {name}")],
            model => bands.Split(model, horizon, identification),
            slidingHorizons: null
        );
    }

    /// <summary>Refuses a run whose results would not fit, before any is made.</summary>
    public void RequireRoomFor(int series) =>
        Require.Memory(
            (double)series * timeline.Count * returns.Width * (returns.Width + Measures.All.Length),
            Invariant($"Rolling {returns.Width} series through {timeline.Count:N0} windows"),
            "Use fewer series or a shorter period, or --no-rolling."
        );

    private DatedTables[] Run(string[] outputs, Func<VarModel, double[][]> decompose, int[]? slidingHorizons)
    {
        RequireRoomFor(outputs.Length);
        var tables = Array.ConvertAll(outputs, output => new DatedTables(
            returns.Labels,
            timeline,
            $"{Describe()}, {output}"
        )
        {
            Caveats = estimator.Thinness(returns.Width, lags, window, "A window", "Use a longer window"),
        });
        var modelAt = estimator.Path(returns, lags, window, control);
        var failures = new Lazy<ConcurrentDictionary<int, string>>();
        void FitOne(int position)
        {
            control.Cancellation.ThrowIfCancellationRequested();
            try
            {
                var model = modelAt(position);
                var (shares, stable) = (decompose(model), model.IsStable);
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

    private string Describe() =>
        estimator switch
        {
            TvpVar => $"TVP-VAR({lags}) trained on {window} rows",
            QuantileVar tail => Invariant($"Quantile VAR({lags}) at {tail.Quantile}, W = {window}"),
            ElasticNetVar => $"Elastic-net VAR({lags}), W = {window}",
            _ => $"VAR({lags}), W = {window}",
        };
}
