namespace Spillover.Reports;

/// <summary>The flags that change a scenario.</summary>
internal static class ScenarioFlags
{
    /// <summary>In the order in which they apply.</summary>
    public static readonly IReadOnlyList<Flag<Scenario>> All =
    [
        .. SeriesFlags.All,
        .. ModelFlags.All,
        .. ShockFlags.All,
        .. TableFlags.All,
    ];

    private static readonly (string, string)[] Contradictions =
    [
        ("--window", "--no-rolling"),
        ("--identification", "--impact"),
    ];

    public static Scenario Apply(Scenario scenario, FlagValues valuesOf)
    {
        foreach (var (one, other) in Contradictions)
        {
            if (valuesOf.Has(one) && valuesOf.Has(other))
            {
                throw new SpilloverException($"{one} and {other} contradict each other. Give one of them.");
            }
        }

        scenario = All.Apply(scenario, valuesOf);
        if (scenario.From > scenario.To)
        {
            throw new SpilloverException("--from is later than --to. Swap them.");
        }

        return scenario;
    }
}
