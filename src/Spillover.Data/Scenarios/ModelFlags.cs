namespace Spillover.Data;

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
        ScenarioFlag.Choice<Identification>(
            "--identification",
            "How shocks are told apart; generalized by default.",
            (scenario, choice) => scenario with { Identification = choice }
        ),
    ];

    /// <summary>A warning for each of these flags that was given and that the model does not use.</summary>
    public static IEnumerable<string> Idle(Scenario scenario, Func<string, bool> isGiven)
    {
        bool minnesota = scenario.Estimator is TvpVar { Prior: TvpPrior.ConnectednessApproachMinnesota };
        if (isGiven("--window") && minnesota && scenario.Lags is not null)
        {
            yield return "--window has no effect: the Minnesota prior uses no training sample.";
        }

        if (isGiven("--window") && minnesota && scenario.Lags is null)
        {
            yield return "--window has no effect but on the choice of lags: the Minnesota prior uses no training sample.";
        }

        if (isGiven("--prior-variance") && !minnesota)
        {
            yield return "--prior-variance has no effect without --prior connectedness-approach-minnesota.";
        }

        if (isGiven("--mix") && scenario.Estimator is ElasticNetVar { Penalty: 0 })
        {
            yield return "--mix has no effect with a penalty of 0.";
        }
    }

    private static Scenario WithModel(Scenario scenario, Model model) => scenario with { Estimator = model.Default() };

    private static Scenario WithLags(Scenario scenario, string text) =>
        text.ToLowerInvariant() switch
        {
            "bic" => scenario with { Lags = null, LagCriterion = Criterion.Bic },
            "aic" => scenario with { Lags = null, LagCriterion = Criterion.Aic },
            "hq" => scenario with { Lags = null, LagCriterion = Criterion.HannanQuinn },
            _ => scenario with { Lags = FlagText.Whole(text, ", or as bic, aic or hq") },
        };

    /// <summary>A flag that belongs to one kind of estimator.</summary>
    private static ScenarioFlag Setting<T>(Flag flag, Func<T, string, T> change)
        where T : Estimator
    {
        Scenario Apply(Scenario scenario, string text)
        {
            if (scenario.Estimator is not T model)
            {
                throw new SpilloverException($"It needs --model {FlagText.Word(Models.Of(typeof(T)))}.");
            }

            return scenario with
            {
                Estimator = change(model, text),
            };
        }

        return new(flag.Name, flag.Value, flag.Help, Apply);
    }
}
