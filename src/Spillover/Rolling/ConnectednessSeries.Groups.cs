namespace Spillover;

// The series added up by groups of assets.
public sealed partial class ConnectednessSeries
{
    /// <summary>Adds each date's table up by groups of assets.</summary>
    /// <remarks>Groups of unequal size get a warning; compare <see cref="SummedNet"/>.</remarks>
    /// <param name="groups">The groups. An asset in none of them is a group of its own.</param>
    /// <returns>A series of tables between groups, with all their measures.</returns>
    /// <exception cref="SpilloverException">A member is unknown, or is in two groups.</exception>
    public ConnectednessSeries Grouped(params IReadOnlyList<AssetGroup> groups)
    {
        var grouping = new Grouping(tables.Labels, groups);
        List<string> explanations = [.. tables.Explanations];
        List<string> caveats = [.. tables.Caveats];
        if (grouping.SizeWarning is string unequal)
        {
            caveats.Add(unequal);
            explanations.Add($"The members' mean NET over time adds up to: {grouping.ListSums(Net.Mean().Values)}.");
        }

        var grouped = new DatedTables(grouping.Labels, tables.Timeline, $"{tables.Description}, between groups")
        {
            WindowRows = tables.WindowRows,
            Explanations = explanations,
            Caveats = caveats,
            FirstFailure = tables.FirstFailure,
            LookAhead = tables.LookAhead,
        };
        var control = RunControl.Default;
        control.For("Groups", Count, position =>
        {
            double[]? cells = tables.IsMissing(position) ? null : grouping.Between(tables[position]);
            grouped.Set(position, cells, stable: tables.States[position] == WindowState.Stable);
        });
        return new(grouped, Kernel, control);
    }

    /// <summary>Adds up the members' NET in each group at every date. Size alone does not move it.</summary>
    /// <param name="groups">The groups. An asset in none of them is a group of its own.</param>
    /// <returns>One series for each group, in percentage points.</returns>
    /// <exception cref="SpilloverException">A member is unknown, or is in two groups.</exception>
    public Panel SummedNet(params IEnumerable<AssetGroup> groups)
    {
        var grouping = new Grouping(tables.Labels, groups);
        int width = grouping.Labels.Count;
        var values = new double[Count * width];
        for (int position = 0; position < Count; position++)
        {
            grouping.Sums(Net.Values.Row(position, Net.Width)).CopyTo(values.Row(position, width));
        }

        return AsPanel(grouping.Labels, values, Grouping.SummedNetName, Units.Points);
    }
}
