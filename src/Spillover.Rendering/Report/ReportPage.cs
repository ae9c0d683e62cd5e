namespace Spillover.Rendering;

/// <summary>An analysis as one page: its findings, its contents, and then its results in folded sections.</summary>
internal static class ReportPage
{
    /// <summary>The table of more assets than this needs a wider page.</summary>
    private const int MostOnNarrowPage = 24;

    public static string Of(AnalysisReport report)
    {
        bool wide = report.Analysis.Table.Size > MostOnNarrowPage;
        return Page.SelfContained(Title(report), Content(report), wide);
    }

    /// <summary>The report without a page around it, and without the chart library.</summary>
    public static string Content(AnalysisReport report)
    {
        var html = new ReportHtml(report, ResultHtml.Offline);
        var sections = html.Sections.Where(part => part.Html.Length > 0).ToArray();
        return $"<h1>{Escape(Title(report))}</h1><p>{Escape(report.Analysis.Summary)}</p>"
            + Output(Opening(report, html.Findings))
            + Contents(sections.Select(part => part.Section))
            + string.Concat(sections.Select(part => Folded(part.Section, part.Html)))
            + Provenance(report)
            + Script(["report.js"], "wireSections();");
    }

    /// <summary>The version that made a report, and how to make it again.</summary>
    public static string Provenance(IReport report)
    {
        string made = $"Made with Spillover Notebooks {SettingsSection.Version}.";
        string how = report.Command is null
            ? "To repeat it without code, call <code>analysis.Scenario.Save(\"scenario.json\")</code>, and with your files run:"
            : "This command repeats it:";
        string command = report.Command ?? "spillover analyze FILES --scenario scenario.json --out results";
        return $"<div class=\"provenance\"><p>{made} {how}</p><pre><code>{Escape(command)}</code></pre></div>";
    }

    private static string Title(AnalysisReport report) =>
        report.Analysis.Returns.Labels.Caption("Connectedness report");

    private static string Opening(AnalysisReport report, Findings findings)
    {
        string sentences = string.Concat(findings.Sentences().Select(sentence => $"<li>{Escape(sentence)}</li>"));
        string list = $"<ul class=\"findings\">{sentences}</ul>";
        if (report.Warnings is not [var first, ..] all)
        {
            return list;
        }

        string gravest = report.Analysis.GravestWarning ?? first;
        string lead = all.Count == 1 ? Wording.Warning(gravest) : $"The gravest of {all.Count} warnings: {gravest}";
        return list + Callout("warning", lead) + Warnings(all.Where(warning => warning != gravest));
    }

    private static string IdOf(ReportSection section) => FileNames.Slug(section.Heading);

    private static string Contents(IEnumerable<ReportSection> sections)
    {
        var links = sections.Select(section => $"<a href=\"#{IdOf(section)}\">{Escape(section.Heading)}</a>");
        return $"<nav class=\"contents\" aria-label=\"Contents\"><b>Contents</b> {string.Join(' ', links)}</nav>";
    }

    /// <summary>The connectedness table, which every reader wants, starts unfolded.</summary>
    private static string Folded(ReportSection section, string results) =>
        $"<details class=\"section\" id=\"{IdOf(section)}\"{(section is TableSection ? " open" : "")}>"
        + $"<summary><h2>{Escape(section.Heading)}</h2></summary>"
        + $"<p>{Escape(section.Introduction)}</p>{Output(results)}</details>";
}
