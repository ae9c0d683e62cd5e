using Spillover.Methods;

namespace Spillover.Data;

/// <summary>The flags that ask for further results.</summary>
internal static class ExtraFlags
{
    /// <summary>In the order in which they apply.</summary>
    public static readonly IReadOnlyList<Flag<Extras>> All =
    [
        new("--summary", null, "Add the table of summary statistics.", (extras, _) => extras with { Summary = true }),
        new("--pairs", null, "Add every pair at every date to the files and the JSON.", (extras, _) =>
            extras with
            {
                Pairs = true,
            }
        ),
        new(
            "--reach",
            FlagText.Choices<ReachMethod>(),
            "Add the true reach of cascades, which VC approximates; "
                + $"exact takes up to {IndependentCascade.MostExactNodes} series.",
            (extras, text) => extras with { Reach = FlagText.Choice<ReachMethod>(text) }
        ),
        new("--diffusion", "STEPS", "Add diffusion centrality on the net network, over this many steps.", Diffusion),
        new(
            "--states-from-past",
            "DATES",
            "Add diffusion states judged by earlier dates only, once there are this many.",
            (extras, text) => extras with { StatesHistory = FlagText.Whole(text) }
        ),
        new("--chance", "DRAWS", "Add the connectedness that chance alone gives.", (extras, text) =>
            extras with
            {
                Chance = new() { Draws = FlagText.Whole(text) },
            }
        ),
        new("--jackknife", null, "Add bias-corrected measures with their intervals.", (extras, _) =>
            extras with
            {
                Jackknife = true,
            }
        ),
        new("--bootstrap", "DRAWS", "Add bootstrap intervals.", (extras, text) =>
            extras with
            {
                Bootstrap = new() { Draws = FlagText.Whole(text) },
            }
        ),
        new("--block", "ROWS", "Draw the bootstrap's residuals in moving blocks of this length.", (extras, text) =>
            extras with
            {
                Bootstrap = Needed(extras.Bootstrap, "--bootstrap") with { BlockLength = FlagText.Whole(text) },
            }
        ),
        new(
            "--whole-equations",
            null,
            "Let the bootstrap draw whole equations, which covers better in short samples.",
            (extras, _) =>
                extras with
                {
                    Bootstrap = Needed(extras.Bootstrap, "--bootstrap") with { WholeEquations = true },
                }
        ),
        new("--seed", "S", "The seed of all that is drawn at random; 1 by default.", (extras, text) =>
            extras with
            {
                Seed = FlagText.Whole(text),
            }
        ),
        new("--portfolios", null, "Add hedges and portfolios, with their effectiveness.", (extras, _) =>
            extras with
            {
                Portfolios = new(new()),
            }
        ),
        new(
            "--covariance",
            FlagText.Choices<CovarianceSource>(),
            "The covariances behind --portfolios; windows by default, and the model's for --model tvp.",
            (extras, text) =>
                extras with
                {
                    Portfolios = Needed(extras.Portfolios, "--portfolios") with
                    {
                        Source = FlagText.Choice<CovarianceSource>(text),
                    },
                }
        ),
        new(
            "--weights",
            FlagText.Choices<WeightRule>(),
            "The bounds on a portfolio's weights; long-only by default.",
            (extras, text) =>
                WithOptions(extras, options => options with { Weights = FlagText.Choice<WeightRule>(text) })
        ),
        new(
            "--earn-same-row",
            null,
            "Let weights earn the return that they have already seen, as R does.",
            (extras, _) => WithOptions(extras, options => options with { EarnSameRow = true })
        ),
    ];

    private static Extras Diffusion(Extras extras, string text)
    {
        int steps = Require.InRange(FlagText.Whole(text), 1, Require.MaxHorizon, "The number of steps");
        return extras with { DiffusionSteps = steps };
    }

    private static Extras WithOptions(Extras extras, Func<PortfolioOptions, PortfolioOptions> change)
    {
        var choices = Needed(extras.Portfolios, "--portfolios");
        return extras with { Portfolios = choices with { Options = change(choices.Options) } };
    }

    /// <summary>The settings that an earlier flag must have made.</summary>
    private static T Needed<T>(T? settings, string flag)
        where T : class
    {
        if (settings is null)
        {
            throw new SpilloverException($"It needs {flag}.");
        }

        return settings;
    }
}
