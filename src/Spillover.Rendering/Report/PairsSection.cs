namespace Spillover.Rendering;

/// <summary>Pairs of assets, and of groups, over time.</summary>
/// <param name="analysis">An analysis with rolling results.</param>
/// <param name="exportsAll">Whether files and JSON hold every pair at every date, which can be large.</param>
internal sealed class PairsSection(Analysis analysis, bool exportsAll) : ReportSection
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

    public override IEnumerable<(string Name, ResultTable Table)> Files
    {
        get
        {
            if (!exportsAll)
            {
                return [];
            }

            List<(string, ResultTable)> files =
            [
                .. PairFiles("rolling-pairs", rolling),
                File("rolling-partners-dominated", rolling.DominatedPartners()),
            ];
            if (RollingGroups is { } groups)
            {
                files.AddRange(PairFiles("rolling-group-pairs", groups));
                files.Add(File("rolling-within-groups", rolling.WithinGroups(analysis.GroupsInUse)));
            }

            return files;
        }
    }

    /// <summary>One group alone has no pair.</summary>
    private ConnectednessSeries? RollingGroups => analysis.Groups?.Size > 1 ? analysis.RollingGroups : null;

    public override void AddTo(JsonFields json)
    {
        if (!exportsAll)
        {
            return;
        }

        json.Inner("rolling")["tables"] = TablesOf(rolling);
        if (analysis.RollingGroups is { } groups)
        {
            json.Inner("groups").Inner("rolling")["tables"] = TablesOf(groups);
        }
    }

    private static Panel[] Strongest(ConnectednessSeries series)
    {
        var pairs = series.StrongestPairs();
        return [series.NetPairwise(pairs), series.PairwiseIndex(pairs)];
    }

    private static (string, ResultTable)[] PairFiles(string prefix, ConnectednessSeries series) =>
        [
            File($"{prefix}-net", series.NetPairwise()),
            File($"{prefix}-gross", series.GrossPairwise()),
            File($"{prefix}-index", series.PairwiseIndex()),
        ];

    /// <summary>A window that could not be estimated holds NaN, and so gives a table of nulls.</summary>
    private static IEnumerable<IEnumerable<double[]>> TablesOf(ConnectednessSeries series) =>
        Enumerable.Range(0, series.Count).Select(date => series.Tables[date].ToArray().Chunk(series.Assets.Count));
}
