namespace Spillover;

/// <summary>A named set of assets, such as the currencies.</summary>
/// <param name="Name">The name of the group.</param>
/// <param name="Assets">Its members.</param>
public sealed record AssetGroup(string Name, params IReadOnlyList<string> Assets)
{
    /// <summary>The members.</summary>
    public IReadOnlyList<string> Assets { get; } = new ValueList<string>(Assets);

    internal static (string Name, int[] Members)[] Partition(Labels labels, IEnumerable<AssetGroup> groups)
    {
        (string Name, int[] Members)[] named = [.. groups.Select(group => (group.Name, group.Assets.Select(labels.IndexOf).ToArray()))];
        var placed = new HashSet<int>();
        foreach (var (name, members) in named)
        {
            if (members.Length == 0)
            {
                throw new SpilloverException($"The group '{name}' is empty. Name its assets.");
            }

            foreach (int repeated in members.Where(member => !placed.Add(member)))
            {
                throw new SpilloverException($"'{labels[repeated]}' is listed twice, the second time in the group '{name}'. Put each asset in one group.");
            }
        }

        return [.. named, .. Enumerable.Range(0, labels.Count).Except(placed).Select(i => (labels[i], new[] { i }))];
    }
}
