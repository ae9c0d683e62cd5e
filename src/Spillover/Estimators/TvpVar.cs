namespace Spillover;

/// <summary>How a TVP-VAR starts.</summary>
public enum TvpPrior
{
    /// <summary>From the training sample, after which the filter starts. It neither looks ahead nor depends on the data's units.</summary>
    TrainingSample,

    /// <summary>ConnectednessApproach's Bayes prior. It gives that package's numbers, which depend on the units and use the full-sample mean.</summary>
    ConnectednessApproachBayes,

    /// <summary>ConnectednessApproach's Minnesota prior, with the same caveats.</summary>
    ConnectednessApproachMinnesota,
}

/// <summary>A VAR whose coefficients and covariance drift, filtered with forgetting factors (Antonakakis, Chatziantoniou and Gabauer 2020).</summary>
/// <remarks>It has a model for each date, so it is used through <see cref="ConnectednessSeries.Rolling"/>, whose window is its training sample.</remarks>
public sealed record TvpVar : Estimator
{
    private const int MostCoefficients = 3000;

    /// <summary>κ₁: the share of its precision that the estimate of the coefficients keeps from one date to the next.</summary>
    public double CoefficientMemory
    {
        get;
        init => field = Require.Fraction(value, "The coefficients' forgetting factor", one: true);
    } = 0.99;

    /// <summary>κ₂: the weight of yesterday's shock covariance in today's.</summary>
    public double CovarianceMemory
    {
        get;
        init => field = Require.Fraction(value, "The covariance's forgetting factor", one: true);
    } = 0.96;

    /// <summary>How the filter starts.</summary>
    public TvpPrior Prior { get; init; }

    /// <summary>γ: the Minnesota prior's variance of a first-lag coefficient.</summary>
    public double MinnesotaVariance
    {
        get;
        init => field = Require.Fraction(value, "The Minnesota prior's variance", one: true);
    } = 0.1;

    /// <inheritdoc/>
    public override bool VariesInTime => true;

    /// <inheritdoc/>
    public override bool LooksAhead => Prior != TvpPrior.TrainingSample;

    /// <inheritdoc/>
    public override string Describe(int lags) => $"TVP-VAR({lags})";

    /// <summary>The size of an equally weighted sample that is as precise as the covariance's fading weights.</summary>
    /// <param name="rows">The rows that the filter has seen.</param>
    public override double EffectiveRows(int rows) => Math.Min(rows, (1 + CovarianceMemory) / (1 - CovarianceMemory));

    /// <inheritdoc/>
    public override VarModel Fit(Panel returns, int lags) =>
        throw new SpilloverException(
            "A TVP-VAR has a model for each date, not one for the sample. Use ConnectednessSeries.Rolling, or a Scenario, with this estimator."
        );

    /// <inheritdoc/>
    public override int FewestRows(int series, int lags) =>
        Prior == TvpPrior.ConnectednessApproachMinnesota ? lags + 2 : base.FewestRows(series, lags) + series;

    /// <summary>Its window only starts the filter, which then learns from every row.</summary>
    internal override string[] Thinness(int series, int lags, int rows, string subject, string remedy) => [];

    /// <inheritdoc/>
    public override int RowsBeforePath(int window) => Prior == TvpPrior.TrainingSample ? window - 1 : 0;

    /// <inheritdoc/>
    public override Func<int, VarModel> Path(Panel returns, int lags, int window, RunControl control)
    {
        int n = returns.Width,
            coefficients = n * n * lags;
        if (coefficients > MostCoefficients)
        {
            throw new SpilloverException(
                $"A TVP-VAR({lags}) of {n} series has {coefficients} coefficients, and the limit is {MostCoefficients}. Use fewer series or lags, or rolling windows."
            );
        }

        Require.Memory(
            (double)returns.RowCount * (coefficients + (n * n)),
            "The TVP-VAR",
            "Use a shorter period or fewer series."
        );
        var path = new List<VarModel>(returns.RowCount);
        using var models = (
            Prior == TvpPrior.TrainingSample ? AfterTraining(returns, lags, window) : AsInR(returns, lags, window)
        ).GetEnumerator();
        (control with { Threads = 1 }).For("TVP-VAR filter", returns.RowCount - RowsBeforePath(window), _ =>
        {
            models.MoveNext();
            path.Add(models.Current);
        });
        return date => path[date];
    }

    internal override double RelativeCost(int series) => 40 + (series * series);

    /// <summary>The slope block of (X′X)⁻¹.</summary>
    private static Matrix<double> SlopeWeights(Panel training, int lags)
    {
        var (lagged, _) = Columns(training, lags);
        Array.ForEach(lagged, column => Regression.Centre(column));
        var squares = Dense.ToMatrix(
            Dense.Fill(lagged.Length, lagged.Length, (i, j) => Dense.Dot(lagged[i], lagged[j])),
            lagged.Length
        );
        return squares.Cholesky().Solve(Matrix<double>.Build.DenseIdentity(lagged.Length));
    }

    private static (double[] Past, double[] Today) Centred(Panel returns, int row, int lags, double[] mean)
    {
        int n = returns.Width;
        return (
            Dense.Fill(lags, n, (lag, i) => row > lag ? returns[row - lag - 1, i] - mean[i] : 0),
            Dense.Fill(n, i => returns[row, i] - mean[i])
        );
    }

    private IEnumerable<VarModel> AfterTraining(Panel returns, int lags, int window)
    {
        var training = returns.Slice(0, window);
        var start = new LeastSquares().Fit(training, lags);
        var filter = new TvpFilter(
            this,
            start,
            Dense.ToMatrix(start.Sigma, returns.Width).KroneckerProduct(SlopeWeights(training, lags))
        );
        double[] mean = training.Mean().Values;
        yield return start;
        for (int row = window; row < returns.RowCount; row++)
        {
            var (past, today) = Centred(returns, row, lags, mean);
            filter.Observe(past, today, returns.Timeline, row);
            Dense.AddScaled(mean, 1.0 / (row + 1), today);
            yield return filter.Model;
        }
    }

    private IEnumerable<VarModel> AsInR(Panel returns, int lags, int window)
    {
        int n = returns.Width;
        var filter =
            Prior == TvpPrior.ConnectednessApproachBayes
                ? new TvpFilter(
                    this,
                    new LeastSquares().Fit(returns.Slice(0, window), lags),
                    Matrix<double>.Build.DenseIdentity(n).KroneckerProduct(SlopeWeights(returns.Slice(0, window), lags))
                )
                : Minnesota(returns, lags);
        double[] mean = returns.Mean().Values;
        yield return filter.Model;
        for (int row = 1; row < returns.RowCount; row++)
        {
            var (past, today) = Centred(returns, row, lags, mean);
            if (row > lags)
            {
                filter.Observe(past, today, returns.Timeline, row);
            }
            else
            {
                filter.WarmUpAsInR(row == lags ? past : null, today, returns.Timeline, row);
            }

            yield return filter.Model;
        }
    }

    private TvpFilter Minnesota(Panel returns, int lags)
    {
        int n = returns.Width;
        var (_, series) = Columns(returns, 0);
        Array.ForEach(series, column => Regression.Centre(column));
        double[] sigma = VarModel.CrossProducts(series);
        Dense.Scale(sigma, returns.RowCount / (returns.RowCount - 1.0));
        return new(
            this,
            new(returns.Labels, new double[n], new double[n * n * lags], sigma),
            Matrix<double>.Build.DenseOfDiagonalArray(
                Dense.Fill(n * n * lags, j => MinnesotaVariance / Math.Pow((j / n % lags) + 1, 2))
            )
        );
    }
}
