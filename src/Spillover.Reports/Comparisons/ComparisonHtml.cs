namespace Spillover.Reports;

/// <summary>A comparison as HTML: all variants side by side, then the tables of each, folded away.</summary>
internal sealed class ComparisonHtml(ComparisonReport report, ResultHtml html)
{
    public static string TitleOf(ComparisonReport report) => report.Comparison.Names.Caption("Connectedness compared");

    public string Brief() => Overview() + Warnings(report.Warnings) + Details() + EachVariant();

    public string Content() =>
        $"<h1>{Escape(TitleOf(report))}</h1>{Output(Overview() + Warnings(report.Warnings))}"
        + $"<h2>Side by side</h2>{Output(Details())}"
        + $"<h2>Each variant</h2>{Output(EachVariant())}"
        + ReportPage.Provenance(report);

    /// <summary>For above the full report of a what-if, which has the warnings.</summary>
    public string AgainstBaseline()
    {
        string title = report.Comparison.Names.Caption("Against the baseline");
        string content = TableHtml.Of(report.Overview()) + Verdict() + Warnings(report.Failures());
        string changes = string.Concat(Measures.Headline.Select(report.Comparison.Changes).Select(TableHtml.Of));
        return $"<h1>{Escape(title)}</h1>{Output(content + changes + OverTime())}";
    }

    /// <summary>One table and one chart of all variants, and which rankings hold in all of them.</summary>
    private string Overview()
    {
        var net = AssetCharts.Across(report.Comparison, Measure.Net, "NET in the full sample, by variant");
        return TableHtml.Of(report.Overview()) + html.Chart(net) + Verdict();
    }

    private string Verdict() => string.Concat(report.Verdicts().Select(sentence => Callout("finding", sentence)));

    private string Details() => string.Concat(report.Details().Select(TableHtml.Of)) + OverTime();

    private string OverTime() =>
        report.Comparison.HasRolling ? html.Chart(CurveCharts.RollingTci(report.Comparison)) : "";

    private static string Folded(string name, AnalysisReport variant)
    {
        var printed = variant.Sections.SelectMany(section => section.Printed);
        var tables = printed.SelectMany(result => result.ToTables()).Where(table => !table.IsSeries);
        string content = Notes([variant.Analysis.Summary]) + string.Concat(tables.Select(TableHtml.Of));
        return $"<details><summary>{Escape(name)}</summary>{content}</details>";
    }

    private string EachVariant() => string.Concat(report.Estimated.Select(one => Folded(one.Name, one.Report)));
}
