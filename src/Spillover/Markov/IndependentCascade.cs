using System.Numerics;

namespace Spillover;

/// <summary>The cascade that Viral Centrality approximates.</summary>
/// <remarks>Each newly active node gets one independent try at each neighbour.</remarks>
internal static class IndependentCascade
{
    public const int MostExactNodes = 16;

    /// <summary>The expected reach in about 3ⁿ⁻¹ operations.</summary>
    /// <remarks>
    /// Let f(S) be the chance that edges inside S carry the cascade to all of S. Inside any set U the cascade ends in
    /// exactly one S, so f(U) = 1 − Σ f(S) P(no edge from S to U − S) over the smaller S.
    /// Sets are bit masks that hold the seed.
    /// </remarks>
    public static double Exact(double[] weights, int n, int seed, CancellationToken cancellation)
    {
        if (n > MostExactNodes)
        {
            throw new SpilloverException(
                $"The exact reach runs through every subset, so it is limited to {MostExactNodes} assets, "
                    + $"and there are {n}. Use the simulated reach."
            );
        }

        int all = (1 << n) - 1;
        int seedAlone = 1 << seed;
        double[] fills = Dense.Fill(all + 1, _ => 1);

        // The chance that the present set has no edge to a node, and none to any node of another set.
        var missed = new double[n];
        var spared = new double[all + 1];
        spared[0] = 1;

        double reach = 0;
        for (int set = seedAlone; set <= all; set = (set + 1) | seedAlone)
        {
            cancellation.ThrowIfCancellationRequested();
            FillMissed(weights, set, missed);
            int outside = all & ~set;
            for (int extra = NextSubset(0, outside); extra != 0; extra = NextSubset(extra, outside))
            {
                spared[extra] = spared[WithoutLowest(extra)] * missed[Lowest(extra)];
                fills[set | extra] -= fills[set] * spared[extra];
            }

            double endsHere = fills[set] * spared[outside];
            int others = int.PopCount(set) - 1;
            reach += endsHere * others;
        }

        return reach;
    }

    public static (double Mean, double StandardError) Simulate(
        Edge[][] edges,
        int seed,
        int cascades,
        Random random,
        CancellationToken cancellation
    )
    {
        // Numbering the cascades spares clearing the marks after each one.
        var lastReachedIn = new int[edges.Length];
        var queue = new int[edges.Length];
        queue[0] = seed;

        double sum = 0;
        double squares = 0;
        for (int cascade = 1; cascade <= cascades; cascade++)
        {
            cancellation.ThrowIfCancellationRequested();
            lastReachedIn[seed] = cascade;
            int reached = 0;
            for (int next = 0; next <= reached; next++)
            {
                foreach (var edge in edges[queue[next]])
                {
                    if (lastReachedIn[edge.To] != cascade && random.NextDouble() < edge.Weight)
                    {
                        lastReachedIn[edge.To] = cascade;
                        reached++;
                        queue[reached] = edge.To;
                    }
                }
            }

            sum += reached;
            squares += (double)reached * reached;
        }

        double variance = Math.Max(0, squares - (sum * sum / cascades)) / (cascades - 1);
        return (sum / cascades, Math.Sqrt(variance / cascades));
    }

    private static void FillMissed(double[] weights, int set, double[] missed)
    {
        Array.Fill(missed, 1);
        for (int members = set; members != 0; members = WithoutLowest(members))
        {
            var row = weights.Row(Lowest(members), missed.Length);
            for (int to = 0; to < missed.Length; to++)
            {
                missed[to] *= 1 - row[to];
            }
        }
    }

    private static int Lowest(int set) => BitOperations.TrailingZeroCount(set);

    private static int WithoutLowest(int set) => set & (set - 1);

    /// <summary>The subsets of a set in ascending order. After the whole set comes the empty one.</summary>
    private static int NextSubset(int subset, int set) => (subset - set) & set;
}
