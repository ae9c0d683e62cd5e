using System.Text.RegularExpressions;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Spillover.Rendering;
using Word = DocumentFormat.OpenXml.Wordprocessing;

namespace Spillover.Tests;

public sealed class ManuscriptTests : IDisposable
{
    private static readonly Scenario Plain = new()
    {
        Transform = Transform.None,
        Lags = 1,
        Window = null,
    };

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Ten_awkward_names_compile_with_every_citation_and_the_table_stands_sideways_in_one_piece()
    {
        string[] names =
        [
            "S&P 500",
            @"50% \input{x}",
            "Łódź",
            "a_b^c#1",
            "Москва",
            "Gold futures",
            "EUR/USD",
            "JPY/USD",
            "GBP/USD",
            "CNY/USD",
        ];
        var returns = Samples.Returns(n: 10, rows: 260);
        var named = returns.WithColumns(names.Zip(returns.Assets, (name, asset) => (name, returns[asset])), "Returns");
        var scenario = Plain with { Window = 200, Horizon = 40, Bands = new(5) };
        scenario.Run(named.AsSimulated()).SaveManuscript(scratch.Root);

        string table = File.ReadAllText(scratch["table-connectedness.tex"]);
        Assert.Contains(@"\begin{sidewaystable}", table, StringComparison.Ordinal);
        Assert.Equal(1, table.AsSpan().Count(@"\begin{tabular}"));
        AssertEachHasItsOwn("caption");
        AssertEachHasItsOwn("label");

        string text = Compiled();
        Assert.Contains("The data are simulated", text, StringComparison.Ordinal);
        Assert.Contains("Diebold and Yilmaz, 2012", text, StringComparison.Ordinal);
        Assert.Contains("(simulated data)", File.ReadAllText(scratch["figure-tci.svg"]), StringComparison.Ordinal);
    }

    [Fact]
    public void A_model_whose_tables_are_means_over_time_prints_each_of_them_once()
    {
        var scenario = Plain with { Estimator = new TvpVar(), Window = 100, Bands = new(5), Horizon = 20 };
        scenario.Run(Samples.Returns(n: 2, rows: 150)).SaveManuscript(scratch.Root);
        AssertEachHasItsOwn("caption");
    }

    [Fact]
    public void The_Word_file_is_valid_and_its_table_holds_the_numbers()
    {
        var analysis = Plain.Run(Samples.Returns(n: 30));
        var manuscript = Manuscript.Of(new AnalysisReport(analysis));
        string path = AtomicFile.Write(scratch["results.docx"], manuscript.Files.ToDictionary()["results.docx"]);

        using var document = WordprocessingDocument.Open(path, isEditable: false);
        Assert.Empty(
            new OpenXmlValidator()
                .Validate(document, TestContext.Current.CancellationToken)
                .Select(fault => fault.Description)
        );

        // The table is too wide for a page, so its first row runs on through the blocks.
        var body = document.MainDocumentPart!.Document!.Body!;
        var firstRows = body.Elements<Word.Table>().Select(table => table.Elements<Word.TableRow>().ElementAt(1));
        var cells = firstRows.SelectMany(row => row.Elements<Word.TableCell>().Skip(1)).Select(cell => cell.InnerText);
        Assert.Equal(
            analysis.Table.Assets.Select(source => Invariant($"{analysis.Table["S0", source]:F2}")),
            cells.Take(30)
        );
        Assert.Contains("We study 30 series", body.InnerText, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(
        "--lags 2 --horizon 7",
        "VAR(2) with an intercept by least squares|horizon of 7",
        "pesaran1998",
        "schwarz1978"
    )]
    [InlineData("--lags aic --identification cholesky", "Akaike|Cholesky", "diebold2009", "pesaran1998")]
    [InlineData("--model quantile --quantile 0.1", "0.1 quantile|uncentred", "chatziantoniou2021", "schmeiser1982")]
    [InlineData(
        "--model tvp --kappa2 0.9 --lags 1",
        "0.9 for the covariance|first 100 obs",
        "antonakakis2020",
        "friedman2010"
    )]
    [InlineData("--transform log --every week --jackknife", "log returns|each week", "quenouille1956", "efron1979")]
    [InlineData(
        "--closure absorbing --damping 0.6 --bootstrap 20",
        "it stays|damping of 0.6|20 draws",
        "efron1979",
        "knsch1989"
    )]
    public void The_methods_state_what_was_run_and_cite_nothing_else(
        string flags,
        string phrases,
        string cited,
        string uncited
    )
    {
        var request = new AnalysisRequest(new() { Window = null }, FlagLine.Parse(flags));
        var analysis = request.Scenario.Run(PriceFiles.Read(Places.Input("unwarned/clean.csv")));
        var methods = new MethodsParagraph([("", request.Report(analysis))]);

        string text = Assert.Single(methods.AsText());
        Assert.All(phrases.Split('|'), phrase => Assert.Contains(phrase, text, StringComparison.Ordinal));
        Assert.Contains(methods.Bibliography, reference => reference.Key == cited);
        Assert.DoesNotContain(methods.Bibliography, reference => reference.Key == uncited);
    }

    [Fact]
    public void A_comparison_says_once_what_its_variants_share_and_then_what_sets_each_apart()
    {
        var comparison = Plain.Compare(Samples.Returns(), Plain with { Name = "Short", Horizon = 2 });
        comparison.SaveManuscript(scratch.Root);

        string methods = File.ReadAllText(scratch["methods.tex"]);
        Assert.Equal(1, Regex.Count(methods, "by least squares"));
        Assert.Matches(@"Variant “Short”\.\nWe decompose [^\n]* horizon of 2 ", methods);
        Assert.Contains("Short: Connectedness, H = 2", Compiled(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_writer_s_own_paper_is_kept_and_an_earlier_run_is_replaced()
    {
        var analysis = Plain.Run(Samples.Returns());
        analysis.SaveManuscript(scratch["earlier"]);
        analysis.SaveManuscript(scratch["earlier"]);

        string own = scratch.Write("mine/main.tex", "My paper");
        Assert.Throws<SpilloverException>(() => analysis.SaveManuscript(scratch["mine"]));
        Assert.Equal([own], Directory.GetFiles(scratch["mine"]));
        Assert.Equal("My paper", File.ReadAllText(own));
    }

    private void AssertEachHasItsOwn(string command)
    {
        string[] parts = Directory.GetFiles(scratch.Root, "*-*.tex");
        string[] texts = [.. parts.Select(part => Regex.Match(File.ReadAllText(part), $@"\\{command}\{{[^}}]+").Value)];
        Assert.DoesNotContain("", texts);
        Assert.Distinct(texts);
    }

    /// <summary>The text of the PDF that main.tex gives, on one line.</summary>
    private string Compiled()
    {
        string Latex() =>
            Programs.Run("pdflatex", scratch.Root, "-interaction=nonstopmode", "-no-shell-escape", "main");
        Latex();
        Programs.Run("bibtex", scratch.Root, "main");
        Latex();
        Assert.DoesNotMatch("Overfull|Float too large|undefined|multiply", Latex());
        return Regex.Replace(Programs.Run("pdftotext", scratch.Root, "main.pdf", "-"), @"\s+", " ");
    }
}
