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
    /// <param name="isLive">Whether they can be edited and run.</param>
    public static string Html(IReadOnlyList<SiteEntry> entries, bool isLive)
    {
        bool anySimulated = entries.Any(entry => entry.Simulated);
        bool isMixed = anySimulated && entries.Any(entry => !entry.Simulated);
        bool hasPaper = entries.Any(IsOfThePaper);
        var sections = entries.GroupBy(entry => entry.Section).Select(section => Section(section, isMixed));
        return (anySimulated && !isMixed ? Output(Callout("warning", "These pages were run on simulated data.")) : "")
            + "<h1>Spillover Notebooks</h1>"
            + Doors.Html(entries, isLive)
            + (hasPaper ? Citation : "")
            + (isLive ? LivePages.IndexNotice : LivePages.FrozenNotice)
            + (hasPaper ? new FindingsSummary(entries).Html() : "")
            + "<p>Each page below is a notebook that has just been run: "
            + "its numbers and pictures come from the code shown above them.</p>"
            + string.Concat(sections)
            + (hasPaper ? PaperMap.Html(entries) : "")
            + (isLive && entries.Any(entry => entry.Exercises > 0) ? LivePages.IndexProgress : "");
    }

    /// <summary>Known by name, since a user's own folder may well be called "paper" too.</summary>
    public static bool IsOfThePaper(SiteEntry entry) => entry is { Section: "paper", Name: "01-data" };

    private static string Section(IGrouping<string, SiteEntry> section, bool marksSimulated)
    {
        string items = string.Concat(section.Select(entry => Item(entry, marksSimulated)));
        return $"<h2>{Escape(SiteEntry.TitleOf(section.Key))}</h2><ul class=\"pages\">{items}</ul>";
    }

    private static string Item(SiteEntry entry, bool marksSimulated)
    {
        string failed = entry.Failed ? " <b>(failed)</b>" : "";
        string simulated = marksSimulated && entry.Simulated ? " (simulated data)" : "";
        string exercises = entry.Exercises > 0 ? $" {LivePages.Progress(entry.Name, entry.Exercises)}" : "";
        return $"<li><a href=\"{entry.Link}\">{Escape(entry.Title)}</a>{failed}{simulated}{exercises}"
            + $"<br>{entry.Question}</li>";
    }
}
