namespace Spillover;

/// <summary>TO, FROM, NET and TCI of every table in a series, as row-major arrays.</summary>
internal sealed class MarginArrays
{
    public MarginArrays(DatedTables tables)
    {
        int n = tables.Labels.Count;
        int count = tables.Timeline.Count;
        To = GC.AllocateUninitializedArray<double>(count * n);
        From = GC.AllocateUninitializedArray<double>(count * n);
        Net = GC.AllocateUninitializedArray<double>(count * n);
        Tci = new double[count];
        for (int position = 0; position < count; position++)
        {
            var to = To.Row(position, n);
            var from = From.Row(position, n);
            var net = Net.Row(position, n);
            Tci[position] = ConnectednessTable.Margins(tables[position], to, from, net);
        }
    }

    public double[] To { get; }

    public double[] From { get; }

    public double[] Net { get; }

    public double[] Tci { get; }
}
