namespace Spillover.Rendering;

/// <summary>An analysis as one page, with its results in sections.</summary>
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
        var analysis = report.Analysis;
        var html = new ReportHtml(report, ResultHtml.Offline);
        string opening =
            $"<h1>{Escape(Title(report))}</h1>"
            + $"<p>{Escape(analysis.Summary)} The measures describe forecast variance; they do not show causes.</p>"
            + Output(Callout("finding", Headline(analysis.Roles, html.Floor)) + Warnings(report.Warnings));
        return opening + string.Concat(html.Sections.Select(part => Section(part.Section, part.Html)));
    }

    private static string Title(AnalysisReport report) =>
        report.Analysis.Returns.Labels.Caption("Connectedness report");

    private static string Headline(AssetRoles roles, string? floor)
    {
        string total = Invariant($"Total connectedness is {roles.Tci:F2}%. {floor}").TrimEnd();
        return $"{total} Highest NET: {roles.Net.Leaders}. Highest F_out: {roles.OutFlow.Leaders}. "
            + $"Highest VC: {roles.ViralCentrality.Leaders}.";
    }

    private static string Section(ReportSection section, string results)
    {
        if (results.Length == 0)
        {
            return "";
        }

        return $"<h2>{Escape(section.Heading)}</h2><p>{Escape(section.Introduction)}</p>{Output(results)}";
    }
}
