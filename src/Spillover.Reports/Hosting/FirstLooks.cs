namespace Spillover.Reports;

/// <summary>What a page can show of an analysis while its report is still being computed.</summary>
internal static class FirstLooks
{
    /// <summary>With fewer series, source tracing takes no longer than the rolling tables did.</summary>
    private const int FewestForSlowTracing = 15;

    /// <summary>The full-sample table as HTML, and for many series then the same with the rolling index.</summary>
    public static IEnumerable<string> Of(Analysis analysis)
    {
        string title = analysis.Returns.Labels.Caption("First results");
        string total = Invariant($"Total connectedness is {analysis.Table.Tci:F2}%. The whole report takes longer.");
        string opening =
            $"<h2>{Escape(title)}</h2><p>{Escape(analysis.Summary)}</p><p>{total}</p>"
            + Output(Warnings(analysis.Warnings));
        string table = Output(ResultHtml.Offline.Of(analysis.Table));
        yield return opening + table;

        if (analysis.HasRolling && analysis.Table.Size >= FewestForSlowTracing)
        {
            var tci = analysis.Rolling.Tci;
            yield return opening + table + Output(ResultHtml.Offline.Chart(Curves.Of(tci)) + Notes(tci.Notes));
        }
    }
}
