using static Spillover.Rendering.Markup;

namespace Spillover.Cli;

/// <summary>The content of the site's first page.</summary>
internal static class IndexPage
{
    /// <param name="entries">The site's pages, in reading order.</param>
    /// <param name="liveNotice">HTML that says how to edit and run the pages, and links the live site's tools.</param>
    public static string Html(IReadOnlyList<SiteEntry> entries, string liveNotice)
    {
        bool anySimulated = entries.Any(entry => entry.Simulated);
        bool isMixed = anySimulated && entries.Any(entry => !entry.Simulated);
        var sections = entries.GroupBy(entry => entry.Section).Select(section => Section(section, isMixed));
        return (anySimulated ? SimulatedWarning(isMixed) : "")
            + "<h1>Spillover Notebooks</h1>"
            + "<p>Each page is a notebook that has just been run: "
            + "its numbers and pictures come from the code shown above them.</p>"
            + liveNotice
            + string.Concat(sections);
    }

    private static string SimulatedWarning(bool isMixed)
    {
        string which = isMixed ? "The marked" : "These";
        return Output(Callout("warning", $"{which} pages were run on simulated data. {Paper.HowToGetRealPrices}"));
    }

    private static string Section(IGrouping<string, SiteEntry> section, bool marksSimulated)
    {
        string items = string.Concat(section.Select(entry => Item(entry, marksSimulated)));
        return $"<h2>{Escape(SiteEntry.TitleOf(section.Key))}</h2><ul class=\"pages\">{items}</ul>";
    }

    private static string Item(SiteEntry entry, bool marksSimulated)
    {
        string failed = entry.Failed ? " <b>(failed)</b>" : "";
        string simulated = marksSimulated && entry.Simulated ? " (simulated data)" : "";
        return $"<li><a href=\"{entry.Link}\">{Escape(entry.Title)}</a>{failed}{simulated}<br>{entry.Question}</li>";
    }
}
