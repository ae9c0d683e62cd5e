namespace Spillover.Rendering;

/// <summary>An analysis as one page, with a section for each of its findings.</summary>
internal static class Report
{
    /// <summary>The table of more assets than this needs a wider page.</summary>
    private const int MostOnNarrowPage = 24;

    public static string Page(Findings findings)
    {
        var analysis = findings.Analysis;
        var html = new FindingsHtml(findings, ResultHtml.Offline);
        string title = analysis.Returns.Labels.Caption("Connectedness report");
        string opening =
            $"<h1>{Escape(title)}</h1>"
            + $"<p>{Escape(analysis.Summary)} The measures describe forecast variance; they do not show causes.</p>"
            + Output(Callout("finding", Headline(findings)) + Warnings(findings.Warnings));
        var sections = findings.All.Select(finding => Section(finding, html));
        bool wide = analysis.Table.Size > MostOnNarrowPage;
        return Rendering.Page.SelfContained(title, opening + string.Concat(sections), wide);
    }

    private static string Headline(Findings findings)
    {
        var roles = findings.Analysis.Roles;
        return Invariant($"Total connectedness is {roles.Tci:F2}%. Highest NET: {roles.Net.Leaders}. ")
            + $"Highest F_out: {roles.OutFlow.Leaders}. Highest VC: {roles.ViralCentrality.Leaders}.";
    }

    private static string Section(Finding finding, FindingsHtml html)
    {
        string results = string.Concat(finding.Shown.Select(html.InFull));
        if (results.Length == 0)
        {
            return "";
        }

        return $"<h2>{Escape(finding.Heading)}</h2><p>{Escape(finding.Introduction)}</p>{Output(results)}";
    }
}
