using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Spillover;

/// <summary>The source-tracing measures of eight tables. The twin of <see cref="LongRun"/> and <see cref="ViralCascade"/>.</summary>
internal sealed unsafe class LaneRoles
{
    /// <summary>Cascades run this many seeds at a time, so that each weight is loaded once for all of them.</summary>
    private const int Seeds = 3;

    private readonly LaneMemory memory = new();
    private readonly int n;
    private readonly KernelOptions options;
    private readonly double[] oneKernel,
        strengths;

    /// <summary>Transposed: row j holds the chances of stepping into j.</summary>
    private readonly Lanes* into;
    private readonly Lanes* work,
        closed,
        stationary,
        pageRank,
        viral,
        activities,
        susceptible;
    private ulong solved;

    public LaneRoles(int n, KernelOptions options)
    {
        (this.n, this.options, oneKernel, strengths) = (n, options, new double[n * n], new double[n]);
        into = memory.Take(n * n);
        work = memory.Take(n * n);
        closed = memory.Take(n);
        stationary = memory.Take(n);
        pageRank = memory.Take(n);
        viral = memory.Take(n + Seeds);
        activities = memory.Take(2 * Seeds * n);
        susceptible = memory.Take(Seeds * n);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(DatedTables tables, int first, int used)
    {
        for (int lane = 0; lane < used; lane++)
        {
            options.Fill(tables[first + lane], oneKernel, strengths);
            for (int i = 0, cell = 0; i < n; i++)
            {
                for (int j = 0; j < n; j++)
                {
                    Lane.At(into, (j * n) + i, lane) = oneKernel[cell++];
                }
            }
        }

        solved = HasOneClosedClass();
        Stationary(1, stationary);
        Stationary(options.Damping, pageRank);
        for (int seed = 0; seed < n; seed += Seeds)
        {
            Cascade(seed);
        }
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
            double leaving = 1 - Lane.At(into, i * (n + 1), lane);
            pi[i] = Lane.At(stationary, i, lane);
            outFlow[i] = pi[i] * leaving;
            pageRankOutFlow[i] = Lane.At(pageRank, i, lane) * leaving;
            viralCentrality[i] = Lane.At(viral, i, lane);
        }

        GC.KeepAlive(memory);
        return (solved >> lane & 1) == 1;
    }

    /// <summary>Two closed classes would have no step between them, so a step between every pair rules them out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong HasOneClosedClass()
    {
        var linked = Lanes.AllBitsSet;
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j < i; j++)
            {
                linked &= Vector512.GreaterThan(into[(i * n) + j] + into[(j * n) + i], Lanes.Zero);
            }
        }

        return linked.ExtractMostSignificantBits();
    }

    /// <summary>Grassmann-Taksar-Heyman. The first state that cannot reach a later one completes the closed class, and the later ones get zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Stationary(double damping, Lanes* shares)
    {
        Lanes follow = Vector512.Create(damping),
            jump = Vector512.Create((1 - damping) / n);
        for (int cell = 0; cell < n * n; cell++)
        {
            work[cell] = Lane.MultiplyAdd(follow, into[cell], jump);
        }

        for (int k = 0; k < n; k++)
        {
            var leaving = Lanes.Zero;
            for (int j = k + 1; j < n; j++)
            {
                leaving += work[(j * n) + k];
            }

            closed[k] = Vector512.Equals(leaving, Lanes.Zero);
            var inverse = Vector512.AndNot(Lanes.One / leaving, closed[k]);
            Lanes* arrivals = work + (k * n) + k + 1;
            for (int i = 0; i < n - k - 1; i++)
            {
                arrivals[i] *= inverse;
            }

            for (int j = k + 1; j < n; j++)
            {
                Lane.AddScaled(work + (j * n) + k + 1, work[(j * n) + k], arrivals, n - k - 1);
            }
        }

        var total = Lanes.Zero;
        for (int k = n - 1; k >= 0; k--)
        {
            shares[k] = Vector512.ConditionalSelect(
                closed[k],
                Lanes.One,
                Lane.Dot(shares + k + 1, work + (k * n) + k + 1, n - k - 1)
            );
            total = Vector512.AndNot(total, closed[k]) + shares[k];
            for (int later = k + 1; later < n; later++)
            {
                shares[later] = Vector512.AndNot(shares[later], closed[k]);
            }
        }

        var scale = Lanes.One / total;
        for (int k = 0; k < n; k++)
        {
            shares[k] *= scale;
        }
    }

    /// <summary>Each lane stops adding to its reach by the paper's rule, whatever the others still do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Cascade(int firstSeed)
    {
        int size = n;
        Lanes* active = activities,
            next = activities + (Seeds * size);
        for (int cell = 0; cell < Seeds * size; cell++)
        {
            active[cell] = cell / Seeds == firstSeed + (cell % Seeds) ? Lanes.One : Lanes.Zero;
            susceptible[cell] = Lanes.One - active[cell];
        }

        Lanes smallest = Vector512.Create(ViralCascade.SmallestGain),
            reach0 = default,
            reach1 = default,
            reach2 = default;
        Lanes live0 = Lanes.AllBitsSet,
            live1 = live0,
            live2 = live0;
        for (
            int step = 0;
            step < ViralCascade.MostSteps && (live0 | live1 | live2).ExtractMostSignificantBits() != 0;
            step++
        )
        {
            Lanes gain0 = default,
                gain1 = default,
                gain2 = default;
            Lanes* weight = into,
                s = susceptible,
                fresh = next;
            for (int i = 0; i < size; i++, s += Seeds, fresh += Seeds)
            {
                Lanes s0 = s[0],
                    s1 = s[1],
                    s2 = s[2];
                for (Lanes* a = active, end = active + (Seeds * size); a < end; a += Seeds)
                {
                    var against = -*weight++;
                    s0 *= Lane.MultiplyAdd(against, a[0], Lanes.One);
                    s1 *= Lane.MultiplyAdd(against, a[1], Lanes.One);
                    s2 *= Lane.MultiplyAdd(against, a[2], Lanes.One);
                }

                gain0 += fresh[0] = s[0] - s0;
                gain1 += fresh[1] = s[1] - s1;
                gain2 += fresh[2] = s[2] - s2;
                (s[0], s[1], s[2]) = (s0, s1, s2);
            }

            (reach0, reach1, reach2) = (reach0 + (gain0 & live0), reach1 + (gain1 & live1), reach2 + (gain2 & live2));
            live0 &= Vector512.GreaterThanOrEqual(gain0, smallest);
            live1 &= Vector512.GreaterThanOrEqual(gain1, smallest);
            live2 &= Vector512.GreaterThanOrEqual(gain2, smallest);
            Lanes* spare = active;
            active = next;
            next = spare;
        }

        (viral[firstSeed], viral[firstSeed + 1], viral[firstSeed + 2]) = (reach0, reach1, reach2);
    }
}
