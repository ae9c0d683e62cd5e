using Spillover.Methods;

namespace Spillover.Reports;

/// <summary>The flags that choose the series, and what is made of them.</summary>
internal static class SeriesFlags
{
    private const string GarchName = ScenarioJson.GarchName;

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
        new("--skip-dates", "DATE,DATE", "Leave these dates out of the prices.", (scenario, text) =>
            scenario with
            {
                SkipDates = [.. scenario.SkipDates, .. FlagText.List(text).Select(FlagText.Date)],
            }
        ),
        new(
            "--transform",
            $"{FlagText.Choices<Transform>()}|{GarchName}",
            "What is made of the prices; simple returns by default.",
            WithTransform
        ),
        new("--earlier", "A,B", "Move these series' returns one row earlier.", (scenario, text) =>
            scenario with
            {
                Earlier = FlagText.List(text),
            }
        ),
    ];

    private static Scenario WithTransform(Scenario scenario, string text)
    {
        if (text.Equals(GarchName, StringComparison.OrdinalIgnoreCase))
        {
            return scenario with { Transform = Transform.Simple, FurtherTransform = new Garch() };
        }

        return scenario with
        {
            Transform = FlagText.Choice<Transform>(text, GarchName),
            FurtherTransform = null,
        };
    }
}
