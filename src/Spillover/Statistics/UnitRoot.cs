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
    private UnitRoot(double statistic, double pValue, int lags) =>
        (Statistic, PValue, Lags) = (statistic, pValue, lags);

    /// <summary>The test statistic.</summary>
    public double Statistic { get; }

    /// <summary>MacKinnon's (1994) asymptotic p-value.</summary>
    public double PValue { get; }

    /// <summary>The lagged differences (ADF) or autocovariances (Phillips-Perron) used.</summary>
    public int Lags { get; }

    /// <summary>The augmented Dickey-Fuller t-test.</summary>
    /// <param name="series">The values, oldest first.</param>
    /// <param name="terms">The deterministic terms.</param>
    /// <param name="lags">The lagged differences; null selects up to 12 (n/100)^¼ of them by BIC, on common rows.</param>
    public static UnitRoot DickeyFuller(
        IEnumerable<double> series,
        Deterministic terms = Deterministic.Intercept,
        int? lags = null
    )
    {
        double[] values = Moments.Checked(
            series,
            fewest: 10 + (2 * Require.InRange(lags ?? 0, 0, Require.MaxLags, "The number of lags"))
        );
        int chosen = lags ?? SelectLags(values, terms);
        var fit = Regress(values, terms, chosen);
        double tau = fit.Slope / fit.StandardError;
        return new(tau, MacKinnon.Tau(tau, terms), chosen);
    }

    /// <summary>The Phillips-Perron Z-rho test, with Bartlett weights.</summary>
    /// <param name="series">The values, oldest first.</param>
    /// <param name="terms">The deterministic terms.</param>
    /// <param name="lags">The autocovariances; null takes 4 (n/100)^¼ rounded down, as R's pp.test does.</param>
    public static UnitRoot PhillipsPerron(
        IEnumerable<double> series,
        Deterministic terms = Deterministic.Intercept,
        int? lags = null
    )
    {
        var fit = Regress(Moments.Checked(series, fewest: 10), terms, 0);
        double[] errors = fit.Residuals;
        int n = errors.Length,
            window = Require.InRange(lags ?? (int)(4 * Math.Pow(n / 100.0, 0.25)), 0, n - 1, "The number of lags");
        double longRunExcess =
            Enumerable
                .Range(1, window)
                .Sum(lag => 2 * (1 - (lag / (window + 1.0))) * Dense.Dot(errors.AsSpan(lag), errors)) / n;
        double rho = (n * fit.Slope) - (0.5 * n * n * longRunExcess / fit.LevelSquares);
        return new(rho, MacKinnon.Rho(rho, terms), window);
    }

    private static int SelectLags(double[] values, Deterministic terms)
    {
        int most = Math.Min((int)Math.Ceiling(12 * Math.Pow(values.Length / 100.0, 0.25)), (values.Length - 10) / 3);
        var (fixedTerms, differences, level, change) = Columns(values, terms, most);
        var fit = new Regression([.. fixedTerms, level, .. differences], [change], Undefined);
        return Enumerable
            .Range(0, most + 1)
            .MinBy(lags =>
                (change.Length * Math.Log(fit.CrossProducts(fixedTerms.Length + 1 + lags)[0]))
                + (lags * Math.Log(change.Length))
            );
    }

    /// <summary>Regresses the difference on the terms, lagged differences and, last, the lagged level.</summary>
    private static (double Slope, double StandardError, double LevelSquares, double[] Residuals) Regress(
        double[] x,
        Deterministic terms,
        int lags
    )
    {
        var (fixedTerms, differences, level, errors) = Columns(x, terms, lags);
        var fit = new Regression([.. fixedTerms, .. differences, level], [errors], Undefined);
        double variance = Dense.Dot(errors, errors) / (errors.Length - fit.Slopes.Length - 1);
        return (fit.Slopes[^1], Math.Sqrt(variance / fit.LastRegressorSquares), fit.LastRegressorSquares, errors);
    }

    private static (double[][] Terms, double[][] Differences, double[] Level, double[] Change) Columns(
        double[] x,
        Deterministic terms,
        int lags
    )
    {
        int n = x.Length - lags - 1;
        double[] Difference(int lag) => Dense.Fill(n, t => x[lags + 1 + t - lag] - x[lags + t - lag]);
        return (
            terms == Deterministic.InterceptAndTrend ? [Dense.Fill(n, t => t)] : [],
            [.. Enumerable.Range(1, lags).Select(Difference)],
            x[lags..^1],
            Difference(0)
        );
    }

    private static SpilloverException Undefined(int column) =>
        new("The series follows an exact pattern, so a unit-root test is undefined. Leave the series out.");
}
