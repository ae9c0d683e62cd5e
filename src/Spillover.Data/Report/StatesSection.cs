namespace Spillover.Data;

internal sealed class StatesSection(ConnectednessSeries rolling) : ReportSection
{
    public override string Heading => "Diffusion states";

    public override string Introduction => "Dates on which an asset's measures are unusual for that asset.";

    public override IEnumerable<MethodSentence> Method =>
        [
            new(
                "A diffusion state holds on the dates when a series' measure lies in a tail of its values over all dates",
                References.SourceTracing
            ),
        ];

    public override IEnumerable<IResult> Shown => [States];

    public override IEnumerable<IResult> Printed => [];

    public override IEnumerable<(string Name, ResultTable Table)> Files => [File("states", States)];

    private DiffusionStates States => field ??= rolling.States();
}
