namespace Spillover.Reports;

/// <summary>What `--as-in-r` changed, and what still reads differently from R's output.</summary>
internal sealed class RConventionsSection(Analysis analysis, RConventions conventions) : ReportSection
{
    public override string Heading => "As in R";

    public override string Introduction => "These settings give the numbers of R's ConnectednessApproach 1.0.4.";

    public override IEnumerable<IResult> Shown
    {
        get
        {
            object?[][] rows = [.. conventions.Changes.Select(change => new object?[] { change.Flag, change.Reason })];
            return
            [
                new ResultTable("What --as-in-r changed", ["Setting", "Why"], rows)
                {
                    Notes = [.. Remarks(rows.Length)],
                },
            ];
        }
    }

    public override IEnumerable<MethodSentence> Method =>
        [new("These settings follow the conventions of the R package ConnectednessApproach")];

    public override void AddTo(JsonFields json) =>
        json["as_in_r"] = conventions.Changes.Select(change => change.Flag).ToArray();

    private IEnumerable<string> Remarks(int changes)
    {
        var scenario = analysis.Scenario;
        if (changes == 0)
        {
            yield return "Nothing: these settings already mean what they mean in R.";
        }

        if (analysis.HasRolling && !scenario.Estimator.VariesInTime)
        {
            yield return "The table that R prints for a rolling run is the mean over the windows: mean_table in JSON.";
        }

        yield return "R's NPDC is the negative of the net pairwise spillover here.";
        if (scenario.BareEstimator() is ElasticNetVar or Methods.MarkovSwitchingVar)
        {
            yield return Wording.Warning("No setting gives R's numbers for this model.");
        }

        if (scenario is { Bands: not null, Identification: Identification.Cholesky })
        {
            yield return Invariant($"R's Cholesky bands are these times {scenario.Horizon - 1}/{scenario.Horizon}.");
        }

        if (scenario.BareEstimator() is Methods.RSquared)
        {
            yield return "R's R² table has each series' own lags on its diagonal; here that fills the row to 100.";
        }
    }
}
