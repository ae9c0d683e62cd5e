using Spillover.Methods;

namespace Spillover.Reports;

/// <summary>The flags that choose the estimator and its settings.</summary>
internal static class ModelFlags
{
    public static readonly IReadOnlyList<ScenarioFlag> All =
    [
        ScenarioFlag.Choice<Model>("--model", "The estimator; var (least squares) by default.", WithModel),
        new("--lags", "P|bic|aic|hq", "The order of the VAR, or what selects it; bic by default.", WithLags),
        new("--horizon", "H", "The terms in the variance decomposition; 10 by default.", (scenario, text) =>
            scenario with
            {
                Horizon = FlagText.Whole(text),
            }
        ),
        new(
            "--window",
            "W",
            "The rows in a rolling window, or in a TVP-VAR's training sample; 100 by default.",
            (scenario, text) => scenario with { Window = FlagText.Whole(text) }
        ),
        new("--no-rolling", null, "Full-sample results only.", (scenario, _) => scenario with { Window = null }),
        Setting<QuantileVar>(
            new("--quantile", "Q", "The quantile of --model quantile; 0.5 by default."),
            (model, text) => model with { Quantile = FlagText.Number(text) }
        ),
        Setting<QuantileVar>(new("--centre-residuals", null, "Centre the residuals of --model quantile."), (model, _) =>
            model with
            {
                CentreResiduals = true,
            }
        ),
        Setting<ElasticNetVar>(
            new("--mix", "ALPHA", "0 for ridge to 1 for lasso, with --model elastic-net; 0.5 by default."),
            (model, text) => model with { Mix = FlagText.Number(text) }
        ),
        Setting<ElasticNetVar>(
            new("--penalty", "LAMBDA", "The elastic net's penalty; by default chosen by validation."),
            (model, text) => model with { Penalty = FlagText.Number(text) }
        ),
        Setting<TvpVar>(
            new("--kappa1", "K", "The coefficients' forgetting factor in --model tvp; 0.99 by default."),
            (model, text) => model with { CoefficientMemory = FlagText.Number(text) }
        ),
        Setting<TvpVar>(new("--kappa2", "K", "The covariance's forgetting factor; 0.96 by default."), (model, text) =>
            model with
            {
                CovarianceMemory = FlagText.Number(text),
            }
        ),
        Setting<TvpVar>(
            new("--prior", FlagText.Choices<TvpPrior>(), "How --model tvp starts; the last two give R's numbers."),
            (model, text) => model with { Prior = FlagText.Choice<TvpPrior>(text) }
        ),
        Setting<TvpVar>(
            new("--prior-variance", "GAMMA", "The Minnesota prior's variance of a first lag; 0.1 by default."),
            (model, text) => model with { MinnesotaVariance = FlagText.Number(text) }
        ),
        Setting<RSquared>(
            new(
                "--correlation",
                FlagText.Choices<CorrelationKind>(),
                "What --model r2 decomposes; pearson by default."
            ),
            (model, text) => model with { Correlation = FlagText.Choice<CorrelationKind>(text) }
        ),
        Setting<RSquared>(
            new("--part", FlagText.Choices<RSquaredPart>(), "The part of --model r2 to trace; overall by default."),
            (model, text) => model with { Part = FlagText.Choice<RSquaredPart>(text) }
        ),
        Setting<MarkovSwitchingVar>(
            new("--starts", "N", "The starts of --model regimes; 10 by default."),
            (model, text) => model with { Starts = FlagText.Whole(text) }
        ),
    ];

    /// <summary>A warning for each of these flags that was given and that the model does not use.</summary>
    public static IEnumerable<string> Idle(Scenario scenario, Func<string, bool> isGiven)
    {
        bool minnesota = scenario.BareEstimator() is TvpVar { Prior: TvpPrior.ConnectednessApproachMinnesota };
        if (isGiven("--window") && minnesota && scenario.Lags is not null)
        {
            yield return "--window has no effect: the Minnesota prior uses no training sample.";
        }

        if (isGiven("--window") && minnesota && scenario.Lags is null)
        {
            yield return "--window has no effect but on the choice of lags: "
                + "the Minnesota prior uses no training sample.";
        }

        if (isGiven("--prior-variance") && !minnesota)
        {
            yield return "--prior-variance has no effect without --prior connectedness-approach-minnesota.";
        }

        if (isGiven("--mix") && scenario.BareEstimator() is ElasticNetVar { Penalty: 0 })
        {
            yield return "--mix has no effect with a penalty of 0.";
        }

        if (isGiven("--horizon") && scenario.Estimator is RSquared)
        {
            yield return "--horizon has no effect: the R² decomposition makes no forecast.";
        }
    }

    private static Scenario WithModel(Scenario scenario, Model model)
    {
        // Regimes already change over time, and a usual window is too short for two. --window still asks for it.
        int? window = model == Model.Regimes ? null : scenario.Window;
        return scenario.WithBareEstimator(model.Default()) with { Window = window };
    }

    private static Scenario WithLags(Scenario scenario, string text) =>
        text.ToLowerInvariant() switch
        {
            "bic" => scenario with { Lags = null, LagCriterion = Criterion.Bic },
            "aic" => scenario with { Lags = null, LagCriterion = Criterion.Aic },
            "hq" => scenario with { Lags = null, LagCriterion = Criterion.HannanQuinn },
            _ => scenario with { Lags = GivenLags(scenario.Estimator, text) },
        };

    private static int GivenLags(Estimator estimator, string text)
    {
        int lags = FlagText.Whole(text, ", or as bic, aic or hq");
        return Require.InRange(lags, estimator.FewestLags, Require.MaxLags, "The number of lags");
    }

    /// <summary>A flag that belongs to one kind of estimator.</summary>
    private static ScenarioFlag Setting<T>(Flag flag, Func<T, string, T> change)
        where T : Estimator
    {
        Scenario Apply(Scenario scenario, string text)
        {
            if (scenario.BareEstimator() is not T model)
            {
                throw new SpilloverException($"It needs --model {Wording.Word(Models.Of(typeof(T)))}.");
            }

            return scenario.WithBareEstimator(change(model, text));
        }

        return new(flag.Name, flag.Value, flag.Help, Apply);
    }
}
