namespace Spillover;

// The table added up by groups of assets.
public sealed partial class ConnectednessTable
{
    /// <summary>The table between groups: each block's sum, divided by the size of its row group.</summary>
    /// <remarks>Groups of unequal size get a warning; compare <see cref="SummedNet"/>.</remarks>
    /// <param name="groups">The groups. An asset in none of them is a group of its own.</param>
    public ConnectednessTable Grouped(params IEnumerable<AssetGroup> groups)
    {
        var grouping = new Grouping(Labels, groups);
        List<string> notes = [.. Notes];
        if (grouping.SizeWarning is string unequal)
        {
            notes.Add(Wording.Warning(unequal));
            notes.Add($"The members' NET adds up to: {grouping.ListSums(Net.Values)}.");
        }

        return new(grouping.Labels, grouping.Between(Percent), $"{Title}, between groups") { Notes = notes };
    }

    /// <summary>The sum of the members' NET in each group: what it gives to outsiders, less what it gets.</summary>
    /// <remarks>Unlike the NET of <see cref="Grouped"/>, it is zero for a symmetric table whatever the sizes.</remarks>
    /// <param name="groups">The groups. An asset in none of them is a group of its own.</param>
    public AssetValues SummedNet(params IEnumerable<AssetGroup> groups)
    {
        var grouping = new Grouping(Labels, groups);
        return new(grouping.Labels, grouping.Sums(Net.Values), Grouping.SummedNetName, Units.Points);
    }

    /// <summary>The part of TCI that crosses from one group to another. The rest stays within groups.</summary>
    /// <param name="groups">The groups. An asset in none of them is a group of its own.</param>
    public double ExternalTci(params IEnumerable<AssetGroup> groups)
    {
        double crossing = 0;
        foreach (var (_, members) in AssetGroup.Partition(Labels, groups))
        {
            int[] outsiders = [.. Enumerable.Range(0, Size).Except(members)];
            crossing += members.Sum(i => outsiders.Sum(j => this[i, j]));
        }

        return crossing / Size;
    }
}
