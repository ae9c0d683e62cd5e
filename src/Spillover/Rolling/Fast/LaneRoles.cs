using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Spillover;

/// <summary>The source-tracing measures of a table in each lane.</summary>
internal sealed unsafe class LaneRoles
{
    private readonly LaneMemory memory = new();
    private readonly int n;
    private readonly int width = Lane.Width;
    private readonly KernelOptions options;
    private readonly double[] oneKernel;
    private readonly double[] strengths;
    private readonly Func<ulong> solveLanes;

    // Each of these holds vectors: entry i of a lane is at i × width + lane.
    /// <summary>The kernels, transposed: row j holds the chances of stepping into j.</summary>
    private readonly double* into;
    private readonly double* leaving;
    private readonly double* cascadeDiagonal;
    private readonly double* stationary;
    private readonly double* pageRank;
    private readonly double* viral;
    private ulong solved;

    public LaneRoles(int n, KernelOptions options)
    {
        this.n = n;
        this.options = options;
        oneKernel = new double[n * n];
        strengths = new double[n];
        into = memory.Take<double>(n * n * width);
        leaving = memory.Take<double>(n * width);
        cascadeDiagonal = memory.Take<double>(n * width);
        stationary = memory.Take<double>(n * width);
        pageRank = memory.Take<double>(n * width);
        viral = memory.Take<double>(n * width);
        solveLanes = width switch
        {
            8 => Solver<Vector512<double>>(),
            4 => Solver<Vector256<double>>(),
            _ => Solver<Vector128<double>>(),
        };
    }

    /// <summary>Solves as many consecutive tables as there are lanes, or fewer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(DatedTables tables, int first, int used)
    {
        for (int lane = 0; lane < used; lane++)
        {
            Load(tables[first + lane], lane);
        }

        solved = solveLanes();
    }

    /// <summary>False for a table whose ties may split the chain, which the plain path must solve.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryRead(
        int lane,
        Span<double> pi,
        Span<double> outFlow,
        Span<double> pageRankOutFlow,
        Span<double> viralCentrality
    )
    {
        for (int i = 0; i < n; i++)
        {
            int at = (i * width) + lane;
            pi[i] = stationary[at];
            outFlow[i] = stationary[at] * leaving[at];
            pageRankOutFlow[i] = pageRank[at] * leaving[at];
            viralCentrality[i] = viral[at];
        }

        GC.KeepAlive(memory);
        return Lane.Has(solved, lane);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Load(ReadOnlySpan<double> table, int lane)
    {
        options.Fill(table, oneKernel, strengths);
        int rowLength = n * width;
        for (int i = 0; i < n; i++)
        {
            var row = oneKernel.AsSpan(i * n, n);
            int at = (i * width) + lane;
            double* column = into + at;
            foreach (double chance in row)
            {
                *column = chance;
                column += rowLength;
            }

            leaving[at] = 1 - row[i];
            cascadeDiagonal[at] = options.CascadeKeepsDiagonal(strengths[i]) ? row[i] : 0;
        }
    }

    private Func<ulong> Solver<T>()
        where T : unmanaged
    {
        var chains = new LaneChains<T>(n, (T*)into, memory);
        var cascades = new LaneCascades<T>(n, (T*)into, memory);
        return () =>
        {
            ulong unique = chains.HasOneClosedClass();
            chains.Stationary(1, (T*)stationary);
            chains.Stationary(options.Damping, (T*)pageRank);
            cascades.Run((T*)cascadeDiagonal, (T*)viral);
            return unique;
        };
    }
}
