namespace Spillover;

/// <summary>The recursion behind Viral Centrality, with the paper's stopping rule.</summary>
internal static class ViralCascade
{
    public const int MostSteps = 200;

    /// <summary>The cascade ends with the first step that adds less than this to its expected size.</summary>
    public const double SmallestGain = 1e-6;

    /// <summary>The expected number of other nodes that the cascade reaches.</summary>
    /// <param name="edges">The edges that leave each node.</param>
    /// <param name="seed">The node where it starts.</param>
    /// <param name="watch">Sees each node's chance of being unreached, at the start and after each step.</param>
    public static double Run(Edge[][] edges, int seed, Action<double[]>? watch = null)
    {
        int n = edges.Length;
        double[] active = Dense.Fill(n, i => i == seed ? 1 : 0);
        double[] susceptible = Dense.Fill(n, i => 1 - active[i]);
        var missed = new double[n];
        watch?.Invoke(susceptible);

        double reach = 0;
        for (int step = 0; step < MostSteps; step++)
        {
            Array.Fill(missed, 1);
            for (int from = 0; from < n; from++)
            {
                foreach (var edge in edges[from])
                {
                    missed[edge.To] *= 1 - (edge.Weight * active[from]);
                }
            }

            for (int i = 0; i < n; i++)
            {
                active[i] = (1 - missed[i]) * susceptible[i];
                susceptible[i] *= missed[i];
            }

            double gain = Dense.Sum(active);
            reach += gain;
            watch?.Invoke(susceptible);
            if (gain < SmallestGain)
            {
                break;
            }
        }

        return reach;
    }
}
