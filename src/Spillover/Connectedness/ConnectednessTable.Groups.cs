namespace Spillover;

// The table added up by groups of assets.
public sealed partial class ConnectednessTable
{
    /// <summary>The table between groups: each block's sum, divided by the size of its row group.</summary>
    /// <param name="groups">The groups. An asset in none of them is a group of its own.</param>
    public ConnectednessTable Grouped(params IEnumerable<AssetGroup> groups)
    {
        var parts = AssetGroup.Partition(Labels, groups);
        double[] cells = Dense.Fill(parts.Length, parts.Length, (a, b) =>
            BlockSum(parts[a].Members, parts[b].Members) / parts[a].Members.Length
        );
        return new(Labels.With(parts.Select(part => part.Name)), cells, $"{Title}, between groups");
    }

    /// <summary>The part of TCI that crosses from one group to another. The rest stays within groups.</summary>
    /// <param name="groups">The groups. An asset in none of them is a group of its own.</param>
    public double ExternalTci(params IEnumerable<AssetGroup> groups)
    {
        double crossing = 0;
        foreach (var (_, members) in AssetGroup.Partition(Labels, groups))
        {
            int[] outsiders = [.. Enumerable.Range(0, Size).Except(members)];
            crossing += BlockSum(members, outsiders);
        }

        return crossing / Size;
    }

    private double BlockSum(int[] rows, int[] columns) => rows.Sum(i => columns.Sum(j => this[i, j]));
}
