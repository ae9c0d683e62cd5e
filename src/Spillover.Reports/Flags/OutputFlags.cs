using Spillover.Methods;

namespace Spillover.Reports;

/// <summary>The flags that ask for further results.</summary>
internal static class OutputFlags
{
    /// <summary>In the order in which they apply.</summary>
    public static readonly IReadOnlyList<Flag<OutputOptions>> All =
    [
        new("--summary", null, "Add the table of summary statistics.", (outputs, _) => outputs with { Summary = true }),
        new("--pairs", null, "Add every pair at every date to the files and the JSON.", (outputs, _) =>
            outputs with
            {
                Pairs = true,
            }
        ),
        new(
            "--reach",
            FlagText.Choices<ReachMethod>(),
            "Add the true reach of cascades, which VC approximates; "
                + $"exact takes up to {IndependentCascade.MostExactNodes} series.",
            (outputs, text) => outputs with { Reach = FlagText.Choice<ReachMethod>(text) }
        ),
        new("--diffusion", "STEPS", "Add diffusion centrality on the net network, over this many steps.", Diffusion),
        new(
            "--states-from-past",
            "DATES",
            "Add diffusion states judged by earlier dates only, once there are this many.",
            (outputs, text) => outputs with { StatesHistory = FlagText.Whole(text) }
        ),
        new("--chance", "DRAWS", "Add the connectedness that chance alone gives.", (outputs, text) =>
            outputs with
            {
                Chance = new() { Draws = FlagText.Whole(text) },
            }
        ),
        new("--jackknife", null, "Add bias-corrected measures with their intervals.", (outputs, _) =>
            outputs with
            {
                Jackknife = true,
            }
        ),
        new("--bootstrap", "DRAWS", "Add bootstrap intervals.", (outputs, text) =>
            outputs with
            {
                Bootstrap = new() { Draws = FlagText.Whole(text) },
            }
        ),
        new("--block", "ROWS", "Draw the bootstrap's residuals in moving blocks of this length.", (outputs, text) =>
            outputs with
            {
                Bootstrap = Needed(outputs.Bootstrap, "--bootstrap") with { BlockLength = FlagText.Whole(text) },
            }
        ),
        new(
            "--whole-equations",
            null,
            "Let the bootstrap draw whole equations, which covers better in short samples.",
            (outputs, _) =>
                outputs with
                {
                    Bootstrap = Needed(outputs.Bootstrap, "--bootstrap") with { WholeEquations = true },
                }
        ),
        new("--seed", "S", "The seed of all that is drawn at random; 1 by default.", (outputs, text) =>
            outputs with
            {
                Seed = FlagText.Whole(text),
            }
        ),
        new("--portfolios", null, "Add hedges and portfolios, with their effectiveness.", (outputs, _) =>
            outputs with
            {
                Portfolios = new(new()),
            }
        ),
        new(
            "--covariance",
            FlagText.Choices<CovarianceSource>(),
            "The covariances behind --portfolios; windows by default, and the model's for --model tvp.",
            (outputs, text) =>
                outputs with
                {
                    Portfolios = Needed(outputs.Portfolios, "--portfolios") with
                    {
                        Source = FlagText.Choice<CovarianceSource>(text),
                    },
                }
        ),
        new(
            "--weights",
            FlagText.Choices<WeightRule>(),
            "The bounds on a portfolio's weights; long-only by default.",
            (outputs, text) =>
                WithOptions(outputs, options => options with { Weights = FlagText.Choice<WeightRule>(text) })
        ),
        new(
            "--earn-same-row",
            null,
            "Let weights earn the return that they have already seen, as R does.",
            (outputs, _) => WithOptions(outputs, options => options with { EarnSameRow = true })
        ),
    ];

    private static OutputOptions Diffusion(OutputOptions outputs, string text)
    {
        int steps = Require.InRange(FlagText.Whole(text), 1, Require.MaxHorizon, "The number of steps");
        return outputs with { DiffusionSteps = steps };
    }

    private static OutputOptions WithOptions(OutputOptions outputs, Func<PortfolioOptions, PortfolioOptions> change)
    {
        var choices = Needed(outputs.Portfolios, "--portfolios");
        return outputs with { Portfolios = choices with { Options = change(choices.Options) } };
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
