namespace Spillover.Rendering;

/// <summary>Everything that one analysis found: the one list that text, JSON, files and HTML follow.</summary>
internal sealed class AnalysisReport : IReport
{
    /// <summary>The report of an analysis by itself, with nothing further asked for.</summary>
    public AnalysisReport(Analysis analysis)
        : this(analysis, [.. StandardSections.Results(analysis), .. StandardSections.Closing(analysis)]) { }

    public AnalysisReport(Analysis analysis, IReadOnlyList<ReportSection> sections)
    {
        Analysis = analysis;
        Sections = sections;
        Warnings = [.. analysis.Warnings.Concat(sections.SelectMany(section => section.Warnings)).Distinct()];
    }

    public Analysis Analysis { get; }

    /// <summary>In the order of the report.</summary>
    public IReadOnlyList<ReportSection> Sections { get; }

    public IReadOnlyList<string> Warnings { get; set; }

    public string? Command { get; set; }

    public IEnumerable<(string Name, ResultTable Table)> Files => Sections.SelectMany(section => section.Files);

    public IReadOnlyList<ResultTable> ToTables() => [.. Files.Select(file => file.Table)];

    /// <summary>The report that <c>analyze --out</c> writes when nothing further is asked for.</summary>
    public static AnalysisReport InFull(Analysis analysis) => new(analysis, StandardSections.InFull(analysis));

    public JsonFields ToJson()
    {
        var json = new JsonFields
        {
            ["assets"] = Analysis.Table.Assets,
            ["observations"] = Analysis.Returns.RowCount,
            ["lags"] = Analysis.Lags,
            ["horizon"] = Analysis.Scenario.Horizon,
            ["simulated"] = Analysis.Returns.IsSimulated,
            ["source"] = Analysis.Returns.Labels.Source.Key(),
            ["warnings"] = Warnings,
            ["rolling"] = null,
        };
        foreach (var section in Sections)
        {
            section.AddTo(json);
        }

        return json;
    }

    public string Brief(ResultHtml html) => new ReportHtml(this, html, isBrief: true).Brief();

    public string Content() => ReportPage.Content(this);

    public string ToPage() => ReportPage.Of(this);

    public override string ToString()
    {
        var printed = Sections.SelectMany(section => section.Printed).Select(result => result.ToString());
        return string.Join("\n\n", printed.Prepend(Analysis.Summary));
    }
}
