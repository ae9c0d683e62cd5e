using Spillover.Methods;

namespace Spillover.Reports;

internal sealed class SummarySection(Analysis analysis, SummaryOptions options) : ReportSection
{
    private static readonly Flag<SummaryOptions>[] Flags =
    [
        new("--summary", null, "Add the table of summary statistics.", (options, _) => options)
        {
            Label = "Summary statistics",
        },
        new PropertyFlags<SummaryOptions>(new()) { Needs = new("--summary") }.For(
            "--raw-squares",
            nameof(SummaryOptions.RawSquares),
            null,
            "Take Q² of the squared values, as R does, not of the squared deviations."
        ),
    ];

    public static readonly OptionalSection Option = new(Flags, Request);

    private readonly SummaryStatistics summary = SummaryStatistics.Of(analysis.Returns, options, analysis.Control);

    public override string Heading => "Summary statistics";

    public override IEnumerable<MethodSentence> Method =>
        [
            new(
                "The summary statistics test for normality, for a unit root and for autocorrelation",
                References.JarqueBera,
                References.Ers,
                References.Portmanteau
            ),
        ];

    public override IEnumerable<IResult> Shown => [summary];

    public override IEnumerable<(string Name, ResultTable Table)> Files =>
        [
            File("summary", summary),
            File("summary-values", ResultTable.Of(summary.Series, analysis.Table.Labels.Caption("Summary statistics"))),
            File("summary-correlations", summary.Correlations),
            File("summary-correlations-p", summary.CorrelationPValues),
        ];

    public override IEnumerable<(string Name, ResultTable Table)> ForPrint =>
        [File("summary", summary), ("summary-correlations", ((IResult)summary).ToTables()[1])];

    public override void AddTo(JsonFields json) =>
        json["summary"] = new JsonFields
        {
            ["mean"] = ByAsset(series => series.Mean),
            ["mean_p"] = ByAsset(series => series.MeanP),
            ["variance"] = ByAsset(series => series.Variance),
            ["skewness"] = ByAsset(series => series.Skewness),
            ["skewness_p"] = ByAsset(series => series.SkewnessP),
            ["excess_kurtosis"] = ByAsset(series => series.ExcessKurtosis),
            ["kurtosis_p"] = ByAsset(series => series.KurtosisP),
            ["jb"] = ByAsset(series => series.JarqueBera),
            ["jb_p"] = ByAsset(series => series.JarqueBeraP),
            ["ers"] = ByAsset(series => series.Ers),
            ["ers_stars"] = ByAsset(series => series.ErsStars),
            ["q"] = ByAsset(series => series.Q),
            ["q_p"] = ByAsset(series => series.QP),
            ["q2"] = ByAsset(series => series.QSquared),
            ["q2_p"] = ByAsset(series => series.QSquaredP),
            ["q2_raw"] = ByAsset(series => series.QRawSquared),
            ["q2_raw_p"] = ByAsset(series => series.QRawSquaredP),
            ["kendall"] = JsonFields.Rows(summary.Correlations),
            ["kendall_p"] = JsonFields.Rows(summary.CorrelationPValues),
        };

    private static SectionRequest Request(FlagValues valuesOf, int _)
    {
        var options = Flags.Apply(new(), valuesOf);
        string argument = options.RawSquares ? $", {CSharpText.Of(options)}" : "";
        string code = $"SummaryStatistics.Of(analysis.Returns{argument}).Display();";
        return new(analysis => new SummarySection(analysis, options), _ => code) { Leads = true };
    }

    private IEnumerable<double> ByAsset(Func<SeriesSummary, double> statistic) => summary.Series.Select(statistic);
}
