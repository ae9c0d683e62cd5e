namespace Spillover;

/// <summary>A VAR for one quantile of each series, fitted exactly by minimising the check loss.</summary>
/// <param name="Quantile">The quantile, such as 0.05 for the lower tail.</param>
public sealed record QuantileVar(double Quantile = 0.5) : Estimator
{
    private const string Tied =
        "Several sets of coefficients fit the quantile equally well, as happens when values repeat, so the table "
        + "depends on the order of the series. Use least squares, or data that are less rounded.";

    /// <summary>Gets the quantile, above 0 and below 1.</summary>
    public double Quantile
    {
        get;
        init => field = Checked(value);
    } = Checked(Quantile);

    /// <summary>
    /// Subtracts each equation's mean residual before forming Σ. The literature and ConnectednessApproach do not, and
    /// in a tail that common offset reads as correlation.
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
        var design = new QuantileDesign(Columns(returns, lags).Lagged);
        double[] slopes = [.. start.Slopes];
        double[] intercepts = [.. start.InterceptValues];
        var cancellation = RunControl.Default.Cancellation;
        bool isUnique = true;
        foreach (var (i, errors) in start.Errors!.Index())
        {
            var regression = new QuantileRegression(design.Columns, errors, Quantile, 0, errors.Length);
            regression.Descend(cancellation);
            design.AddTo(regression.Coefficients(), ref intercepts[i], slopes.Row(i, returns.Width * lags));
            isUnique &= regression.IsUnique;
        }

        var model = WithResiduals(returns, lags, intercepts, slopes, CentreResiduals);
        return isUnique ? model : model.WithFitWarning(Tied);
    }

    /// <inheritdoc/>
    public override Func<int, VarModel> Path(Panel returns, int lags, int window, RunControl control)
    {
        var fitAlone = base.Path(returns, lags, window, control);
        if (!QuantilePath.Fits(returns, lags))
        {
            return fitAlone;
        }

        var path = new QuantilePath(this, returns, lags, window, control);
        return position => path.ModelAt(position) ?? fitAlone(position);
    }

    internal override double RelativeCost(int series) => 15;

    private static double Checked(double quantile) => Require.Fraction(quantile, "The quantile");
}
