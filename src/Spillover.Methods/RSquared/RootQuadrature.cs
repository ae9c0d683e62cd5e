namespace Spillover.Methods;

/// <summary>Writes 1/√λ as a short sum of Weight / (λ + Shift), to full precision for every λ in an interval.</summary>
/// <remarks>
/// 1/√λ is 2/π times the integral of 1 / (λ + t²) over t from 0. With t = √lowest · sc(u), one of Jacobi's elliptic
/// functions, the midpoint rule in u converges geometrically (Hale, Higham and Trefethen, 2008).
/// </remarks>
internal static class RootQuadrature
{
    /// <summary>The error is about e to the minus this.</summary>
    private const double Accuracy = 36;

    /// <summary>Both iterations below have settled by then, for any interval of doubles.</summary>
    private const int Steps = 12;

    public static List<(double Shift, double Weight)> Nodes(double lowest, double highest)
    {
        // Landen's transformation needs an interval of some width.
        highest = Math.Max(highest, 2 * lowest);
        double complement = Math.Sqrt(lowest / highest);
        double quarterPeriod = Math.PI / (2 * ArithmeticGeometricMean(1, complement));
        int pairs = (int)Math.Ceiling(Accuracy * (Math.Log(highest / lowest) + 3) / (4 * Math.PI * Math.PI));
        double step = quarterPeriod / (2 * pairs);

        List<(double Shift, double Weight)> nodes = [];
        for (int pair = 0; pair < pairs; pair++)
        {
            double sc = Sc((pair + 0.5) * step, complement, Steps);
            double slope = double.Hypot(1, sc) * double.Hypot(1, complement * sc);
            double shift = lowest * sc * sc;
            double weight = 2 / Math.PI * step * Math.Sqrt(lowest) * slope;
            nodes.Add((shift, weight));

            // The far half mirrors the near one, and so stays clear of sc's pole.
            nodes.Add((lowest * highest / shift, weight * Math.Sqrt(lowest * highest) / shift));
        }

        return nodes;
    }

    private static double ArithmeticGeometricMean(double arithmetic, double geometric)
    {
        for (int i = 0; i < Steps; i++)
        {
            (arithmetic, geometric) = ((arithmetic + geometric) / 2, Math.Sqrt(arithmetic * geometric));
        }

        return arithmetic;
    }

    /// <summary>sc(u), by Landen's transformation towards a complementary modulus of 0, where it is sinh(u).</summary>
    private static double Sc(double u, double complement, int steps)
    {
        if (steps == 0)
        {
            return Math.Sinh(u);
        }

        double smaller = Math.Pow(complement / (1 + Math.Sqrt(1 - (complement * complement))), 2);
        double inner = Sc(u / (1 + smaller), smaller, steps - 1);
        return (1 + smaller) * inner / (1 - (smaller * inner * inner));
    }
}
