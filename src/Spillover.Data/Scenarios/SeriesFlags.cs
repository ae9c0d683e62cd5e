namespace Spillover.Data;

/// <summary>The flags that choose the series, and what is made of them.</summary>
internal static class SeriesFlags
{
    public static readonly IReadOnlyList<ScenarioFlag> All =
    [
        new("--columns", "A,B", "Use these series, in this order.", (scenario, text) =>
            scenario with
            {
                Assets = FlagText.List(text),
                Without = [],
            }
        ),
        new("--without", "A,B", "Leave these series out.", (scenario, text) =>
            scenario with
            {
                Without = [.. scenario.Without, .. FlagText.List(text)],
            }
        ),
        new("--invert", "A,B", "Take the reciprocal of these prices.", (scenario, text) =>
            scenario with
            {
                Invert = FlagText.List(text),
            }
        ),
        new("--from", "DATE", "The first date to use, as yyyy-mm-dd.", (scenario, text) =>
            scenario with
            {
                From = FlagText.Date(text),
            }
        ),
        new("--to", "DATE", "The last date to use.", (scenario, text) => scenario with { To = FlagText.Date(text) }),
        ScenarioFlag.Choice<Transform>("--transform", "How prices become returns; simple by default.", WithTransform),
        new("--earlier", "A,B", "Move these series' returns one row earlier.", (scenario, text) =>
            scenario with
            {
                Earlier = FlagText.List(text),
            }
        ),
    ];

    private static Scenario WithTransform(Scenario scenario, Transform transform) =>
        scenario with
        {
            Transform = transform,
            FurtherTransform = null,
        };
}
