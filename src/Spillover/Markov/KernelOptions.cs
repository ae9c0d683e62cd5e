using System.Runtime.CompilerServices;

namespace Spillover;

/// <summary>Where the walk goes from an asset that has no edge to follow: a pure source, in the reverse orientation.</summary>
public enum Closure
{
    /// <summary>To any asset, itself included, with equal chance, as in the paper.</summary>
    Uniform,

    /// <summary>To any other asset with equal chance.</summary>
    Others,

    /// <summary>Nowhere: it stays.</summary>
    Absorbing,

    /// <summary>To each asset in proportion to its outgoing strength; in the forward orientation, its incoming strength.</summary>
    Strength,
}

/// <summary>Which way the walk follows the net edges.</summary>
public enum Orientation
{
    /// <summary>From a receiver to its suppliers, as in the paper.</summary>
    Reverse,

    /// <summary>From a transmitter to its receivers.</summary>
    Forward,
}

/// <summary>How the stationary distribution is found.</summary>
public enum StationarySolver
{
    /// <summary>Exactly, also on periodic and reducible chains.</summary>
    Exact,

    /// <summary>By up to 20,000 steps from the uniform distribution, which gives the paper's printed figures. On a periodic chain it returns one phase of the cycle.</summary>
    PowerIteration,
}

/// <summary>The choices behind a source-tracing kernel. The defaults are the paper's definitions.</summary>
public sealed record KernelOptions
{
    /// <summary>Where the walk goes when it has no edge to follow.</summary>
    public Closure Closure { get; init; }

    /// <summary>Which way it follows the edges.</summary>
    public Orientation Orientation { get; init; }

    /// <summary>Divides every row by the largest row's strength and leaves the rest on the diagonal, so that weak edges move the walk less often.</summary>
    public bool KeepMagnitude { get; init; }

    /// <summary>PageRank's chance of following the kernel instead of jumping anywhere.</summary>
    public double Damping
    {
        get;
        init => field = Require.Fraction(value, "The damping", zero: true);
    } = 0.85;

    /// <summary>How the stationary distribution is found.</summary>
    public StationarySolver Solver { get; init; }

    /// <summary>True when a row can hold a chance of staying put, which the vector lanes take for an edge.</summary>
    internal bool CanStayPut => KeepMagnitude || Closure == Closure.Absorbing;

    /// <summary>Staying put is no edge of a cascade. Only a restart's own share is, as in the paper.</summary>
    /// <param name="strength">The row's strength, as <see cref="Fill"/> gives it.</param>
    internal bool CascadeKeepsDiagonal(double strength) => strength == 0 && Closure != Closure.Absorbing;

    /// <summary>Writes the transition matrix of a table, and each row's strength before scaling, which is zero where the closure applies.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void Fill(ReadOnlySpan<double> table, Span<double> kernel, Span<double> strengths)
    {
        int n = strengths.Length;
        double sign = Orientation == Orientation.Reverse ? 1 : -1,
            largest = 0,
            total = 0;
        for (int i = 0; i < n; i++)
        {
            double strength = 0;
            for (int j = 0; j < n; j++)
            {
                strength += kernel[(i * n) + j] = double.MaxNative(
                    sign * NetNetwork.Difference(table[(i * n) + j], table[(j * n) + i]),
                    0
                );
            }

            (strengths[i], largest, total) = (strength, double.MaxNative(largest, strength), total + strength);
        }

        for (int i = 0; i < n; i++)
        {
            var row = kernel.Slice(i * n, n);
            double divisor = KeepMagnitude ? largest : strengths[i];
            for (int j = 0; j < n; j++)
            {
                row[j] =
                    strengths[i] > 0
                        ? row[j] / divisor
                        : Closure switch
                        {
                            Closure.Absorbing => i == j ? 1 : 0,
                            Closure.Others when n > 1 => i == j ? 0 : 1.0 / (n - 1),
                            Closure.Strength when total > 0 => OppositeStrength(table, n, j, sign) / total,
                            _ => 1.0 / n,
                        };
            }

            row[i] += strengths[i] > 0 ? 1 - (strengths[i] / divisor) : 0;
        }
    }

    private static double OppositeStrength(ReadOnlySpan<double> table, int n, int asset, double sign)
    {
        double strength = 0;
        for (int other = 0; other < n; other++)
        {
            strength += Math.Max(
                sign * NetNetwork.Difference(table[(other * n) + asset], table[(asset * n) + other]),
                0
            );
        }

        return strength;
    }
}
