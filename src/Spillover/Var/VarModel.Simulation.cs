using MathNet.Numerics.Distributions;

namespace Spillover;

// Running the model forward.
public sealed partial class VarModel
{
    private const int BurnIn = 200;

    /// <summary>Draws simulated data from the model. The same seed gives the same data.</summary>
    /// <param name="rows">The number of rows, from 1 to 2,000,000.</param>
    /// <param name="seed">The seed of the random numbers.</param>
    /// <param name="degreesOfFreedom">
    /// Null for normal shocks; above 2 for heavy-tailed Student shocks with the same covariance.
    /// </param>
    /// <returns>A panel without dates, marked as simulated.</returns>
    /// <exception cref="SpilloverException">The rows or the degrees of freedom are out of range.</exception>
    public Panel Simulate(int rows, int seed, double? degreesOfFreedom = null)
    {
        Require.InRange(rows, 1, Require.MaxRows, "The number of rows");
        Require.Memory(2.0 * rows * Size, "The simulation", "Draw fewer rows.");
        if (degreesOfFreedom is not (null or > 2))
        {
            throw new SpilloverException(
                Invariant($"Shocks with {degreesOfFreedom} degrees of freedom have no variance. Choose more than 2.")
            );
        }

        var random = Seeds.Stream(seed);
        double[] factor = CholeskyFactor();
        int allRows = Lags + BurnIn + rows;
        var values = new double[allRows * Size];
        for (int row = Lags; row < allRows; row++)
        {
            DrawShocks(random, factor, degreesOfFreedom, values.Row(row, Size));
        }

        Propagate(values);
        var labels = new Labels(Labels, simulated: true);
        return new(labels, Timeline.Numbered(rows), values[^(rows * Size)..], "Returns");
    }

    /// <summary>Turns rows of shocks, after p rows of starting values, into the series that they drive.</summary>
    internal void Propagate(double[] values)
    {
        int n = Size;
        int lags = Lags;

        // With the oldest lag first, an equation's regressors are simply the rows before it.
        double[] oldestFirst = Dense.Fill(n, n * lags, (i, j) =>
        {
            int lagIndex = lags - 1 - (j / n);
            return Equation(i)[(lagIndex * n) + (j % n)];
        });
        for (int row = lags; row < values.Length / n; row++)
        {
            var past = values.AsSpan((row - lags) * n, lags * n);
            for (int i = 0; i < n; i++)
            {
                values[(row * n) + i] += InterceptValues[i] + Dense.Dot(past, oldestFirst.Row(i, lags * n));
            }
        }
    }

    private void DrawShocks(Random random, double[] factor, double? degreesOfFreedom, Span<double> shocks)
    {
        double[] normal = Dense.Fill(Size, _ => Normal.Sample(random, 0, 1));
        double scale = 1;
        if (degreesOfFreedom is double freedom)
        {
            scale = Math.Sqrt((freedom - 2) / ChiSquared.Sample(random, freedom));
        }

        for (int i = 0; i < Size; i++)
        {
            shocks[i] = scale * Dense.Dot(normal, factor.Row(i, Size));
        }
    }
}
