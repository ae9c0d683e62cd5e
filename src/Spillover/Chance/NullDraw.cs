namespace Spillover;

/// <summary>What the analysis found in one copy of the data that was made under a null.</summary>
/// <param name="Table">The full-sample table.</param>
/// <param name="RollingTci">The index in those windows that could be estimated.</param>
internal sealed record NullDraw(ConnectednessTable Table, double[] RollingTci)
{
    /// <summary>Analyses a copy.</summary>
    /// <param name="copy">The data.</param>
    /// <param name="specification">How they become a table.</param>
    /// <param name="window">Null for no rolling results.</param>
    /// <param name="control">Cancellation and threads.</param>
    public static NullDraw Of(Panel copy, Specification specification, int? window, RunControl control)
    {
        if (specification.Estimator.VariesInTime)
        {
            var path = specification.Roll(copy, window ?? Scenario.UsualWindow, control);
            return new(MeanTable(path), window is null ? [] : Tci(path));
        }

        var table = new ConnectednessTable(copy.Labels, specification.Table(copy), "");
        return new(table, window is int rows ? Tci(SpacedWindows.Of(copy, specification, rows, control)) : []);
    }

    /// <summary>The index of each table that is not missing.</summary>
    public static double[] Tci(DatedTables tables)
    {
        var unused = new double[tables.Labels.Count];
        double Index(int position) => ConnectednessTable.Margins(tables[position], unused, unused, unused);
        return Array.ConvertAll(Present(tables), Index);
    }

    private static ConnectednessTable MeanTable(DatedTables tables)
    {
        int[] present = Present(tables);
        var mean = new double[tables.Labels.Count * tables.Labels.Count];
        foreach (int position in present)
        {
            Dense.AddScaled(mean, 1.0 / present.Length, tables[position]);
        }

        return new(tables.Labels, mean, "");
    }

    private static int[] Present(DatedTables tables)
    {
        var positions = Enumerable.Range(0, tables.Timeline.Count);
        int[] present = [.. positions.Where(position => tables.States[position] != WindowState.Missing)];
        if (present.Length == 0)
        {
            throw new SpilloverException($"No window could be estimated. {tables.FirstFailure}");
        }

        return present;
    }
}
