using System.Runtime.CompilerServices;

namespace Spillover;

/// <summary>The source-tracing measures of every table in a series, as row-major arrays.</summary>
internal sealed class RoleArrays
{
    public static readonly Measure[] Traced =
    [
        Measure.OutFlow,
        Measure.ViralCentrality,
        Measure.PageRankOutFlow,
        Measure.Stationary,
    ];

    private const int WorkPerStep = 1 << 15;

    private readonly DatedTables tables;
    private readonly KernelOptions options;
    private readonly double[][] values;
    private readonly WindowWarnings warnings;
    private readonly int n;

    public RoleArrays(DatedTables tables, KernelOptions options, RunControl control)
    {
        this.tables = tables;
        this.options = options;
        warnings = new(tables.Timeline);
        n = tables.Labels.Count;
        int count = tables.Timeline.Count;
        values = Array.ConvertAll(Traced, _ => GC.AllocateUninitializedArray<double>(count * n));

        // A table costs about n³ operations, so small ones go several lanes' worth to a step.
        int perStep = Lane.Width * Math.Clamp(WorkPerStep / (n * n * n), 1, 8);
        int steps = (count + perStep - 1) / perStep;
        control.For("Source tracing", steps, () =>
        {
            var lanes = new LaneRoles(n, options);
            return step => Fill(lanes, step * perStep, Math.Min(count, (step + 1) * perStep));
        });
    }

    /// <summary>Where π did not settle or is not unique. The lanes leave all such kernels to the plain path.</summary>
    public IReadOnlyList<string> Warnings => warnings.Summary();

    public double[] this[Measure measure] => values[measure - Traced[0]];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(LaneRoles lanes, int start, int end)
    {
        for (int first = start; first < end; first += Lane.Width)
        {
            int used = Math.Min(Lane.Width, end - first);
            lanes.Solve(tables.Traced ?? tables, first, used);
            for (int lane = 0; lane < used; lane++)
            {
                int position = first + lane;
                if (tables.IsMissing(position))
                {
                    FillMissing(position);
                }
                else if (!TryRead(lanes, lane, position))
                {
                    FillPlainly(position);
                }
            }
        }
    }

    /// <summary>False where the lanes cannot stand in for the plain path.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryRead(LaneRoles lanes, int lane, int position)
    {
        if (options.Solver != StationarySolver.Exact)
        {
            return false;
        }

        return lanes.TryRead(
            lane,
            Row(Measure.Stationary, position),
            Row(Measure.OutFlow, position),
            Row(Measure.PageRankOutFlow, position),
            Row(Measure.ViralCentrality, position)
        );
    }

    private void FillMissing(int position)
    {
        foreach (var measure in Traced)
        {
            Row(measure, position).Fill(double.NaN);
        }
    }

    private void FillPlainly(int position)
    {
        var roles = tables.TableAt(position, title: "").Roles(options);
        warnings.Add(position, roles.Stationary.Notes);
        foreach (var measure in Traced)
        {
            roles[measure].Values.CopyTo(Row(measure, position));
        }
    }

    private Span<double> Row(Measure measure, int position) => this[measure].Row(position, n);
}
