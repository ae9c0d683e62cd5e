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
        (string Name, int[] Members)[] named = [.. groups.Select(group => (group.Name, group.MembersIn(labels)))];
        var placed = new HashSet<int>();
        foreach (var (name, members) in named)
        {
            if (members.Length == 0)
            {
                throw new SpilloverException($"The group '{name}' is empty. Name its assets.");
            }

            foreach (int repeated in members.Where(member => !placed.Add(member)))
            {
                throw new SpilloverException(
                    $"'{labels[repeated]}' is listed twice, the second time in the group '{name}'. Put each asset in one group."
                );
            }
        }

        (string Name, int[] Members)[] all =
        [
            .. named,
            .. Enumerable.Range(0, labels.Count).Except(placed).Select(i => (labels[i], new[] { i })),
        ];
        return all.CountBy(group => group.Name).FirstOrDefault(name => name.Value > 1).Key is string clash
            ? throw new SpilloverException(
                $"The group '{clash}' has the name of another group, or of a series outside the groups. Give it a name of its own, before its members."
            )
            : all;
    }

    private int[] MembersIn(Labels labels) =>
        SpilloverException.Prefixed($"The group '{Name}' lists a series that the analysis lacks. ", () =>
            Assets.Select(labels.IndexOf).ToArray()
        );
}
