namespace Spillover.Reports;

/// <summary>One way to change a scenario by text.</summary>
internal sealed record ScenarioFlag(string Name, string? Value, string Help, Func<Scenario, string, Scenario> Apply)
    : Flag<Scenario>(Name, Value, Help, Apply)
{
    public static ScenarioFlag Choice<T>(string name, string help, Func<Scenario, T, Scenario> apply)
        where T : struct, Enum =>
        new(name, FlagText.Choices<T>(), help, (scenario, text) => apply(scenario, FlagText.Choice<T>(text)));
}

/// <summary>The flags that change a scenario.</summary>
internal static class ScenarioFlags
{
    /// <summary>In the order in which they apply: a model comes before its settings.</summary>
    public static readonly IReadOnlyList<ScenarioFlag> All =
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

    /// <summary>Applies the flags that were given.</summary>
    /// <param name="scenario">What to start from.</param>
    /// <param name="valuesOf">The values given for a flag: none if it is absent, and any one for a switch.</param>
    public static Scenario Apply(Scenario scenario, Func<string, IEnumerable<string>> valuesOf)
    {
        foreach (var (one, other) in Contradictions)
        {
            if (valuesOf(one).Any() && valuesOf(other).Any())
            {
                throw new SpilloverException($"{one} and {other} contradict each other. Give one of them.");
            }
        }

        foreach (var flag in All)
        {
            scenario = flag.ApplyAll(scenario, valuesOf(flag.Name));
        }

        if (scenario.From > scenario.To)
        {
            throw new SpilloverException("--from is later than --to. Swap them.");
        }

        return scenario;
    }
}
