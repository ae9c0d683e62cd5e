namespace Spillover.Data;

/// <summary>The estimators by the names that flags and saved scenarios use.</summary>
internal enum Model
{
    Var,
    Tvp,
    Quantile,
    ElasticNet,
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
            _ => new LeastSquares(),
        };
}
