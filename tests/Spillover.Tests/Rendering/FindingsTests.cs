using System.IO.Compression;
using System.Text.RegularExpressions;
using Spillover.Rendering;

namespace Spillover.Tests;

public sealed class FindingsTests : IDisposable
{
    /// <summary>Oil drives gas a day later, and coal has nothing to do with either.</summary>
    private static readonly VarModel Market = VarModel.FromCoefficients(
        ["Gas", "Oil", "Coal"],
        Samples.Rows([1, 0, 0], [0, 1, 0], [0, 0, 1]),
        Samples.Rows([0, 0.7, 0], [0, 0, 0], [0, 0, 0])
    );

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_true_driver_is_named_and_a_bystander_is_not()
    {
        var analysis = ReportTests.Analysed(Market.Simulate(rows: 1500, seed: 1));
        string[] sentences = SentencesOf(analysis);

        Assert.Contains("That is more than chance", sentences[0], StringComparison.Ordinal);
        Assert.Contains(
            "Oil transmits on balance and Gas receives; the NET of Coal cannot",
            sentences[1],
            StringComparison.Ordinal
        );
        Assert.Matches("Oil has the highest NET.*Gas has the lowest NET", sentences[2]);

        double[] tci = analysis.Rolling.Tci["TCI"];
        int lastRow = 100 + Array.IndexOf(tci, tci.Max());
        Assert.Matches(
            Invariant($@"peaked at {tci.Max():F2}% in the window that ends at row {lastRow}\b"),
            sentences[3]
        );
    }

    [Fact]
    public void Unrelated_series_get_no_transmitter_and_no_ranking()
    {
        string[] sentences = SentencesOf(ReportTests.Analysed(Samples.Noise(n: 3, rows: 1500)));
        Assert.Contains("cannot be told from chance", sentences[0], StringComparison.Ordinal);
        Assert.DoesNotMatch(@"S\d", string.Concat(sentences));
    }

    [Fact]
    public void Too_few_dates_for_sound_errors_establish_nothing()
    {
        string[] sentences = SentencesOf(ReportTests.Analysed(Market.Simulate(rows: 300, seed: 1)));
        Assert.Contains("have not been tested", sentences[1], StringComparison.Ordinal);
        Assert.StartsWith("No ranking is established", sentences[2], StringComparison.Ordinal);
    }

    [Fact]
    public void A_wild_price_is_graver_than_a_warning_that_is_listed_before_it()
    {
        var data = PriceFiles.Read(Places.Input("unwarned/one-bad-row.csv"));
        string wild = new Scenario().Run(data).Warnings[0];
        var remarked = new MarketData(data.Close) { Notes = [Wording.Warning("A footer was passed over.")] };
        var analysis = new Scenario().Run(remarked);

        Assert.Equal("A footer was passed over.", analysis.Warnings[0]);
        Assert.Equal(wild[..30], analysis.GravestWarning![..30]);
        Assert.Contains(
            $"warnings: {Markup.Escape(analysis.GravestWarning)}",
            analysis.ToHtml(),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void An_analysis_saves_the_page_and_the_workbook_of_the_results_folder()
    {
        var request = new AnalysisRequest(new(), FlagLine.Parse(""));
        var analysis = request.Scenario.Run(PriceFiles.Read(Places.Input("unwarned/clean.csv")));
        var files = ResultsFolder.Files(request.Report(analysis, forReport: true)).ToDictionary();
        string Written(string name) => AtomicFile.Write(scratch[name], files[name]);

        Assert.Equal(PageWithoutIds(Written("report.html")), PageWithoutIds(analysis.SaveHtml(scratch["own.html"])));
        Assert.Equal(Sheets(Written("results.xlsx")), Sheets(analysis.SaveExcel(scratch["own.xlsx"])));
    }

    private static string[] SentencesOf(Analysis analysis) =>
        [.. new ReportHtml(AnalysisReport.InFull(analysis), ResultHtml.Offline).Findings.Sentences()];

    /// <summary>Ids are random, and so differ between two drawings.</summary>
    private static string PageWithoutIds(string path) => Regex.Replace(File.ReadAllText(path), "sp[0-9a-f]{32}", "");

    private static string[] Sheets(string path)
    {
        using var workbook = ZipFile.OpenRead(path);
        var parts = workbook.Entries.Where(entry => entry.FullName.StartsWith("xl/", StringComparison.Ordinal));
        return [.. parts.Select(part => new StreamReader(part.Open()).ReadToEnd())];
    }
}
