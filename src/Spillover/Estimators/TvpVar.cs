namespace Spillover;

/// <summary>How a TVP-VAR starts.</summary>
public enum TvpPrior
{
    /// <summary>From the training sample, after which the filter starts.</summary>
    /// <remarks>It neither looks ahead nor depends on the data's units.</remarks>
    TrainingSample,

    /// <summary>ConnectednessApproach's Bayes prior.</summary>
    /// <remarks>It gives that package's numbers, which depend on the units and use the full-sample mean.</remarks>
    ConnectednessApproachBayes,

    /// <summary>ConnectednessApproach's Minnesota prior, with the same caveats.</summary>
    ConnectednessApproachMinnesota,
}

/// <summary>A VAR whose coefficients and covariance drift, filtered with forgetting factors.</summary>
/// <remarks>
/// After Antonakakis, Chatziantoniou and Gabauer (2020). It has a model for each date, so it is used through
/// <see cref="ConnectednessSeries.Rolling"/>, whose window is its training sample.
/// </remarks>
public sealed record TvpVar : Estimator
{
    private const int MostCoefficients = 3000;

    /// <summary>
    /// Gets κ₁, above 0 and up to 1: the share of their precision that the coefficients keep each date.
    /// </summary>
    public double CoefficientMemory
    {
        get;
        init => field = Require.Fraction(value, "The coefficients' forgetting factor", one: true);
    } = 0.99;

    /// <summary>Gets κ₂, above 0 and up to 1: the weight of yesterday's shock covariance in today's.</summary>
    public double CovarianceMemory
    {
        get;
        init => field = Require.Fraction(value, "The covariance's forgetting factor", one: true);
    } = 0.96;

    /// <summary>Gets how the filter starts.</summary>
    public TvpPrior Prior { get; init; }

    /// <summary>Gets γ, above 0 and up to 1: the Minnesota prior's variance of a first-lag coefficient.</summary>
    public double MinnesotaVariance
    {
        get;
        init => field = Require.Fraction(value, "The Minnesota prior's variance", one: true);
    } = 0.1;

    /// <inheritdoc/>
    public override bool VariesInTime => true;

    /// <inheritdoc/>
    public override bool LooksAhead => Prior != TvpPrior.TrainingSample;

    private protected override string LongerMemory =>
        $"Move {Setting.Of<TvpVar>(nameof(CovarianceMemory))} "
        + $"and {Setting.Of<TvpVar>(nameof(CoefficientMemory))} closer to 1";

    /// <inheritdoc/>
    public override string Describe(int lags) => $"TVP-VAR({lags})";

    /// <summary>
    /// Counts the rows of an equally weighted sample that is as precise as the covariance's fading weights.
    /// </summary>
    /// <param name="rows">The rows that the filter has seen.</param>
    /// <returns>(1 + κ₂) / (1 − κ₂), or the rows seen if they are fewer.</returns>
    public override double EffectiveRows(int rows) => Remembered(rows, CovarianceMemory);

    /// <inheritdoc/>
    public override VarModel Fit(Panel returns, int lags) =>
        throw new SpilloverException(
            "A TVP-VAR has a model for each date, not one for the sample. "
                + "Use ConnectednessSeries.Rolling, or a Scenario, with this estimator."
        );

    /// <inheritdoc/>
    public override int FewestRows(int series, int lags) =>
        Prior == TvpPrior.ConnectednessApproachMinnesota ? lags + 2 : base.FewestRows(series, lags) + series;

    /// <inheritdoc/>
    public override int RowsBeforePath(int window) => Prior == TvpPrior.TrainingSample ? window - 1 : 0;

    /// <inheritdoc/>
    public override Func<int, VarModel> Path(Panel returns, int lags, int window, RunControl control)
    {
        RequireRoom(returns, lags);
        var filtered =
            Prior == TvpPrior.TrainingSample ? AfterTraining(returns, lags, window) : AsInR(returns, lags, window);

        // The loop is there for its progress and cancellation: each date needs the one before.
        var inOrder = control with { Threads = 1 };
        var path = new VarModel[returns.RowCount - RowsBeforePath(window)];
        using var models = filtered.GetEnumerator();
        inOrder.For("TVP-VAR filter", path.Length, position =>
        {
            models.MoveNext();
            path[position] = models.Current;
        });
        return position => path[position];
    }

    internal override double RelativeCost(int series) => 40 + (series * series);

    private protected override double EffectiveRowsOfSlopes(int rows) => Remembered(rows, CoefficientMemory);

    private static double Remembered(int rows, double memory) => Math.Min(rows, (1 + memory) / (1 - memory));

    private static void RequireRoom(Panel returns, int lags)
    {
        int n = returns.Width;
        int coefficients = n * n * lags;
        if (coefficients > MostCoefficients)
        {
            throw new SpilloverException(
                $"A TVP-VAR({lags}) of {n} series has {coefficients} coefficients, "
                    + $"and the limit is {MostCoefficients}. Use fewer series or lags, or rolling windows."
            );
        }

        double numbers = (double)returns.RowCount * (coefficients + (n * n));
        Require.Memory(numbers, "The TVP-VAR", "Use a shorter period or fewer series.");
    }

    /// <summary>The slope block of (X′X)⁻¹.</summary>
    private static Matrix<double> SlopeWeights(Panel training, int lags)
    {
        var (lagged, _) = Columns(training, lags);
        foreach (double[] column in lagged)
        {
            Regression.Centre(column);
        }

        int k = lagged.Length;
        double[] crossProducts = Dense.Fill(k, k, (i, j) => Dense.Dot(lagged[i], lagged[j]));
        return Dense.InverseOfCovariance(crossProducts, k);
    }

    /// <summary>The rows before one, newest first and less the mean. Rows before the data count as the mean.</summary>
    private static double[] Past(Panel returns, int row, int lags, double[] mean) =>
        Dense.Fill(lags, returns.Width, (lag, i) => row > lag ? returns[row - lag - 1, i] - mean[i] : 0);

    private static double[] Today(Panel returns, int row, double[] mean) =>
        Dense.Fill(returns.Width, i => returns[row, i] - mean[i]);

    private IEnumerable<VarModel> AfterTraining(Panel returns, int lags, int window)
    {
        var training = returns.Slice(0, window);
        var start = new LeastSquares().Fit(training, lags);
        var slopeVariance = Dense.ToMatrix(start.Sigma, returns.Width).KroneckerProduct(SlopeWeights(training, lags));
        var filter = new TvpFilter(this, start, slopeVariance, returns.Timeline);
        yield return start;

        double[] meanSoFar = training.Mean().Values;
        for (int row = window; row < returns.RowCount; row++)
        {
            double[] today = Today(returns, row, meanSoFar);
            filter.Observe(Past(returns, row, lags, meanSoFar), today, row);
            Dense.AddScaled(meanSoFar, 1.0 / (row + 1), today);
            yield return filter.Model;
        }
    }

    private IEnumerable<VarModel> AsInR(Panel returns, int lags, int window)
    {
        var filter =
            Prior == TvpPrior.ConnectednessApproachBayes ? Bayes(returns, lags, window) : Minnesota(returns, lags);
        yield return filter.Model;

        double[] mean = returns.Mean().Values;
        for (int row = 1; row < returns.RowCount; row++)
        {
            double[] past = Past(returns, row, lags, mean);
            double[] today = Today(returns, row, mean);
            if (row > lags)
            {
                filter.Observe(past, today, row);
            }
            else
            {
                filter.WarmUpAsInR(past, today, row);
            }

            yield return filter.Model;
        }
    }

    /// <summary>The slopes' variance lacks the factor Σ, which is why this prior depends on the units.</summary>
    private TvpFilter Bayes(Panel returns, int lags, int window)
    {
        var training = returns.Slice(0, window);
        var start = new LeastSquares().Fit(training, lags);
        var identity = Matrix<double>.Build.DenseIdentity(returns.Width);
        return new(this, start, identity.KroneckerProduct(SlopeWeights(training, lags)), returns.Timeline);
    }

    /// <summary>Slopes of zero with variance γ / lag², and the whole sample's covariance.</summary>
    private TvpFilter Minnesota(Panel returns, int lags)
    {
        int n = returns.Width;
        var (_, series) = Columns(returns, 0);
        foreach (double[] column in series)
        {
            Regression.Centre(column);
        }

        double[] sigma = VarModel.CrossProducts(series);
        Dense.Scale(sigma, returns.RowCount / (returns.RowCount - 1.0));
        var start = new VarModel(returns.Labels, new double[n], new double[n * n * lags], sigma);

        double[] variances = Dense.Fill(start.Slopes.Length, coefficient =>
        {
            int lag = (coefficient / n % lags) + 1;
            return MinnesotaVariance / (lag * lag);
        });
        return new(this, start, Matrix<double>.Build.DenseOfDiagonalArray(variances), returns.Timeline);
    }
}
