namespace Spillover;

/// <summary>Tables whose kernel follows only the edges that the jackknife can tell from zero.</summary>
/// <remarks>
/// A corrected cell can be negative, so the edges that stay keep their uncorrected weights. TCI, TO, FROM and NET are
/// those of the whole table.
/// </remarks>
internal static class SignificantEdges
{
    public const string Level =
        "The level is for each edge, so where no asset leads, about one pair in twenty passes all the same.";

    private const string WithoutEdges = "the closure alone makes the kernel, so F_out, π, PR_out and VC tie";

    /// <summary>The full-sample table, and the warnings that go with it.</summary>
    public static (ConnectednessTable Table, string[] Warnings) Of(
        Panel returns,
        Specification specification,
        ConnectednessTable table,
        RunControl control
    )
    {
        var jackknife = JackknifeResult.Of(returns, specification, table, control);
        string note = $"{jackknife.EdgeSummary()} The kernel follows only those. {Level}";
        var marked = new ConnectednessTable(table.Labels, table.Percent, table.Title)
        {
            Notes = [.. table.Notes, note],
            TracedPercent = Cells(jackknife),
        };
        string[] none = jackknife.CountSignificant() > 0 ? [] : [$"No edge differs from zero at 95%: {WithoutEdges}."];
        return (marked, [.. jackknife.SizeWarnings, .. none]);
    }

    /// <summary>The table of every window. One that has no jackknife has no significant edge.</summary>
    public static DatedTables Of(
        Panel returns,
        Specification specification,
        int window,
        DatedTables tables,
        RunControl control
    )
    {
        var jackknife = new RollingJackknife(returns, specification, window, tables, control);
        var traced = new DatedTables(tables.Labels, tables.Timeline, tables.Description);
        int count = tables.Timeline.Count;
        int empty = 0;
        for (int position = 0; position < count; position++)
        {
            var result = jackknife.Has(position) ? jackknife.At(position) : null;
            if (result?.CountSignificant() > 0)
            {
                Cells(result).CopyTo(traced[position]);
            }
            else
            {
                traced[position].Clear();
                empty += tables.IsMissing(position) ? 0 : 1;
            }
        }

        string[] none =
            empty == 0
                ? []
                : [Invariant($"{empty:N0} of {count:N0} windows have no significant edge: {WithoutEdges}.")];
        return tables with
        {
            Traced = traced,
            Explanations =
            [
                .. tables.Explanations,
                $"Each kernel follows only its window's significant edges. {Level}",
            ],
            Caveats = [.. tables.Caveats, .. jackknife.Warnings, .. none],
        };
    }

    /// <summary>The table's cells, with zero for both cells of every pair whose edge is in doubt.</summary>
    public static double[] Cells(JackknifeResult jackknife)
    {
        var table = jackknife.Table;
        bool Stays(int i, int j) => jackknife.IsSignificant(i, j) || jackknife.IsSignificant(j, i);
        return Dense.Fill(table.Size, table.Size, (i, j) => Stays(i, j) ? table[i, j] : 0);
    }
}
