using System.CommandLine;
using System.Text.Json.Nodes;

namespace Spillover.Cli;

internal static class VerifyCommand
{
    public static Command Create()
    {
        var json = Flags.Switch("--json", "Print the figures as JSON.");
        var command = new Command("verify", "Check the paper's printed figures against computed ones.")
        {
            PaperData.Folder,
            PaperData.Simulated,
            json,
        };
        command.SetAction(parsed =>
        {
            PaperData.Apply(parsed);
            var prices = Paper.PricesOrRecord();
            var scorecard = Scorecard.Of(prices);
            bool asJson = parsed.GetValue(json);
            Terminal.Print(asJson ? Json(scorecard, prices.Labels.Source).ToJsonString() : scorecard);
            if (asJson || !scorecard.Passed)
            {
                Terminal.Say(scorecard.Verdict);
            }

            return scorecard.Passed ? 0 : 1;
        });
        return command;
    }

    private static JsonObject Json(Scorecard scorecard, DataSource source) =>
        new()
        {
            ["simulated"] = source == DataSource.Simulated,
            ["source"] = source.Key(),
            ["figures"] = new JsonArray([.. scorecard.Figures.Select(Json)]),
        };

    private static JsonObject Json(CheckedFigure figure) =>
        new()
        {
            ["where"] = figure.Where,
            ["asset_set"] = figure.AssetSet,
            ["measure"] = figure.Measure,
            ["row"] = figure.Row,
            ["printed"] = figure.Printed,
            ["computed"] = double.IsFinite(figure.Computed) ? figure.Computed : null,
            ["status"] = Wording.Word(figure.Status),
            ["source"] = figure.Status == FigureStatus.Recorded ? "recorded" : "recomputed",
        };
}
