namespace Spillover;

/// <summary>The least-squares VAR from a sample's moments.</summary>
/// <remarks>
/// With ZᵀZ = L Lᵀ split into regressors (1) and today's values (2), the coefficients solve L₁₁ᵀ B = L₂₁ᵀ, and the
/// residuals' cross products are L₂₂ L₂₂ᵀ.
/// </remarks>
internal sealed class MomentRegression(LaggedMoments moments)
{
    private readonly int series = moments.Means.Length;
    private readonly int regressors = moments.Size - moments.Means.Length;
    private readonly Matrix<double> factor = Dense.ToMatrix(
        VarModel.CholeskyFactor(moments.CrossProducts, moments.Size, fitted: true),
        moments.Size
    );

    /// <summary>E′E, row by row.</summary>
    public double[] ResidualCrossProducts()
    {
        var unexplained = factor.SubMatrix(regressors, series, regressors, series);
        return unexplained.TransposeAndMultiply(unexplained).ToRowMajorArray();
    }

    public VarModel Model(Labels labels)
    {
        var ofRegressors = factor.SubMatrix(0, regressors, 0, regressors);
        var explained = factor.SubMatrix(regressors, series, 0, regressors);
        var coefficients = ofRegressors.Transpose().Solve(explained.Transpose());
        double[] slopes = Dense.Fill(series, regressors - 1, (equation, j) => coefficients[j + 1, equation]);

        // The moments are those of centred series, so each intercept takes the means back in.
        double[] laggedMeans = Dense.Fill(regressors - 1, j => moments.Means[j % series]);
        double Intercept(int equation)
        {
            double fromLags = Dense.Dot(slopes.Row(equation, regressors - 1), laggedMeans);
            return coefficients[0, equation] + moments.Means[equation] - fromLags;
        }

        double[] sigma = ResidualCrossProducts();
        Dense.Scale(sigma, 1 / moments.RowCount);
        return new(labels, Dense.Fill(series, Intercept), slopes, sigma);
    }
}
