namespace Spillover.Rendering;

/// <summary>Which edges of a table's network cannot be told from zero.</summary>
/// <param name="size">The number of assets.</param>
/// <param name="trusted">The table's cells, with zero in both cells of every pair that is in doubt.</param>
internal sealed class EdgeWarnings(int size, double[] trusted)
{
    public const string Legend = $"A dotted edge cannot be told from zero at 95%. {SignificantEdges.Level}";

    /// <summary>Null unless the table's kernel is built from significant edges.</summary>
    public static EdgeWarnings? Of(ConnectednessTable table) =>
        table.TracedPercent is null ? null : new(table.Size, table.TracedPercent);

    public static EdgeWarnings Of(JackknifeResult jackknife) =>
        new(jackknife.Table.Size, SignificantEdges.Cells(jackknife));

    /// <summary>For each window of a series, by its own record or by a jackknife; null with neither.</summary>
    public static Func<int, EdgeWarnings>? ByWindow(ConnectednessSeries series, RollingJackknife? jackknife)
    {
        int size = series.Assets.Count;
        if (jackknife is null)
        {
            return series.Tables.Traced is { } traced ? window => new(size, traced[window].ToArray()) : null;
        }

        bool sameDates = jackknife.Tci.Timeline.Dates.SequenceEqual(series.Tables.Timeline.Dates);
        if (!sameDates || !jackknife.Labels.SequenceEqual(series.Assets))
        {
            throw new SpilloverException(
                "The jackknife is of other assets or dates than the series. Take both from the same analysis."
            );
        }

        var allInDoubt = new EdgeWarnings(size, new double[size * size]);
        return window => jackknife.Has(window) ? Of(jackknife.At(window)) : allInDoubt;
    }

    public bool IsDoubtful(int from, int to) => trusted[(from * size) + to] == 0 && trusted[(to * size) + from] == 0;

    /// <summary>The table with a star on the larger cell of each pair whose edge differs from zero.</summary>
    public MarkedTable Starred(ConnectednessTable table)
    {
        CellMark? MarkOf(int affected, int column)
        {
            int source = column - 1;
            bool inMatrix = affected < size && source >= 0 && source < size;
            bool drives = inMatrix && table[affected, source] > table[source, affected];
            return drives && !IsDoubtful(source, affected) ? CellMark.Star("differs from zero at 95%") : null;
        }

        return new(table, MarkOf) { Notes = ["* The column drives the row on balance, by more than zero at 95%."] };
    }
}
