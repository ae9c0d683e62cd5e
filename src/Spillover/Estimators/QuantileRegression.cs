using System.Runtime.CompilerServices;

namespace Spillover;

/// <summary>Exact quantile regression by descent along edges, after Barrodale and Roberts (1973).</summary>
/// <remarks>
/// An optimum passes through k rows, its basis. Each step frees one of them and moves along that edge to the row where
/// the loss stops falling. A tiny jitter on the response breaks ties, which could make the steps cycle; the
/// coefficients come from the true response. The rows are a window that can slide, which leaves few steps to take.
/// </remarks>
internal sealed class QuantileRegression
{
    /// <summary>A loss that changes by less than this along an edge is level.</summary>
    public const double Flat = 1e-9;

    private const double Jitter = 1e-10;
    private const int Free = -1;

    private readonly double[][] design;
    private readonly double[] response;
    private readonly double quantile;
    private readonly int k;
    private readonly int count;

    /// <summary>The root mean square of the response.</summary>
    private readonly double size;

    /// <summary>For each row: 1 above the fit, −1 below it, 0 in the basis.</summary>
    private readonly double[] sides;
    private readonly double[] residuals;
    private readonly double[] jitteredCoefficients;

    /// <summary>For each coefficient, how fast the loss of the rows outside the basis falls as it rises.</summary>
    private readonly double[] gradient;

    /// <summary>For each edge, the row that it frees.</summary>
    private readonly int[] basis;

    /// <summary>Row j moves the coefficients so the fit rises by 1 at basis row j, and not at the others.</summary>
    private readonly double[] edges;
    private readonly double[] rises;
    private readonly QuantileLineSearch search;
    private int first;

    /// <summary>Starts from coefficients of zero.</summary>
    /// <param name="design">Columns that are independent and of like size.</param>
    /// <param name="response">What they explain.</param>
    /// <param name="quantile">Above 0 and below 1.</param>
    /// <param name="first">The first row of the window.</param>
    /// <param name="count">The rows in it.</param>
    public QuantileRegression(double[][] design, double[] response, double quantile, int first, int count)
    {
        this.design = design;
        this.response = response;
        this.quantile = quantile;
        this.first = first;
        this.count = count;
        k = design.Length;
        size = Math.Sqrt(Dense.Dot(response, response) / response.Length);
        sides = new double[response.Length];
        residuals = new double[response.Length];
        jitteredCoefficients = new double[k];
        gradient = new double[k];
        basis = new int[k];
        Array.Fill(basis, Free);
        edges = Dense.Identity(k);
        rises = new double[count];
        search = new(count);
        for (int row = first; row < first + count; row++)
        {
            Enter(row);
        }
    }

    /// <summary>After <see cref="Descend"/>: false if some edge is level, so that other optima are as good.</summary>
    public bool IsUnique { get; private set; }

    /// <summary>Steps to the optimum of the window.</summary>
    public void Descend(CancellationToken cancellation)
    {
        long mostSteps = 1000 + (50L * count);
        for (long steps = 0; steps <= mostSteps; steps++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!TryStep())
            {
                return;
            }
        }

        throw new SpilloverException(
            "The quantile regression found no optimum: too many observations tie. "
                + "Use a longer period, or leave out series that hardly move."
        );
    }

    /// <summary>Moves the window on by one row.</summary>
    public void Slide()
    {
        if (sides[first] == 0)
        {
            basis[Array.IndexOf(basis, first)] = Free;
        }

        SetSide(first, 0);
        Enter(first + count);
        first++;
    }

    /// <summary>The coefficients that pass through the true response at the rows of the basis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Coefficients()
    {
        var coefficients = new double[k];
        for (int edge = 0; edge < k; edge++)
        {
            double height = response[basis[edge]];
            for (int j = 0; j < k; j++)
            {
                coefficients[j] += height * edges[(edge * k) + j];
            }
        }

        return coefficients;
    }

    /// <summary>False where the basis is nearly singular, or many steps have let rounding build up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsAccurate(double[] coefficients)
    {
        const double LongestEdges = 1e4;
        const double LargestMiss = 1e-11;

        bool accurate = Dense.Dot(edges, edges) < LongestEdges * LongestEdges;
        foreach (int row in basis)
        {
            double miss = response[row] - Fitted(row, coefficients);
            accurate &= Math.Abs(miss) <= LargestMiss * size;
        }

        return accurate;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Enter(int row)
    {
        // Squares times the golden ratio scatter evenly, and are no straight line that a regressor could follow.
        double turns = (row + 1.0) * (row + 1) * 0.6180339887498949;
        double scatter = turns - Math.Floor(turns) - 0.5;
        double jittered = response[row] + (Jitter * size * scatter);
        residuals[row] = jittered - Fitted(row, jitteredCoefficients);
        SetSide(row, residuals[row] < 0 ? -1 : 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Fitted(int row, ReadOnlySpan<double> coefficients)
    {
        double fitted = 0;
        for (int j = 0; j < coefficients.Length; j++)
        {
            fitted += coefficients[j] * design[j][row];
        }

        return fitted;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetSide(int row, double side)
    {
        double change = Weight(side) - Weight(sides[row]);
        sides[row] = side;
        for (int j = 0; j < k; j++)
        {
            gradient[j] += change * design[j][row];
        }
    }

    /// <summary>The slope of the check loss on one side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Weight(double side) => side < 0 ? quantile - 1 : side * quantile;

    /// <summary>Fills a gap in the basis, or else takes the steepest edge. False at the optimum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryStep()
    {
        int steepest = 0;
        double steepestPull = 0;
        double bestGain = double.NegativeInfinity;
        for (int edge = 0; edge < k; edge++)
        {
            double pull = 0;
            for (int j = 0; j < k; j++)
            {
                pull += gradient[j] * edges[(edge * k) + j];
            }

            if (basis[edge] == Free)
            {
                Step(edge, pull < 0 ? -1 : 1, Math.Abs(pull));
                return true;
            }

            // The freed row falls below a fit that rises, and stands above one that falls.
            double gain = Math.Max(pull - (1 - quantile), -pull - quantile);
            if (gain > bestGain)
            {
                steepest = edge;
                steepestPull = pull;
                bestGain = gain;
            }
        }

        if (bestGain > Flat)
        {
            Step(steepest, steepestPull < 0 ? -1 : 1, bestGain);
            return true;
        }

        IsUnique = bestGain < -Flat;
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Step(int edge, double direction, double gain)
    {
        var move = edges.Row(edge, k);
        Array.Clear(rises);
        for (int j = 0; j < k; j++)
        {
            Dense.AddScaled(rises, direction * move[j], design[j].AsSpan(first, count));
        }

        var window = residuals.AsSpan(first, count);
        int stop = search.Run(rises, window, sides.AsSpan(first, count), gain);
        double distance = window[stop] / rises[stop];
        Dense.AddScaled(window, -distance, rises);
        Dense.AddScaled(jitteredCoefficients, direction * distance, move);

        foreach (int passed in search.Passed)
        {
            SetSide(first + passed, -sides[first + passed]);
        }

        if (basis[edge] != Free)
        {
            SetSide(basis[edge], -direction);
        }

        SetSide(first + stop, 0);
        Pivot(edge, first + stop);
    }

    /// <summary>Puts a row in the basis, and turns the other edges so that they leave the fit there alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pivot(int edge, int row)
    {
        var entering = edges.Row(edge, k);
        Dense.Scale(entering, 1 / Fitted(row, entering));
        for (int other = 0; other < k; other++)
        {
            if (other != edge)
            {
                var turned = edges.Row(other, k);
                double rise = Fitted(row, turned);
                for (int j = 0; j < turned.Length; j++)
                {
                    turned[j] -= rise * entering[j];
                }
            }
        }

        basis[edge] = row;
    }
}
