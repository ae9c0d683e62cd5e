namespace Spillover;

// What a table says about pairs of assets, and about the pairs inside a group.
public sealed partial class ConnectednessTable
{
    internal const string PartnersUnit = "assets driven";

    /// <summary>
    /// Counts the other assets that each asset drives on balance. ConnectednessApproach calls it NPT.
    /// </summary>
    /// <returns>A count for each asset, from 0 to N − 1.</returns>
    public AssetValues DominatedPartners()
    {
        double[] counts = Dense.Fill(Size, asset => CountDominated(Percent, Size, asset));
        return new(Labels, counts, "Dominated partners", PartnersUnit);
    }

    /// <summary>Computes the part of TCI that stays within groups.</summary>
    /// <param name="groups">An asset in no group is a group of its own.</param>
    /// <returns>That part, in percent. With <see cref="ExternalTci"/> it adds up to TCI.</returns>
    /// <exception cref="SpilloverException">A member is unknown, or is in two groups.</exception>
    public double InternalTci(params IEnumerable<AssetGroup> groups)
    {
        var partition = AssetGroup.Partition(Labels, groups);
        return partition.Sum(group => SumAmong(Percent, Size, group.Members)) / Size;
    }

    /// <summary>Computes the connectedness inside each group.</summary>
    /// <remarks>Weighted by the sizes of the groups, these values average to <see cref="InternalTci"/>.</remarks>
    /// <param name="groups">An asset in no group is a group of its own, and gets 0.</param>
    /// <returns>For each group, the mean percent of a member's variance that the other members explain.</returns>
    /// <exception cref="SpilloverException">A member is unknown, or is in two groups.</exception>
    public AssetValues WithinGroups(params IEnumerable<AssetGroup> groups)
    {
        var partition = AssetGroup.Partition(Labels, groups);
        var names = Labels.With(partition.Select(group => group.Name));
        double[] within = [.. partition.Select(group => SumAmong(Percent, Size, group.Members) / group.Members.Length)];
        return new(names, within, "Within groups", Units.Percent);
    }

    /// <summary>What one asset explains of another, less the reverse.</summary>
    internal static double NetOfPair(ReadOnlySpan<double> percent, int size, int from, int to)
    {
        double given = percent[(to * size) + from];
        double taken = percent[(from * size) + to];
        return Spillover.NetNetwork.Difference(given, taken);
    }

    internal static double IndexOfPair(ReadOnlySpan<double> percent, int size, int first, int second)
    {
        double exchanged = percent[(first * size) + second] + percent[(second * size) + first];
        double kept = percent[(first * size) + first] + percent[(second * size) + second];
        return 200 * exchanged / (kept + exchanged);
    }

    internal static int CountDominated(ReadOnlySpan<double> percent, int size, int asset)
    {
        int count = 0;
        for (int partner = 0; partner < size; partner++)
        {
            if (NetOfPair(percent, size, asset, partner) > 0)
            {
                count++;
            }
        }

        return count;
    }

    /// <summary>The sum of what the members explain of each other.</summary>
    internal static double SumAmong(ReadOnlySpan<double> percent, int size, int[] members)
    {
        double sum = 0;
        foreach (int affected in members)
        {
            foreach (int source in members)
            {
                if (source != affected)
                {
                    sum += percent[(affected * size) + source];
                }
            }
        }

        return sum;
    }
}
