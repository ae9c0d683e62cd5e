namespace Spillover.Data;

/// <summary>Pairs of assets, and of groups, over time.</summary>
/// <param name="analysis">An analysis with rolling results.</param>
internal sealed class PairsSection(Analysis analysis) : ReportSection
{
    private readonly ConnectednessSeries rolling = analysis.Rolling;

    public override string Heading => "Pairs over time";

    public override string Introduction =>
        "The pairs with the largest net flow on average. A → B is positive while A drives B; "
        + "the pairwise index says how closely the two are linked, whichever leads.";

    public override IEnumerable<IResult> Shown
    {
        get
        {
            List<IResult> shown = [.. Strongest(rolling)];
            if (RollingGroups is { } groups)
            {
                shown.AddRange(Strongest(groups));
                shown.Add(rolling.SplitTci(analysis.GroupsInUse));
            }

            return shown;
        }
    }

    public override IEnumerable<IResult> Printed => [];

    /// <summary>One group alone has no pair.</summary>
    private ConnectednessSeries? RollingGroups => analysis.Groups?.Size > 1 ? analysis.RollingGroups : null;

    private static Panel[] Strongest(ConnectednessSeries series)
    {
        var pairs = series.StrongestPairs();
        return [series.NetPairwise(pairs), series.PairwiseIndex(pairs)];
    }
}
