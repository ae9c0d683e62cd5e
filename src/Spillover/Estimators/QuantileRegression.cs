using System.Runtime.CompilerServices;

namespace Spillover;

/// <summary>Exact quantile regression by descent along edges, after Barrodale and Roberts (1973).</summary>
/// <remarks>
/// An optimum passes through k observations, its basis. Each step frees one of them and moves along that edge to the
/// weighted quantile where the loss stops falling. A tiny jitter on the response breaks ties, which could make the steps
/// cycle; the final coefficients come from the true response.
/// </remarks>
internal sealed class QuantileRegression
{
    private const double Jitter = 1e-10;
    private const double Flat = 1e-9;

    private readonly double quantile;
    private readonly double[] residuals,
        signs,
        crossings;
    private readonly int[] basis,
        crossingRows;

    /// <summary>For each edge: how the fitted values move along it, followed by how the coefficients do.</summary>
    private readonly double[][] edges;

    private QuantileRegression(double[][] design, double[] response, double quantile)
    {
        int n = response.Length,
            k = design.Length;
        double size = Jitter * Math.Sqrt(Dense.Dot(response, response) / n);
        this.quantile = quantile;
        residuals = Dense.Fill(n, t => response[t] + (size * (((t + 1.0) * (t + 1) * 0.6180339887498949 % 1) - 0.5)));
        edges = [.. design.Select((column, j) => (double[])[.. column, .. Dense.Fill(k, other => other == j ? 1 : 0)])];
        (signs, crossings, crossingRows, basis) = (new double[n], new double[n], new int[n], new int[k]);
        Array.Fill(basis, -1);
    }

    /// <summary>The coefficients of the design's columns, which must be independent and of like size.</summary>
    public static double[] Solve(double[][] design, double[] response, double quantile)
    {
        var descent = new QuantileRegression(design, response, quantile);
        for (int steps = 0; descent.Step(); steps++)
        {
            if (steps > 1000 + (50 * response.Length))
            {
                throw new SpilloverException(
                    "The quantile regression found no optimum: too many observations tie. Use a longer period, or leave out series that hardly move."
                );
            }
        }

        var coefficients = new double[design.Length];
        for (int j = 0; j < coefficients.Length; j++)
        {
            Dense.AddScaled(coefficients, response[descent.basis[j]], descent.edges[j].AsSpan(response.Length));
        }

        return coefficients;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Step()
    {
        for (int t = 0; t < signs.Length; t++)
        {
            signs[t] = residuals[t] < 0 ? quantile - 1 : quantile;
        }

        foreach (int row in basis)
        {
            if (row >= 0)
            {
                signs[row] = 0;
            }
        }

        var (edge, direction, gain) = (Array.IndexOf(basis, -1), 0.0, Flat);
        if (edge >= 0)
        {
            double pull = Dense.Dot(signs, edges[edge]);
            (direction, gain) = (pull < 0 ? -1 : 1, Math.Abs(pull));
        }
        else
        {
            for (int j = 0; j < edges.Length; j++)
            {
                double pull = Dense.Dot(signs, edges[j]),
                    best = Math.Max(pull - (1 - quantile), -pull - quantile);
                (edge, direction, gain) = best > gain ? (j, pull < 0 ? -1 : 1, best) : (edge, direction, gain);
            }
        }

        if (edge >= 0)
        {
            Pivot(edge, FirstRowWithoutGain(edges[edge], direction, gain));
        }

        return edge >= 0;
    }

    /// <summary>Each residual that changes sign along the edge takes its weight off the rate at which the loss falls.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FirstRowWithoutGain(double[] edge, double direction, double gain)
    {
        int count = 0;
        for (int t = 0; t < signs.Length; t++)
        {
            if (signs[t] * direction * edge[t] > 0 && Math.Abs(edge[t]) > Flat)
            {
                (crossings[count], crossingRows[count]) = (Math.Abs(residuals[t] / edge[t]), t);
                count++;
            }
        }

        if (count == 0)
        {
            throw new SpilloverException(
                "The quantile regression is degenerate on these rows. Use a longer period, or leave out series that hardly move."
            );
        }

        // A weighted quickselect: only the side of the pivot that holds the answer is searched further.
        for (int low = 0, high = count - 1; ; )
        {
            Swap((low + high) / 2, high);
            int split = low;
            double nearer = 0;
            for (int i = low; i < high; i++)
            {
                if (crossings[i] < crossings[high])
                {
                    nearer += Math.Abs(edge[crossingRows[i]]);
                    Swap(i, split++);
                }
            }

            Swap(split, high);
            if (nearer >= gain && split > low)
            {
                high = split - 1;
            }
            else if ((gain -= nearer + Math.Abs(edge[crossingRows[split]])) > 0 && split < high)
            {
                low = split + 1;
            }
            else
            {
                return crossingRows[split];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Swap(int i, int j) =>
        (crossings[i], crossings[j], crossingRows[i], crossingRows[j]) = (
            crossings[j],
            crossings[i],
            crossingRows[j],
            crossingRows[i]
        );

    private void Pivot(int edge, int row)
    {
        double[] entering = edges[edge];
        Dense.Scale(entering, 1 / entering[row]);
        Dense.AddScaled(residuals, -residuals[row], entering);
        foreach (double[] other in edges)
        {
            if (other != entering)
            {
                Dense.AddScaled(other, -other[row], entering);
            }
        }

        basis[edge] = row;
    }
}
