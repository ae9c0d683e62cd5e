namespace Spillover;

/// <summary>A measure that each asset has, in the full sample and in every window.</summary>
public enum Measure
{
    /// <summary>TO, in percent.</summary>
    To,

    /// <summary>FROM, in percent.</summary>
    From,

    /// <summary>NET, in percent.</summary>
    Net,

    /// <summary>F_out, the stationary departure probability.</summary>
    OutFlow,

    /// <summary>Viral Centrality.</summary>
    ViralCentrality,

    /// <summary>PR_out, PageRank's counterpart of F_out.</summary>
    PageRankOutFlow,

    /// <summary>π, the stationary probability.</summary>
    Stationary,
}

internal static class Measures
{
    /// <summary>Every measure, in the order of tables. A measure's number is its position here.</summary>
    public static readonly Measure[] All = Enum.GetValues<Measure>();

    /// <summary>The three on which the paper tells roles apart.</summary>
    public static readonly Measure[] Headline = [Measure.Net, Measure.OutFlow, Measure.ViralCentrality];

    public static string Label(this Measure measure) =>
        measure switch
        {
            Measure.To => "TO",
            Measure.From => "FROM",
            Measure.Net => "NET",
            Measure.OutFlow => "F_out",
            Measure.ViralCentrality => "VC",
            Measure.PageRankOutFlow => "PR_out",
            _ => "π",
        };

    /// <summary>The name in JSON and CSV files.</summary>
    public static string Key(this Measure measure) =>
        measure switch
        {
            Measure.To => "to",
            Measure.From => "from",
            Measure.Net => "net",
            Measure.OutFlow => "fout",
            Measure.ViralCentrality => "vc",
            Measure.PageRankOutFlow => "prout",
            _ => "pi",
        };

    public static string Unit(this Measure measure) =>
        measure switch
        {
            Measure.To or Measure.From or Measure.Net => Units.Percent,
            Measure.ViralCentrality => Units.Assets,
            _ => Units.Probability,
        };

    public static AssetValues Of(
        this Measure measure,
        Labels labels,
        double[] values,
        IReadOnlyList<string>? notes = null
    ) => new(labels, values, measure.Label(), measure.Unit()) { Notes = notes ?? [] };
}
