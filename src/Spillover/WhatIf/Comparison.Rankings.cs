namespace Spillover;

// Which rankings survive every scenario.
public sealed partial class Comparison
{
    /// <summary>Says for the highest and the lowest NET, F_out and VC whether every scenario names one asset.</summary>
    /// <returns>
    /// A row for each ranking in the full sample and, if all scenarios have rolling results, in the means over time.
    /// </returns>
    public ResultTable Rankings()
    {
        static object?[] Row(Ranking ranking) =>
            [ranking.Name, ranking.Basis, ranking.Holder is null ? "no" : "yes", ranking.Describe()];
        string[] headings = ["Ranking", "In", "Holds in all", "Asset"];
        return new(Names.Caption("Which rankings hold"), headings, [.. AllRankings().Select(Row)])
        {
            Notes = ["These compare estimates. A ranking can hold in every scenario and still lie within its error."],
        };
    }

    internal IEnumerable<Ranking> AllRankings()
    {
        var full = RankingsOf("the full sample", [.. Analyses.Select(analysis => analysis.Roles)]);
        if (!HasRolling)
        {
            return full;
        }

        AssetRoles[] means = [.. Analyses.Select(analysis => analysis.Rolling.Mean())];
        return full.Concat(RankingsOf("the means over time", means));
    }

    private IEnumerable<Ranking> RankingsOf(string basis, AssetRoles[] roles)
    {
        foreach (var measure in Measures.Headline)
        {
            var values = Array.ConvertAll(roles, role => role[measure]);
            yield return new($"Highest {measure.Label()}", basis, Names, Array.ConvertAll(values, one => one.Leaders));
            yield return new($"Lowest {measure.Label()}", basis, Names, Array.ConvertAll(values, one => one.Laggards));
        }
    }
}

/// <summary>Who takes one place, such as the highest NET, under each scenario.</summary>
/// <param name="Name">The place.</param>
/// <param name="Basis">The results that are ranked.</param>
/// <param name="Scenarios">The scenarios' names.</param>
/// <param name="Assets">Under each of them, the asset that takes the place, or those that share it.</param>
internal sealed record Ranking(string Name, string Basis, IReadOnlyList<string> Scenarios, string[] Assets)
{
    private const int MostNamed = 3;

    /// <summary>Who takes the place under every scenario; null if that changes.</summary>
    public string? Holder => Assets.Distinct().Count() == 1 ? Assets[0] : null;

    /// <summary>Who takes the place most often, and where others do.</summary>
    public string Describe()
    {
        if (Holder is not null)
        {
            return Holder;
        }

        var scenariosByAsset = Assets.Zip(Scenarios).GroupBy(pair => pair.First, pair => pair.Second);
        var commonestFirst = scenariosByAsset.OrderByDescending(scenarios => scenarios.Count());
        return string.Join("; ", commonestFirst.Select(Where));
    }

    private string Where(IGrouping<string, string> scenarios) =>
        scenarios.Count() > MostNamed
            ? $"{scenarios.Key} in {scenarios.Count()} of {Scenarios.Count}"
            : $"{scenarios.Key} ({string.Join(" | ", scenarios)})";
}
