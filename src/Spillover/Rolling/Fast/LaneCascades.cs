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
    private const int Seeds = 6;

    private readonly double largestFinalGain = Math.BitDecrement(ViralCascade.SmallestGain);

    // For each node, a vector for each of the seeds.
    private readonly T* activities = memory.Take<T>(2 * Seeds * n);
    private readonly T* susceptible = memory.Take<T>(Seeds * n);

    // For each of the seeds, its reach so far, and a mask of the lanes in which it still spreads.
    private readonly T* reached = memory.Take<T>(Seeds);
    private readonly T* live = memory.Take<T>(Seeds);

    /// <summary>For each edge, how many bytes into the activities those of its source lie.</summary>
    private readonly nint* sources = memory.Take<nint>(n * n);
    private readonly int* inDegrees = memory.Take<int>(n);

    /// <summary>Runs a cascade from every node.</summary>
    /// <param name="diagonal">Stands in for the weights' own, since staying put is no edge.</param>
    /// <param name="reach">Receives each node's centrality.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(T* diagonal, T* reach)
    {
        ListEdges(diagonal);
        for (int first = 0; first < n; first += Seeds)
        {
            int used = Math.Min(Seeds, n - first);
            Start(first, used);
            Spread();
            Lane.Copy(reached, reach + first, used);
        }
    }

    /// <summary>
    /// Closes up the weights that are zero in every lane. A net network has one edge a pair, and neighbouring windows
    /// mostly agree on its direction.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ListEdges(T* diagonal)
    {
        int edges = 0;
        for (int target = 0; target < n; target++)
        {
            int before = edges;
            for (int source = 0; source < n; source++)
            {
                T weight = source == target ? diagonal[target] : into[(target * n) + source];

                // Negated, so that 1 − weight × activity is one instruction at every step.
                into[edges] = default(T) - weight;
                sources[edges] = source * Seeds * sizeof(T);
                edges += Bits(Exceeds(weight, default)) == 0 ? 0 : 1;
            }

            inDegrees[target] = edges - before;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Start(int firstSeed, int used)
    {
        T one = All<T>(1);
        for (int cell = 0; cell < Seeds * n; cell++)
        {
            activities[cell] = default;
            susceptible[cell] = one;
        }

        for (int place = 0; place < used; place++)
        {
            int cell = ((firstSeed + place) * Seeds) + place;
            activities[cell] = one;
            susceptible[cell] = default;
            reached[place] = default;
            live[place] = Exceeds(one, default);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Spread()
    {
        T* active = activities;
        T* next = activities + (Seeds * n);
        for (int step = 0; step < ViralCascade.MostSteps; step++)
        {
            Step(active, next);
            if (!AddGains(next))
            {
                return;
            }

            T* spare = active;
            active = next;
            next = spare;
        }
    }

    /// <summary>Writes each node's chance of being caught in this step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Step(T* active, T* caught)
    {
        T one = All<T>(1);
        T* weight = into;
        nint* offset = sources;
        T* before = susceptible;
        for (int target = 0; target < n; target++, before += Seeds, caught += Seeds)
        {
            T spared0 = before[0];
            T spared1 = before[1];
            T spared2 = before[2];
            T spared3 = before[3];
            T spared4 = before[4];
            T spared5 = before[5];
            for (T* end = weight + inDegrees[target]; weight < end; weight++, offset++)
            {
                T against = *weight;
                var source = (T*)((byte*)active + *offset);
                spared0 *= MultiplyAdd(against, source[0], one);
                spared1 *= MultiplyAdd(against, source[1], one);
                spared2 *= MultiplyAdd(against, source[2], one);
                spared3 *= MultiplyAdd(against, source[3], one);
                spared4 *= MultiplyAdd(against, source[4], one);
                spared5 *= MultiplyAdd(against, source[5], one);
            }

            caught[0] = before[0] - spared0;
            caught[1] = before[1] - spared1;
            caught[2] = before[2] - spared2;
            caught[3] = before[3] - spared3;
            caught[4] = before[4] - spared4;
            caught[5] = before[5] - spared5;
            before[0] = spared0;
            before[1] = spared1;
            before[2] = spared2;
            before[3] = spared3;
            before[4] = spared4;
            before[5] = spared5;
        }
    }

    /// <summary>Each lane stops adding to its reach by the paper's rule. False once all have stopped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool AddGains(T* caught)
    {
        T justTooSmall = All<T>(largestFinalGain);
        T* end = caught + (Seeds * n);
        ulong spreading = 0;
        for (int place = 0; place < Seeds; place++)
        {
            T gain = default;
            for (T* node = caught + place; node < end; node += Seeds)
            {
                gain += *node;
            }

            reached[place] += gain & live[place];
            live[place] &= Exceeds(gain, justTooSmall);
            spreading |= Bits(live[place]);
        }

        return spreading != 0;
    }
}
