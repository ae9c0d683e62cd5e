namespace Spillover.Reports;

/// <summary>Every pair at every date, which is too much to show, and so goes to the files and the JSON only.</summary>
internal sealed class AllPairsSection(Analysis analysis) : ReportSection
{
    public static readonly OptionalSection Option = new(
        new("--pairs", null, "Add every pair at every date to the files and the JSON."),
        new SectionRequest(analysis => new AllPairsSection(analysis), _ => "analysis.Rolling.NetPairwise().Display();")
        {
            NeedsRolling = true,
        }
    );

    private readonly ConnectednessSeries rolling = analysis.Rolling;

    public override string Heading => "Every pair";

    public override IEnumerable<IResult> Shown => [];

    public override IEnumerable<(string Name, ResultTable Table)> Files
    {
        get
        {
            List<(string, ResultTable)> files =
            [
                .. PairFiles("rolling-pairs", rolling),
                File("rolling-partners-dominated", rolling.DominatedPartners()),
            ];
            if (analysis.RollingGroups is { Assets.Count: > 1 } groups)
            {
                files.AddRange(PairFiles("rolling-group-pairs", groups));
                files.Add(File("rolling-within-groups", rolling.WithinGroups(analysis.GroupsInUse)));
            }

            foreach (var (name, band) in (analysis.Scenario.Bands?.Names ?? []).Zip(analysis.RollingBands))
            {
                files.AddRange(PairFiles($"rolling-pairs-{FileNames.Slug(name)}", band));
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

        foreach (var (position, band) in analysis.RollingBands.Index())
        {
            ((JsonFields[])json["bands"]!)[position].Inner("rolling")["tables"] = TablesOf(band);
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
