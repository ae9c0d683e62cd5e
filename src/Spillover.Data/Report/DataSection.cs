namespace Spillover.Data;

internal sealed class DataSection(Analysis analysis) : ReportSection
{
    public override string Heading => "Data";

    public override string Introduction => "What was read, and what alignment cost.";

    public override IEnumerable<IResult> Shown => [analysis.Loaded, Described()];

    public override IEnumerable<IResult> Printed => [];

    public override IEnumerable<(string Name, ResultTable Table)> Files => [File("sources", analysis.Loaded)];

    private ResultTable Described()
    {
        try
        {
            return analysis.Returns.Describe();
        }
        catch (SpilloverException error)
        {
            // A side table must not cost the report.
            return new ResultTable(
                "No descriptive statistics",
                ["Cause"],
                [
                    [error.Message],
                ]
            );
        }
    }
}
