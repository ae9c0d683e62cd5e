namespace Spillover.Methods;

/// <summary>Genizi's split of a regression's R² among regressors that are correlated with each other.</summary>
/// <remarks>
/// The regressors are replaced by the uncorrelated variables nearest to them, through the symmetric square root S of
/// their correlations. Each of those explains its own part of R², and passes it back by the squares of S.
/// </remarks>
internal static class RelativeWeights
{
    /// <summary>Row i, column m is the percent of column i's variance that column m explains.</summary>
    /// <param name="correlations">Positive definite, with the explained columns first.</param>
    /// <param name="explained">The number of columns that are each regressed on all the others.</param>
    public static double[][] Of(Matrix<double> correlations, int explained) =>
        [.. Enumerable.Range(0, explained).Select(column => OfColumn(correlations, column))];

    private static double[] OfColumn(Matrix<double> correlations, int target)
    {
        int[] others = [.. Enumerable.Range(0, correlations.RowCount).Where(column => column != target)];
        double[] links = Array.ConvertAll(others, other => correlations[other, target]);

        var eigen = Matrices.Among(correlations, others).Evd(Symmetricity.Symmetric);
        double[][] directions = eigen.EigenVectors.ToColumnArrays();
        double[][] root = Array.ConvertAll(others, _ => new double[others.Length]);
        var loadings = new double[others.Length];
        for (int k = 0; k < directions.Length; k++)
        {
            double[] direction = directions[k];
            double length = Math.Sqrt(eigen.EigenValues[k].Real);
            Dense.AddScaled(loadings, Dense.Dot(direction, links) / length, direction);
            for (int m = 0; m < root.Length; m++)
            {
                Dense.AddScaled(root[m], length * direction[m], direction);
            }
        }

        var percent = new double[correlations.RowCount];
        for (int m = 0; m < others.Length; m++)
        {
            for (int k = 0; k < others.Length; k++)
            {
                double passedBack = root[m][k] * loadings[k];
                percent[others[m]] += 100 * passedBack * passedBack;
            }
        }

        return percent;
    }
}
