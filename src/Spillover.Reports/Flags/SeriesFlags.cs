using Spillover.Methods;

namespace Spillover.Reports;

/// <summary>The flags that choose the series, and what is made of them.</summary>
internal static class SeriesFlags
{
    private const string GarchName = ScenarioJson.GarchName;

    private static readonly PropertyFlags<Scenario> Property = new(new());

    public static readonly IReadOnlyList<Flag<Scenario>> All =
    [
        new("--columns", "A,B", "Use these series, in this order.", WithColumns)
        {
            Sets = Setting.Assets,
            ValuesIn = scenario => FlagText.Write(scenario.Assets),
        },
        new("--without", "A,B", "Leave these series out.", Without)
        {
            Sets = Setting.Without,
            ValuesIn = scenario => FlagText.Write(scenario.Without),
        },
        new("--transform", $"{FlagText.Choices<Transform>()}|{GarchName}", "What is made of the prices.", WithTransform)
        {
            Default = "simple",
            ValuesIn = scenario =>
                scenario.FurtherTransform is Garch ? [GarchName] : FlagText.Write(scenario.Transform),
            Sets = Setting.OfScenario(nameof(Scenario.Transform)),
            Label = "Transform",
            ChoiceLabels = new Dictionary<string, string>
            {
                ["simple"] = "simple returns",
                ["log"] = "log returns",
                ["difference"] = "differences",
                ["none"] = "none: already returns",
                ["parkinson"] = "high-low volatility",
                ["realized"] = "realized volatility",
                [GarchName] = "GARCH volatility",
            },
        },
        Property.For("--every", nameof(Scenario.Every), null, "Take the last aligned price of each.", "Every"),
        Property.For("--sign", nameof(Scenario.Sign), null, "Keep only the gains, the losses or the size of returns."),
        Property.For("--from", nameof(Scenario.From), "DATE", "The first date to use, as yyyy-mm-dd.", "From"),
        Property.For("--to", nameof(Scenario.To), "DATE", "The last date to use.", "To"),
        new("--skip-dates", "DATE,DATE", "Leave these dates out of the prices.", Skipping)
        {
            Sets = Setting.SkipDates,
            ValuesIn = scenario => FlagText.Write(scenario.SkipDates),
        },
        Property.For("--invert", nameof(Scenario.Invert), "A,B", "Take the reciprocal of these prices."),
        Property.For("--earlier", nameof(Scenario.Earlier), "A,B", "Move these series' returns one row earlier."),
    ];

    private static Scenario WithColumns(Scenario scenario, string text) =>
        scenario with
        {
            Assets = FlagText.List(text),
            Without = [],
        };

    private static Scenario Without(Scenario scenario, string text) =>
        scenario with
        {
            Without = [.. scenario.Without, .. FlagText.List(text)],
        };

    private static Scenario Skipping(Scenario scenario, string text) =>
        scenario with
        {
            SkipDates = [.. scenario.SkipDates, .. FlagText.List(text).Select(FlagText.Date)],
        };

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
