namespace Spillover.Tests;

public sealed class LatexPageTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_papers_table_takes_small_type_and_stays_in_one_piece()
    {
        string latex = Paper.PrintedTable().ToLatex();
        Assert.Contains(@"\footnotesize\setlength{\tabcolsep}", latex, StringComparison.Ordinal);
        Assert.Equal(1, latex.AsSpan().Count(@"\begin{tabular}"));
        Assert.DoesNotContain(@"\tabcolsep", Samples.Energy.ToLatex(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_table_too_wide_for_small_type_continues_in_blocks_that_lose_no_column()
    {
        string[] headings = ["Asset", .. Samples.Names(30)];
        object?[] row = ["A", .. Enumerable.Range(0, 30).Select(column => (object)(100.0 + column))];
        string[] lines = ResultTable.FromRows("Wide", headings, [row]).ToLatex().Split(" \\\\\n");
        string[][] blocks =
        [
            .. lines.Where(line => line.StartsWith("\\midrule\nA ", StringComparison.Ordinal)).Select(Cells),
        ];
        Assert.Equal([10, 10, 10], blocks.Select(cells => cells.Length));
        Assert.Equal(row[1..].Select(cell => Invariant($"{cell:F2}")), blocks.SelectMany(cells => cells));

        static string[] Cells(string line) => line.Split(" & ")[1..];
    }

    [Fact]
    public void Numbers_given_as_text_get_a_true_minus_and_raised_stars()
    {
        object?[][] rows =
        [
            ["R² ≤ 1", "-9.704***"],
            ["", "(0.000)"],
        ];
        string latex = ResultTable.FromRows("", ["", "A"], rows).ToLatex();
        Assert.Contains("{tabular}{lr}", latex, StringComparison.Ordinal);
        Assert.Contains(@"R$^2$ $\le$ 1 & $-$9.704$^{***}$", latex, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(11)]
    [InlineData(12)]
    public void TeX_finds_nothing_that_overflows_the_page_of_an_article(int points)
    {
        string tables = string.Join("\\clearpage\n", WideResults().Select(result => result.ToLatex()));
        string preamble = $"\\documentclass[{points}pt]{{article}}\\usepackage{{booktabs,longtable}}";
        scratch.Write("page.tex", $"{preamble}\\begin{{document}}\n{tables}\\end{{document}}");

        // A longtable has its final widths only in the second pass.
        for (int pass = 0; pass < 2; pass++)
        {
            string log = Programs.Run("pdflatex", scratch.Root, "-interaction=nonstopmode", "-draftmode", "page.tex");
            Assert.DoesNotMatch("(?m)^(!|Overfull|.*Float too large).*", log);
        }
    }

    private static IResult[] WideResults()
    {
        var prices = SimulatedSample.Load().Align();
        var analysis = Paper.Baseline.Run(prices);
        string[] kinds = ["S", "Morgan Stanley World Index ", "WWMMWWMM_LONG_UNBROKEN_NAME_"];
        var returns = Samples.Returns(20);
        var columns = returns.Assets.Select((asset, i) => ($"{kinds[i % kinds.Length]}{i}", returns[asset]));
        var longNames = new Scenario
        {
            Transform = Transform.None,
            Lags = 1,
            Window = null,
        }.Run(Panel.FromColumns(columns));
        return
        [
            analysis,
            analysis.Returns.Describe(),
            analysis.Rolling.States(),
            Paper.Auxiliary.Run(prices).Table,
            Scorecard.Of(prices),
            prices.Slice(0, 90),
            longNames,
        ];
    }
}
