using Spillover.Methods;

namespace Spillover.Reports;

/// <summary>An analysis asked for by flags, in the shell, the magic or the browser.</summary>
internal sealed class AnalysisRequest
{
    private static readonly string[] NeedRolling = ["--pairs", "--portfolios", "--states-from-past"];

    private readonly Func<string, IEnumerable<string>> valuesOf;

    /// <param name="start">The scenario that the flags change.</param>
    /// <param name="valuesOf">The values given for a flag: none if it is absent, and any one for a switch.</param>
    public AnalysisRequest(Scenario start, Func<string, IEnumerable<string>> valuesOf)
    {
        this.valuesOf = valuesOf;
        Scenario = ScenarioFlags.Apply(start, valuesOf);
        ReadOptions = ReadFlags.Apply(new(), valuesOf);
        foreach (var flag in OutputFlags.All)
        {
            Outputs = flag.ApplyAll(Outputs, valuesOf(flag.Name));
        }

        if (IsGiven("--seed") && Scenario.Estimator is MarkovSwitchingVar regimes)
        {
            Scenario = Scenario with { Estimator = regimes with { Seed = Outputs.Seed } };
        }

        if (Scenario.Window is null && Array.Find(NeedRolling, IsGiven) is string dated)
        {
            throw new SpilloverException($"{dated} needs rolling results. Give a --window.");
        }
    }

    public static IReadOnlyList<Flag> Flags { get; } = [.. ScenarioFlags.All, .. OutputFlags.All, .. ReadFlags.All];

    public Scenario Scenario { get; }

    public ReadOptions ReadOptions { get; }

    public OutputOptions Outputs { get; } = new();

    /// <summary>True when the flags ask for more than the scenario, or some of them have no effect.</summary>
    public bool HasMoreToSay => Outputs != new OutputOptions() || IdleFlags(hasFloor: false).Any();

    /// <summary>Computes everything, so that a failure comes before anything is printed or written.</summary>
    public AnalysisReport Report(Analysis analysis, bool forReport = false)
    {
        // The usual window gives way to short or wide data, with a warning; one that was asked for does not.
        if (IsGiven("--window"))
        {
            _ = analysis.Rolling;
        }

        var report = new AnalysisReport(
            analysis,
            [.. RequestedSections.Of(analysis, Outputs with { IsForReport = forReport })]
        );
        bool hasFloor = report.Sections.OfType<ChanceSection>().Any();
        report.Warnings = [.. report.Warnings, .. IdleFlags(hasFloor)];
        return report;
    }

    private bool IsGiven(string flag) => valuesOf(flag).Any();

    private IEnumerable<string> IdleFlags(bool hasFloor)
    {
        bool usesSeed = hasFloor || Outputs.DrawsAtRandom || Scenario.Estimator is MarkovSwitchingVar;
        if (IsGiven("--seed") && !usesSeed)
        {
            yield return "--seed has no effect, since nothing that was asked for is drawn at random.";
        }

        foreach (string warning in ModelFlags.Idle(Scenario, IsGiven))
        {
            yield return warning;
        }
    }
}
