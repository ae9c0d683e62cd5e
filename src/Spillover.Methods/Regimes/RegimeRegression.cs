using MathNet.Numerics;

namespace Spillover.Methods;

/// <summary>A VAR fitted by least squares, with each equation weighted by its chance of lying in one regime.</summary>
/// <remarks>
/// Everything comes from the Cholesky factor L of the weighted mean products of the regressors and then the series.
/// Its last block is the factor of the shocks' covariance, and the last rows of its inverse turn a row of data into
/// uncorrelated residuals of unit variance.
/// </remarks>
internal sealed class RegimeRegression
{
    private readonly RegimeData data;
    private readonly Matrix<double> factor;
    private readonly Matrix<double> inverse;

    private RegimeRegression(RegimeData data, Matrix<double> factor)
    {
        this.data = data;
        this.factor = factor;
        inverse = factor.Inverse();
    }

    /// <summary>The covariance of the shocks.</summary>
    public Matrix<double> Covariance => ShockFactor.TransposeAndMultiply(ShockFactor);

    public double LogDeterminant => 2 * ShockFactor.Diagonal().Sum(Math.Log);

    /// <summary>One row an equation: its intercept, then its slopes on every series at each lag.</summary>
    public Matrix<double> Coefficients =>
        -ShockFactor * inverse.SubMatrix(data.Regressors, data.Series, 0, data.Regressors);

    private Matrix<double> ShockFactor => factor.SubMatrix(data.Regressors, data.Series, data.Regressors, data.Series);

    /// <summary>The fit; null where the rows that carry weight are too few or too alike to determine it.</summary>
    public static RegimeRegression? Fit(RegimeData data, double[] weights)
    {
        var cholesky = Matrices.TryCholesky(data.MeanProducts(weights));
        return cholesky is null ? null : new(data, cholesky.Factor);
    }

    /// <summary>
    /// The least share of another fit's shock variance that this one has, over all mixes of the series.
    /// </summary>
    public double LeastVarianceShare(RegimeRegression other)
    {
        var whitener = other.inverse.SubMatrix(data.Regressors, data.Series, data.Regressors, data.Series);
        double leastRatio = (whitener * ShockFactor).Svd(computeVectors: false).S.Minimum();
        return leastRatio * leastRatio;
    }

    /// <summary>Writes each equation's squared Mahalanobis distance from the fit.</summary>
    public void Distances(double[] distances, double[] scratch)
    {
        Array.Clear(distances);
        for (int residual = data.Regressors; residual < data.Columns.Length; residual++)
        {
            Array.Clear(scratch);
            for (int column = 0; column <= residual; column++)
            {
                Dense.AddScaled(scratch, inverse[residual, column], data.Columns[column]);
            }

            Vectors.AddProduct(distances, scratch, scratch);
        }
    }

    /// <summary>Writes the logarithm of each equation's normal density.</summary>
    public void LogDensities(double[] logDensities, double[] scratch)
    {
        double peak = (-0.5 * LogDeterminant) - (data.Series * Constants.LogSqrt2Pi);
        Distances(logDensities, scratch);
        for (int row = 0; row < logDensities.Length; row++)
        {
            logDensities[row] = peak - (0.5 * logDensities[row]);
        }
    }
}
