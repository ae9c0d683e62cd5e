namespace Spillover;

/// <summary>A vector autoregression, y[t] = c + A₁ y[t−1] + … + Aₚ y[t−p] + e[t], fitted to data or written down.</summary>
public sealed partial class VarModel : IResult
{
    internal VarModel(Labels labels, double[] intercepts, double[] slopes, double[] sigma, double[][]? errors = null)
    {
        Labels = labels;
        InterceptValues = intercepts;
        Slopes = slopes;
        Sigma = sigma;
        Errors = errors;
    }

    /// <summary>The names of the series.</summary>
    public IReadOnlyList<string> Assets => Labels;

    /// <summary>The order p.</summary>
    public int Lags => Slopes.Length / Sigma.Length;

    /// <summary>The intercept of each equation.</summary>
    public AssetValues Intercepts => new(Labels, InterceptValues, "Intercept", "");

    /// <summary>The covariance Σ of the shocks. For a fitted model it is E′E divided by the number of equations.</summary>
    public LabelledMatrix Covariance => new(Labels, Labels, Sigma, "Covariance of the shocks");

    /// <summary>The largest modulus among the eigenvalues of the companion matrix.</summary>
    public double SpectralRadius => Companion().Evd(Symmetricity.Asymmetric).EigenValues.Max(value => value.Magnitude);

    /// <summary>True when shocks die out: the spectral radius is below 1.</summary>
    public bool IsStable => StabilityBound.Settle(this) ?? SpectralRadius < 1;

    /// <summary>The penalty that an elastic-net fit used; null for other models.</summary>
    public double? Penalty { get; internal init; }

    internal Labels Labels { get; }

    internal int Size => Labels.Count;

    internal double[] InterceptValues { get; }

    /// <summary>[A₁ … Aₚ], one row an equation.</summary>
    internal double[] Slopes { get; }

    internal double[] Sigma { get; }

    /// <summary>The residuals of each equation, if the model was fitted.</summary>
    internal double[][]? Errors { get; }

    /// <summary>Shown with the model and its table. An <see cref="Analysis"/> keeps its own instead.</summary>
    private string[] Warnings { get; set; } = [];

    /// <summary>Fits a VAR with an intercept, by least squares unless another estimator is given.</summary>
    public static VarModel Fit(Panel returns, int lags, Estimator? estimator = null)
    {
        ArgumentNullException.ThrowIfNull(returns);
        estimator ??= new LeastSquares();
        var model = estimator.FitChecked(returns, lags);
        model.Warnings =
        [
            .. DataWarnings.OfDirectFit(returns).Concat(estimator.Thinness(returns, lags)).Select(Wording.Warning),
        ];
        return model;
    }

    /// <summary>A VAR without an intercept from its shock covariance and its matrices A₁, A₂, …; row i of each is the equation of series i.</summary>
    public static VarModel FromCoefficients(
        IEnumerable<string> assets,
        double[,] covariance,
        params double[][,] coefficients
    )
    {
        var labels = Labels.Of(assets);
        int n = labels.Count,
            lags = Require.Lags(coefficients.Length);
        double[] sigma = Require.Square(labels, covariance, "The covariance");
        double[][] matrices = Array.ConvertAll(coefficients, matrix =>
            Require.Square(labels, matrix, "A coefficient matrix")
        );
        var model = new VarModel(
            labels,
            new double[n],
            Dense.Fill(n, n * lags, (i, j) => matrices[j / n][(i * n) + (j % n)]),
            sigma
        );
        model.CholeskyFactor();
        return model;
    }

    /// <summary>The matrix A of one lag, counted from 1.</summary>
    public LabelledMatrix Coefficients(int lag = 1)
    {
        int offset = (Require.InRange(lag, 1, Lags, "The lag") - 1) * Size;
        return new(
            Labels,
            Labels,
            Dense.Fill(Size, Size, (i, j) => Equation(i)[offset + j]),
            $"Coefficients of lag {lag}",
            axes: "Each row is the equation of one series; the columns are the lagged series."
        );
    }

    IReadOnlyList<ResultTable> IResult.ToTables() =>
        [
            .. Enumerable.Range(1, Lags).Select(lag => Coefficients(lag).ToTable()),
            Covariance.ToTable(),
            ResultTable.ByAsset(
                "Intercepts",
                [Intercepts],
                [
                    Invariant(
                        $"The spectral radius is {SpectralRadius:F3}, so the VAR({Lags}) is {(IsStable ? "stable" : "not stable")}."
                    ),
                    .. Warnings,
                ]
            ),
        ];

    /// <summary>The parameters as plain text.</summary>
    public override string ToString() => PlainText.Of(this);

    internal static double[] CrossProducts(double[][] errors) =>
        Dense.Fill(errors.Length, errors.Length, (i, j) => Dense.Dot(errors[i], errors[j]) / errors[i].Length);

    internal ReadOnlySpan<double> Equation(int series) => Slopes.Row(series, Size * Lags);

    /// <summary>The companion matrix of the standardised series: the same eigenvalues, without the data's units.</summary>
    internal double[] CompanionValues() => Dense.Fill(Size * Lags, Size * Lags, (i, j) => i < Size
                ? Equation(i)[j] * Math.Sqrt(Sigma[j % Size * (Size + 1)] / Sigma[i * (Size + 1)])
            : i - Size == j ? 1
            : 0);

    internal double[] CholeskyFactor() => CholeskyFactor(Sigma, Size, fitted: Errors is not null);

    /// <summary>The lower-triangular L with L L′ = Σ.</summary>
    internal static double[] CholeskyFactor(double[] covariance, int n, bool fitted)
    {
        var sigma = Dense.ToMatrix(covariance, n);
        try
        {
            var factor = sigma.Cholesky().Factor;
            if (
                Enumerable
                    .Range(0, n)
                    .All(i =>
                        factor[i, i] * factor[i, i] > 1e-13 * sigma[i, i]
                        && Enumerable
                            .Range(0, i)
                            .All(j =>
                                Math.Abs(sigma[i, j] - sigma[j, i]) <= 1e-9 * Math.Sqrt(sigma[i, i] * sigma[j, j])
                            )
                    )
            )
            {
                return factor.ToRowMajorArray();
            }
        }
        catch (ArgumentException)
        {
            // MathNet's way to say that the matrix is not positive definite; reported below.
        }

        throw new SpilloverException(
            !fitted
                ? "The covariance of the shocks is not symmetric and positive definite. Check that it mirrors across its diagonal and implies correlations between −1 and 1."
                : "The residuals are collinear, so their covariance has no inverse. Use more rows or fewer series, or the generalized identification."
        );
    }

    private Matrix<double> Companion() => Dense.ToMatrix(CompanionValues(), Size * Lags);
}
