using System.Numerics;

namespace Spillover;

/// <summary>The cascade that Viral Centrality approximates: each newly active node gets one independent try at each neighbour.</summary>
internal static class IndependentCascade
{
    public const int MostExactNodes = 16;

    /// <summary>The expected reach in about 3ⁿ⁻¹ operations.</summary>
    /// <remarks>
    /// Let f(S) be the chance that edges inside S carry the cascade to all of S. Inside any set U the cascade ends in exactly
    /// one S, so f(U) = 1 − Σ f(S) P(no edge from S to U − S) over the smaller S. Sets are bit masks that hold the seed.
    /// </remarks>
    public static double Exact(double[] weights, int n, int seed)
    {
        if (n > MostExactNodes)
        {
            throw new SpilloverException(
                $"The exact reach runs through every subset, so it is limited to {MostExactNodes} assets, and there are {n}. Use the simulated reach."
            );
        }

        int all = (1 << n) - 1;
        double[] fills = Dense.Fill(all + 1, _ => 1),
            spared = new double[all + 1],
            missed = new double[n];
        double reach = 0;
        spared[0] = 1;
        for (int set = 1 << seed; set <= all; set = (set + 1) | (1 << seed))
        {
            Array.Fill(missed, 1);
            for (int members = set; members != 0; members &= members - 1)
            {
                var row = weights.Row(BitOperations.TrailingZeroCount(members), n);
                for (int to = 0; to < n; to++)
                {
                    missed[to] *= 1 - row[to];
                }
            }

            int outside = all & ~set;
            for (int extra = outside & -outside; extra != 0; extra = (extra - outside) & outside)
            {
                spared[extra] = spared[extra & (extra - 1)] * missed[BitOperations.TrailingZeroCount(extra)];
                fills[set | extra] -= fills[set] * spared[extra];
            }

            reach += fills[set] * spared[outside] * (int.PopCount(set) - 1);
        }

        return reach;
    }

    public static (double Mean, double StandardError) Simulate(
        (int To, double Weight)[][] edges,
        int seed,
        int cascades,
        Random random,
        CancellationToken cancellation
    )
    {
        int[] queue = new int[edges.Length],
            lastReachedIn = new int[edges.Length];
        double sum = 0,
            squares = 0;
        for (int cascade = 1; cascade <= cascades; cascade++)
        {
            cancellation.ThrowIfCancellationRequested();
            (queue[0], lastReachedIn[seed]) = (seed, cascade);
            int reached = 0;
            for (int next = 0; next <= reached; next++)
            {
                foreach (var (to, weight) in edges[queue[next]])
                {
                    if (lastReachedIn[to] != cascade && random.NextDouble() < weight)
                    {
                        (queue[++reached], lastReachedIn[to]) = (to, cascade);
                    }
                }
            }

            sum += reached;
            squares += (double)reached * reached;
        }

        return (sum / cascades, Math.Sqrt(Math.Max(0, squares - (sum * sum / cascades)) / (cascades - 1) / cascades));
    }
}
