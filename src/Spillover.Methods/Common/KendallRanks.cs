namespace Spillover.Methods;

/// <summary>One series, ranked so that Kendall's tau-b with another takes n log n steps and not n².</summary>
internal sealed class KendallRanks
{
    /// <summary>Each row's place among the distinct values, from 1.</summary>
    private readonly int[] ranks;

    /// <summary>The rows that share each distinct value, lowest value first.</summary>
    private readonly int[][] groups;

    // Sums over the groups, of size t, that the corrections for ties need.
    private readonly double tiedPairs;
    private readonly double tiedTriples;
    private readonly double tiedVariance;

    public KendallRanks(double[] series)
    {
        var byValue = Enumerable.Range(0, series.Length).GroupBy(row => series[row]).OrderBy(rows => rows.Key);
        groups = [.. byValue.Select(rows => rows.ToArray())];
        ranks = new int[series.Length];
        for (int group = 0; group < groups.Length; group++)
        {
            foreach (int row in groups[group])
            {
                ranks[row] = group + 1;
            }

            double t = groups[group].Length;
            tiedPairs += t * (t - 1);
            tiedTriples += t * (t - 1) * (t - 2);
            tiedVariance += t * (t - 1) * ((2 * t) + 5);
        }
    }

    /// <summary>Tau-b, and the normal statistic of the test that it is zero, both corrected for ties.</summary>
    public (double Tau, double Z) Compare(KendallRanks other)
    {
        double n = ranks.Length;
        double pairs = n * (n - 1);
        double score = ConcordantLessDiscordant(other);
        double tau = 2 * score / Math.Sqrt((pairs - tiedPairs) * (pairs - other.tiedPairs));

        double variance = ((pairs * ((2 * n) + 5)) - tiedVariance - other.tiedVariance) / 18;
        variance += tiedPairs * other.tiedPairs / (2 * pairs);
        variance += tiedTriples * other.tiedTriples / (9 * pairs * (n - 2));
        return (tau, score / Math.Sqrt(variance));
    }

    /// <summary>
    /// Walks up this series, and counts how many of the rows passed are lower or higher in the other.
    /// </summary>
    private long ConcordantLessDiscordant(KendallRanks other)
    {
        // A Fenwick tree of the other series' ranks among the rows passed.
        var tree = new int[other.groups.Length + 1];
        int passed = 0;
        long score = 0;
        foreach (int[] group in groups)
        {
            foreach (int row in group)
            {
                int lower = CountUpTo(tree, other.ranks[row] - 1);
                int higher = passed - CountUpTo(tree, other.ranks[row]);
                score += lower - higher;
            }

            foreach (int row in group)
            {
                Add(tree, other.ranks[row]);
            }

            passed += group.Length;
        }

        return score;
    }

    private static int CountUpTo(int[] tree, int rank)
    {
        int count = 0;
        for (int node = rank; node > 0; node -= node & -node)
        {
            count += tree[node];
        }

        return count;
    }

    private static void Add(int[] tree, int rank)
    {
        for (int node = rank; node < tree.Length; node += node & -node)
        {
            tree[node]++;
        }
    }
}
