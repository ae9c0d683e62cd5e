using System.Runtime.CompilerServices;
using Spillover.Vectors;
using static Spillover.Vectors.LaneArithmetic;

namespace Spillover;

/// <summary>The stationary distribution of a Markov chain in each lane. The twin of <see cref="LongRun"/>.</summary>
/// <param name="n">The number of states.</param>
/// <param name="into">The transitions, transposed: row j holds the chances of stepping into j.</param>
/// <param name="memory">Where its scratch lives.</param>
internal sealed unsafe class LaneChains<T>(int n, T* into, LaneMemory memory)
    where T : unmanaged
{
    private readonly T* work = memory.Take<T>(n * n);

    /// <summary>For each state, a mask of the lanes in which it can reach a later one.</summary>
    private readonly T* open = memory.Take<T>(n);

    /// <summary>Two closed classes would have no step between them, so a step in every pair rules them out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ulong HasOneClosedClass()
    {
        T linked = Exceeds(All<T>(1), default);
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j < i; j++)
            {
                linked &= Exceeds(into[(i * n) + j] + into[(j * n) + i], default);
            }
        }

        return Bits(linked);
    }

    /// <summary>By the method of Grassmann, Taksar and Heyman.</summary>
    /// <param name="damping">The chance of following the chain instead of jumping anywhere.</param>
    /// <param name="shares">Receives the distribution.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Stationary(double damping, T* shares)
    {
        T follow = All<T>(damping);
        T jump = All<T>((1 - damping) / n);
        for (int cell = 0; cell < n * n; cell++)
        {
            work[cell] = MultiplyAdd(follow, into[cell], jump);
        }

        Eliminate();
        SubstituteBack(shares);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Eliminate()
    {
        for (int k = 0; k < n; k++)
        {
            T leaving = default;
            for (int j = k + 1; j < n; j++)
            {
                leaving += work[(j * n) + k];
            }

            open[k] = Exceeds(leaving, default);
            T inverse = (All<T>(1) / leaving) & open[k];
            int later = n - k - 1;
            T* arrivals = work + (k * n) + k + 1;
            for (int i = 0; i < later; i++)
            {
                arrivals[i] *= inverse;
            }

            for (int j = k + 1; j < n; j++)
            {
                Lane.AddScaled(work + (j * n) + k + 1, work[(j * n) + k], arrivals, later);
            }
        }
    }

    /// <summary>The first state that reaches no later one completes the closed class. Later ones get zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SubstituteBack(T* shares)
    {
        T one = All<T>(1);
        T total = default;
        for (int k = n - 1; k >= 0; k--)
        {
            T arriving = Lane.Dot(shares + k + 1, work + (k * n) + k + 1, n - k - 1);
            shares[k] = (arriving & open[k]) + Unless(one, open[k]);
            total = (total & open[k]) + shares[k];
            for (int later = k + 1; later < n; later++)
            {
                shares[later] &= open[k];
            }
        }

        T scale = one / total;
        for (int k = 0; k < n; k++)
        {
            shares[k] *= scale;
        }
    }
}
