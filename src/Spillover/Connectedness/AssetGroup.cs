namespace Spillover;

/// <summary>A named set of assets, such as the currencies.</summary>
/// <param name="Name">The name of the group.</param>
/// <param name="Assets">Its members.</param>
public sealed record AssetGroup(string Name, params IReadOnlyList<string> Assets)
{
    /// <summary>Gets the members.</summary>
    public IReadOnlyList<string> Assets { get; } = new ValueList<string>(Assets);

    /// <summary>The positions of each group's members; then, as a group of its own, each asset in none.</summary>
    internal static (string Name, int[] Members)[] Partition(Labels labels, IEnumerable<AssetGroup> groups)
    {
        List<(string Name, int[] Members)> parts = [];
        HashSet<int> placed = [];
        foreach (var group in groups)
        {
            parts.Add((group.Name, group.Place(labels, placed)));
        }

        foreach (int alone in Enumerable.Range(0, labels.Count).Except(placed))
        {
            parts.Add((labels[alone], [alone]));
        }

        RequireDistinct(parts.Select(part => part.Name));
        return [.. parts];
    }

    private static void RequireDistinct(IEnumerable<string> names)
    {
        HashSet<string> seen = [];
        foreach (string name in names)
        {
            if (!seen.Add(name))
            {
                throw new SpilloverException(
                    $"The group '{name}' has the name of another group, or of a series outside the groups. "
                        + "Give it a name of its own, before its members."
                );
            }
        }
    }

    /// <summary>Finds the members, and adds them to the assets that already have a group.</summary>
    private int[] Place(Labels labels, HashSet<int> placed)
    {
        if (Assets.Count == 0)
        {
            throw new SpilloverException($"The group '{Name}' is empty. Name its assets.");
        }

        string unknown = $"The group '{Name}' lists a series that the analysis lacks. ";
        int[] members = SpilloverException.Prefixed(unknown, () => Assets.Select(labels.IndexOf).ToArray());
        foreach (int member in members)
        {
            if (!placed.Add(member))
            {
                throw new SpilloverException(
                    $"'{labels[member]}' is listed twice, the second time in the group '{Name}'. "
                        + "Put each asset in one group."
                );
            }
        }

        return members;
    }
}
