namespace Spillover;

/// <summary>A VAR for one quantile of each series, fitted exactly by minimising the check loss.</summary>
/// <param name="Quantile">The quantile, such as 0.05 for the lower tail.</param>
public sealed record QuantileVar(double Quantile = 0.5) : Estimator
{
    /// <summary>The quantile, above 0 and below 1.</summary>
    public double Quantile
    {
        get;
        init => field = Checked(value);
    } = Checked(Quantile);

    /// <summary>
    /// Subtracts each equation's mean residual before forming Σ. The literature and ConnectednessApproach do not, and in a
    /// tail that common offset reads as correlation.
    /// </summary>
    public bool CentreResiduals { get; init; }

    /// <inheritdoc/>
    public override string Describe(int lags)
    {
        string residuals = CentreResiduals ? "centred" : "not centred";
        return Invariant($"Quantile VAR({lags}) at {Quantile}, residuals {residuals}");
    }

    /// <inheritdoc/>
    public override VarModel Fit(Panel returns, int lags)
    {
        // Least squares names a collinear series, and is where the descent starts.
        var start = new LeastSquares().Fit(returns, lags);
        var (lagged, _) = Columns(returns, lags);
        double[] means = Array.ConvertAll(lagged, Regression.Centre),
            scales = Array.ConvertAll(lagged, column => Math.Sqrt(Dense.Dot(column, column) / column.Length));
        double[][] design =
        [
            Dense.Fill(lagged[0].Length, _ => 1),
            .. lagged.Select((column, j) => Array.ConvertAll(column, value => value / scales[j])),
        ];
        double[] slopes = [.. start.Slopes],
            intercepts = [.. start.InterceptValues];
        for (int i = 0; i < returns.Width; i++)
        {
            double[] change = QuantileRegression.Solve(design, start.Errors![i], Quantile);
            intercepts[i] += change[0];
            for (int j = 0; j < lagged.Length; j++)
            {
                slopes[(i * lagged.Length) + j] += change[j + 1] / scales[j];
                intercepts[i] -= change[j + 1] / scales[j] * means[j];
            }
        }

        return WithResiduals(returns, lags, intercepts, slopes, CentreResiduals);
    }

    private static double Checked(double quantile) => Require.Fraction(quantile, "The quantile");
}
