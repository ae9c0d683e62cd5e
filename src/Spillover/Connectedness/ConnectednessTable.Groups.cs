namespace Spillover;

// The table added up by groups of assets.
public sealed partial class ConnectednessTable
{
    /// <summary>Adds the table up by groups of assets.</summary>
    /// <remarks>Groups of unequal size get a warning; compare <see cref="SummedNet"/>.</remarks>
    /// <param name="groups">The groups. An asset in none of them is a group of its own.</param>
    /// <returns>The table between groups, in percent: each block's sum, divided by the size of its row group.</returns>
    /// <exception cref="SpilloverException">A member is unknown, or is in two groups.</exception>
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

    /// <summary>Adds up the members' NET in each group: what it gives to outsiders, less what it gets.</summary>
    /// <remarks>Unlike the NET of <see cref="Grouped"/>, it is zero for a symmetric table whatever the sizes.</remarks>
    /// <param name="groups">The groups. An asset in none of them is a group of its own.</param>
    /// <returns>One value for each group, in percentage points.</returns>
    /// <exception cref="SpilloverException">A member is unknown, or is in two groups.</exception>
    public AssetValues SummedNet(params IEnumerable<AssetGroup> groups)
    {
        var grouping = new Grouping(Labels, groups);
        return new(grouping.Labels, grouping.Sums(Net.Values), Grouping.SummedNetName, Units.Points);
    }

    /// <summary>Computes the part of TCI that crosses from one group to another.</summary>
    /// <param name="groups">The groups. An asset in none of them is a group of its own.</param>
    /// <returns>That part, in percent. The rest stays within groups.</returns>
    /// <exception cref="SpilloverException">A member is unknown, or is in two groups.</exception>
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
