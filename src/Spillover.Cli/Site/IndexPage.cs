using static Spillover.Rendering.Markup;

namespace Spillover.Cli;

/// <summary>The content of the site's first page.</summary>
internal static class IndexPage
{
    private const string Citation =
        "<p>The notebooks recompute, and then question, <cite>Markovian Shock-Source Tracing and Multidimensional "
        + "Asset Roles in Exchange Rates, Gold Futures, and Bitcoin</cite>, a preprint by Seung Ho Choi, Seoin Jang, "
        + "Hyunwoo Lee and Hayoung Choi. With the paper beside you, start from "
        + $"<a href=\"#{PaperMap.Id}\">the map of its sections, tables and figures</a>.</p>";

    /// <param name="entries">The site's pages, in reading order.</param>
    /// <param name="liveNotice">HTML that says how to edit and run the pages, and links the live site's tools.</param>
    public static string Html(IReadOnlyList<SiteEntry> entries, string liveNotice)
    {
        bool anySimulated = entries.Any(entry => entry.Simulated);
        bool isMixed = anySimulated && entries.Any(entry => !entry.Simulated);
        bool hasPaper = entries.Any(IsOfThePaper);
        var sections = entries.GroupBy(entry => entry.Section).Select(section => Section(section, isMixed));
        return (anySimulated && !isMixed ? Output(Callout("warning", "These pages were run on simulated data.")) : "")
            + "<h1>Spillover Notebooks</h1>"
            + (hasPaper ? Citation : "")
            + liveNotice
            + (hasPaper ? new FindingsSummary(entries).Html() : "")
            + "<p>Each page below is a notebook that has just been run: "
            + "its numbers and pictures come from the code shown above them.</p>"
            + string.Concat(sections)
            + (hasPaper ? PaperMap.Html(entries) : "");
    }

    /// <summary>Known by name, since a user's own folder may well be called "paper" too.</summary>
    private static bool IsOfThePaper(SiteEntry entry) => entry is { Section: "paper", Name: "01-data" };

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
