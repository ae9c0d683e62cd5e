using Spillover.Methods;

namespace Spillover.Data;

/// <summary>An analysis asked for by flags, in the shell, the magic or the browser.</summary>
internal sealed class Request
{
    private static readonly string[] NeedRolling = ["--pairs", "--portfolios", "--states-from-past"];

    private readonly Func<string, IEnumerable<string>> valuesOf;

    /// <param name="start">The scenario that the flags change.</param>
    /// <param name="valuesOf">The values given for a flag: none if it is absent, and any one for a switch.</param>
    public Request(Scenario start, Func<string, IEnumerable<string>> valuesOf)
    {
        this.valuesOf = valuesOf;
        Scenario = ScenarioFlags.Apply(start, valuesOf);
        ReadOptions = ReadFlags.Apply(new(), valuesOf);
        foreach (var flag in ExtraFlags.All)
        {
            Extras = flag.ApplyAll(Extras, valuesOf(flag.Name));
        }

        if (IsGiven("--seed") && Scenario.Estimator is MarkovSwitchingVar regimes)
        {
            Scenario = Scenario with { Estimator = regimes with { Seed = Extras.Seed } };
        }

        if (Scenario.Window is null && Array.Find(NeedRolling, IsGiven) is string dated)
        {
            throw new SpilloverException($"{dated} needs rolling results. Give a --window.");
        }
    }

    public static IReadOnlyList<Flag> Flags { get; } = [.. ScenarioFlags.All, .. ExtraFlags.All, .. ReadFlags.All];

    public Scenario Scenario { get; }

    public ReadOptions ReadOptions { get; }

    public Extras Extras { get; } = new();

    /// <summary>True when the flags ask for more than the scenario, or some of them have no effect.</summary>
    public bool HasMoreToSay => Extras != new Extras() || IdleFlags(hasFloor: false).Any();

    /// <summary>Computes everything, so that a failure comes before anything is printed or written.</summary>
    public Findings Find(Analysis analysis, bool forReport = false)
    {
        // The usual window gives way to short or wide data, with a warning; one that was asked for does not.
        if (IsGiven("--window"))
        {
            _ = analysis.Rolling;
        }

        var findings = new Findings(analysis, Extras with { IsForReport = forReport });
        bool hasFloor = findings.All.OfType<ChanceFinding>().Any();
        findings.WarnInFlags(IdleFlags(hasFloor));
        return findings;
    }

    private bool IsGiven(string flag) => valuesOf(flag).Any();

    private IEnumerable<string> IdleFlags(bool hasFloor)
    {
        bool usesSeed = hasFloor || Extras.DrawsAtRandom || Scenario.Estimator is MarkovSwitchingVar;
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
