using MathNet.Numerics.Distributions;

namespace Spillover;

// Running the model forward.
public sealed partial class VarModel
{
    private const int BurnIn = 200;

    /// <summary>Draws simulated data from the model. The same seed gives the same data.</summary>
    /// <param name="rows">The number of rows.</param>
    /// <param name="seed">The seed of the random numbers.</param>
    /// <param name="degreesOfFreedom">Null for normal shocks; above 2 for heavy-tailed Student shocks with the same covariance.</param>
    public Panel Simulate(int rows, int seed, double? degreesOfFreedom = null)
    {
        Require.Memory(
            2.0 * Require.InRange(rows, 1, Require.MaxRows, "The number of rows") * Size,
            "The simulation",
            "Draw fewer rows."
        );
        if (degreesOfFreedom is not (null or > 2))
        {
            throw new SpilloverException(
                Invariant($"Shocks with {degreesOfFreedom} degrees of freedom have no variance. Choose more than 2.")
            );
        }

        var random = Seeds.Stream(seed);
        double[] factor = CholeskyFactor(),
            values = new double[(BurnIn + Lags + rows) * Size];
        for (int row = Lags; row < values.Length / Size; row++)
        {
            double[] normal = Dense.Fill(Size, _ => Normal.Sample(random, 0, 1));
            double scale = degreesOfFreedom is double freedom
                ? Math.Sqrt((freedom - 2) / ChiSquared.Sample(random, freedom))
                : 1;
            Dense.Fill(Size, i => scale * Dense.Dot(normal, factor.Row(i, Size))).CopyTo(values.Row(row, Size));
        }

        Propagate(values);
        return new(new(Labels, simulated: true), Timeline.Numbered(rows), values[^(rows * Size)..], "Returns");
    }

    /// <summary>The response of every series to a shock of one standard deviation in one of them, for steps 0 to horizon − 1.</summary>
    public Panel ImpulseResponse(
        string shocked,
        int horizon,
        Identification identification = Identification.Generalized
    )
    {
        int source = Labels.IndexOf(shocked);
        double[][] responses = [.. Responses(Impact(identification), horizon)];
        return new(
            Labels,
            Timeline.Numbered(horizon, first: 0),
            Dense.Fill(horizon, Size, (step, i) => responses[step][(i * Size) + source]),
            $"Response to a shock in {Labels[source]}"
        )
        {
            IsMeasure = true,
        };
    }

    /// <summary>Turns rows of shocks, after p rows of starting values, into the series that they drive.</summary>
    internal void Propagate(double[] values)
    {
        int n = Size,
            lags = Lags;
        double[] oldestFirst = Dense.Fill(n, n * lags, (i, j) => Equation(i)[((lags - 1 - (j / n)) * n) + (j % n)]);
        for (int row = lags; row < values.Length / n; row++)
        {
            var past = values.AsSpan((row - lags) * n, lags * n);
            for (int i = 0; i < n; i++)
            {
                values[(row * n) + i] += InterceptValues[i] + Dense.Dot(past, oldestFirst.Row(i, lags * n));
            }
        }
    }

    /// <summary>Φₕ times an impact matrix for h = 0 … horizon − 1, where Φ₀ = I and Φₕ = A₁ Φₕ₋₁ + … + Aₚ Φₕ₋ₚ.</summary>
    internal IEnumerable<double[]> Responses(double[] impact, int horizon)
    {
        Require.Horizon(horizon);
        int n = Size;
        List<double[]> newestFirst = [impact];
        yield return impact;
        for (int step = 1; step < horizon; step++)
        {
            var next = new double[n * n];
            for (int i = 0; i < n; i++)
            {
                var equation = Equation(i);
                for (int j = 0; j < n * newestFirst.Count; j++)
                {
                    Dense.AddScaled(next.Row(i, n), equation[j], newestFirst[j / n].Row(j % n, n));
                }
            }

            newestFirst = [next, .. newestFirst.Take(Lags - 1)];
            yield return next;
        }
    }

    /// <summary>Column j holds the same-day effects of a shock of one standard deviation in series j.</summary>
    internal double[] Impact(Identification identification)
    {
        RequireNoGivenImpact(identification);
        return GivenImpact
            ?? identification switch
            {
                Identification.Generalized => Dense.Fill(Size, Size, (i, j) =>
                    Sigma[(i * Size) + j] / Math.Sqrt(Sigma[j * (Size + 1)])
                ),
                Identification.Cholesky => CholeskyFactor(),
                _ => throw new SpilloverException(
                    "The extended joint identification rescales a finished table, so it has no impulse responses or frequency bands. Choose generalized or cholesky."
                ),
            };
    }
}
