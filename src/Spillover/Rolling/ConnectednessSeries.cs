namespace Spillover;

/// <summary>A connectedness table for each date, with every measure of each.</summary>
/// <remarks>A date that could not be estimated holds NaN. The source-tracing measures are computed when first used.</remarks>
public sealed partial class ConnectednessSeries : IResult
{
    private readonly DatedTables tables;
    private readonly IReadOnlyList<string> notes;
    private readonly int threads;
    private AssetRoles? mean;

    internal ConnectednessSeries(DatedTables tables, KernelOptions kernel, RunControl control)
    {
        this.tables = tables;
        notes = tables.Notes;
        threads = control.Threads;
        Kernel = kernel;

        var margins = new MarginArrays(tables);
        Tci = AsPanel(tables.Labels.With(["TCI"]), margins.Tci, "TCI", Units.Percent).As(SeriesKind.Variants);
        To = AsPanel(Measure.To, margins.To);
        From = AsPanel(Measure.From, margins.From);
        Net = AsPanel(Measure.Net, margins.Net);
    }

    /// <summary>Gets the names of the assets.</summary>
    public IReadOnlyList<string> Assets => tables.Labels;

    /// <summary>
    /// Gets the date of each table, which is the last date of its window; empty for data without dates.
    /// </summary>
    public IReadOnlyList<DateOnly> Dates => Tci.Dates;

    /// <summary>Gets the number of tables.</summary>
    public int Count => tables.Timeline.Count;

    /// <summary>Gets the total connectedness index in percent, as a panel of one series.</summary>
    public Panel Tci { get; }

    /// <summary>Gets TO, in percent.</summary>
    public Panel To { get; }

    /// <summary>Gets FROM, in percent.</summary>
    public Panel From { get; }

    /// <summary>Gets NET, in percent.</summary>
    public Panel Net { get; }

    /// <summary>Gets F_out, the stationary departure probability.</summary>
    public Panel OutFlow => this[Measure.OutFlow];

    /// <summary>Gets Viral Centrality, which counts assets.</summary>
    public Panel ViralCentrality => this[Measure.ViralCentrality];

    /// <summary>Gets PR_out, the probability that is PageRank's counterpart of F_out.</summary>
    public Panel PageRankOutFlow => this[Measure.PageRankOutFlow];

    /// <summary>Gets π, the stationary probability.</summary>
    public Panel Stationary => this[Measure.Stationary];

    /// <summary>Gets the positions of the windows that could not be estimated.</summary>
    public IReadOnlyList<int> Missing => tables.Where(WindowState.Missing);

    /// <summary>Gets the positions of the windows whose VAR is not stable. Their measures are kept.</summary>
    public IReadOnlyList<int> Unstable => tables.Where(WindowState.Unstable);

    /// <summary>
    /// Gets what could mislead: thin, missing or unstable windows, and what single windows warned of.
    /// </summary>
    public IReadOnlyList<string> Warnings => [.. tables.Warnings, .. Tracing.Warnings];

    /// <summary>Gets whether the table of a date also depends on later data.</summary>
    public bool LooksAhead => tables.LookAhead.Count > 0;

    internal DatedTables Tables => tables;

    internal KernelOptions Kernel { get; }

    /// <summary>All that should stand under a result made from the source-tracing measures.</summary>
    internal IReadOnlyList<string> Notes => [.. tables.Explanations, .. Warnings];

    internal string Summary => $"{tables.Description}: {Wording.Count(Count, "date")}, {tables.Timeline.Period}.";

    /// <summary>Gets one measure at every date.</summary>
    /// <param name="measure">The measure.</param>
    public Panel this[Measure measure] =>
        measure switch
        {
            Measure.To => To,
            Measure.From => From,
            Measure.Net => Net,
            _ => Tracing.Panels[measure],
        };

    private SourceTracing Tracing => field ??= Trace();

    private Panel[] AllMeasures => Array.ConvertAll(Measures.All, measure => this[measure]);

    /// <summary>Estimates a table in every window of consecutive rows.</summary>
    /// <param name="returns">The data.</param>
    /// <param name="window">
    /// The rows in a window, which give window − lags equations. For a <see cref="TvpVar"/>, its training sample.
    /// </param>
    /// <param name="lags">The order of the VAR, from 1 to 250.</param>
    /// <param name="horizon">The number of terms in the decomposition, from 1 to 10,000.</param>
    /// <param name="estimator">Least squares unless given.</param>
    /// <param name="identification">How shocks are told apart.</param>
    /// <param name="kernel">The choices behind the source-tracing kernel.</param>
    /// <param name="control">Cancellation, progress and threads.</param>
    /// <returns>A table and its measures for each window, dated at the window's last row.</returns>
    /// <exception cref="SpilloverException">
    /// The data have a gap, the window is longer than they are or too short for the VAR, or no window can be estimated.
    /// </exception>
    public static ConnectednessSeries Rolling(
        Panel returns,
        int window,
        int lags,
        int horizon = 10,
        Estimator? estimator = null,
        Identification identification = Identification.Generalized,
        KernelOptions? kernel = null,
        RunControl? control = null
    )
    {
        control ??= RunControl.Default;
        var fit = new RollingFit(returns, window, lags, estimator ?? new LeastSquares(), control);
        var tables = fit.AtHorizons([horizon], identification)[0];
        string[] caveats = [.. DataWarnings.OfDirectFit(returns), .. tables.Caveats];
        return new(tables with { Caveats = caveats }, kernel ?? new(), control);
    }

    /// <summary>Makes a series from tables that were estimated elsewhere.</summary>
    /// <param name="dated">A table for each date, in any order. All must have the same assets.</param>
    /// <param name="kernel">The choices behind the source-tracing kernel.</param>
    /// <returns>Those tables in the order of their dates, with every measure of each.</returns>
    /// <exception cref="SpilloverException">
    /// There is no table, a date comes twice, or the tables differ in their assets.
    /// </exception>
    public static ConnectednessSeries FromTables(
        IEnumerable<(DateOnly Date, ConnectednessTable Table)> dated,
        KernelOptions? kernel = null
    )
    {
        (DateOnly Date, ConnectednessTable Table)[] all = [.. dated];
        Require.InRange(all.Length, 1, Require.MaxRows, "The number of tables");
        var timeline = Timeline.Sorted([.. all.Select(item => item.Date)], out int[] order);
        var tables = new DatedTables(all[0].Table.Labels, timeline, "Given tables");
        bool tracesFewerEdges = all.Any(item => item.Table.TracedPercent is not null);
        var traced = tracesFewerEdges ? new DatedTables(tables.Labels, timeline, tables.Description) : null;
        var warnings = new WindowWarnings(timeline);
        for (int position = 0; position < all.Length; position++)
        {
            var (date, table) = all[order[position]];
            if (!table.Assets.SequenceEqual(tables.Labels))
            {
                throw new SpilloverException(
                    $"The table of {date.Iso()} has other assets, or another order, than the first. "
                        + "Give every table the same assets."
                );
            }

            tables.Set(position, table.Percent, stable: true);
            traced?.Set(position, table.TracedPercent ?? table.Percent, stable: true);
            warnings.Add(position, table.Warnings);
        }

        return new(tables with { Traced = traced, Caveats = warnings.Summary() }, kernel ?? new(), RunControl.Default);
    }

    /// <summary>Takes the table at a position.</summary>
    /// <param name="position">From 0 to <see cref="Count"/> − 1.</param>
    /// <returns>That window's table, in percent.</returns>
    /// <exception cref="SpilloverException">
    /// The position is out of range, or its window could not be estimated.
    /// </exception>
    public ConnectednessTable Table(int position)
    {
        Require.InRange(position, 0, Count - 1, "The position");
        string date = tables.Timeline.Label(position);
        if (tables.IsMissing(position))
        {
            throw new SpilloverException($"The window of {date} could not be estimated. Choose another date.");
        }

        return tables.TableAt(position, $"Connectedness at {date}");
    }

    /// <summary>Takes the latest table on or before a date.</summary>
    /// <param name="date">Any date from the first table's on.</param>
    /// <returns>That window's table, in percent.</returns>
    /// <exception cref="SpilloverException">
    /// The date is before the first table's, or the window could not be estimated.
    /// </exception>
    public ConnectednessTable Table(DateOnly date) => Table(tables.Timeline.OnOrBefore(date));

    /// <summary>Averages each measure over time, leaving out missing windows.</summary>
    /// <remarks>For F_out and VC that differs from the measures of <see cref="MeanTable"/>.</remarks>
    /// <returns>The means, each in the unit of its measure. <see cref="MeansWithErrors"/> adds their errors.</returns>
    public AssetRoles Mean() => mean ??= Average();

    /// <summary>Computes the mean of each measure over time, with its standard error from batch means.</summary>
    /// <returns>The means, their 95% confidence intervals, and the rankings that they establish.</returns>
    public RollingMeans MeansWithErrors() => new(this);

    /// <summary>Averages the tables over time, as ConnectednessApproach does for a rolling run.</summary>
    /// <returns>The mean table, in percent.</returns>
    public ConnectednessTable MeanTable() => MeanOfTables(MarkedNotes());

    /// <summary>Traces the same tables under other kernel choices. Nothing is estimated again.</summary>
    /// <param name="kernel">The choices behind the source-tracing kernel.</param>
    /// <param name="control">Cancellation, progress and threads.</param>
    /// <returns>A series with the same TCI, TO, FROM and NET, and new source-tracing measures.</returns>
    public ConnectednessSeries WithKernel(KernelOptions kernel, RunControl? control = null) =>
        new(tables, kernel, control ?? RunControl.Default);

    IReadOnlyList<ResultTable> IResult.ToTables() =>
        [ResultTable.ByDate("Measures by date", AllMeasures), Tci.ToTable(), MeansTable()];

    /// <summary>Formats the means over time as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => MeansTable().ToString();

    /// <summary>The mean table for a report that lists the series' warnings by itself.</summary>
    internal ConnectednessTable MeanTableWithoutWarnings() => MeanOfTables(tables.Explanations);

    internal ResultTable MeansTable()
    {
        var means = Mean();
        var columns = Measures.All.Select(measure => means[measure]);
        string range = Invariant($"TCI has mean {means.Tci:F2}, and runs from {Tci.Min()[0]:F2} to {Tci.Max()[0]:F2}.");
        return ResultTable.ByAsset("Means over time", columns, [Summary, range, .. means.Notes]);
    }

    private AssetRoles Average()
    {
        AssetValues[] means = Array.ConvertAll(AllMeasures, panel => panel.Mean().Named(panel.Title));
        return new("Means over time", Tci.Mean()[0], means) { Notes = MarkedNotes() };
    }

    private ConnectednessTable MeanOfTables(IReadOnlyList<string> remarks)
    {
        int[] present = [.. Enumerable.Range(0, Count).Except(Missing)];
        var cells = new double[tables.Labels.Count * tables.Labels.Count];
        foreach (int position in present)
        {
            Dense.AddScaled(cells, 1.0 / present.Length, tables[position]);
        }

        return new(tables.Labels, cells, "Mean connectedness over time") { Notes = remarks };
    }

    /// <summary>Summaries show the warnings as such. Under each of the many panels they are plain notes.</summary>
    private string[] MarkedNotes() => [.. tables.Explanations, .. Warnings.Select(Wording.Warning)];

    /// <summary>The call that made the series has ended, so progress and cancellation are those in force now.</summary>
    private SourceTracing Trace()
    {
        var now = RunControl.Default;
        var roles = new RoleArrays(tables, Kernel, now with { Threads = Math.Min(threads, now.Threads) });
        string[] warnings = [.. roles.Warnings];
        var panels = RoleArrays.Traced.ToDictionary(
            measure => measure,
            measure => AsPanel(measure, roles[measure], warnings)
        );
        return new(panels, warnings);
    }

    private Panel AsPanel(Measure measure, double[] values, params string[] furtherNotes) =>
        AsPanel(tables.Labels, values, measure.Label(), measure.Unit(), furtherNotes);

    private Panel AsPanel(Labels labels, double[] values, string title, string unit, params string[] furtherNotes) =>
        new(labels, tables.Timeline, values, title, unit) { IsMeasure = true, Notes = [.. notes, .. furtherNotes] };

    private sealed record SourceTracing(Dictionary<Measure, Panel> Panels, string[] Warnings);
}
