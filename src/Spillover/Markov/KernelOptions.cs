using System.Runtime.CompilerServices;

namespace Spillover;

/// <summary>Where the walk goes from an asset with no edge to follow: in the paper, a pure source.</summary>
public enum Closure
{
    /// <summary>To any asset, itself included, with equal chance, as in the paper.</summary>
    Uniform,

    /// <summary>To any other asset with equal chance.</summary>
    Others,

    /// <summary>Nowhere: it stays.</summary>
    Absorbing,

    /// <summary>To each asset in proportion to its outgoing strength; for a forward walk, its incoming.</summary>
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

    /// <summary>By up to 20,000 steps from the uniform distribution, which gives the paper's figures.</summary>
    /// <remarks>On a periodic chain it returns one phase of the cycle.</remarks>
    PowerIteration,
}

/// <summary>The choices behind a source-tracing kernel. The defaults are the paper's definitions.</summary>
public sealed record KernelOptions
{
    /// <summary>Gets where the walk goes when it has no edge to follow.</summary>
    public Closure Closure { get; init; }

    /// <summary>Gets which way the walk follows the edges.</summary>
    public Orientation Orientation { get; init; }

    /// <summary>Divides every row by the largest row's strength and leaves the rest on the diagonal.</summary>
    /// <remarks>Weak edges then move the walk less often.</remarks>
    public bool KeepMagnitude { get; init; }

    /// <summary>
    /// Gets PageRank's chance of following the kernel instead of jumping anywhere, from 0 to below 1.
    /// </summary>
    public double Damping
    {
        get;
        init => field = Require.Fraction(value, "The damping", zero: true);
    } = 0.85;

    /// <summary>Gets how the stationary distribution is found.</summary>
    public StationarySolver Solver { get; init; }

    /// <summary>Staying put is no edge of a cascade. Only a restart's own share is, as in the paper.</summary>
    /// <param name="strength">The row's strength, as <see cref="Fill"/> gives it.</param>
    internal bool CascadeKeepsDiagonal(double strength) => strength == 0 && Closure != Closure.Absorbing;

    /// <summary>Writes the transition matrix of a table.</summary>
    /// <param name="table">The cells of the connectedness table.</param>
    /// <param name="kernel">Receives the matrix.</param>
    /// <param name="strengths">Receives each row's sum before scaling: zero where the closure applies.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void Fill(ReadOnlySpan<double> table, Span<double> kernel, Span<double> strengths)
    {
        int n = strengths.Length;
        double sign = Orientation == Orientation.Reverse ? 1 : -1;
        double largest = 0;
        double total = 0;
        for (int i = 0; i < n; i++)
        {
            double strength = 0;
            for (int j = 0; j < n; j++)
            {
                double weight = StepWeight(table, n, i, j, sign);
                kernel[(i * n) + j] = weight;
                strength += weight;
            }

            strengths[i] = strength;
            largest = double.MaxNative(largest, strength);
            total += strength;
        }

        for (int i = 0; i < n; i++)
        {
            var row = kernel.Slice(i * n, n);
            if (strengths[i] > 0)
            {
                double divisor = KeepMagnitude ? largest : strengths[i];
                for (int j = 0; j < n; j++)
                {
                    row[j] /= divisor;
                }

                row[i] += 1 - (strengths[i] / divisor);
            }
            else
            {
                FillClosure(table, row, i, sign, total);
            }
        }
    }

    /// <summary>The weight of the net edge that a step follows. The sign is 1 for the reverse walk.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double StepWeight(ReadOnlySpan<double> table, int n, int from, int to, double sign)
    {
        double received = NetNetwork.Difference(table[(from * n) + to], table[(to * n) + from]);
        return double.MaxNative(sign * received, 0);
    }

    /// <summary>The weight of all steps that lead to an asset.</summary>
    private static double ArrivingStrength(ReadOnlySpan<double> table, int n, int asset, double sign)
    {
        double strength = 0;
        for (int from = 0; from < n; from++)
        {
            strength += StepWeight(table, n, from, asset, sign);
        }

        return strength;
    }

    /// <summary>A closure that has nowhere to go falls back on the uniform one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillClosure(ReadOnlySpan<double> table, Span<double> row, int asset, double sign, double total)
    {
        int n = row.Length;
        for (int to = 0; to < n; to++)
        {
            row[to] = Closure switch
            {
                Closure.Absorbing => to == asset ? 1 : 0,
                Closure.Others when n > 1 => to == asset ? 0 : 1.0 / (n - 1),
                Closure.Strength when total > 0 => ArrivingStrength(table, n, to, sign) / total,
                _ => 1.0 / n,
            };
        }
    }
}
