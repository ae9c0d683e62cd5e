namespace Spillover.Data;

/// <summary>One way to change a scenario by text.</summary>
/// <param name="Name">The flag, such as --window.</param>
/// <param name="Value">How help shows its value; null for a switch.</param>
/// <param name="Help">What it does.</param>
/// <param name="Apply">Changes a scenario.</param>
internal sealed record ScenarioFlag(string Name, string? Value, string Help, Func<Scenario, string, Scenario> Apply)
{
    public bool Repeats { get; init; }
}

/// <summary>The flags that the command line and the notebook magic share.</summary>
internal static class ScenarioFlags
{
    /// <summary>In the order in which they apply: a model comes before its settings.</summary>
    public static readonly IReadOnlyList<ScenarioFlag> All =
    [
        new("--columns", "A,B", "Use these series, in this order.", (s, text) =>
            s with
            {
                Assets = FlagText.List(text),
                Without = [],
            }
        ),
        new("--without", "A,B", "Leave these series out.", (s, text) =>
            s with
            {
                Without = [.. s.Without, .. FlagText.List(text)],
            }
        ),
        new("--invert", "A,B", "Take the reciprocal of these prices.", (s, text) =>
            s with
            {
                Invert = FlagText.List(text),
            }
        ),
        new("--from", "DATE", "The first date to use, as yyyy-mm-dd.", (s, text) =>
            s with
            {
                From = FlagText.Date(text),
            }
        ),
        new("--to", "DATE", "The last date to use.", (s, text) => s with { To = FlagText.Date(text) }),
        Choice<Transform>("--transform", "How prices become returns; simple by default.", (s, choice) =>
            s with
            {
                Transform = choice,
            }
        ),
        new("--earlier", "A,B", "Move these series' returns one row earlier.", (s, text) =>
            s with
            {
                Earlier = FlagText.List(text),
            }
        ),
        new("--lags", "P|bic", "The order of the VAR, or bic to select it.", (s, text) =>
            s with
            {
                Lags = text.Equals("bic", StringComparison.OrdinalIgnoreCase) ? null : FlagText.Whole(text),
            }
        ),
        new("--horizon", "H", "The terms in the variance decomposition; 10 by default.", (s, text) =>
            s with
            {
                Horizon = FlagText.Whole(text),
            }
        ),
        new(
            "--window",
            "W",
            "The rows in a rolling window, or in a TVP-VAR's training sample; 100 by default.",
            (s, text) => s with { Window = FlagText.Whole(text) }
        ),
        new("--no-rolling", null, "Full-sample results only.", (s, _) => s with { Window = null }),
        Choice<Model>("--model", "The estimator; var (least squares) by default.", (s, choice) =>
            s with
            {
                Estimator = choice.Default(),
            }
        ),
        new("--quantile", "Q", "The quantile of --model quantile; 0.5 by default.", (s, text) =>
            Tune<QuantileVar>(s, Model.Quantile, model => model with { Quantile = FlagText.Number(text) })
        ),
        new("--centre-residuals", null, "Centre the residuals of --model quantile.", (s, _) =>
            Tune<QuantileVar>(s, Model.Quantile, model => model with { CentreResiduals = true })
        ),
        new("--mix", "ALPHA", "0 for ridge to 1 for lasso, with --model elastic-net; 0.5 by default.", (s, text) =>
            Tune<ElasticNetVar>(s, Model.ElasticNet, model => model with { Mix = FlagText.Number(text) })
        ),
        new("--penalty", "LAMBDA", "The elastic net's penalty; by default chosen by validation.", (s, text) =>
            Tune<ElasticNetVar>(s, Model.ElasticNet, model => model with { Penalty = FlagText.Number(text) })
        ),
        new("--kappa1", "K", "The coefficients' forgetting factor in --model tvp; 0.99 by default.", (s, text) =>
            Tune<TvpVar>(s, Model.Tvp, model => model with { CoefficientMemory = FlagText.Number(text) })
        ),
        new("--kappa2", "K", "The covariance's forgetting factor; 0.96 by default.", (s, text) =>
            Tune<TvpVar>(s, Model.Tvp, model => model with { CovarianceMemory = FlagText.Number(text) })
        ),
        Choice<TvpPrior>("--prior", "How --model tvp starts; the last two give the R package's numbers.", (s, choice) =>
            Tune<TvpVar>(s, Model.Tvp, model => model with { Prior = choice })
        ),
        Choice<Identification>("--identification", "How shocks are told apart; generalized by default.", (s, choice) =>
            s with
            {
                Identification = choice,
            }
        ),
        new(
            "--bands",
            "5,20",
            "Also split the table into frequency bands that meet at these lengths in days.",
            (s, text) => s with { Bands = new([.. FlagText.List(text).Select(FlagText.Number)]) }
        ),
        Choice<BandConvention>(
            "--band-convention",
            "Whether d days is the frequency π/d, as in the literature (the default), or 2π/d.",
            (s, choice) =>
                s with
                {
                    Bands = (s.Bands ?? throw new SpilloverException("It needs --bands.")) with { Convention = choice },
                }
        ),
        new("--group", "NAME=A,B", "Also add the table up by groups; repeat for each group.", (s, text) =>
            s with
            {
                Groups = [.. s.Groups, Group(text)],
            }
        )
        {
            Repeats = true,
        },
        Choice<Closure>("--closure", "Where the walk goes from a pure source; uniform by default.", (s, choice) =>
            s with
            {
                Kernel = s.Kernel with { Closure = choice },
            }
        ),
        Choice<Orientation>("--orientation", "Which way the walk follows the edges; reverse by default.", (s, choice) =>
            s with
            {
                Kernel = s.Kernel with { Orientation = choice },
            }
        ),
        new("--keep-magnitude", null, "Scale every row of the kernel by the largest strength.", (s, _) =>
            s with
            {
                Kernel = s.Kernel with { KeepMagnitude = true },
            }
        ),
        new("--damping", "D", "PageRank's damping; 0.85 by default.", (s, text) =>
            s with
            {
                Kernel = s.Kernel with { Damping = FlagText.Number(text) },
            }
        ),
        Choice<StationarySolver>(
            "--solver",
            "How the stationary distribution is found; exact by default.",
            (s, choice) => s with { Kernel = s.Kernel with { Solver = choice } }
        ),
    ];

    /// <summary>Applies the flags that were given.</summary>
    /// <param name="scenario">What to start from.</param>
    /// <param name="valuesOf">The values given for a flag's name: none if it is absent, and any one for a switch.</param>
    public static Scenario Apply(Scenario scenario, Func<string, IEnumerable<string>> valuesOf)
    {
        if (valuesOf("--window").Any() && valuesOf("--no-rolling").Any())
        {
            throw new SpilloverException("--window and --no-rolling contradict each other. Give one of them.");
        }

        scenario = All.Aggregate(scenario, (current, flag) =>
            valuesOf(flag.Name).Aggregate(current, (s, text) => FlagText.Of(flag.Name, () => flag.Apply(s, text)))
        );
        return scenario.From > scenario.To
            ? throw new SpilloverException("--from is later than --to. Swap them.")
            : scenario;
    }

    private static ScenarioFlag Choice<T>(string name, string help, Func<Scenario, T, Scenario> apply)
        where T : struct, Enum =>
        new(name, FlagText.Choices<T>(), help, (s, text) => apply(s, FlagText.Choice<T>(text)));

    private static Scenario Tune<T>(Scenario scenario, Model model, Func<T, T> change)
        where T : Estimator =>
        scenario with
        {
            Estimator = change(
                scenario.Estimator as T ?? throw new SpilloverException($"It needs --model {FlagText.Word(model)}.")
            ),
        };

    private static AssetGroup Group(string text) =>
        text.Split('=', 2) is [{ Length: > 0 } name, var members]
            ? new(name.Trim(), FlagText.List(members))
            : throw new SpilloverException($"'{text}' is not a group. Write it like FX=EUR,JPY.");
}
