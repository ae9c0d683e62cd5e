namespace Spillover.Reports;

internal sealed class PastStatesSection(Analysis analysis, int history) : ReportSection
{
    private static readonly Flag<int>[] Flags =
    [
        new(
            "--states-from-past",
            "DATES",
            "Add diffusion states judged by earlier dates only, once there are this many.",
            (_, text) => FlagText.Whole(text)
        ),
    ];

    public static readonly OptionalSection Option = new(Flags, Request);

    private readonly DiffusionStates states = analysis.Rolling.StatesFromPast(history);

    public override string Heading => "States without look-ahead";

    public override string Introduction => "Each date is judged by the dates before it.";

    public override IEnumerable<MethodSentence> Method =>
        [new($"We also judge each date's states by the dates before it alone, once there are {history}")];

    public override IEnumerable<IResult> Shown => [states];

    public override IEnumerable<(string Name, ResultTable Table)> Files =>
        [File("states-from-past", states), File("rolling-states-from-past", states.ByDate())];

    public override IEnumerable<string> Warnings => states.Warnings;

    public override void AddTo(JsonFields json) =>
        json.Inner("rolling")["states_from_past"] = new JsonFields
        {
            ["eds"] = JsonFields.Rows(states.Eds),
            ["lds"] = JsonFields.Rows(states.Lds),
            ["weak_eds"] = JsonFields.Rows(states.WeakEds),
            ["score"] = JsonFields.Rows(states.Score),
        };

    private static SectionRequest Request(FlagValues valuesOf, int seed)
    {
        int history = Flags.Apply(0, valuesOf);
        string code = $"analysis.Rolling.StatesFromPast({history}).Display();";
        return new(analysis => new PastStatesSection(analysis, history), _ => code) { NeedsRolling = true };
    }
}
