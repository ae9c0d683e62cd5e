using Spillover.Methods;

namespace Spillover.Data;

/// <summary>A setting of an estimator that users may choose by text.</summary>
/// <param name="Word">What they call it; with two dashes before it, its flag.</param>
/// <param name="Property">The estimator's property.</param>
/// <param name="Value">How help shows its value; null for a switch or an enum.</param>
/// <param name="Purpose">What it does.</param>
internal sealed record ModelSetting(string Word, string Property, string? Value, string Purpose);

/// <summary>A built-in estimator. Saved scenarios, <c>--model</c> and its flags follow from <see cref="All"/>.</summary>
/// <param name="Name">Its name in flags and saved scenarios, which is promised.</param>
/// <param name="Label">Its name on a page.</param>
/// <param name="Default">The estimator with its usual settings.</param>
/// <param name="Settings">Those that users may choose by text.</param>
internal sealed record Model(string Name, string Label, Estimator Default, params ModelSetting[] Settings)
{
    public static readonly IReadOnlyList<Model> All =
    [
        new("var", "VAR, least squares", new LeastSquares()),
        new(
            "tvp",
            "TVP-VAR",
            new TvpVar(),
            [
                new("kappa1", nameof(TvpVar.CoefficientMemory), "K", "The coefficients' forgetting factor."),
                new("kappa2", nameof(TvpVar.CovarianceMemory), "K", "The covariance's forgetting factor."),
                new("prior", nameof(TvpVar.Prior), null, "How the filter starts; the last two give R's numbers."),
                new("prior-variance", nameof(TvpVar.MinnesotaVariance), "GAMMA", "The Minnesota prior's variance."),
            ]
        ),
        new(
            "quantile",
            "quantile VAR",
            new QuantileVar(),
            [
                new("quantile", nameof(QuantileVar.Quantile), "Q", "The quantile."),
                new("centre-residuals", nameof(QuantileVar.CentreResiduals), null, "Centre the residuals."),
            ]
        ),
        new(
            "elastic-net",
            "elastic net",
            new ElasticNetVar(),
            [
                new("mix", nameof(ElasticNetVar.Mix), "ALPHA", "From 0 for ridge to 1 for lasso."),
                new("penalty", nameof(ElasticNetVar.Penalty), "LAMBDA", "The penalty; else validation chooses it."),
            ]
        ),
        new(
            "r2",
            "R² decomposition",
            new RSquared(),
            [
                new("correlation", nameof(RSquared.Correlation), null, "The correlations to decompose."),
                new("part", nameof(RSquared.Part), null, "The part to trace."),
            ]
        ),
        new(
            "regimes",
            "two regimes",
            new MarkovSwitchingVar(),
            [new("starts", nameof(MarkovSwitchingVar.Starts), "N", "The number of starts of the EM algorithm.")]
        )
        {
            // Regimes already change over time, and a usual window is too short for two.
            RollsUnasked = false,
            Seeded = (estimator, seed) => (MarkovSwitchingVar)estimator with { Seed = seed },
        },
    ];

    public bool RollsUnasked { get; init; } = true;

    /// <summary>Gives the estimator a seed; null for one that draws nothing at random.</summary>
    public Func<Estimator, int, Estimator>? Seeded { get; init; }

    /// <summary>Null for a user's own estimator.</summary>
    public static Model? Of(Type estimator) => All.FirstOrDefault(model => model.Default.GetType() == estimator);
}

internal static class ShockRules
{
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
