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
        if (returns.Withheld is { } record)
        {
            return new MomentRegression(record.Moments(returns.Labels, lags, heldBack: lags)).Model(returns.Labels);
        }

        var fit = Regress(returns, lags);
        return new(returns.Labels, fit.Intercepts, fit.Slopes, VarModel.CrossProducts(fit.Residuals), fit.Residuals);
    }

    /// <inheritdoc/>
    public override Func<VarModel, VarModel> AfterLeastSquares() => model => model;

    internal override double RelativeCost(int series) => 1;

    internal static Regression Regress(Panel returns, int lags)
    {
        var (lagged, current) = Columns(returns, lags);
        return new(lagged, current, (column, partners) => Dependent(returns, lags, column, partners));
    }

    /// <summary>The error for a column, counted through the lagged series and then the current ones.</summary>
    private static SpilloverException Dependent(Panel returns, int lags, int column, int[] partners)
    {
        int n = returns.Width;
        string name = returns.Assets[column % n];
        string period = returns.Timeline.Period;
        if (partners.Length == 0)
        {
            return new($"'{name}' is too large or too small to compute with from {period}. Change its unit.");
        }

        string partnerNames = Wording.List(partners.Select(partner => $"'{returns.Assets[partner % n]}'").Distinct());
        bool sameDay = partners.All(partner => partner / n == column / n);
        if (sameDay)
        {
            string relation = partners.Length == 1 ? "a copy or a multiple of it" : "a combination of them";
            return new(
                $"'{name}' is collinear with {partnerNames} from {period}: it is {relation}. "
                    + $"Leave one of them out with {Setting.Without}."
            );
        }

        string fewerLags = column < n * lags ? ", or use fewer lags" : "";
        return new(
            $"'{name}' is collinear with values of {partnerNames} at other dates from {period}: "
                + $"they predict it exactly. Leave it out with {Setting.Without}{fewerLags}."
        );
    }
}
