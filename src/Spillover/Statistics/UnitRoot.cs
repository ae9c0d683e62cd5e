namespace Spillover;

/// <summary>The deterministic terms in a unit-root regression.</summary>
public enum Deterministic
{
    /// <summary>An intercept, the default of statsmodels' adfuller.</summary>
    Intercept,

    /// <summary>An intercept and a linear trend, as in R's adf.test and pp.test.</summary>
    InterceptAndTrend,
}

/// <summary>The outcome of a unit-root test. A small p-value rejects the unit root.</summary>
public sealed record UnitRoot
{
    private UnitRoot(double statistic, double pValue, int lags)
    {
        Statistic = statistic;
        PValue = pValue;
        Lags = lags;
    }

    /// <summary>Gets the test statistic.</summary>
    public double Statistic { get; }

    /// <summary>Gets MacKinnon's (1994) asymptotic p-value.</summary>
    public double PValue { get; }

    /// <summary>Gets the lagged differences (ADF) or autocovariances (Phillips-Perron) used.</summary>
    public int Lags { get; }

    /// <summary>Runs the augmented Dickey-Fuller t-test.</summary>
    /// <param name="series">The values, oldest first.</param>
    /// <param name="terms">The deterministic terms.</param>
    /// <param name="lags">The lagged differences; null lets BIC select up to 12 (n/100)^¼, on common rows.</param>
    /// <returns>The t statistic, its p-value and the lags used.</returns>
    /// <exception cref="SpilloverException">
    /// The series has a gap or too few values for the lags, or follows an exact pattern.
    /// </exception>
    public static UnitRoot DickeyFuller(
        IEnumerable<double> series,
        Deterministic terms = Deterministic.Intercept,
        int? lags = null
    )
    {
        int fewestLags = Require.InRange(lags ?? 0, 0, Require.MaxLags, "The number of lags");
        double[] values = Moments.Checked(series, fewest: 10 + (2 * fewestLags));
        int chosen = lags ?? SelectLags(values, terms);
        var fit = Regress(values, terms, chosen);
        double tau = fit.Slope / fit.StandardError;
        return new(tau, MacKinnon.Tau(tau, terms), chosen);
    }

    /// <summary>Runs the Phillips-Perron Z-rho test, with Bartlett weights.</summary>
    /// <param name="series">The values, oldest first.</param>
    /// <param name="terms">The deterministic terms.</param>
    /// <param name="lags">The autocovariances; null takes 4 (n/100)^¼ rounded down, as R's pp.test does.</param>
    /// <returns>Z-rho, its p-value and the lags used.</returns>
    /// <exception cref="SpilloverException">
    /// The series has a gap or fewer than ten values, or follows an exact pattern.
    /// </exception>
    public static UnitRoot PhillipsPerron(
        IEnumerable<double> series,
        Deterministic terms = Deterministic.Intercept,
        int? lags = null
    )
    {
        var fit = Regress(Moments.Checked(series, fewest: 10), terms, 0);
        double[] errors = fit.Residuals;
        int n = errors.Length;
        int usualWindow = (int)(4 * Math.Pow(n / 100.0, 0.25));
        int window = Require.InRange(lags ?? usualWindow, 0, n - 1, "The number of lags");

        double weightedProducts = 0;
        for (int lag = 1; lag <= window; lag++)
        {
            double bartlettWeight = 1 - (lag / (window + 1.0));
            weightedProducts += 2 * bartlettWeight * Dense.Dot(errors.AsSpan(lag), errors);
        }

        double longRunExcess = weightedProducts / n;
        double rho = (n * fit.Slope) - (0.5 * n * n * longRunExcess / fit.LevelSquares);
        return new(rho, MacKinnon.Rho(rho, terms), window);
    }

    private static int SelectLags(double[] values, Deterministic terms)
    {
        int usualMost = (int)Math.Ceiling(12 * Math.Pow(values.Length / 100.0, 0.25));
        int most = Math.Min(usualMost, (values.Length - 10) / 3);
        var (trend, differences, level, change) = Columns.Of(values, terms, most);
        var fit = new Regression([.. trend, level, .. differences], [change], Undefined);

        double Bic(int lags)
        {
            double residualSquares = fit.CrossProducts(trend.Length + 1 + lags)[0];
            return (change.Length * Math.Log(residualSquares)) + (lags * Math.Log(change.Length));
        }

        return Enumerable.Range(0, most + 1).MinBy(Bic);
    }

    /// <summary>Regresses the difference on the terms, lagged differences and, last, the lagged level.</summary>
    private static LevelEffect Regress(double[] values, Deterministic terms, int lags)
    {
        var (trend, differences, level, change) = Columns.Of(values, terms, lags);
        var fit = new Regression([.. trend, .. differences, level], [change], Undefined);
        double[] residuals = fit.Residuals[0];
        int degreesOfFreedom = residuals.Length - fit.Slopes.Length - 1;
        double variance = Dense.Dot(residuals, residuals) / degreesOfFreedom;
        double standardError = Math.Sqrt(variance / fit.LastRegressorSquares);
        return new(fit.Slopes[^1], standardError, fit.LastRegressorSquares, residuals);
    }

    private static SpilloverException Undefined(int column) =>
        new("The series follows an exact pattern, so a unit-root test is undefined. Leave the series out.");

    private sealed record LevelEffect(double Slope, double StandardError, double LevelSquares, double[] Residuals);

    /// <summary>The columns of the test's regression. The trend is one column or none.</summary>
    private sealed record Columns(double[][] Trend, double[][] Differences, double[] Level, double[] Change)
    {
        public static Columns Of(double[] x, Deterministic terms, int lags)
        {
            int rows = x.Length - lags - 1;
            double[] Difference(int lag) => Dense.Fill(rows, t => x[lags + 1 + t - lag] - x[lags + t - lag]);

            double[][] trend = terms == Deterministic.InterceptAndTrend ? [Dense.Fill(rows, t => t)] : [];
            double[][] differences = [.. Enumerable.Range(1, lags).Select(Difference)];
            return new(trend, differences, Level: x[lags..^1], Change: Difference(0));
        }
    }
}
