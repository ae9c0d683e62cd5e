namespace Spillover;

/// <summary>A vector autoregression, y[t] = c + A₁ y[t−1] + … + Aₚ y[t−p] + e[t], fitted or written down.</summary>
public sealed partial class VarModel : IResult
{
    /// <summary>A shock combines earlier ones when less than this share of its variance is its own.</summary>
    private const double SmallestPivot = 1e-13;

    private const double LargestAsymmetry = 1e-9;

    internal VarModel(Labels labels, double[] intercepts, double[] slopes, double[] sigma, double[][]? errors = null)
    {
        Labels = labels;
        InterceptValues = intercepts;
        Slopes = slopes;
        Sigma = sigma;
        Errors = errors;
    }

    /// <summary>A copy, for an initializer to change.</summary>
    private VarModel(VarModel other)
        : this(other.Labels, other.InterceptValues, other.Slopes, other.Sigma, other.Errors)
    {
        Penalty = other.Penalty;
        FitWarnings = other.FitWarnings;
        GivenImpact = other.GivenImpact;
        Sample = other.Sample;
        Warnings = other.Warnings;
    }

    /// <summary>Gets the names of the series.</summary>
    public IReadOnlyList<string> Assets => Labels;

    /// <summary>Gets the order p: the number of lags.</summary>
    public int Lags => Slopes.Length / Sigma.Length;

    /// <summary>Gets the intercept of each equation.</summary>
    public AssetValues Intercepts => new(Labels, InterceptValues, "Intercept", "");

    /// <summary>Gets the covariance Σ of the shocks. For a fitted model, E′E over the number of equations.</summary>
    public LabelledMatrix Covariance => new(Labels, Labels, Sigma, "Covariance of the shocks");

    /// <summary>Gets the largest modulus among the eigenvalues of the companion matrix.</summary>
    public double SpectralRadius => Companion().Evd(Symmetricity.Asymmetric).EigenValues.Max(value => value.Magnitude);

    /// <summary>Gets whether shocks die out: the spectral radius is below 1.</summary>
    public bool IsStable => StabilityBound.Settle(this) ?? SpectralRadius < 1;

    /// <summary>Gets the penalty that an elastic-net fit used; null for other models.</summary>
    public double? Penalty { get; internal init; }

    internal Labels Labels { get; private init; }

    internal int Size => Labels.Count;

    internal double[] InterceptValues { get; private init; }

    /// <summary>[A₁ … Aₚ], one row an equation.</summary>
    internal double[] Slopes { get; }

    internal double[] Sigma { get; }

    /// <summary>The residuals of each equation, if the model was fitted.</summary>
    internal double[][]? Errors { get; }

    /// <summary>What the estimator warns of in this one fit. Windows with the same text are counted.</summary>
    internal IReadOnlyList<string> FitWarnings { get; private init; } = [];

    /// <summary>The dates of the data, if the model was fitted.</summary>
    private Timeline? Sample { get; init; }

    /// <summary>Shown with the model and its table. An <see cref="Analysis"/> keeps its own instead.</summary>
    private string[] Warnings { get; init; } = [];

    /// <summary>Writes down a VAR without an intercept.</summary>
    /// <param name="assets">The names of the series.</param>
    /// <param name="covariance">The covariance Σ of the shocks: symmetric and positive definite.</param>
    /// <param name="coefficients">The matrices A₁, A₂, …. Row i of each is the equation of series i.</param>
    /// <returns>A model to decompose or simulate. It has no residuals.</returns>
    /// <exception cref="SpilloverException">
    /// A matrix does not fit the names, no coefficients are given, or the covariance is not symmetric and positive
    /// definite.
    /// </exception>
    public static VarModel FromCoefficients(
        IEnumerable<string> assets,
        double[,] covariance,
        params double[][,] coefficients
    )
    {
        var labels = Labels.Of(assets);
        int n = labels.Count;
        int lags = Require.Lags(coefficients.Length);
        double[] sigma = Require.Square(labels, covariance, "The covariance");
        foreach (double[,] matrix in coefficients)
        {
            Require.Square(labels, matrix, "A coefficient matrix");
        }

        // Refuses a matrix that is no covariance.
        CholeskyFactor(sigma, n, fitted: false);

        double[] slopes = Dense.Fill(n, n * lags, (i, j) => coefficients[j / n][i, j % n]);
        return new(labels, intercepts: new double[n], slopes, sigma);
    }

    /// <summary>Takes the coefficient matrix A of one lag.</summary>
    /// <param name="lag">From 1 to <see cref="Lags"/>.</param>
    /// <returns>A row for each equation, and a column for each lagged series.</returns>
    /// <exception cref="SpilloverException">The model has no such lag.</exception>
    public LabelledMatrix Coefficients(int lag = 1)
    {
        Require.InRange(lag, 1, Lags, "The lag");
        int offset = (lag - 1) * Size;
        return new(
            Labels,
            Labels,
            Dense.Fill(Size, Size, (i, j) => Equation(i)[offset + j]),
            $"Coefficients of lag {lag}",
            axes: "Each row is the equation of one series; the columns are the lagged series."
        );
    }

    IReadOnlyList<ResultTable> IResult.ToTables()
    {
        string verdict = IsStable ? "stable" : "not stable";
        string stability = Invariant($"The spectral radius is {SpectralRadius:F3}, so the VAR({Lags}) is {verdict}.");
        var coefficients = Enumerable.Range(1, Lags).Select(lag => Coefficients(lag).ToTable());
        var intercepts = ResultTable.ByAsset("Intercepts", [Intercepts], [stability, .. Warnings]);
        return [.. coefficients, Covariance.ToTable(), intercepts];
    }

    /// <summary>Formats the parameters as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Of(this);

    /// <summary>E′E over the number of rows.</summary>
    internal static double[] CrossProducts(double[][] errors) =>
        Dense.Fill(errors.Length, errors.Length, (i, j) => Dense.Dot(errors[i], errors[j]) / errors[i].Length);

    /// <summary>The lower-triangular L with L L′ = Σ.</summary>
    internal static double[] CholeskyFactor(double[] covariance, int n, bool fitted)
    {
        var sigma = Dense.ToMatrix(covariance, n);
        var factor = IsSymmetric(sigma) ? FactorOrNull(sigma) : null;
        if (factor is not null)
        {
            return factor.ToRowMajorArray();
        }

        if (fitted)
        {
            throw new SpilloverException(
                "The residuals are collinear, so their covariance has no inverse. "
                    + "Use more rows or fewer series, or the generalized identification."
            );
        }

        throw new SpilloverException(
            "The covariance of the shocks is not symmetric and positive definite. "
                + "Check that it mirrors across its diagonal and implies correlations between −1 and 1."
        );
    }

    internal VarModel WithFitWarning(string warning) => new(this) { FitWarnings = [.. FitWarnings, warning] };

    internal double[] CholeskyFactor() => CholeskyFactor(Sigma, Size, fitted: Errors is not null);

    internal ReadOnlySpan<double> Equation(int series) => Slopes.Row(series, Size * Lags);

    /// <summary>The companion matrix of the standardised series: the same eigenvalues, without the units.</summary>
    internal double[] CompanionValues()
    {
        int order = Size * Lags;
        var companion = new double[order * order];
        for (int i = 0; i < Size; i++)
        {
            var equation = Equation(i);
            for (int j = 0; j < order; j++)
            {
                double scale = Math.Sqrt(ShockVariance(j % Size) / ShockVariance(i));
                companion[(i * order) + j] = equation[j] * scale;
            }
        }

        // The other rows only move each lag one step back.
        for (int i = Size; i < order; i++)
        {
            companion[(i * order) + i - Size] = 1;
        }

        return companion;
    }

    private static bool IsSymmetric(Matrix<double> sigma)
    {
        for (int i = 0; i < sigma.RowCount; i++)
        {
            for (int j = 0; j < i; j++)
            {
                double scale = Math.Sqrt(sigma[i, i] * sigma[j, j]);
                if (Math.Abs(sigma[i, j] - sigma[j, i]) > LargestAsymmetry * scale)
                {
                    return false;
                }
            }
        }

        return true;
    }

    private static Matrix<double>? FactorOrNull(Matrix<double> sigma)
    {
        try
        {
            var factor = sigma.Cholesky().Factor;
            bool HasOwnVariance(int i) => factor[i, i] * factor[i, i] > SmallestPivot * sigma[i, i];
            return Enumerable.Range(0, sigma.RowCount).All(HasOwnVariance) ? factor : null;
        }
        catch (ArgumentException)
        {
            // MathNet's way to say that the matrix is not positive definite.
            return null;
        }
    }

    private double ShockVariance(int series) => Sigma[(series * Size) + series];

    private Matrix<double> Companion() => Dense.ToMatrix(CompanionValues(), Size * Lags);
}
