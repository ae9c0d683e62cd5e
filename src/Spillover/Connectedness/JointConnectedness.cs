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

    /// <summary>Gets the joint connectedness index, in percent: the mean of FROM.</summary>
    public double Tci { get; }

    /// <summary>Gets the generalized TO, scaled to the joint index, in percent.</summary>
    public AssetValues To { get; }

    /// <summary>Gets the percent of each asset's variance that all other shocks explain together.</summary>
    public AssetValues From { get; }

    /// <summary>Gets TO less FROM, in percent.</summary>
    public AssetValues Net { get; }

    IReadOnlyList<ResultTable> IResult.ToTables()
    {
        string total = Invariant($"The joint index is {Tci:F2}.");
        return [ResultTable.ByAsset("Joint connectedness, percent", [To, From, Net], [total, .. notes])];
    }

    /// <summary>Formats the measures as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Of(this);
}
