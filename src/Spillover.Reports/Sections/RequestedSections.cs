namespace Spillover.Reports;

/// <summary>The sections of a report, with those that flags ask for.</summary>
internal static class RequestedSections
{
    /// <summary>A new kind of result is a <see cref="ReportSection"/>, and a line here.</summary>
    public static IEnumerable<ReportSection> Of(Analysis analysis, OutputOptions outputs)
    {
        if (outputs.Summary)
        {
            yield return new SummarySection(analysis);
        }

        foreach (var section in AnalysisReport.StandardSections(analysis, outputs.Pairs))
        {
            yield return section;
        }

        if (outputs.StatesHistory is int history)
        {
            yield return new PastStatesSection(analysis, history);
        }

        if (outputs.Reach is not null || outputs.DiffusionSteps is not null)
        {
            yield return new CascadesSection(analysis, analysis.HasRolling ? analysis.Rolling : null, outputs);
        }

        if (ChanceOf(analysis, outputs) is { } chance)
        {
            yield return chance;
        }

        if (outputs.Jackknife)
        {
            yield return new JackknifeSection(analysis);
        }

        if (outputs.Bootstrap is not null)
        {
            yield return new BootstrapSection(analysis, outputs.Bootstrap with { Seed = outputs.Seed });
        }

        if (outputs.Portfolios is not null)
        {
            yield return new PortfoliosSection(analysis, outputs.Portfolios);
        }

        yield return new DataSection(analysis);
    }

    private static ChanceSection? ChanceOf(Analysis analysis, OutputOptions outputs)
    {
        if (outputs.Chance is not null)
        {
            return ChanceSection.Asked(analysis, outputs.Chance with { Seed = outputs.Seed });
        }

        return outputs.IsForReport ? ChanceSection.IfCheap(analysis, outputs.Seed) : null;
    }
}
