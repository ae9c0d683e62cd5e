using System.Runtime.CompilerServices;
using Spillover.Vectors;
using static Spillover.Vectors.LaneArithmetic;

namespace Spillover;

/// <summary>Viral Centrality of a kernel in each lane. The twin of <see cref="ViralCascade"/>.</summary>
/// <param name="n">The number of nodes.</param>
/// <param name="into">The weights, transposed: row j holds those into j. A run overwrites them.</param>
/// <param name="memory">Where its scratch lives.</param>
internal sealed unsafe class LaneCascades<T>(int n, T* into, LaneMemory memory)
    where T : unmanaged
{
    /// <summary>Cascades run this many seeds at a time, so that each weight is loaded once for all of them.</summary>
    private const int Seeds = 3;

    /// <summary>Worked out here, since a call inside the cascade would push its vectors out of registers.</summary>
    private readonly double largestFinalGain = Math.BitDecrement(ViralCascade.SmallestGain);

    // For each node, a vector for each of the seeds.
    private readonly T* activities = memory.Take<T>(2 * Seeds * n);
    private readonly T* susceptible = memory.Take<T>(Seeds * n);

    /// <summary>Runs a cascade from every node.</summary>
    /// <param name="diagonal">Stands in for the weights' own, since staying put is no edge.</param>
    /// <param name="reach">Receives each node's centrality.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(T* diagonal, T* reach)
    {
        for (int i = 0; i < n; i++)
        {
            into[i * (n + 1)] = diagonal[i];
        }

        // Negated once, so that 1 − weight × activity is one instruction at every step.
        for (int cell = 0; cell < n * n; cell++)
        {
            into[cell] = default(T) - into[cell];
        }

        for (int seed = 0; seed < n; seed += Seeds)
        {
            Start(seed);
            var (first, second, third) = Spread();
            reach[seed] = first;
            if (seed + 1 < n)
            {
                reach[seed + 1] = second;
            }

            if (seed + 2 < n)
            {
                reach[seed + 2] = third;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Start(int firstSeed)
    {
        T one = All<T>(1);
        for (int cell = 0; cell < Seeds * n; cell++)
        {
            activities[cell] = default;
            susceptible[cell] = one;
        }

        for (int place = 0; place < Seeds && firstSeed + place < n; place++)
        {
            int cell = ((firstSeed + place) * Seeds) + place;
            activities[cell] = one;
            susceptible[cell] = default;
        }
    }

    /// <summary>Each lane stops adding to its reach by the paper's rule, whatever the others still do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (T First, T Second, T Third) Spread()
    {
        int cells = Seeds * n;
        T* active = activities;
        T* next = activities + cells;
        T one = All<T>(1);
        T justTooSmall = All<T>(largestFinalGain);
        T reach0 = default;
        T reach1 = default;
        T reach2 = default;
        T live0 = Exceeds(one, default);
        T live1 = live0;
        T live2 = live0;
        for (int step = 0; step < ViralCascade.MostSteps; step++)
        {
            T gain0 = default;
            T gain1 = default;
            T gain2 = default;
            T* weight = into;
            T* end = active + cells;
            for (int cell = 0; cell < cells; cell += Seeds)
            {
                T* before = susceptible + cell;
                T spared0 = before[0];
                T spared1 = before[1];
                T spared2 = before[2];
                for (T* source = active; source < end; source += Seeds)
                {
                    T against = *weight;
                    spared0 *= MultiplyAdd(against, source[0], one);
                    spared1 *= MultiplyAdd(against, source[1], one);
                    spared2 *= MultiplyAdd(against, source[2], one);
                    weight++;
                }

                T caught0 = before[0] - spared0;
                T caught1 = before[1] - spared1;
                T caught2 = before[2] - spared2;
                gain0 += caught0;
                gain1 += caught1;
                gain2 += caught2;
                T* fresh = next + cell;
                fresh[0] = caught0;
                fresh[1] = caught1;
                fresh[2] = caught2;
                before[0] = spared0;
                before[1] = spared1;
                before[2] = spared2;
            }

            reach0 += gain0 & live0;
            reach1 += gain1 & live1;
            reach2 += gain2 & live2;
            live0 &= Exceeds(gain0, justTooSmall);
            live1 &= Exceeds(gain1, justTooSmall);
            live2 &= Exceeds(gain2, justTooSmall);
            if ((Bits(live0) | Bits(live1) | Bits(live2)) == 0)
            {
                break;
            }

            T* spare = active;
            active = next;
            next = spare;
        }

        return (reach0, reach1, reach2);
    }
}
