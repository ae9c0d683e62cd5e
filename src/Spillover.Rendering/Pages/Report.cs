namespace Spillover.Rendering;

/// <summary>An analysis as one page, with a section for each of its findings.</summary>
internal static class Report
{
    /// <summary>The table of more assets than this needs a wider page.</summary>
    private const int MostOnNarrowPage = 24;

    public static string Page(Findings findings)
    {
        bool wide = findings.Analysis.Table.Size > MostOnNarrowPage;
        return Rendering.Page.SelfContained(Title(findings), Content(findings), wide);
    }

    /// <summary>The report without a page around it, and without the chart library.</summary>
    public static string Content(Findings findings)
    {
        var analysis = findings.Analysis;
        var html = new FindingsHtml(findings, ResultHtml.Offline);
        string opening =
            $"<h1>{Escape(Title(findings))}</h1>"
            + $"<p>{Escape(analysis.Summary)} The measures describe forecast variance; they do not show causes.</p>"
            + Output(Callout("finding", Headline(analysis.Roles, html.Floor)) + Warnings(findings.Warnings));
        return opening + string.Concat(html.Sections.Select(section => Section(section.Finding, section.Html)));
    }

    private static string Title(Findings findings) => findings.Analysis.Returns.Labels.Caption("Connectedness report");

    private static string Headline(AssetRoles roles, string? floor)
    {
        string total = Invariant($"Total connectedness is {roles.Tci:F2}%. {floor}").TrimEnd();
        return $"{total} Highest NET: {roles.Net.Leaders}. Highest F_out: {roles.OutFlow.Leaders}. "
            + $"Highest VC: {roles.ViralCentrality.Leaders}.";
    }

    private static string Section(Finding finding, string results)
    {
        if (results.Length == 0)
        {
            return "";
        }

        return $"<h2>{Escape(finding.Heading)}</h2><p>{Escape(finding.Introduction)}</p>{Output(results)}";
    }
}
