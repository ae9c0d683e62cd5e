using MathNet.Numerics;

namespace Spillover;

/// <summary>The long-run behaviour of any finite chain, from a uniform start.</summary>
/// <remarks>
/// The algorithm of Grassmann, Taksar and Heyman (1985) removes states one by one and never subtracts, so it is
/// exact to rounding whatever the period, and a transient state gets exactly zero.
/// </remarks>
internal sealed record LongRun(double[] Shares, IReadOnlyList<int[]> Classes, int Period)
{
    private const int MostIterations = 20_000;
    private const int Unreached = -1;
    private const double Settled = 1e-12;

    public static LongRun Of(double[] transitions, int n)
    {
        var shares = new double[n];
        var classes = new List<int[]>();
        long period = 1;
        foreach (var (root, mass) in Roots(transitions, n))
        {
            int[] distances = Distances(transitions, n, root);
            int[] members = [.. Enumerable.Range(0, n).Where(state => distances[state] != Unreached)];
            int size = members.Length;
            double[] inClass = Dense.Fill(size, size, (a, b) => transitions[(members[a] * n) + members[b]]);
            double[] sharesInClass = Irreducible(inClass, size);
            for (int a = 0; a < size; a++)
            {
                shares[members[a]] = mass * sharesInClass[a];
            }

            classes.Add(members);
            period = Euclid.LeastCommonMultiple(period, PeriodOf(transitions, members, distances));
        }

        return new(shares, classes, (int)Math.Min(period, int.MaxValue));
    }

    /// <summary>The stationary distribution of a chain whose states all reach each other. Overwrites p.</summary>
    public static double[] Irreducible(double[] p, int n)
    {
        for (int k = 0; k < n - 1; k++)
        {
            var onward = p.Row(k, n)[(k + 1)..];
            double leaving = Dense.Sum(onward);
            for (int i = k + 1; i < n; i++)
            {
                var row = p.Row(i, n);
                row[k] /= leaving;
                Dense.AddScaled(row[(k + 1)..], row[k], onward);
            }
        }

        var shares = new double[n];
        shares[^1] = 1;
        for (int k = n - 2; k >= 0; k--)
        {
            for (int i = k + 1; i < n; i++)
            {
                shares[k] += shares[i] * p[(i * n) + k];
            }
        }

        Dense.Scale(shares, 1 / Dense.Sum(shares));
        return shares;
    }

    public static (double[] Last, bool Settled) Iterate(double[] transitions, int n)
    {
        double[] now = Dense.Fill(n, _ => 1.0 / n);
        var next = new double[n];
        for (int step = 0; step < MostIterations; step++)
        {
            Step(now, transitions, next);
            if (Distance.Manhattan(next, now) < Settled)
            {
                return (next, true);
            }

            (now, next) = (next, now);
        }

        return (now, false);
    }

    public static double[] Step(double[] now, double[] transitions)
    {
        var next = new double[now.Length];
        Step(now, transitions, next);
        return next;
    }

    private static void Step(double[] now, double[] transitions, double[] next)
    {
        int n = now.Length;
        for (int to = 0; to < n; to++)
        {
            double arriving = 0;
            for (int from = 0; from < n; from++)
            {
                arriving += now[from] * transitions[(from * n) + to];
            }

            next[to] = arriving;
        }
    }

    /// <summary>Removes every state that can be left, passing its mass on.</summary>
    /// <returns>The one state of each closed class that remains, with the mass of that class.</returns>
    private static List<(int Root, double Mass)> Roots(double[] transitions, int n)
    {
        // The extra last row is the uniform start.
        double[] p = [.. transitions, .. Dense.Fill(n, _ => 1.0 / n)];
        var roots = new List<int>();
        for (int k = 0; k < n; k++)
        {
            p[(k * n) + k] = 0;
            double leaving = Dense.Sum(p.Row(k, n));
            if (leaving == 0)
            {
                roots.Add(k);
                continue;
            }

            for (int i = k + 1; i <= n; i++)
            {
                Dense.AddScaled(p.Row(i, n), p[(i * n) + k] / leaving, p.Row(k, n));
                p[(i * n) + k] = 0;
            }
        }

        return roots.ConvertAll(root => (root, roots.Count == 1 ? 1 : p[(n * n) + root]));
    }

    /// <summary>The fewest steps from the root to each state.</summary>
    private static int[] Distances(double[] transitions, int n, int root)
    {
        var distances = new int[n];
        Array.Fill(distances, Unreached);
        distances[root] = 0;
        var queue = new Queue<int>([root]);
        while (queue.TryDequeue(out int from))
        {
            for (int to = 0; to < n; to++)
            {
                if (distances[to] == Unreached && transitions[(from * n) + to] > 0)
                {
                    distances[to] = distances[from] + 1;
                    queue.Enqueue(to);
                }
            }
        }

        return distances;
    }

    /// <summary>A class's period is the greatest common divisor of the detours that its edges make.</summary>
    private static long PeriodOf(double[] transitions, int[] members, int[] distances)
    {
        int n = distances.Length;
        long period = 0;
        foreach (int from in members)
        {
            foreach (int to in members)
            {
                if (transitions[(from * n) + to] > 0)
                {
                    int detour = distances[from] + 1 - distances[to];
                    period = Euclid.GreatestCommonDivisor(period, detour);
                }
            }
        }

        return period;
    }
}
