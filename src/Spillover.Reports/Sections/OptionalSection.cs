namespace Spillover.Reports;

/// <summary>A section that was asked for, with its options read.</summary>
/// <param name="Make">Computes the section.</param>
/// <param name="Code">The C# that shows the same results, after a cell has defined <c>analysis</c>.</param>
internal sealed record SectionRequest(Func<Analysis, ReportSection> Make, Func<Scenario, string> Code)
{
    public bool DrawsAtRandom { get; init; }

    public bool NeedsRolling { get; init; }

    /// <summary>True to stand before the table; else it follows the sections that every analysis has.</summary>
    public bool Leads { get; init; }
}

/// <summary>A section of the report that flags ask for. Each declares itself, and has its place in the list.</summary>
/// <param name="Flags">Any of them asks for the section.</param>
/// <param name="Read">Reads them, given the seed of all that is drawn at random.</param>
internal sealed record OptionalSection(IReadOnlyList<Flag> Flags, Func<FlagValues, int, SectionRequest> Read)
{
    /// <summary>In the order of the report.</summary>
    public static IReadOnlyList<OptionalSection> All { get; } =
    [
        SummarySection.Option,
        AllPairsSection.Option,
        PastStatesSection.Option,
        CascadesSection.Option,
        ChanceOption.Option,
        JackknifeSection.Option,
        BootstrapSection.Option,
        PortfoliosSection.Option,
    ];

    /// <summary>A section with no options.</summary>
    public OptionalSection(Flag flag, SectionRequest request)
        : this([flag], (_, _) => request) { }
}
