namespace Spillover.Data;

/// <summary>The flags that ask for further results.</summary>
internal static class ExtraFlags
{
    /// <summary>In the order in which they apply.</summary>
    public static readonly IReadOnlyList<Flag<Extras>> All =
    [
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
        new("--bootstrap", "DRAWS", "Add bootstrap intervals.", (extras, text) =>
            extras with
            {
                Bootstrap = new() { Draws = FlagText.Whole(text) },
            }
        ),
        new("--block", "ROWS", "Draw the bootstrap's residuals in moving blocks of this length.", (extras, text) =>
            extras with
            {
                Bootstrap = BootstrapOf(extras) with { BlockLength = FlagText.Whole(text) },
            }
        ),
        new("--seed", "S", "The seed of all that is drawn at random; 1 by default.", (extras, text) =>
            extras with
            {
                Seed = FlagText.Whole(text),
            }
        ),
    ];

    private static Extras Diffusion(Extras extras, string text)
    {
        int steps = Require.InRange(FlagText.Whole(text), 1, Require.MaxHorizon, "The number of steps");
        return extras with { DiffusionSteps = steps };
    }

    private static BootstrapOptions BootstrapOf(Extras extras)
    {
        if (extras.Bootstrap is null)
        {
            throw new SpilloverException("It needs --bootstrap.");
        }

        return extras.Bootstrap;
    }
}
