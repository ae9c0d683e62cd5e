using System.Text.Json.Nodes;

namespace Spillover.Data;

/// <summary>How the results were made: the criteria for the order of the VAR, and every setting.</summary>
internal sealed class SettingsSection(Analysis analysis) : ReportSection
{
    public static string Version => typeof(Analysis).Assembly.GetName().Version!.ToString(fieldCount: 3);

    public override string Heading => "Lags and settings";

    public override string Introduction =>
        analysis.Scenario.Lags is null
            ? $"The order of the VAR, {analysis.Lags}, was chosen by its criterion."
            : $"The order of the VAR, {analysis.Lags}, was given. The criteria are for comparison.";

    public override IEnumerable<IResult> Shown => [LagCriteria, Settings()];

    public override IEnumerable<IResult> Printed => [];

    public override IEnumerable<(string Name, ResultTable Table)> Files =>
        LagCriteria is LagSelection ? [File("lag-criteria", LagCriteria)] : [];

    private IResult LagCriteria =>
        field ??= UnlessRefused("No lag criteria", () =>
            analysis.LagCriteria ?? throw new SpilloverException("The rows allow no order but the first.")
        );

    /// <summary>A row for each setting that has a value, under its key in a saved scenario.</summary>
    private static IEnumerable<object?[]> Rows(string key, JsonNode? value) =>
        value switch
        {
            null or JsonArray { Count: 0 } => [],
            JsonObject fields => fields.SelectMany(field => Rows($"{key}.{field.Key}".TrimStart('.'), field.Value)),
            JsonArray items when items.Any(item => item is not JsonValue) => items.SelectMany(item => Rows(key, item)),
            JsonArray items =>
            [
                [key, string.Join(", ", items)],
            ],
            _ =>
            [
                [key, value.ToString()],
            ],
        };

    private IResult Settings() => UnlessRefused("No list of settings", () =>
        {
            var saved = JsonNode.Parse(analysis.Scenario.ToJson())!.AsObject();
            saved.Remove("version");
            return new ResultTable("Settings, as scenario.json names them", ["Setting", "Value"], [.. Rows("", saved)]);
        });
}
