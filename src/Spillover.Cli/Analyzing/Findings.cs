namespace Spillover.Cli;

internal enum ReachMethod
{
    Exact,
    Simulated,
}

/// <summary>What `analyze` computes beyond its scenario.</summary>
internal sealed record Extras(
    ReachMethod? Reach,
    int Seed,
    BootstrapOptions? Bootstrap,
    int? DiffusionSteps,
    int? StatesHistory
);

/// <summary>A per-asset measure beyond the roles, under its JSON key.</summary>
internal sealed record ExtraMeasure(string Key, AssetValues Full, Panel? Rolling);

/// <summary>Everything that one `analyze` found, computed before anything is printed or written.</summary>
internal sealed class Findings
{
    /// <summary>Fewer than for the full sample, since they are run in every window.</summary>
    private const int CascadesPerWindow = 2000;

    public Findings(Analysis analysis, ConnectednessSeries? rolling, Extras extras)
    {
        (Analysis, Rolling) = (analysis, rolling);
        Measures =
        [
            .. Reach(extras),
            .. extras.DiffusionSteps is int steps
                ? [Both("diffusion", table => table.NetNetwork().Graph().DiffusionCentrality(steps))]
                : Array.Empty<ExtraMeasure>(),
        ];
        Bootstrap = extras.Bootstrap is null ? null : analysis.Bootstrap(extras.Bootstrap);
        Bands = extras.Bootstrap is null || rolling is null ? null : analysis.BootstrapRolling(extras.Bootstrap);
        PastStates = extras.StatesHistory is int history ? analysis.Rolling.StatesFromPast(history) : null;
    }

    public Analysis Analysis { get; }

    public ConnectednessSeries? Rolling { get; }

    public ConnectednessSeries? RollingGroups =>
        field ??= Analysis.Groups is null ? null : Rolling?.Grouped(Analysis.Scenario.Groups);

    public IReadOnlyList<ExtraMeasure> Measures { get; }

    public ResultTable? Cascades =>
        Measures.Count == 0
            ? null
            : ResultTable.ByAsset(
                "Cascade measures",
                [Analysis.Roles.ViralCentrality, .. Measures.Select(measure => measure.Full)]
            );

    public BootstrapResult? Bootstrap { get; }

    public RollingBands? Bands { get; }

    public DiffusionStates? PastStates { get; }

    public IEnumerable<string> Warnings =>
        [
            .. Analysis.Warnings,
            .. Rolling?.Tables.Warnings ?? [],
            .. PastStates is not null && Analysis.Scenario is { Lags: null, Estimator.VariesInTime: false }
                ?
                [
                    "BIC chose the lags on the whole sample, so the states from the past still look ahead in that. Fix them with --lags.",
                ]
                : Array.Empty<string>(),
        ];

    /// <summary>The results that an <see cref="Spillover.Analysis"/> does not show by itself.</summary>
    public IEnumerable<(string Heading, IResult Result)> Further =>
        new (string Heading, IResult? Result)[]
        {
            ("Cascades", Cascades),
            ("Bootstrap", Bootstrap),
            ("Bootstrap over time", Bands),
            ("States without look-ahead", PastStates),
        }
            .Where(part => part.Result is not null)
            .Select(part => (part.Heading, part.Result!));

    public override string ToString() =>
        string.Join(
            "\n\n",
            new object?[] { Analysis.Summary }
                .Concat(Analysis.Tables())
                .Append(Rolling)
                .Concat(Further.Where(part => part.Result != Bands).Select(part => part.Result))
                .OfType<object>()
        );

    private ExtraMeasure Both(string key, Func<ConnectednessTable, AssetValues> measure) =>
        new(key, measure(Analysis.Table), Rolling?.Map(measure));

    private ExtraMeasure[] Reach(Extras extras)
    {
        MarkovKernel KernelOf(ConnectednessTable table) => MarkovKernel.Of(table, Analysis.Scenario.Kernel);
        if (extras.Reach != ReachMethod.Simulated)
        {
            return extras.Reach is null ? [] : [Both("reach", table => KernelOf(table).ExactReach())];
        }

        var (full, nested) = (Analysis.Kernel.SimulatedReach(seed: extras.Seed), RunControl.Default.Nested);
        var windows = Rolling?.MapAll(table =>
            KernelOf(table).SimulatedReach(CascadesPerWindow, extras.Seed, nested) is var reach
                ? [reach.Mean, reach.StandardError]
                : []
        );
        return [new("reach", full.Mean, windows?[0]), new("reach_se", full.StandardError, windows?[1])];
    }
}
