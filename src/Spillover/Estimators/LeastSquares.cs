namespace Spillover;

/// <summary>Ordinary least squares, equation by equation, as in the paper.</summary>
public sealed record LeastSquares : Estimator
{
    internal override bool RunsInLanes => true;

    /// <inheritdoc/>
    public override string Describe(int lags) => $"VAR({lags})";

    /// <inheritdoc/>
    public override VarModel Fit(Panel returns, int lags)
    {
        var fit = Regress(returns, lags);
        return new(returns.Labels, fit.Intercepts, fit.Slopes, VarModel.CrossProducts(fit.Residuals), fit.Residuals);
    }

    internal override double RelativeCost(int series) => 1;

    internal static Regression Regress(Panel returns, int lags)
    {
        var (lagged, current) = Columns(returns, lags);
        return new(lagged, current, column => Dependent(returns, column, lagged.Length));
    }

    private static SpilloverException Dependent(Panel returns, int column, int regressors)
    {
        string name = returns.Assets[column % returns.Width],
            period = returns.Timeline.Span(0, returns.RowCount - 1);
        return new(
            column < returns.Width
                ? $"'{name}' is collinear with the series before it ({Wording.List(returns.Assets.Take(column))}) from {period}: it is a copy or a combination of them. Leave one of them out."
                : $"'{name}' is collinear with past values from {period}: they predict it exactly. Leave it out{(column < regressors ? ", or use fewer lags" : "")}."
        );
    }
}
