namespace Spillover.Rendering;

/// <summary>The one list of an analysis's results, as HTML: briefly for a notebook, and in full for the report.</summary>
internal sealed class FindingsHtml(Findings findings, ResultHtml html)
{
    private const int MostTimelines = 24;

    private static readonly Measure[] ChartedMeasures =
    [
        Measure.Net,
        Measure.To,
        Measure.From,
        Measure.OutFlow,
        Measure.ViralCentrality,
    ];

    private Analysis Analysis => findings.Analysis;

    /// <summary>The findings that a terminal would print too, each result in its usual form.</summary>
    public string Brief()
    {
        var results = findings.All.Where(finding => finding.Printed.Any()).SelectMany(finding => finding.Shown);
        return Notes([Analysis.Summary]) + Warnings(findings.Warnings) + string.Concat(results.Select(Usual));
    }

    /// <summary>A result with the paper's further charts of its kind.</summary>
    public string InFull(IResult result) =>
        result switch
        {
            AssetRoles roles => Usual(roles) + Scatters(roles),
            ConnectednessSeries rolling => Usual(rolling) + Explored(rolling) + EachAsset(rolling),
            DiffusionStates states => Usual(states) + Exceedances(states),
            _ => Usual(result),
        };

    private static string Explored(ConnectednessSeries rolling) =>
        rolling.Assets.Count <= Explorer.MostAssets ? new Explorer(rolling).ToHtml() : "";

    private string Usual(IResult result) =>
        result switch
        {
            Panel { IsMeasure: true } panel => Charted(panel),
            _ => html.Of(result),
        };

    /// <summary>Without the warnings that stand at the top already.</summary>
    private string Charted(Panel panel)
    {
        var said = Analysis.HasRolling ? Analysis.Rolling.Tables.Warnings : [];
        return html.Chart(Curves.Of(panel)) + Notes(panel.Notes.Except(said));
    }

    private string Scatters(AssetRoles roles) =>
        html.Chart(AssetCharts.Scatter(roles.Net, roles.OutFlow, title: null))
        + html.Chart(AssetCharts.Scatter(roles.OutFlow, roles.ViralCentrality, title: null));

    private string EachAsset(ConnectednessSeries rolling)
    {
        const string Heading = "<h3>Each asset over time</h3>";
        if (!ResultHtml.IsLight(Curves.Of(rolling.Net)))
        {
            return Heading + Notes(["The charts are left out at this size; the exported files hold their values."]);
        }

        var means = AssetCharts.Bars(
            "Mean F_out and mean PR_out",
            rolling.OutFlow.Mean(),
            rolling.PageRankOutFlow.Mean()
        );
        return Heading
            + string.Concat(ChartedMeasures.Select(measure => Charted(rolling[measure])))
            + html.Chart(means);
    }

    private string Exceedances(DiffusionStates states)
    {
        string score = Charted(states.Score);
        if (states.Score.Width > MostTimelines || !ResultHtml.IsLight(Curves.Of(states.Score)))
        {
            return score;
        }

        Panel[] indicators = [states.ViralUpper, states.OutFlowUpper, states.WeakEds, states.ScoreHigh];
        return score + html.Chart(CurveCharts.Timelines("Exceedances", indicators));
    }
}
