using Spillover.Data;
using Spillover.Methods;

namespace Spillover.Benchmarks;

/// <summary>
/// The further methods, on the paper's six returns: the real ones if present, else the simulated sample.
/// </summary>
/// <remarks>How long a likelihood takes to climb depends on the data, so these cases do not draw their own.</remarks>
internal static class MethodCases
{
    private const int Window = 100;

    [Case("summary")]
    public static Outcome Summary() => Time("summary table", returns => SummaryStatistics.Of(returns).ToString());

    [Case("garch")]
    public static Outcome Variances() => Time("GARCH(1,1)", returns => new Garch().Fit(returns));

    [Case("dcc")]
    public static Outcome Correlations() => Time("DCC(1,1)", returns => new Dcc().Fit(returns));

    [Case("r2")]
    public static Outcome Pearson() => Time("rolling R², Pearson", returns => Roll(returns, new RSquared()).OutFlow);

    [Case("r2-ranks")]
    public static Outcome Spearman() =>
        Time("rolling R², Spearman", returns =>
            Roll(returns, new RSquared { Correlation = CorrelationKind.Spearman }).OutFlow
        );

    [Case("regimes")]
    public static Outcome Regimes() =>
        Time("two regimes from 10 starts", returns => new MarkovSwitchingVar().FitRegimes(returns, lags: 1));

    [Case("portfolios")]
    public static Outcome Hedging() =>
        Time("TVP-VAR, then all hedges and portfolios", returns =>
            Portfolios.Of(DatedCovariances.FromVar(returns, Window, lags: 1, new TvpVar()), Roll(returns, new TvpVar()))
        );

    [Case("shocks")]
    public static Outcome Shocks() =>
        Time("rolling uncorrelated shocks", returns => Roll(returns, new UncorrelatedShocks()).OutFlow);

    private static ConnectednessSeries Roll(Panel returns, Estimator estimator) =>
        ConnectednessSeries.Rolling(returns, Window, lags: 1, estimator: estimator);

    private static Outcome Time(string name, Func<Panel, object> work)
    {
        var returns = Paper.Prices().Returns().Without(Paper.DollarIndex);
        string data = returns.IsSimulated ? "simulated sample" : "real prices";
        return Outcome.Of($"{name}, N 6, T {returns.RowCount}, {data}", () => work(returns));
    }
}
