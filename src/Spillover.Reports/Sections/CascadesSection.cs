namespace Spillover.Reports;

internal enum ReachMethod
{
    Exact,
    Simulated,
}

internal sealed record CascadeOptions(int Seed, ReachMethod? Reach = null, int? DiffusionSteps = null);

/// <summary>Measures of cascades beside Viral Centrality, in the full sample and at every date.</summary>
internal sealed class CascadesSection : ReportSection
{
    /// <summary>Fewer than for the full sample, since they are run in every window.</summary>
    private const int CascadesPerWindow = 2000;

    private static readonly Flag<CascadeOptions>[] Flags =
    [
        new PropertyFlags<CascadeOptions>(new(Seed: 0)).For(
            "--reach",
            nameof(CascadeOptions.Reach),
            null,
            "Add the true reach of cascades, which VC approximates; "
                + $"exact takes up to {IndependentCascade.MostExactNodes} series."
        ),
        new("--diffusion", "STEPS", "Add diffusion centrality on the net network, over this many steps.", WithSteps),
    ];

    public static readonly OptionalSection Option = new(Flags, Request);

    private readonly Analysis analysis;
    private readonly CascadeOptions options;
    private readonly ConnectednessSeries? rolling;
    private readonly List<(string Key, AssetValues Full, Panel? Rolling)> measures = [];

    public CascadesSection(Analysis analysis, CascadeOptions options)
    {
        this.analysis = analysis;
        this.options = options;
        rolling = analysis.HasRolling ? analysis.Rolling : null;
        if (options.Reach == ReachMethod.Exact)
        {
            Add("reach", table => KernelOf(table).ExactReach());
        }
        else if (options.Reach == ReachMethod.Simulated)
        {
            AddSimulatedReach(options.Seed);
        }

        if (options.DiffusionSteps is int steps)
        {
            Add("diffusion", table => table.NetNetwork().Graph().DiffusionCentrality(steps));
        }
    }

    public override string Heading => "Cascades";

    public override IEnumerable<MethodSentence> Method
    {
        get
        {
            if (options.Reach is { } reach)
            {
                string how = reach == ReachMethod.Exact ? "exactly" : Invariant($"by simulation (seed {options.Seed})");
                yield return new($"We also find the expected reach of an independent cascade {how}");
            }

            if (options.DiffusionSteps is int steps)
            {
                yield return new(
                    $"Diffusion centrality counts {Wording.Count(steps, "step")}",
                    References.DiffusionCentrality
                );
            }
        }
    }

    public override IEnumerable<IResult> Shown => [SideBySide()];

    public override IEnumerable<(string Name, ResultTable Table)> Files =>
        [File("cascades", SideBySide()), .. Dated().Select(measure => File($"rolling-{measure.Key}", measure.Panel))];

    public override void AddTo(JsonFields json)
    {
        foreach (var (key, full, _) in measures)
        {
            json[key] = full;
        }

        foreach (var (key, panel) in Dated())
        {
            json.Inner("rolling")[key] = JsonFields.Rows(panel);
        }
    }

    private static CascadeOptions WithSteps(CascadeOptions options, string text)
    {
        int steps = Require.InRange(FlagText.Whole(text), 1, Require.MaxHorizon, "The number of steps");
        return options with { DiffusionSteps = steps };
    }

    private static SectionRequest Request(FlagValues valuesOf, int seed)
    {
        var options = Flags.Apply(new(seed), valuesOf);
        return new(analysis => new CascadesSection(analysis, options), _ => string.Join('\n', Code(options)))
        {
            DrawsAtRandom = options.Reach == ReachMethod.Simulated,
        };
    }

    private static IEnumerable<string> Code(CascadeOptions options)
    {
        if (options.Reach is not null)
        {
            string call = options.Reach == ReachMethod.Exact ? "ExactReach()" : $"SimulatedReach(seed: {options.Seed})";
            yield return $"analysis.Kernel.{call}.Display();";
        }

        if (options.DiffusionSteps is int steps)
        {
            yield return $"analysis.Network.Graph().DiffusionCentrality({steps}).Display();";
        }
    }

    private IEnumerable<(string Key, Panel Panel)> Dated() =>
        measures.Where(measure => measure.Rolling is not null).Select(measure => (measure.Key, measure.Rolling!));

    private ResultTable SideBySide() =>
        ResultTable.ByAsset(
            "Cascade measures",
            [analysis.Roles.ViralCentrality, .. measures.Select(measure => measure.Full)]
        );

    private MarkovKernel KernelOf(ConnectednessTable table) => MarkovKernel.Of(table, analysis.Scenario.Kernel);

    private void Add(string key, Func<ConnectednessTable, AssetValues> measure) =>
        measures.Add((key, measure(analysis.Table), rolling?.Map(measure, analysis.Control)));

    private void AddSimulatedReach(int seed)
    {
        var full = analysis.Kernel.SimulatedReach(seed: seed);
        var nested = analysis.Control.Nested;
        AssetValues[] MeanAndError(ConnectednessTable table)
        {
            var reach = KernelOf(table).SimulatedReach(CascadesPerWindow, seed, nested);
            return [reach.Mean, reach.StandardError];
        }

        var windows = rolling?.MapAll(MeanAndError, analysis.Control);
        measures.Add(("reach", full.Mean, windows?[0]));
        measures.Add(("reach_se", full.StandardError, windows?[1]));
    }
}
