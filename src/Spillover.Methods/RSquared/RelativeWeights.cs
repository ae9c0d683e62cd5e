namespace Spillover.Methods;

/// <summary>Genizi's split of a regression's R² among regressors that are correlated with each other.</summary>
/// <remarks>
/// The regressors are replaced by the uncorrelated variables nearest to them, through the symmetric square root S of
/// their correlations. Each of those explains its own part of R², and passes it back by the squares of S.
/// <para>
/// Every regression leaves out another column of the same correlations C, so one eigendecomposition serves all. Let g
/// be the target's column of (C + Shift)⁻¹, and d its cell on the diagonal. Over the nodes of
/// <see cref="RootQuadrature"/>, S is √C plus the sum of Weight · Shift · g gᵀ / d, and the uncorrelated variables'
/// loadings are minus the sum of Weight · g / d.
/// </para>
/// </remarks>
internal sealed class RelativeWeights
{
    /// <summary>Rounding can take a smaller eigenvalue of a positive definite matrix below zero.</summary>
    private const double SmallestEigenvalue = 1e-15;

    private readonly double[] eigenvalues;
    private readonly double[][] eigenvectors;
    private readonly double[][] wholeRoot;
    private readonly List<(double Shift, double Weight)> nodes;

    private RelativeWeights(Matrix<double> correlations)
    {
        var eigen = correlations.Evd(Symmetricity.Symmetric);
        eigenvalues = [.. eigen.EigenValues.Select(value => Math.Max(value.Real, SmallestEigenvalue))];
        eigenvectors = eigen.EigenVectors.ToColumnArrays();
        wholeRoot = [.. Enumerable.Range(0, eigenvalues.Length).Select(column => ColumnOf(Math.Sqrt, column))];
        nodes = RootQuadrature.Nodes(eigenvalues.Min(), eigenvalues.Max());
    }

    /// <summary>Row i, column m is the percent of column i's variance that column m explains.</summary>
    /// <param name="correlations">Positive definite, with the explained columns first.</param>
    /// <param name="explained">The number of columns that are each regressed on all the others.</param>
    public static double[][] Of(Matrix<double> correlations, int explained) =>
        [.. Enumerable.Range(0, explained).Select(new RelativeWeights(correlations).Explaining)];

    private double[] Explaining(int target)
    {
        int size = eigenvalues.Length;
        var loadings = new double[size];
        List<(double[] Column, double Scale)> corrections = [];
        foreach (var (shift, weight) in nodes)
        {
            double[] column = ColumnOf(eigenvalue => 1 / (eigenvalue + shift), target);
            Dense.AddScaled(loadings, -weight / column[target], column);
            corrections.Add((column, weight * shift / column[target]));
        }

        // The target is no regressor of its own.
        loadings[target] = 0;
        var percent = new double[size];
        var rootRow = new double[size];
        foreach (int regressor in Enumerable.Range(0, size).Where(column => column != target))
        {
            wholeRoot[regressor].CopyTo(rootRow, 0);
            foreach (var (column, scale) in corrections)
            {
                Dense.AddScaled(rootRow, scale * column[regressor], column);
            }

            for (int k = 0; k < size; k++)
            {
                double passedBack = rootRow[k] * loadings[k];
                percent[regressor] += 100 * passedBack * passedBack;
            }
        }

        return percent;
    }

    /// <summary>One column of a function of the correlation matrix.</summary>
    private double[] ColumnOf(Func<double, double> function, int column)
    {
        var values = new double[eigenvalues.Length];
        for (int k = 0; k < eigenvalues.Length; k++)
        {
            Dense.AddScaled(values, function(eigenvalues[k]) * eigenvectors[k][column], eigenvectors[k]);
        }

        return values;
    }
}
