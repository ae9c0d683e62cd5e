namespace Spillover;

/// <summary>The results of running a <see cref="Spillover.Scenario"/> on data.</summary>
public sealed partial class Analysis : IResult
{
    private readonly MarketData data;
    private readonly PreparedData prepared;
    private readonly RunControl? control;
    private readonly Estimate estimate;

    internal Analysis(Scenario scenario, MarketData data, RunControl? control)
    {
        Scenario = scenario;
        this.data = data;
        this.control = control;
        using var scope = Control.AsDefault();
        prepared = scenario.Prepare(data, control);
        RequireTwoSeries();

        Lags = scenario.Lags ?? LagCriteria?.Best(scenario.LagCriterion) ?? 1;
        estimate = EstimateFullSample();
        Roles = Table.Roles(scenario.Kernel);
        GroupsInUse = scenario.GroupsAmong(Returns, data);
        Groups = GroupsInUse.Count > 0 ? Table.Grouped(GroupsInUse) : null;
        Bands = scenario.Bands is null ? [] : SplitInto(scenario.Bands);
    }

    /// <summary>Gets the scenario that was run.</summary>
    public Scenario Scenario { get; }

    /// <summary>Gets the series that the VAR was fitted to.</summary>
    public Panel Returns => prepared.Returns;

    /// <summary>Gets the order of the VAR, as given or as the scenario's criterion chose it.</summary>
    public int Lags { get; }

    /// <summary>
    /// Gets the full-sample model; null for an estimator that has one for each date, or gives only a table.
    /// </summary>
    public VarModel? Model => estimate.Model;

    /// <summary>Gets the full-sample table; for an estimator that varies in time, the mean of its tables.</summary>
    public ConnectednessTable Table => estimate.Table;

    /// <summary>Gets whatever else the estimator found in the full sample, such as the table of each regime.</summary>
    public IResult? Details => estimate.Details;

    /// <summary>Gets the measures of <see cref="Table"/>.</summary>
    public AssetRoles Roles { get; }

    /// <summary>Gets the net network of <see cref="Table"/>.</summary>
    public NetNetwork Network => Table.NetNetwork();

    /// <summary>Gets the kernel of <see cref="Table"/>.</summary>
    public MarkovKernel Kernel => MarkovKernel.Of(Table, Scenario.Kernel);

    /// <summary>Gets the table between the scenario's groups, if it has any.</summary>
    public ConnectednessTable? Groups { get; }

    /// <summary>Gets the table of each of the scenario's frequency bands, shortest first.</summary>
    public IReadOnlyList<ConnectednessTable> Bands { get; }

    /// <summary>Gets the results at every date, which are computed when first asked for.</summary>
    /// <exception cref="SpilloverException">The scenario has no window, or one that the data do not allow.</exception>
    public ConnectednessSeries Rolling
    {
        get
        {
            if (Scenario.Window is null)
            {
                throw new SpilloverException(
                    $"The scenario has no window, so it has no rolling results. Set {Setting.Window}."
                );
            }

            return Series;
        }
    }

    /// <summary>Gets the results at every date for each of the scenario's frequency bands.</summary>
    public IReadOnlyList<ConnectednessSeries> RollingBands => field ??= RollInBands();

    /// <summary>True when the scenario has a window, and the data allow it.</summary>
    internal bool HasRolling => Scenario.Window is not null && RollingObstacle() is null;

    /// <summary>The scenario's groups, less the series that it leaves out.</summary>
    internal IReadOnlyList<AssetGroup> GroupsInUse { get; }

    internal ConnectednessSeries? RollingGroups =>
        field ??= Groups is not null && HasRolling ? Rolling.Grouped(GroupsInUse) : null;

    /// <summary>The returns that an investor earns, before any further transform.</summary>
    internal Panel PlainReturns => prepared.PlainReturns;

    internal ResultTable Loaded => field ??= Returns.Withheld?.Contents ?? data.Report(prepared.Unaligned, []);

    /// <summary>The criteria that choose an order which is not given; null where the rows allow only the first.</summary>
    internal LagSelection? LagCriteria => field ??= CompareLags();

    internal RunControl Control => control ?? RunControl.Default;

    /// <summary>
    /// An estimator that varies in time needs a training sample, even when no rolling results are asked for.
    /// </summary>
    internal int WindowRows => Scenario.Window ?? Scenario.UsualWindow;

    private ConnectednessSeries Series => field ??= Roll();

    /// <summary>For each frequency band, the mean of its tables over time.</summary>
    internal IReadOnlyList<ConnectednessTable> MeanBands()
    {
        ConnectednessTable MeanOf(string name, ConnectednessSeries band) =>
            new(Table.Labels, band.MeanTable().Percent, $"Mean connectedness, {name}")
            {
                Notes = band.Tables.Explanations,
            };
        return [.. BandNames.Zip(RollingBands, MeanOf)];
    }

    /// <summary>Another scenario on the same data.</summary>
    internal Analysis Under(Scenario other) => new(other, data, control);

    private void RequireTwoSeries()
    {
        if (Returns.Width < 2)
        {
            string problem =
                $"Connectedness needs at least two series, and there is only '{Returns.Assets[0]}'. "
                + "Add more files or columns.";
            throw new SpilloverException(string.Join('\n', [problem, .. data.Notes]));
        }
    }

    private LagSelection? CompareLags()
    {
        // A filter must not look past its training sample, not even for its order.
        bool trainsOnStart = Scenario.Estimator.VariesInTime && Returns.HasRows;
        var sample = trainsOnStart ? Returns.Slice(0, Math.Min(Returns.RowCount, WindowRows)) : Returns;
        return LagSelection.OfUsualOrders(sample);
    }

    private Estimate EstimateFullSample()
    {
        if (Scenario.SignificantEdges)
        {
            Returns.RequireRows($"{Setting.OfScenario(nameof(Scenario.SignificantEdges))}");
            Spillover.Jackknife.RequireSuited(Specification);
        }

        if (Scenario.Estimator.VariesInTime)
        {
            return new(Series.MeanTableWithoutWarnings()) { Warnings = Series.Warnings };
        }

        var fitted = Scenario.Estimator.EstimateChecked(Returns, Lags, Scenario.Horizon, Scenario.Identification);
        if (!Scenario.SignificantEdges)
        {
            return fitted;
        }

        var (pruned, warnings) = SignificantEdges.Of(Returns, Specification, fitted.Table, Control);
        return fitted with { Table = pruned, Warnings = [.. fitted.Warnings, .. warnings] };
    }

    private IReadOnlyList<ConnectednessTable> SplitInto(FrequencyBands bands)
    {
        if (Model is not null)
        {
            return Model.ConnectednessByBand(bands, Scenario.Horizon, Scenario.Identification);
        }

        if (!Scenario.Estimator.FitsVar)
        {
            throw new SpilloverException(
                $"Frequency bands split the responses of one VAR, and {Scenario.Estimator.Describe(Lags)} has none. "
                    + $"Leave {Setting.OfScenario(nameof(Scenario.Bands))} out, or use another model."
            );
        }

        return MeanBands();
    }

    private ConnectednessSeries Roll()
    {
        var tables = Windows().AtHorizons([Scenario.Horizon], Scenario.Identification)[0];
        if (Scenario.SignificantEdges)
        {
            tables = SignificantEdges.Of(Returns, Specification, WindowRows, tables, Control);
        }

        return AsSeries(tables);
    }

    private ConnectednessSeries[] RollInBands()
    {
        if (Scenario.Bands is null)
        {
            return [];
        }

        var tablesByBand = Windows().InBands(Scenario.Bands, Scenario.Horizon, Scenario.Identification);
        return Array.ConvertAll(tablesByBand, AsSeries);
    }

    private ConnectednessSeries AsSeries(DatedTables tables) =>
        new(tables with { Caveats = [.. tables.Caveats, .. Scenario.LookAheadWarnings()] }, Scenario.Kernel, Control);

    private RollingFit Windows()
    {
        bool lagsLookAhead = Scenario.Lags is null && !Scenario.Estimator.VariesInTime;
        var returns = lagsLookAhead
            ? Returns.LookingAhead($"{CriterionName} chose the lags on the whole sample (fix them with {Setting.Lags})")
            : Returns;
        return new(returns, WindowRows, Lags, Scenario.Estimator, Control);
    }
}
