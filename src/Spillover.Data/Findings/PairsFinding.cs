namespace Spillover.Data;

/// <summary>Every pair of assets, and of groups, at every date.</summary>
internal sealed class PairsFinding(Analysis analysis) : Finding
{
    private readonly ConnectednessSeries rolling = analysis.Rolling;

    public override string Heading => "Partners dominated";

    public override string Introduction => "How many of the other assets each one drives, on balance, at each date.";

    public override IEnumerable<IResult> Shown => [rolling.DominatedPartners()];

    public override IEnumerable<IResult> Printed => [];

    public override IEnumerable<(string Name, ResultTable Table)> Files
    {
        get
        {
            List<(string, ResultTable)> files =
            [
                .. PairFiles("rolling-pairs", rolling),
                File("rolling-partners-dominated", rolling.DominatedPartners()),
            ];
            if (analysis.RollingGroups is { } groups)
            {
                files.AddRange(PairFiles("rolling-group-pairs", groups));
                files.Add(File("rolling-within-groups", rolling.WithinGroups(analysis.GroupsInUse)));
            }

            return files;
        }
    }

    public override void AddTo(JsonFields json)
    {
        json.Inner("rolling")["tables"] = TablesOf(rolling);
        if (analysis.RollingGroups is { } groups)
        {
            json.Inner("groups").Inner("rolling")["tables"] = TablesOf(groups);
        }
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
