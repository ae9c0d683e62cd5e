using Spillover.Methods;

namespace Spillover.Data;

/// <summary>The sections that a report has without being asked.</summary>
internal static class StandardSections
{
    /// <summary>All of them, with the chance floor where that is quick.</summary>
    public static IReadOnlyList<ReportSection> InFull(Analysis analysis)
    {
        ReportSection[] floor = ChanceSection.IfCheap(analysis, new ChanceOptions().Seed) is { } cheap ? [cheap] : [];
        return [.. Results(analysis), .. floor, .. Closing(analysis)];
    }

    /// <summary>What the results were made from.</summary>
    public static IEnumerable<ReportSection> Closing(Analysis analysis) =>
        [new DataSection(analysis), new SettingsSection(analysis)];

    /// <summary>The results that follow from the scenario alone.</summary>
    public static IEnumerable<ReportSection> Results(Analysis analysis)
    {
        yield return new TableSection(analysis);
        yield return new RolesSection(analysis);
        if (analysis.Details is not null)
        {
            yield return analysis.Details switch
            {
                RSquaredDecomposition parts => new RSquaredSection(parts),
                RegimeFit fit => new RegimesSection(fit, analysis.Scenario.Kernel),
                var other => new DetailsSection(analysis, other),
            };
        }

        if (analysis.Groups is not null)
        {
            yield return new GroupsSection(analysis, analysis.Groups);
        }

        if (analysis.Bands.Count > 0)
        {
            yield return new BandsSection(analysis);
        }

        if (analysis.HasRolling)
        {
            yield return new RollingSection(analysis, analysis.Rolling);
            yield return new PairsSection(analysis);
            yield return new StatesSection(analysis.Rolling);
        }
    }
}
