namespace Spillover;

/// <summary>Every measure of every asset: of one table, or averaged over a series of tables.</summary>
public sealed class AssetRoles : IResult
{
    private readonly AssetValues[] measures;
    private readonly string title;

    internal AssetRoles(ConnectednessTable table, MarkovKernel kernel)
        : this("Asset roles", table.Tci, [.. Measures.All.Select(measure => Compute(measure, table, kernel))])
    {
        Notes = table.Notes;
    }

    /// <summary>Takes the measures in the order of <see cref="Measures.All"/>.</summary>
    internal AssetRoles(string title, double tci, AssetValues[] measures)
    {
        this.title = title;
        this.measures = measures;
        Tci = tci;
    }

    /// <summary>Gets the total connectedness index, in percent.</summary>
    public double Tci { get; }

    /// <summary>Gets TO, in percent.</summary>
    public AssetValues To => this[Measure.To];

    /// <summary>Gets FROM, in percent.</summary>
    public AssetValues From => this[Measure.From];

    /// <summary>Gets NET, in percent.</summary>
    public AssetValues Net => this[Measure.Net];

    /// <summary>Gets F_out, the stationary departure probability.</summary>
    public AssetValues OutFlow => this[Measure.OutFlow];

    /// <summary>Gets Viral Centrality, which counts assets.</summary>
    public AssetValues ViralCentrality => this[Measure.ViralCentrality];

    /// <summary>Gets PR_out, the probability that is PageRank's counterpart of F_out.</summary>
    public AssetValues PageRankOutFlow => this[Measure.PageRankOutFlow];

    /// <summary>Gets π, the stationary probability.</summary>
    public AssetValues Stationary => this[Measure.Stationary];

    /// <summary>What was said of the table or the series that the measures come from.</summary>
    internal IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Gets one measure of every asset.</summary>
    /// <param name="measure">The measure.</param>
    public AssetValues this[Measure measure] => measures[(int)measure];

    IReadOnlyList<ResultTable> IResult.ToTables() => [ToTable()];

    /// <summary>Formats the measures as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Of(this);

    internal ResultTable ToTable()
    {
        string units =
            Invariant($"TCI is {Tci:F2}. TO, FROM and NET are in percent; ")
            + "F_out, PR_out and π are probabilities; VC counts assets.";
        return ResultTable.ByAsset(title, measures, [units, .. Notes]);
    }

    private static AssetValues Compute(Measure measure, ConnectednessTable table, MarkovKernel kernel) =>
        measure switch
        {
            Measure.To => table.To,
            Measure.From => table.From,
            Measure.Net => table.Net,
            Measure.OutFlow => kernel.OutFlow(),
            Measure.ViralCentrality => kernel.ViralCentrality(),
            Measure.PageRankOutFlow => kernel.PageRankOutFlow(),
            _ => kernel.Stationary(),
        };
}
