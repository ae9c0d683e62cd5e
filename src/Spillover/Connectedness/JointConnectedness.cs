namespace Spillover;

/// <summary>Joint connectedness, which has directional totals but no pairwise table.</summary>
/// <remarks>For a table, use <see cref="Identification.ExtendedJoint"/>.</remarks>
public sealed class JointConnectedness : IResult
{
    private readonly IReadOnlyList<string> notes;

    internal JointConnectedness(ConnectednessTable generalized, double[] joint)
    {
        notes = generalized.Notes;
        Tci = joint.Average();
        From = Measure.From.Of(generalized.Labels, joint);
        double[] scaledTo = [.. generalized.To.Select(to => generalized.Tci > 0 ? to * Tci / generalized.Tci : 0)];
        To = Measure.To.Of(generalized.Labels, scaledTo);
        Net = (To - From).Named("NET");
    }

    /// <summary>The mean of FROM.</summary>
    public double Tci { get; }

    /// <summary>The generalized TO, scaled to the joint index.</summary>
    public AssetValues To { get; }

    /// <summary>The percent of each asset's variance that all other shocks explain together.</summary>
    public AssetValues From { get; }

    /// <summary>TO less FROM.</summary>
    public AssetValues Net { get; }

    IReadOnlyList<ResultTable> IResult.ToTables()
    {
        string total = Invariant($"The joint index is {Tci:F2}.");
        return [ResultTable.ByAsset("Joint connectedness, percent", [To, From, Net], [total, .. notes])];
    }

    /// <summary>The measures as plain text.</summary>
    public override string ToString() => PlainText.Of(this);
}
