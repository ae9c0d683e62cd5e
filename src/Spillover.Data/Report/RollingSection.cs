namespace Spillover.Data;

internal sealed class RollingSection(Analysis analysis, ConnectednessSeries rolling) : ReportSection
{
    private readonly ConnectednessTable meanTable = rolling.MeanTableWithoutWarnings();
    private readonly RollingMeans means = rolling.MeansWithErrors();

    public override string Heading => "Over time";

    public override string Introduction =>
        analysis.Scenario.Estimator.VariesInTime
            ? "Each point is the model at one date."
            : "Each point is one window, dated at its last row. "
                + "The mean of the windows' tables is what R's ConnectednessApproach prints for a rolling run.";

    // The main table of an estimator that varies in time already is the mean.
    public override IEnumerable<IResult> Shown =>
        analysis.Scenario.Estimator.VariesInTime ? [rolling, means] : [meanTable, rolling, means];

    public override IEnumerable<(string Name, ResultTable Table)> Files =>
        [
            File("mean-table", meanTable),
            File("rolling-tci", rolling.Tci),
            File("rolling", rolling),
            ("rolling-means", means.IntervalsTable()),
            ("rolling-rankings", means.RankingsTable()),
        ];

    public override IEnumerable<string> Warnings => rolling.Warnings;

    public override IEnumerable<(string Name, ResultTable Table)> ForPrint
    {
        get
        {
            if (!analysis.Scenario.Estimator.VariesInTime)
            {
                yield return File("mean-table", meanTable);
            }

            yield return ("rolling-means", means.ErrorsTable());
            yield return ("rolling-rankings", means.RankingsTable());
        }
    }

    public override void AddTo(JsonFields json)
    {
        var fields = new JsonFields { ["window"] = analysis.Scenario.Window, ["unstable"] = rolling.Unstable };
        json["rolling"] = fields.WithDates(rolling.Tci).WithSeries(rolling);
        json["mean_table"] = JsonFields.Rows(meanTable);
        json["rolling_means"] = new JsonFields
        {
            ["value"] = new JsonFields().WithRoles(means.Value),
            ["se"] = new JsonFields().WithRoles(means.StandardError),
            ["highest"] = new JsonFields().WithMeasures(means.Highest),
            ["lowest"] = new JsonFields().WithMeasures(means.Lowest),
            ["warnings"] = means.Warnings,
        };
    }
}
