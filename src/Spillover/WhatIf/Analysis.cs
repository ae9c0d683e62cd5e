namespace Spillover;

/// <summary>The results of running a <see cref="Spillover.Scenario"/> on data.</summary>
public sealed partial class Analysis : IResult
{
    private readonly MarketData data;
    private readonly Panel unaligned;
    private readonly RunControl? control;
    private ConnectednessSeries? series;

    internal Analysis(Scenario scenario, MarketData data, RunControl? control)
    {
        (Scenario, this.data, this.control) = (scenario, data, control);
        (unaligned, Returns) = scenario.Prepare(data);
        if (Returns.Width < 2)
        {
            throw new SpilloverException(
                $"Connectedness needs at least two series, and there is only '{Returns.Assets[0]}'. Add more files or columns.{string.Concat(data.Notes.Select(note => $"\n{note}"))}"
            );
        }

        // A TVP-VAR must not look past its training sample, not even for its order.
        Lags = scenario.Lags
            ?? LagSelection.Choose(
                scenario.Estimator.VariesInTime
                    ? Returns.Slice(0, Math.Min(Returns.RowCount, scenario.Window ?? Scenario.UsualWindow))
                    : Returns
            );
        var estimate = scenario.Estimator.VariesInTime
            ? new(Series.MeanTable())
            : scenario.Estimator.EstimateChecked(Returns, Lags, scenario.Horizon, scenario.Identification);
        Model = estimate.Model;
        Table = estimate.Table;
        Roles = Table.Roles(scenario.Kernel);
        Groups = scenario.Groups.Count > 0 ? Table.Grouped(scenario.Groups) : null;
        Bands = scenario.Bands is null
            ? []
            : Model?.ConnectednessByBand(scenario.Bands, scenario.Horizon, scenario.Identification)
                ??
                [
                    .. RollingBands!.Select(
                        (band, i) =>
                            new ConnectednessTable(
                                Table.Labels,
                                band.MeanTable().Percent,
                                $"Mean connectedness, {scenario.Bands.Names[i]}"
                            )
                    ),
                ];
    }

    /// <summary>What was run.</summary>
    public Scenario Scenario { get; }

    /// <summary>The series that the VAR was fitted to.</summary>
    public Panel Returns { get; }

    /// <summary>The order of the VAR, as given or as BIC chose it.</summary>
    public int Lags { get; }

    /// <summary>The full-sample model; null for a TVP-VAR, which has one for each date.</summary>
    public VarModel? Model { get; }

    /// <summary>The full-sample table; for a TVP-VAR, the mean of its tables.</summary>
    public ConnectednessTable Table { get; }

    /// <summary>The measures of <see cref="Table"/>.</summary>
    public AssetRoles Roles { get; }

    /// <summary>The net network of <see cref="Table"/>.</summary>
    public NetNetwork Network => Table.NetNetwork();

    /// <summary>The kernel of <see cref="Table"/>.</summary>
    public MarkovKernel Kernel => MarkovKernel.Of(Table, Scenario.Kernel);

    /// <summary>The table between the scenario's groups, if it has any.</summary>
    public ConnectednessTable? Groups { get; }

    /// <summary>The table of each of the scenario's frequency bands, shortest first.</summary>
    public IReadOnlyList<ConnectednessTable> Bands { get; }

    /// <summary>The results at every date.</summary>
    public ConnectednessSeries Rolling =>
        Scenario.Window is null
            ? throw new SpilloverException("The scenario has no window, so it has no rolling results. Set its Window.")
            : Series;

    /// <summary>The results at every date for each of the scenario's frequency bands.</summary>
    public IReadOnlyList<ConnectednessSeries> RollingBands =>
        field ??= Scenario.Bands is null
            ? []
            :
            [
                .. Fit()
                    .InBands(Scenario.Bands, Scenario.Horizon, Scenario.Identification)
                    .Select(tables => new ConnectednessSeries(tables, Scenario.Kernel, Control)),
            ];

    /// <summary>What in the data or the fit could mislead.</summary>
    public IReadOnlyList<string> Warnings =>
        field ??= [
            .. DataFaults(),
            .. Scenario.Estimator.Thinness(Returns, Lags),
            .. LeadLag.Audit(Returns).Warnings,
            .. Model?.IsStable == false
                ?
                [
                    "The full-sample VAR is not stable, so its shocks do not die out. Use returns in place of levels, or more rows.",
                ]
                : Array.Empty<string>(),
            .. RollingObstacle is string obstacle ? [$"No rolling results. {obstacle}"] : Array.Empty<string>(),
        ];

    /// <summary>True when the scenario has a window, and the data allow it.</summary>
    internal bool HasRolling => Scenario.Window is not null && RollingObstacle is null;

    internal ResultTable Loaded => field ??= data.Report(unaligned, []);

    internal string Summary =>
        Invariant(
            $"{Returns.Title}: {Returns.Width} series, {Returns.RowCount:N0} rows, {Returns.Timeline.Span(0, Returns.RowCount - 1)}. "
        )
        + Scenario.Estimator.Describe(Lags)
        + (Scenario.Estimator.VariesInTime ? ", whose table is the mean over time" : "")
        + (Model?.Penalty is double penalty ? Invariant($", penalty {penalty:G3}") : "")
        + $"{(Scenario.Lags is null ? ", lags by BIC" : "")}, H = {Scenario.Horizon}{string.Concat(Scenario.Departures(Returns.Assets).Select(choice => $"; {choice}"))}.";

    private RunControl Control => control ?? RunControl.Default;

    private ConnectednessSeries Series =>
        series ??= new(Fit().AtHorizons([Scenario.Horizon], Scenario.Identification)[0], Scenario.Kernel, Control);

    private string? RollingObstacle =>
        Scenario.Window is not int window ? null
        : window > Returns.RowCount
            ? $"The window has {window} rows, and the data have {Returns.RowCount}: choose a shorter one with --window."
        : Scenario.Estimator.FewestRows(Returns.Width, Lags) is int fewest && window < fewest
            ? $"A VAR({Lags}) of {Returns.Width} series needs a window of at least {fewest} rows, not {window}: change --window or --lags, or use --model elastic-net."
        : null;

    IReadOnlyList<ResultTable> IResult.ToTables() => [.. Tables(), .. HasRolling ? ((IResult)Rolling).ToTables() : []];

    /// <summary>The table, the roles and the rolling means as plain text.</summary>
    public override string ToString() =>
        string.Join(
            "\n\n",
            [
                Summary,
                .. Tables(),
                .. HasRolling ? [Rolling] : Array.Empty<object>(),
                .. Warnings.Select(Wording.Warning),
            ]
        );

    internal IEnumerable<ResultTable> Tables() =>
        [
            Table.ToTable(),
            Roles.ToTable(),
            .. Bands.Append(Groups).OfType<ConnectednessTable>().Select(table => table.ToTable()),
            Totals(),
        ];

    internal ResultTable Totals() =>
        new(
            Table.Labels.Caption("Total connectedness"),
            ["Index", "Percent"],
            [
                ["TCI", Table.Tci],
                ["Corrected TCI", Table.CorrectedTci],
                .. Groups is null
                    ? []
                    : new object?[][] { ["External TCI, between groups", Table.ExternalTci(Scenario.Groups)] },
                .. Bands
                    .Index()
                    .SelectMany(band =>
                        new object?[][]
                        {
                            [$"TCI, {Scenario.Bands!.Names[band.Index]}", band.Item.Tci],
                            [$"Within TCI, {Scenario.Bands.Names[band.Index]}", band.Item.WithinTci],
                        }
                    ),
            ]
        )
        {
            Decimals = _ => 2,
        };

    private IEnumerable<string> DataFaults()
    {
        // What lies outside the common period cannot mislead.
        var aligned = unaligned.Align();
        int first = unaligned.Timeline.OnOrBefore(aligned.Timeline.Dates[0]);
        var used = unaligned.Slice(first, unaligned.Timeline.OnOrBefore(aligned.Timeline.Dates[^1]) + 1 - first);
        return
        [
            .. ReturnWarnings.OfAlignment(unaligned, aligned.RowCount),
            .. DataWarnings.OfCalendar(used),
            .. DataWarnings.OfTransform(used, Scenario.Transform),
            .. Scenario.Transform is Transform.Simple or Transform.Log ? ReturnWarnings.OfPrices(aligned) : [],
        ];
    }

    private RollingFit Fit() =>
        new(Returns, Scenario.Window ?? Scenario.UsualWindow, Lags, Scenario.Estimator, Control);
}
