using Deedle;

namespace Spillover.Tests;

public class PrintedPaperTests
{
    private static Panel Real => Paper.Prices(Places.Reference("prices"));

    /// <summary>The sample without its mark, which stands for real prices that are not the authors'.</summary>
    private static Panel OtherPrices => SimulatedSample.Load().Change((_, _, price) => price);

    [Fact]
    public void Every_figure_of_the_scorecard_has_a_cell_of_its_own()
    {
        var placed = PrintedPart.All.SelectMany(part => part.Cells).Select(cell => cell.Figure).OfType<PrintedFigure>();

        Assert.Empty(PrintedFigure.All.Except(placed));
        Assert.All(PrintedPart.All, part => Assert.Distinct(part.Cells.Select(cell => (cell.Row, cell.Column))));
    }

    [Fact]
    public void A_value_that_rounds_to_print_is_ticked_and_another_has_the_print_beside_it()
    {
        var frame = OneRow(Paper.Gold, ("to", 47.5149), ("From", 13.7151), ("Mine", 1));

        var marked = Paper.InPrint().Compare("table 4", frame);

        Assert.Equal(["✓", "[13.71]", null], MarksOfRow(marked, 0));
        Assert.Contains("As printed: 1 of 2.", marked.Notes[0], StringComparison.Ordinal);
        Assert.Equal("Not in this table, and so not compared: 16 values.", marked.Notes[^1]);
        Assert.Matches(@"Asset +TO +FROM +Mine\nGold futures +47.51 ✓ +13.72 \[13.71\]", marked.ToString());
    }

    [Fact]
    public void Names_dates_and_counts_are_compared_too()
    {
        var quoted = new
        {
            Measure = "TCI",
            Windows = 2815,
            PeakFrom = new DateOnly(2022, 10, 18),
            PeakTo = new DateOnly(2023, 3, 14),
            Mean = double.NaN,
        };
        var leaders = new
        {
            Network = "Baseline",
            TopNET = Paper.Gold,
            TopVC = Paper.Gold,
        };

        var section = Paper.InPrint().Compare("Section 4.2", ResultTable.Of([quoted]));
        var table = Paper.InPrint().Compare("Table 5", ResultTable.Of([leaders]));

        Assert.Equal(["✓", "✓", "[2023-03-13]", "[30.44]"], MarksOfRow(section, 0));
        Assert.Equal(["✓", "[JPY/USD]"], MarksOfRow(table, 0));
    }

    [Fact]
    public void Simulated_data_get_no_tick_even_where_the_digits_agree()
    {
        var marked = Paper.InPrint(SimulatedSample.Load()).Compare("Table 4", OneRow(Paper.Gold, ("TO", 47.51)));

        Assert.Equal((MarkTone.Neutral, "[47.51]"), (marked.Mark(0, 1)?.Tone, marked.Mark(0, 1)?.Text));
        Assert.EndsWith("(simulated data)", marked.Title, StringComparison.Ordinal);
        Assert.DoesNotContain("✓", marked.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_result_that_says_it_is_simulated_gets_no_tick_whatever_the_prices()
    {
        var network = Paper.Baseline.Run(SimulatedSample.Load()).Network;

        var marked = Paper.InPrint().Compare("Table S6.1", network.Pairwise);

        Assert.DoesNotContain("✓", marked.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_difference_is_put_down_to_the_prices_or_to_the_settings()
    {
        var print = Paper.InPrint(OtherPrices);
        var asPaper = Paper.Baseline.Run(OtherPrices).Table;
        var sameDay = (Paper.Baseline with { Horizon = 1 }).Run(OtherPrices).Table;

        Assert.Contains("these prices differ", HintOf(print.Compare("Table S5.1", asPaper)), StringComparison.Ordinal);
        Assert.Contains("not what the paper's", HintOf(print.Compare("Table S5.1", sameDay)), StringComparison.Ordinal);
    }

    [Fact]
    public void Prices_too_short_for_the_papers_window_still_give_marks()
    {
        var print = Paper.InPrint(OtherPrices.Slice(0, 60));

        var marked = print.Compare("Table 4", OneRow(Paper.Gold, ("TO", 1)));

        Assert.Contains("not what the paper's settings give", HintOf(marked), StringComparison.Ordinal);
    }

    [Fact]
    public void An_open_figure_that_is_far_off_is_a_mismatch()
    {
        var kurtosis = PrintedFigure.All.Single(figure => figure is { Measure: "kurtosis", Row: Paper.Gold });

        Assert.Equal(FigureStatus.Mismatch, new Reproduction(OtherPrices).Check(kurtosis).Status);
    }

    [Theory]
    [InlineData(10, true)]
    [InlineData(5, true)]
    [InlineData(1, false)]
    public void The_ticks_follow_the_cells_own_horizon(int horizon, bool asPrinted)
    {
        var table = (Paper.Baseline with { Horizon = horizon }).Run(Real).Table;

        var marked = Paper.InPrint(Real).Compare("Table S5.1", table);

        Assert.Equal(asPrinted, marked.Notes[0] == "✓ As printed: 36 of 36.");
        Assert.Equal(asPrinted ? "✓" : "[10.34]", marked.Mark(0, 5)?.Text);
    }

    [Fact]
    public void The_reasons_under_a_table_are_the_scorecards()
    {
        var statistics = Real.Returns().Describe(Deterministic.InterceptAndTrend, adfLags: 14);

        var notes = Paper.InPrint(Real).Compare("Table 2", statistics).Notes;

        Assert.Contains("As printed: 47 of 56.", notes[0], StringComparison.Ordinal);
        Assert.Matches("^6 values under JB: .*skewness and kurtosis rounded first", notes[1]);
        Assert.Matches("^Gold futures under Kurtosis, .*BTC/USD under SD: .*no known cause", notes[2]);
    }

    [Fact]
    public void A_wrong_name_is_refused_with_the_right_ones()
    {
        var frame = OneRow("Silver", ("TO", 1));

        Refused(() => Paper.InPrint().Compare("Table 9", frame), "'Table 9'", "Table 2, Table 3", "Table S7.1");
        Refused(() => Paper.InPrint().Compare("Table 4", frame), "no cell of Table 4", "BTC/USD", "TO, FROM, NET");
    }

    private static Frame<string, string> OneRow(string row, params (string Name, double Value)[] cells) =>
        Frames.FromColumns([row], cells.Select(cell => cell.Name), (_, column) => cells[column].Value);

    private static IEnumerable<string?> MarksOfRow(MarkedTable marked, int row) =>
        Enumerable.Range(1, marked.ToTable().Columns.Count - 1).Select(column => marked.Mark(row, column)?.Text);

    private static string? HintOf(MarkedTable marked) => marked.Mark(0, 1)?.Hint;
}
