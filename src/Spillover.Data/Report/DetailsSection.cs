namespace Spillover.Data;

/// <summary>What the estimator found besides its table.</summary>
internal sealed class DetailsSection(Analysis analysis, IResult details) : ReportSection
{
    public override string Heading => "More from the model";

    public override string Introduction => $"{analysis.Scenario.Estimator.Describe(analysis.Lags)}.";

    public override IEnumerable<IResult> Shown => [details];

    // A user's own result need not have a text of its own.
    public override IEnumerable<IResult> Printed => details.ToTables();

    public override IEnumerable<(string Name, ResultTable Table)> Files => FilesByTitle("model", details);
}
