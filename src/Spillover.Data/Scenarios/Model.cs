using Spillover.Methods;

namespace Spillover.Data;

/// <summary>The estimators by the names that flags and saved scenarios use.</summary>
internal enum Model
{
    Var,
    Tvp,
    Quantile,
    ElasticNet,
    R2,
    Regimes,
}

internal static class Models
{
    public static Model Of(Type estimator) =>
        Enum.GetValues<Model>().Single(model => model.Default().GetType() == estimator);

    public static Estimator Default(this Model model) =>
        model switch
        {
            Model.Tvp => new TvpVar(),
            Model.Quantile => new QuantileVar(),
            Model.ElasticNet => new ElasticNetVar(),
            Model.R2 => new RSquared(),
            Model.Regimes => new MarkovSwitchingVar(),
            _ => new LeastSquares(),
        };

    /// <summary>The scenario's estimator, without any rule for shocks around it.</summary>
    public static Estimator BareEstimator(this Scenario scenario) =>
        scenario.Estimator is ShockRule rule ? rule.Estimator : scenario.Estimator;

    /// <summary>The scenario with another estimator, under the same rule for shocks.</summary>
    public static Scenario WithBareEstimator(this Scenario scenario, Estimator estimator)
    {
        var whole = scenario.Estimator is ShockRule rule ? rule with { Estimator = estimator } : estimator;
        return scenario with { Estimator = whole };
    }
}
