namespace Spillover;

/// <summary>The recursion behind Viral Centrality, with the paper's stopping rule.</summary>
internal static class ViralCascade
{
    public const int MostSteps = 200;

    /// <summary>The cascade ends with the first step that adds less than this to its expected size.</summary>
    public const double SmallestGain = 1e-6;

    public static double Run((int To, double Weight)[][] edges, int seed, Action<double[]>? watch = null)
    {
        int n = edges.Length;
        double[] active = new double[n],
            susceptible = Dense.Fill(n, i => i == seed ? 0 : 1),
            missed = new double[n];
        active[seed] = 1;
        watch?.Invoke(susceptible);
        double reach = 0,
            gain = 1;
        for (int step = 0; step < MostSteps && gain >= SmallestGain; step++)
        {
            Array.Fill(missed, 1);
            for (int from = 0; from < n; from++)
            {
                foreach (var (to, weight) in edges[from])
                {
                    missed[to] *= 1 - (weight * active[from]);
                }
            }

            for (int i = 0; i < n; i++)
            {
                (active[i], susceptible[i]) = ((1 - missed[i]) * susceptible[i], missed[i] * susceptible[i]);
            }

            reach += gain = Dense.Sum(active);
            watch?.Invoke(susceptible);
        }

        return reach;
    }
}
