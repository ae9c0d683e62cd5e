namespace Spillover.Reports;

/// <summary>Several variants side by side, and then each by itself.</summary>
internal sealed class ComparisonReport : IReport
{
    public ComparisonReport(IReadOnlyList<VariantResult> results)
    {
        Results = results;
        Estimated =
        [
            .. results.Where(result => result.Report is not null).Select(result => (result.Name, result.Report!)),
        ];
        if (Estimated.Count == 0)
        {
            var errors = ByVariant(results.Select(result => (result.Name, result.Error!)), results.Count);
            throw new SpilloverException(string.Join('\n', errors));
        }

        Comparison = new([.. Estimated.Select(variant => (variant.Name, variant.Report.Analysis))]);
        Warnings = [.. Failures(), .. VariantWarnings()];
    }

    public IReadOnlyList<VariantResult> Results { get; }

    /// <summary>The variants that have results.</summary>
    public IReadOnlyList<(string Name, AnalysisReport Report)> Estimated { get; }

    public Comparison Comparison { get; }

    public IReadOnlyList<string> Warnings { get; }

    public string? Command { get; set; }

    public IEnumerable<(string Name, ResultTable Table)> Files
    {
        get
        {
            yield return ("comparison", Overview());
            yield return ("comparison-rankings", Comparison.Rankings());
            foreach (var measure in Measures.All)
            {
                yield return ($"comparison-{measure.Key()}", Comparison.Values(measure));
            }

            foreach (var (position, table) in Differences().Index())
            {
                yield return ($"difference-{position + 1}", table);
            }
        }
    }

    /// <summary>The rankings that no variant changes, in a sentence for each kind of result.</summary>
    public IEnumerable<string> Verdicts()
    {
        if (Estimated.Count == 1)
        {
            return ["Only one variant has results, so there is nothing to compare."];
        }

        string all = Estimated.Count == 2 ? "both variants" : $"all {Estimated.Count} variants";
        all += Estimated.Count < Results.Count ? " that have results" : "";
        string Sentence(IGrouping<string, Ranking> rankings)
        {
            var held = rankings.Where(ranking => ranking.Holder is not null);
            string[] phrases = [.. held.Select(ranking => $"{ranking.Name}: {ranking.Holder}")];
            return phrases.Length == 0
                ? $"In {rankings.Key}, no highest or lowest place holds in {all}."
                : $"In {rankings.Key}, these hold in {all}. {string.Join(". ", phrases)}.";
        }

        return Comparison.AllRankings().GroupBy(ranking => ranking.Basis).Select(Sentence);
    }

    /// <summary>The one table of all variants. Their warnings stand apart, each said once.</summary>
    public ResultTable Overview() => Comparison.Summary("Variant", notes: []);

    /// <summary>What follows the overview: rankings, differences between periods, and the main measures.</summary>
    public IEnumerable<ResultTable> Details() =>
        [Comparison.Rankings(), .. Differences(), .. Measures.Headline.Select(SideBySide)];

    public IReadOnlyList<ResultTable> ToTables() => [.. Files.Select(file => file.Table)];

    public JsonFields ToJson() =>
        new() { ["comparison"] = Results.Select(result => result.ToJson()), ["warnings"] = Warnings };

    public string Brief(ResultHtml html) => new ComparisonHtml(this, html).Brief();

    public string Content() => new ComparisonHtml(this, ResultHtml.Offline).Content();

    public string ToPage() => Page.SelfContained(ComparisonHtml.TitleOf(this), Content());

    public override string ToString()
    {
        var further = Estimated.SelectMany(variant => FurtherText(variant.Name, variant.Report));
        return string.Join("\n\n", [Overview(), string.Join('\n', Verdicts()), .. Details(), .. further]);
    }

    /// <summary>Each text once, after the names of the variants that it concerns unless it concerns all.</summary>
    private static IEnumerable<string> ByVariant(IEnumerable<(string Name, string Text)> remarks, int variants) =>
        remarks
            .GroupBy(remark => remark.Text, remark => remark.Name)
            .Select(names => names.Count() == variants ? names.Key : $"{string.Join(" | ", names)}: {names.Key}");

    /// <summary>What flags asked for beyond the scenario, which no side-by-side table holds.</summary>
    private static IEnumerable<object> FurtherText(string name, AnalysisReport report)
    {
        IResult[] further =
        [
            .. report.Sections.Where(section => section.IsAsked).SelectMany(section => section.Printed),
        ];
        return further.Length == 0 ? [] : [$"{name}:", .. further];
    }

    /// <summary>With more than two variants, a column for each difference would make the table too wide.</summary>
    private ResultTable SideBySide(Measure measure) =>
        Estimated.Count == 2 ? Comparison.Changes(measure) : Comparison.Values(measure);

    private IEnumerable<ResultTable> Differences() =>
        Results
            .Where(result => result.Difference is not null)
            .Select(result =>
                result.Difference!.ToTable($"'{result.Name}' less '{result.FirstPeriod}', bias-corrected")
            );

    public IEnumerable<string> Failures()
    {
        var failed = Results.Where(result => result.Error is not null);
        foreach (var names in failed.GroupBy(result => result.Error, result => $"'{result.Name}'"))
        {
            yield return $"{Wording.List(names)} could not be estimated. {names.Key}";
        }

        foreach (var result in Results.Where(result => result.DifferenceError is not null))
        {
            yield return $"The change from '{result.FirstPeriod}' to '{result.Name}' has no standard errors. "
                + result.DifferenceError;
        }
    }

    private IEnumerable<string> VariantWarnings()
    {
        var warnings = Estimated.SelectMany(
            variant => variant.Report.Warnings,
            (variant, text) => (variant.Name, text)
        );
        return ByVariant(warnings, Estimated.Count);
    }
}
