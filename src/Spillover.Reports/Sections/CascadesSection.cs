namespace Spillover.Reports;

/// <summary>Measures of cascades beside Viral Centrality, in the full sample and at every date.</summary>
internal sealed class CascadesSection : ReportSection
{
    /// <summary>Fewer than for the full sample, since they are run in every window.</summary>
    private const int CascadesPerWindow = 2000;

    private readonly Analysis analysis;
    private readonly ConnectednessSeries? rolling;
    private readonly List<(string Key, AssetValues Full, Panel? Rolling)> measures = [];

    public CascadesSection(Analysis analysis, ConnectednessSeries? rolling, OutputOptions outputs)
    {
        this.analysis = analysis;
        this.rolling = rolling;
        if (outputs.Reach == ReachMethod.Exact)
        {
            Add("reach", table => KernelOf(table).ExactReach());
        }
        else if (outputs.Reach == ReachMethod.Simulated)
        {
            AddSimulatedReach(outputs.Seed);
        }

        if (outputs.DiffusionSteps is int steps)
        {
            Add("diffusion", table => table.NetNetwork().Graph().DiffusionCentrality(steps));
        }
    }

    public override string Heading => "Cascades";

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
