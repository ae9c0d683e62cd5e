namespace Spillover;

/// <summary>Groups laid over the assets of a table, ready to add up any number of tables.</summary>
internal sealed class Grouping
{
    public const string SummedNetName = "Members' summed NET";

    private readonly int assets;
    private readonly int[][] members;

    public Grouping(Labels labels, IEnumerable<AssetGroup> groups)
    {
        var parts = AssetGroup.Partition(labels, groups);
        assets = labels.Count;
        members = Array.ConvertAll(parts, part => part.Members);
        Labels = labels.With(parts.Select(part => part.Name));
    }

    /// <summary>The names of the groups.</summary>
    public Labels Labels { get; }

    /// <summary>Null when all groups are of one size.</summary>
    /// <remarks>A row is a mean over its members but a column a sum, which favours a large group.</remarks>
    public string? SizeWarning
    {
        get
        {
            if (members.All(group => group.Length == members[0].Length))
            {
                return null;
            }

            string sizes = Wording.List(Labels.Zip(members, (name, group) => $"{name} {group.Length}"));
            return $"The groups differ in size ({sizes}), and size alone makes a larger group a transmitter: "
                + "in NET between groups, and in all that is traced from it. "
                + "Compare the members' summed NET, which is free of that.";
        }
    }

    /// <summary>The cells between groups: each block's sum, divided by the size of its row group.</summary>
    public double[] Between(ReadOnlySpan<double> percent)
    {
        int count = members.Length;
        var cells = new double[count * count];
        for (int affected = 0; affected < count; affected++)
        {
            var row = cells.Row(affected, count);
            foreach (int member in members[affected])
            {
                Dense.AddScaled(row, 1, Sums(percent.Slice(member * assets, assets)));
            }

            foreach (ref double cell in row)
            {
                cell /= members[affected].Length;
            }
        }

        return cells;
    }

    /// <summary>Each group's sum of a value that every asset has.</summary>
    public double[] Sums(ReadOnlySpan<double> byAsset)
    {
        var sums = new double[members.Length];
        for (int group = 0; group < members.Length; group++)
        {
            foreach (int member in members[group])
            {
                sums[group] += byAsset[member];
            }
        }

        return sums;
    }

    /// <summary>The sums as text, such as "Fuels 3.20, Power -3.20".</summary>
    public string ListSums(ReadOnlySpan<double> byAsset)
    {
        // The third section keeps a sum that rounds to zero from showing a sign.
        var named = Labels.Zip(Sums(byAsset), (name, sum) => Invariant($"{name} {sum:0.00;-0.00;0.00}"));
        return Wording.List(named, 25);
    }
}
