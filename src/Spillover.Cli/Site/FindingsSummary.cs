using static Spillover.Rendering.Markup;

namespace Spillover.Cli;

/// <summary>What the project found about the paper, in three paragraphs and a picture, for the index.</summary>
internal static class FindingsSummary
{
    public static string Html(IReadOnlyList<SiteEntry> entries)
    {
        // A page that was not run gets no link.
        string Link(string page, string text)
        {
            var entry = entries.FirstOrDefault(entry => entry.Name == page);
            return entry is null ? "" : $" <a href=\"{entry.Link}\">{text}</a>.";
        }

        return "<h2>What we found</h2>"
            + $"<p>{Reproduces()}{Link("08-scorecard", "The scorecard")}</p>"
            + $"<p>{Timing()}{Link("1-timing", "The whole argument")}</p>"
            + $"<p>{Chance()}{Link("4-sampling-error", "Chance and sampling error")}</p>"
            + Picture();
    }

    private static string Reproduces() =>
        $"<b>The paper reproduces.</b> Of its {PrintedFigure.All.Count} printed figures, "
        + $"{RecordedFindings.Text("match")} match to the last digit, {RecordedFindings.Text("explained")} follow "
        + $"from three small shortcuts, and {RecordedFindings.Text("open")} stay open.";

    private static string Timing() =>
        "<b>Gold's lead comes from the clock.</b> Yahoo prices the currencies most of a day before gold. "
        + "With the Federal Reserve's noon rates in their place, gold's net spillover goes from "
        + $"{Signed(RecordedFindings.PrintedNet[Paper.Gold])} to {Signed(RecordedFindings.NoonNet[Paper.Gold])}. "
        + "The authors name timing as a limit, and their method is untouched by this.";

    private static string Chance()
    {
        string printed = PrintedFigure.All.First(figure => figure.Measure == "rolling_tci_mean").Text;
        string floor = RecordedFindings.Text("chance rolling TCI");
        return "<b>Chance alone gives a third of the rolling index.</b> "
            + $"Its mean is {printed}, where unrelated series give about {floor}. "
            + $"Corrected for bias it is {RecordedFindings.Text("corrected rolling TCI")}.";
    }

    private static string Picture()
    {
        const string Title = "Net spillover in the full sample, by when the currencies are priced";
        const string Source =
            "These findings and this picture are recorded from the real prices, whichever data the pages were run on. "
            + "The noon series ends with 2025. The euro's place in it is same-day correlation, not a lead in time.";
        var chart = Plot.Bars(Title, RecordedFindings.PrintedNet, RecordedFindings.NoonNet);
        return Output(ChartHtml.Of(chart) + Notes([Source]));
    }

    private static string Signed(double value) => value.ToString("+0.00;−0.00", CultureInfo.InvariantCulture);
}
