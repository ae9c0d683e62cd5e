namespace Spillover.Data;

internal sealed class TableSection(Analysis analysis) : ReportSection
{
    public override string Heading => "Who explains whom";

    public override string Introduction =>
        analysis.Scenario.Estimator.VariesInTime
            ? "The mean of the connectedness tables over time, and the network of its net differences."
            : "The connectedness table of the full sample, and the network of its net differences.";

    public override IEnumerable<IResult> Shown => [analysis.Table, analysis.Totals(), analysis.Network];

    public override IEnumerable<IResult> Printed => [analysis.Table, analysis.Totals()];

    public override IEnumerable<(string Name, ResultTable Table)> Files =>
        [
            File("connectedness", analysis.Table),
            File("partners-dominated", analysis.Table.DominatedPartners()),
            File("totals", analysis.Totals()),
            File("pairs", LongForm()),
        ];

    public override IEnumerable<(string Name, ResultTable Table)> ForPrint =>
        [
            File("connectedness", analysis.Table),
            File("totals", analysis.Totals()),
            File("net-pairwise", analysis.Network.Pairwise),
        ];

    public override void AddTo(JsonFields json)
    {
        json["table"] = JsonFields.Rows(analysis.Table);
        json["ctci"] = analysis.Table.CorrectedTci;
        json["pci"] = JsonFields.Rows(analysis.Table.PairwiseIndex());
        json["npt"] = analysis.Table.DominatedPartners();
    }

    /// <summary>Every matrix, with a row for each pair of assets.</summary>
    private ResultTable LongForm()
    {
        var table = analysis.Table;
        var net = analysis.Network.Pairwise;
        var index = table.PairwiseIndex();
        var kernel = analysis.Kernel.Weights;
        List<object?[]> rows = [];
        foreach (var (i, affected) in table.Assets.Index())
        {
            foreach (var (j, source) in table.Assets.Index())
            {
                rows.Add([affected, source, table[i, j], net[j, i], index[i, j], kernel[i, j]]);
            }
        }

        return new(
            table.Labels.Caption("Pairs of assets"),
            ["Affected", "Source", "Percent", "Net from source", "Pairwise index", "Kernel step to source"],
            rows
        );
    }
}
