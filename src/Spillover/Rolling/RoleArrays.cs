using System.Runtime.CompilerServices;

namespace Spillover;

/// <summary>Every measure of every table in a series, as row-major arrays.</summary>
internal sealed class RoleArrays
{
    private const int WorkPerStep = 1 << 15;

    private readonly DatedTables tables;
    private readonly KernelOptions options;
    private readonly double[][] values;
    private readonly int n;

    public RoleArrays(DatedTables tables, KernelOptions options, RunControl control)
    {
        (this.tables, this.options, n) = (tables, options, tables.Labels.Count);
        int count = tables.Timeline.Count,
            perStep = Lane.Width * Math.Clamp(WorkPerStep / (n * n * n), 1, 8);
        values = Array.ConvertAll(Measures.All, _ => GC.AllocateUninitializedArray<double>(count * n));
        Tci = new double[count];
        control.For("Source tracing", (count + perStep - 1) / perStep, () =>
        {
            var lanes = new LaneRoles(n, options);
            return step => Fill(lanes, step * perStep, Math.Min(count, (step + 1) * perStep));
        });
    }

    public double[] Tci { get; }

    public double[] this[Measure measure] => values[(int)measure];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(LaneRoles lanes, int start, int end)
    {
        for (int first = start; first < end; first += Lane.Width)
        {
            int used = Math.Min(Lane.Width, end - first);
            lanes.Solve(tables.Traced ?? tables, first, used);
            for (int position = first; position < first + used; position++)
            {
                Tci[position] = ConnectednessTable.Margins(
                    tables[position],
                    Row(Measure.To, position),
                    Row(Measure.From, position),
                    Row(Measure.Net, position)
                );
                if (
                    tables.States[position] == WindowState.Missing
                    || options.Solver != StationarySolver.Exact
                    || options.CanStayPut
                    || !lanes.TryRead(
                        position - first,
                        Row(Measure.Stationary, position),
                        Row(Measure.OutFlow, position),
                        Row(Measure.PageRankOutFlow, position),
                        Row(Measure.ViralCentrality, position)
                    )
                )
                {
                    FillPlainly(position);
                }
            }
        }
    }

    private void FillPlainly(int position)
    {
        var roles = tables.States[position] == WindowState.Missing ? null : tables.TableAt(position, "").Roles(options);
        foreach (var measure in Measures.All)
        {
            Row(measure, position).Fill(double.NaN);
            roles?[measure].Values.CopyTo(Row(measure, position));
        }
    }

    private Span<double> Row(Measure measure, int position) => this[measure].Row(position, n);
}
