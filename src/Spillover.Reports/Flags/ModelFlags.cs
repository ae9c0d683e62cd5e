using Spillover.Methods;

namespace Spillover.Reports;

/// <summary>The flags that choose the estimator and its settings.</summary>
internal static class ModelFlags
{
    private static readonly PropertyFlags<Scenario> Property = new(new());

    private static readonly string[] Names = [.. Model.All.Select(model => model.Name)];

    /// <summary>A model comes before its settings.</summary>
    public static readonly IReadOnlyList<Flag<Scenario>> All =
    [
        new("--model", string.Join('|', Names), "The estimator.", WithModel)
        {
            Default = Names[0],
            ValuesIn = scenario => FlagText.Write(Model.Of(scenario.BareEstimator().GetType())?.Name),
            Sets = Setting.OfScenario(nameof(Scenario.Estimator)),
            Label = "Method",
            ChoiceLabels = Model.All.ToDictionary(model => model.Name, model => model.Label),
        },
        .. Model.All.SelectMany(SettingsOf),
        new("--lags", "P|bic|aic|hq", "The order of the VAR, or what selects it.", WithLags)
        {
            Default = "bic",
            ValuesIn = scenario => [LagsIn(scenario)],
            Sets = Setting.Lags,
            Label = "Lags",
        },
        Property.For("--horizon", nameof(Scenario.Horizon), "H", "The terms in the variance decomposition.", "Horizon"),
        Property.For(
            "--window",
            nameof(Scenario.Window),
            "W",
            "The rows in a rolling window, or in a TVP-VAR's training sample.",
            "Window"
        ),
        new("--no-rolling", null, "Full-sample results only.", (scenario, _) => scenario with { Window = null })
        {
            Sets = Setting.NoWindow,
            ValuesIn = scenario => FlagText.Write(scenario.Window is null),
            Label = "Full sample only",
        },
    ];

    /// <summary>A warning for each of these flags that was given and that the model does not use.</summary>
    public static IEnumerable<string> Idle(Scenario scenario, FlagValues valuesOf)
    {
        bool minnesota = scenario.BareEstimator() is TvpVar { Prior: TvpPrior.ConnectednessApproachMinnesota };
        if (valuesOf.Has("--window") && minnesota && scenario.Lags is not null)
        {
            yield return "--window has no effect: the Minnesota prior uses no training sample.";
        }

        if (valuesOf.Has("--window") && minnesota && scenario.Lags is null)
        {
            yield return "--window has no effect but on the choice of lags: "
                + "the Minnesota prior uses no training sample.";
        }

        if (valuesOf.Has("--prior-variance") && !minnesota)
        {
            yield return "--prior-variance has no effect without --prior connectedness-approach-minnesota.";
        }

        if (valuesOf.Has("--mix") && scenario.BareEstimator() is ElasticNetVar { Penalty: 0 })
        {
            yield return "--mix has no effect with a penalty of 0.";
        }

        if (valuesOf.Has("--horizon") && scenario.Estimator is RSquared)
        {
            yield return "--horizon has no effect: the R² decomposition makes no forecast.";
        }
    }

    private static Scenario WithModel(Scenario scenario, string text)
    {
        var model = Model.All[FlagText.Among(Names, text)];
        return scenario.WithBareEstimator(model.Default) with { Window = model.RollsUnasked ? scenario.Window : null };
    }

    private static Scenario WithLags(Scenario scenario, string text) =>
        text.ToLowerInvariant() switch
        {
            "bic" => scenario with { Lags = null, LagCriterion = Criterion.Bic },
            "aic" => scenario with { Lags = null, LagCriterion = Criterion.Aic },
            "hq" => scenario with { Lags = null, LagCriterion = Criterion.HannanQuinn },
            _ => scenario with { Lags = GivenLags(scenario.Estimator, text) },
        };

    private static string LagsIn(Scenario scenario) =>
        scenario switch
        {
            { Lags: int lags } => Invariant($"{lags}"),
            { LagCriterion: Criterion.HannanQuinn } => "hq",
            _ => Wording.Word(scenario.LagCriterion),
        };

    private static int GivenLags(Estimator estimator, string text)
    {
        int lags = FlagText.Whole(text, ", or as bic, aic or hq");
        return Require.InRange(lags, estimator.FewestLags, Require.MaxLags, "The number of lags");
    }

    private static IEnumerable<Flag<Scenario>> SettingsOf(Model model)
    {
        Estimator? Chosen(Scenario scenario) =>
            Model.Of(scenario.BareEstimator().GetType()) == model ? scenario.BareEstimator() : null;

        var property = new PropertyFlags<Scenario, Estimator>(model.Default, Chosen, ShockRules.WithBareEstimator)
        {
            Needs = new("--model", model.Name),
        };
        return model.Settings.Select(setting =>
            property.For($"--{setting.Word}", setting.Property, setting.Value, setting.Purpose)
        );
    }
}
