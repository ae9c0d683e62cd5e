namespace Spillover.Cli;

/// <summary>The top of the index: a way in for each kind of reader, as far as the site has pages for them.</summary>
internal static class Doors
{
    public static string Html(IReadOnlyList<SiteEntry> entries, bool isLive)
    {
        string? paper = entries.FirstOrDefault(IndexPage.IsOfThePaper)?.Link;
        string? lesson = entries.FirstOrDefault(entry => entry.Section == "lessons")?.Link;
        string? notebook = entries.FirstOrDefault(entry => entry.Name == "your-own-data")?.Link;
        var (ownData, how) = isLive
            ? ($"{LivePages.Analyze}.html", "Drop price files and read the report. No code, and nothing is uploaded.")
            : (notebook, "From a file of prices to a report, in a few lines.");
        string doors =
            Door(paper, "Reproduce the paper", "Its tables and figures, recomputed one step at a time.")
            + Door(lesson, "Learn the method", "Lessons that start by hand, with exercises that check your answer.")
            + Door(ownData, "Analyse your own data", how);
        return doors.Length == 0 ? "" : $"<div class=\"doors\">{doors}</div>";
    }

    private static string Door(string? link, string title, string text) =>
        link is null ? "" : $"<a href=\"{link}\"><b>{title}</b> <span>{text}</span></a>";
}
