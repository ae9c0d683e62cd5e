namespace Spillover.Rendering;

/// <summary>The paper's tables and charts for any analysis, as one page.</summary>
internal static class Report
{
    private const int Wide = 24;

    /// <summary>Above this many points, the charts of every asset over time would make the page too heavy to open.</summary>
    private const int MostPoints = 250_000;

    /// <param name="analysis">The results.</param>
    /// <param name="extras">Further results, each under its own heading.</param>
    public static string Page(Analysis analysis, IEnumerable<(string Heading, IResult Result)> extras)
    {
        var (roles, title) = (analysis.Roles, analysis.Returns.Labels.Caption("Connectedness report"));
        bool forward = analysis.Scenario.Kernel.Orientation == Orientation.Forward;
        string content =
            $"<h1>{Escape(title)}</h1><p>{Escape(analysis.Summary)} The measures describe forecast variance; they do not show causes.</p>"
            + Output(
                Callout(
                    "finding",
                    Invariant(
                        $"Total connectedness is {roles.Tci:F2}%. Highest NET: {roles.Net.Leaders}. Highest F_out: {roles.OutFlow.Leaders}. Highest VC: {roles.ViralCentrality.Leaders}."
                    )
                ) + Warnings(analysis.Warnings)
            )
            + Section(
                "Who explains whom",
                "The connectedness table, and the network of its net differences.",
                analysis.Table,
                analysis.Totals(),
                analysis.Network
            )
            + Section(
                forward ? "Following shocks forward" : "Tracing shocks to their source",
                $"A walk that steps from each asset to {(forward ? "those that it drives spends its time downstream" : "its net suppliers spends its time upstream")}. F_out is the chance of leaving an asset in the long run; VC counts the assets that a cascade from it reaches.",
                analysis.Kernel,
                roles,
                Plot.Scatter(roles.Net, roles.OutFlow),
                Plot.Scatter(roles.OutFlow, roles.ViralCentrality)
            )
            + Section("Groups", "The same table, added up by group.", analysis.Groups, analysis.Groups?.NetNetwork())
            + Section(
                "Frequency bands",
                "The table split by the length of the swings that carry it. The bands add up to the whole.",
                [.. analysis.Bands, BandsOverTime(analysis)]
            )
            + (analysis.HasRolling ? OverTime(analysis.Rolling) : "")
            + string.Concat(extras.Select(extra => Section(extra.Heading, "", extra.Result)))
            + Section("Data", "What was read, and what alignment cost.", analysis.Loaded, Described(analysis.Returns));
        return Rendering.Page.SelfContained(title, content, analysis.Table.Size > Wide);
    }

    private static string OverTime(ConnectednessSeries rolling)
    {
        bool light = rolling.Net.Values.Length <= MostPoints;
        string overview = Section(
            "Over time",
            "Each point is one window, dated at its last row.",
            rolling,
            rolling.Assets.Count <= Explorer.MostAssets ? Show.Explorer(rolling) : null
        );
        if (!light)
        {
            return overview
                + "<p>The charts of each asset are left out at this size; the exported files hold their values.</p>";
        }

        var states = rolling.States();
        return overview
            + Section(
                "Each asset over time",
                "",
                [
                    .. new[] { Measure.Net, Measure.To, Measure.From, Measure.OutFlow, Measure.ViralCentrality }.Select(
                        measure => Plot.Panels(rolling[measure])
                    ),
                ]
            )
            + Section(
                "Diffusion states",
                "Dates on which an asset's measures are unusual for that asset.",
                states,
                Plot.Panels(states.Score),
                rolling.Assets.Count <= Wide
                    ? Plot.Timelines(
                        "Exceedances",
                        states.ViralUpper,
                        states.OutFlowUpper,
                        states.WeakEds,
                        states.ScoreHigh
                    )
                    : null,
                Plot.Bars("Mean F_out and mean PR_out", rolling.OutFlow.Mean(), rolling.PageRankOutFlow.Mean())
            );
    }

    private static GenericChart? BandsOverTime(Analysis analysis) =>
        analysis.HasRolling && analysis.Scenario.Bands is { } bands
            ? Plot.Lines(
                Panel.Join([.. bands.Names.Zip(analysis.RollingBands, (name, band) => (name, band.Tci))]),
                "TCI by band"
            )
            : null;

    private static object Described(Panel returns)
    {
        try
        {
            return returns.Describe();
        }
        catch (SpilloverException error)
        {
            return new View(Warnings([$"No descriptive statistics. {error.Message}"]), "");
        }
    }

    private static string Section(string heading, string introduction, params object?[] parts) =>
        parts.All(part => part is null)
            ? ""
            : $"<h2>{Escape(heading)}</h2><p>{introduction}</p>"
                + Output(
                    string.Concat(
                        parts.Select(part =>
                            part switch
                            {
                                IResult result => ResultHtml.Offline.Of(result),
                                GenericChart chart => ChartHtml.Of(chart),
                                View view => view.Html,
                                _ => "",
                            }
                        )
                    )
                );
}
