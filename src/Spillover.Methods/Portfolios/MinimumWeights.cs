namespace Spillover.Methods;

/// <summary>The weights w that minimise w′ M w and add up to one.</summary>
internal static class MinimumWeights
{
    /// <summary>An asset joins only if it lowers the minimum by more than rounding could.</summary>
    private const double Tolerance = 1e-12;

    /// <summary>The weights; null unless M is positive definite, as a sound covariance is.</summary>
    public static double[]? Of(Matrix<double>? matrix, WeightRule rule)
    {
        if (matrix is null || Matrices.TryCholesky(matrix) is null)
        {
            return null;
        }

        double[] free = Stationary(matrix);
        return rule switch
        {
            WeightRule.Free => free,
            WeightRule.Clipped => Clipped(free),
            _ => free.Min() >= 0 ? free : LongOnly(matrix),
        };
    }

    /// <summary>M⁻¹1 / 1′M⁻¹1, which is the free minimum wherever there is one.</summary>
    public static double[] Stationary(Matrix<double> matrix) =>
        AddingToOne(matrix.LU().Solve(Vector<double>.Build.Dense(matrix.RowCount, 1)).ToArray());

    public static double[] Clipped(double[] free) =>
        AddingToOne(Array.ConvertAll(free, weight => Math.Clamp(weight, 0, 1)));

    /// <summary>The active-set method: settle among the assets held, then take in the one that helps most.</summary>
    /// <param name="matrix">One for which w′ M w is convex over the weights that add up to one.</param>
    public static double[] LongOnly(Matrix<double> matrix)
    {
        int size = matrix.RowCount;
        List<int> held = [.. Enumerable.Range(0, size)];
        var weights = Vector<double>.Build.Dense(size, 1.0 / size);
        double lowest = double.PositiveInfinity;
        while (true)
        {
            weights = Settle(matrix, weights, held);

            // At the minimum, no asset's covariance with the portfolio is below the portfolio's own variance.
            var covariances = matrix * weights;
            double variance = covariances * weights;
            int candidate = covariances.MinimumIndex();
            bool helps = covariances[candidate] < variance * (1 - Tolerance) && !held.Contains(candidate);
            if (!helps || variance >= lowest)
            {
                return weights.ToArray();
            }

            lowest = variance;
            held.Add(candidate);
        }
    }

    /// <summary>
    /// Moves towards the free minimum among the assets held, and drops each whose weight reaches zero.
    /// </summary>
    private static Vector<double> Settle(Matrix<double> matrix, Vector<double> weights, List<int> held)
    {
        while (true)
        {
            var target = FreeAmong(matrix, held);
            int[] shorted = [.. held.Where(asset => target[asset] < 0)];
            if (shorted.Length == 0)
            {
                return target;
            }

            double WayToZero(int asset) => weights[asset] / (weights[asset] - target[asset]);
            int dropped = shorted.MinBy(WayToZero);
            weights += WayToZero(dropped) * (target - weights);
            weights[dropped] = 0;
            held.Remove(dropped);
        }
    }

    private static Vector<double> FreeAmong(Matrix<double> matrix, List<int> held)
    {
        double[] amongHeld = Stationary(Matrices.Among(matrix, held));
        return Vector<double>.Build.DenseOfIndexed(matrix.RowCount, held.Zip(amongHeld));
    }

    private static double[] AddingToOne(double[] weights)
    {
        double sum = weights.Sum();
        return Array.ConvertAll(weights, weight => weight / sum);
    }
}
