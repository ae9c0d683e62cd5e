namespace Spillover;

/// <summary>Ordinary least squares, equation by equation, as in the paper.</summary>
public sealed record LeastSquares : Estimator
{
    private const int MostFaultsShown = 12;

    internal override bool RunsInLanes => true;

    /// <inheritdoc/>
    public override string Describe(int lags) => $"VAR({lags})";

    /// <inheritdoc/>
    public override VarModel Fit(Panel returns, int lags)
    {
        if (returns.Withheld is { } record)
        {
            return new MomentRegression(record.MomentsOf(returns.Labels, lags, heldBack: lags)).Model(returns.Labels);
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

    /// <summary>The error that names every series which those before it explain on the same day.</summary>
    /// <param name="returns">The series.</param>
    /// <param name="first">The one that stopped the fit, whose rows are fewer by the lags.</param>
    private static SpilloverException Collinear(Panel returns, (int Series, int[] Partners) first)
    {
        List<(int Series, int[] Partners)> found = [first];
        Exception? Collect(int series, int[] partners)
        {
            found.Add((series, partners));
            return null;
        }

        _ = new Regression([.. Enumerable.Range(0, returns.Width).Select(returns.Column)], [], Collect);
        string Fault((int Series, int[] Partners) one)
        {
            string partners = Wording.List(one.Partners.Select(partner => $"'{returns.Assets[partner]}'"));
            string relation = one.Partners.Length == 1 ? "a copy or a multiple of it" : "a combination of them";
            return $"'{returns.Assets[one.Series]}' is collinear with {partners} "
                + $"from {returns.Timeline.Period}: it is {relation}.";
        }

        var redundant = found.Where(one => one.Partners.Length > 0).DistinctBy(one => one.Series).ToList();
        string names = string.Join(',', redundant.Select(one => returns.Assets[one.Series]));
        string remedy =
            redundant.Count == 1
                ? $" Leave one of them out with {Setting.Without}."
                : $"\nLeave them out with {Setting.Without.At(names)}.";
        return new(string.Join('\n', redundant.Take(MostFaultsShown).Select(Fault)) + remedy);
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
            return Collinear(returns, (column % n, [.. partners.Select(partner => partner % n)]));
        }

        string fewerLags = column < n * lags ? ", or use fewer lags" : "";
        return new(
            $"'{name}' is collinear with values of {partnerNames} at other dates from {period}: "
                + $"they predict it exactly. Leave it out with {Setting.Without}{fewerLags}."
        );
    }
}
