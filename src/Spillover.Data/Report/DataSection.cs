namespace Spillover.Data;

internal sealed class DataSection(Analysis analysis) : ReportSection
{
    public override string Heading => "Data";

    public override string Introduction => "What was read, and what alignment cost.";

    public override IEnumerable<IResult> Shown =>
        [analysis.Loaded, UnlessRefused("No descriptive statistics", () => analysis.Returns.Describe())];

    public override IEnumerable<IResult> Printed => [];

    public override IEnumerable<(string Name, ResultTable Table)> Files => [File("sources", analysis.Loaded)];
}
