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

    /// <summary>The way back: the flags that make a scenario, as far as flags can.</summary>
    /// <param name="scenario">What they should make.</param>
    /// <param name="otherStart">A start besides the default, from which they should make it too.</param>
    public static Dictionary<string, string[]> Of(Scenario scenario, Scenario? otherStart = null)
    {
        Dictionary<string, string[]> given = [];
        var made = new Scenario();
        foreach (var flag in All)
        {
            string[] values = [.. flag.ValuesIn(scenario)];
            bool Differs(Scenario? other) => other is not null && !values.SequenceEqual(flag.ValuesIn(other));
            if (values.Length > 0 && (Differs(made) || (flag.Needs is null && Differs(otherStart))))
            {
                given[flag.Name] = values;
                made = values.Aggregate(made, flag.Apply);
            }
        }

        return given;
    }
}
