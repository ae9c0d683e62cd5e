namespace Spillover.Rendering;

/// <summary>An analysis's list of results as HTML: briefly for a notebook, and in full for the report.</summary>
/// <param name="report">The report.</param>
/// <param name="html">Draws each result.</param>
/// <param name="isBrief">True to take only the sections that a terminal would print too, and compute no other.</param>
internal sealed class ReportHtml(AnalysisReport report, ResultHtml html, bool isBrief = false)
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

    /// <summary>Asked for once, since a section may compute its results anew each time.</summary>
    private readonly (ReportSection Section, IResult[] Results)[] shown =
    [
        .. report
            .Sections.Where(section => !isBrief || section.Printed.Any())
            .Select(section => (section, section.Shown.ToArray())),
    ];

    public Findings Findings => new(Analysis, Find<ChanceFloor>(), Find<JackknifeResult>(), Find<RollingMeans>());

    /// <summary>Each section with its results in full, for the report.</summary>
    public IEnumerable<(ReportSection Section, string Html)> Sections =>
        RunControl
            .Default.Watch("Drawing the report", shown)
            .Select(part => (part.Section, string.Concat(part.Results.Select(InFull))));

    /// <summary>What chance alone gives, as a sentence for beside the TCI; null if not computed.</summary>
    private string? Floor => Find<ChanceFloor>()?.Summary;

    private Analysis Analysis => report.Analysis;

    /// <summary>The warnings, and each result in its usual form.</summary>
    public string Brief()
    {
        var results = shown.SelectMany(part => part.Results);
        return Notes([Analysis.Summary]) + Warnings(report.Warnings) + string.Concat(results.Select(Usual));
    }

    /// <summary>A result with the paper's further charts of its kind.</summary>
    private string InFull(IResult result) =>
        result switch
        {
            AssetRoles roles => Usual(roles) + Scatters(roles),
            ConnectednessSeries rolling => Usual(rolling) + Explored(rolling) + EachAsset(rolling),
            DiffusionStates states => Usual(states) + Exceedances(states),
            _ => Usual(result),
        };

    private T? Find<T>()
        where T : class, IResult => shown.SelectMany(part => part.Results).OfType<T>().FirstOrDefault();

    private bool IsMain(ConnectednessSeries rolling) => Analysis.HasRolling && rolling == Analysis.Rolling;

    private string Usual(IResult result) =>
        result switch
        {
            ConnectednessTable table when table == Analysis.Table && Floor is string floor => html.Of(table)
                + Notes([floor]),
            ConnectednessSeries rolling when IsMain(rolling) => AgainstChance(rolling),
            Panel { IsMeasure: true } panel => Charted(panel),
            _ => html.Of(result),
        };

    private string AgainstChance(ConnectednessSeries rolling)
    {
        var figure = ChanceChart.Of(rolling, Find<ChanceFloor>(), Find<RollingJackknife>(), title: null);
        return html.Chart(figure) + TableHtml.Of(rolling.MeansTable());
    }

    private string Explored(ConnectednessSeries rolling)
    {
        var jackknife = IsMain(rolling) ? Find<RollingJackknife>() : null;
        return rolling.Assets.Count <= Explorer.MostAssets ? new Explorer(rolling, jackknife).ToHtml() : "";
    }

    /// <summary>Without the remarks that all rolling results share, which stand under their means already.</summary>
    private string Charted(Panel panel)
    {
        var said = Analysis.HasRolling ? Analysis.Rolling.Notes : [];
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
