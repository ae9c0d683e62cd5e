namespace Spillover.Reports;

/// <summary>What flags ask for beyond an analysis itself. No scenario saves it.</summary>
internal sealed class OutputOptions
{
    private const int UsualSeed = 1;

    private static readonly Flag<int>[] SeedFlag =
    [
        new("--seed", "S", "The seed of all that is drawn at random.", (_, text) => FlagText.Whole(text))
        {
            Default = $"{UsualSeed}",
        },
    ];

    private readonly List<(OptionalSection Section, SectionRequest Request)> asked = [];

    public OutputOptions(FlagValues valuesOf)
    {
        Seed = SeedFlag.Apply(UsualSeed, valuesOf);
        foreach (var section in OptionalSection.All)
        {
            Flag[] given = [.. section.Flags.Where(flag => valuesOf.Has(flag.Name))];
            if (Array.Find(given, flag => flag.Needs is { } needed && !valuesOf.Has(needed.Flag)) is { } premature)
            {
                throw new SpilloverException($"{premature.Name}: It needs {premature.Needs}.");
            }

            if (given.Length > 0)
            {
                asked.Add((section, section.Read(valuesOf, Seed)));
            }
        }
    }

    public static IReadOnlyList<Flag> Flags { get; } =
    [.. OptionalSection.All.SelectMany(section => section.Flags), .. SeedFlag, RConventions.Switch];

    public int Seed { get; }

    public IEnumerable<SectionRequest> Requests => asked.Select(item => item.Request);

    /// <summary>The first flag that asks for what only rolling results have; null if none does.</summary>
    public string? FlagNeedingRolling => asked.Find(item => item.Request.NeedsRolling).Section?.Flags[0].Name;

    /// <param name="analysis">What to report on.</param>
    /// <param name="withCheapFloor">A full report gets the chance floor unasked, where that is quick.</param>
    public IReadOnlyList<ReportSection> Sections(Analysis analysis, bool withCheapFloor)
    {
        IEnumerable<ReportSection> Asked(bool leading)
        {
            foreach (var request in Requests.Where(request => request.Leads == leading))
            {
                var section = request.Make(analysis);
                section.IsAsked = true;
                yield return section;
            }
        }

        List<ReportSection> sections = [.. Asked(leading: true), .. StandardSections.Results(analysis)];
        bool asksForFloor = asked.Exists(item => item.Section == ChanceOption.Option);
        if (withCheapFloor && !asksForFloor && ChanceSection.IfCheap(analysis, Seed) is { } floor)
        {
            sections.Add(floor);
        }

        return [.. sections, .. Asked(leading: false), .. StandardSections.Closing(analysis)];
    }
}
