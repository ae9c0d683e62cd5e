using static Spillover.Rendering.Markup;

namespace Spillover.Cli;

/// <summary>What the project found about the paper, in three paragraphs and a picture, for the index.</summary>
/// <remarks>The numbers come from the paper's record, as do those of the cells that they link to.</remarks>
internal sealed class FindingsSummary(IReadOnlyList<SiteEntry> entries)
{
    private readonly AssetValues byYahoo = NetOf(PaperRecord.OnNoonDates).Named("Yahoo's currencies");
    private readonly AssetValues atNoon = NetOf(PaperRecord.Noon).Named("Currencies at noon in New York");

    public string Html() =>
        "<h2>What we found</h2>"
        + $"<p>{Reproduces()}{Link("08-scorecard", "the-count", "The scorecard")}</p>"
        + $"<p>{Timing()}{Link("1-timing", "the-answer", "The answer, and the argument above it")}</p>"
        + $"<p>{Chance()}{Link("4-sampling-error", "the-answer", "Chance and sampling error")}</p>"
        + Picture();

    private static AssetValues NetOf(PaperRecord record) => Paper.Baseline.Run(record.Record).Table.Net;

    private static string Reproduces()
    {
        var scorecard = Paper.Recorded(PaperRecord.ScorecardName);
        string Count(string column) => Invariant($"{scorecard.Number("All", column)}");

        return $"<b>The paper reproduces.</b> On its prices, as recorded, {Count(nameof(FigureStatus.Match))} of its "
            + $"{Count("Figures")} printed figures match to the last digit, {Count(nameof(FigureStatus.Explained))} "
            + $"follow from three small shortcuts, and {Count(nameof(FigureStatus.Open))} stay open. "
            + $"Without the prices, {PrintedFigure.All.Count(figure => !figure.NeedsRows)} are recomputed from its record.";
    }

    private static string Chance()
    {
        var recorded = Paper.Recorded("chance");
        string Value(string figure) => Invariant($"{recorded.Number(figure, "Value"):F2}");

        return "<b>Part of the rolling index is chance.</b> "
            + $"As recorded from the prices, its mean is {Value("Mean rolling TCI")}, and with every link broken it is "
            + $"still {Value("With every link broken")}. Less its bias it is {Value("Bias-corrected")}.";
    }

    private static string Signed(double value) => value.ToString("+0.00;−0.00", CultureInfo.InvariantCulture);

    /// <summary>A page that was not run gets no link.</summary>
    private string Link(string page, string heading, string text)
    {
        var entry = entries.FirstOrDefault(entry => entry.Name == page);
        return entry is null ? "" : $" <a href=\"{entry.Link}#{heading}\">{text}</a>.";
    }

    private string Timing() =>
        "<b>Gold's lead comes from the clock.</b> Yahoo prices the currencies most of a day before gold. "
        + "With the Federal Reserve's noon rates in their place, gold's net spillover goes from "
        + $"{Signed(byYahoo[Paper.Gold])} to {Signed(atNoon[Paper.Gold])}, on the dates that both have. "
        + "The authors name timing as a limit, and their method is untouched by this.";

    private string Picture()
    {
        const string Title = "Net spillover on the same dates, by when the currencies are priced";
        const string Caveat =
            "The noon series ends with 2025. The euro's place in it is same-day correlation, not a lead in time.";
        return Output(ChartHtml.Of(Plot.Bars(Title, byYahoo, atNoon)) + Notes([Caveat]));
    }
}
