namespace Spillover.Reports;

/// <summary>An analysis asked for by flags, in the shell, the magic or the browser.</summary>
internal sealed class AnalysisRequest
{
    private readonly FlagValues valuesOf;
    private readonly RConventions? asInR;

    /// <param name="start">The scenario that the flags change.</param>
    /// <param name="valuesOf">The flags.</param>
    public AnalysisRequest(Scenario start, FlagValues valuesOf)
    {
        this.valuesOf = valuesOf;
        Scenario = ScenarioFlags.Apply(start, valuesOf);
        asInR = valuesOf.Has(RConventions.Switch.Name) ? new(Scenario, valuesOf) : null;
        Scenario = asInR?.Scenario ?? Scenario;
        ReadOptions = ReadFlags.All.Apply(new(), valuesOf);
        Outputs = new(asInR is null ? valuesOf : asInR.ValuesOf);
        if (valuesOf.Has("--seed") && Seeded is { } seeded)
        {
            Scenario = Scenario with { Estimator = seeded(Scenario.Estimator, Outputs.Seed) };
        }

        if (Scenario.Window is null && Outputs.FlagNeedingRolling is string flag)
        {
            throw new SpilloverException($"{flag} needs rolling results. Give a --window.");
        }
    }

    public static IReadOnlyList<Flag> Flags { get; } = [.. ScenarioFlags.All, .. OutputOptions.Flags, .. ReadFlags.All];

    public Scenario Scenario { get; private set; }

    public ReadOptions ReadOptions { get; }

    public OutputOptions Outputs { get; }

    /// <summary>True when the flags ask for more than the scenario, or some of them have no effect.</summary>
    public bool HasMoreToSay => asInR is not null || Outputs.Requests.Any() || IdleFlags(hasFloor: false).Any();

    private Func<Estimator, int, Estimator>? Seeded => Model.Of(Scenario.Estimator.GetType())?.Seeded;

    /// <summary>Computes everything, so that a failure comes before anything is printed or written.</summary>
    /// <param name="analysis">The result of the scenario.</param>
    /// <param name="forReport">True to add the chance floor where that is quick.</param>
    /// <param name="firstLook">Sees the full-sample results, before the rest is computed.</param>
    public AnalysisReport Report(Analysis analysis, bool forReport = false, Action<Analysis>? firstLook = null)
    {
        analysis = asInR?.Completed(analysis) ?? analysis;
        Scenario = analysis.Scenario;
        firstLook?.Invoke(analysis);

        // The usual window gives way to short or wide data, with a warning; one that was asked for does not.
        if (valuesOf.Has("--window"))
        {
            _ = analysis.Rolling;
        }

        ReportSection[] conventions = asInR is null
            ? []
            : [new RConventionsSection(analysis, asInR) { IsAsked = true }];
        var report = new AnalysisReport(
            analysis,
            [.. conventions, .. Outputs.Sections(analysis, withCheapFloor: forReport)]
        );
        bool hasFloor = report.Sections.OfType<ChanceSection>().Any();
        report.Warnings = [.. report.Warnings, .. IdleFlags(hasFloor)];
        return report;
    }

    private IEnumerable<string> IdleFlags(bool hasFloor)
    {
        bool usesSeed = hasFloor || Seeded is not null || Outputs.Requests.Any(request => request.DrawsAtRandom);
        if (valuesOf.Has("--seed") && !usesSeed)
        {
            yield return "--seed has no effect, since nothing that was asked for is drawn at random.";
        }

        foreach (string warning in ModelFlags.Idle(Scenario, valuesOf))
        {
            yield return warning;
        }
    }
}
