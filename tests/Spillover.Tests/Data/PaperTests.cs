namespace Spillover.Tests;

public class PaperTests
{
    private static Panel Real => Paper.Prices(Places.Reference("prices"));

    private static string SampleParameters =>
        File.ReadAllText(Path.Combine(Places.Repository, "data", SimulatedSample.ParametersFile));

    [Fact]
    public void Every_printed_figure_has_the_value_and_status_of_an_independent_computation()
    {
        var figures = Scorecard.Of(Real).Figures;
        string[][] expected = Peers.Cells("paper/published.csv");
        Close(expected.Select(row => Peers.Number(row[5])), figures.Select(figure => figure.Computed), 5.1e-7);
        Assert.Equal(expected.Select(row => row[7]), figures.Select(figure => Wording.Word(figure.Status)));

        var counts = figures.CountBy(figure => figure.Status).OrderBy(count => count.Key);
        Assert.Equal([213, 28, 3], counts.Select(count => count.Value));
    }

    [Fact]
    public void Other_prices_fail_the_scorecard()
    {
        var scorecard = Scorecard.Of(SimulatedSample.Load().Change((_, _, price) => price));
        Assert.False(scorecard.Passed);
        Assert.Contains("disagree", scorecard.Verdict, StringComparison.Ordinal);
    }

    [Fact]
    public void On_the_sample_only_what_follows_from_the_printed_table_is_checked()
    {
        var scorecard = Scorecard.Of(SimulatedSample.Load());
        Assert.Equal(Enumerable.Repeat(FigureStatus.Consistent, 54), scorecard.Figures.Select(figure => figure.Status));
        Assert.Contains("no reproduction is claimed", scorecard.Verdict, StringComparison.Ordinal);
    }

    [Fact]
    public void The_chain_is_periodic_in_49_baseline_and_75_auxiliary_windows()
    {
        static int PeriodicWindows(Scenario scenario)
        {
            var rolling = scenario.Run(Real).Rolling;
            var tables = Enumerable.Range(0, rolling.Count).Select(rolling.Table);
            return tables.Count(table => table.NetNetwork().SourceTracingKernel().Period > 1);
        }

        Assert.Equal(49, PeriodicWindows(Paper.Baseline));
        Assert.Equal(75, PeriodicWindows(Paper.Auxiliary));
    }

    [Fact]
    public void Moving_the_currencies_earlier_ends_golds_lead()
    {
        var shifted = (Paper.Baseline with { Earlier = Paper.Currencies }).Run(Real);
        Assert.Equal(2913, shifted.Returns.RowCount);
        Close([-1.725, 1.465, 8.598, -4.259, -3.189, -0.890], shifted.Roles.Net, 5e-4);
        Assert.Equal(0.375, shifted.Roles.OutFlow["EUR/USD"], 5e-4);
        Assert.Equal(-0.86, shifted.Rolling.Net.Mean()[Paper.Gold], 2);
    }

    [Fact]
    public void The_exact_reach_and_the_bootstrap_give_the_known_answers()
    {
        var analysis = Paper.Baseline.Run(Real);
        Close([1.6656, 1.6739, 1.7395, 1.7048, 1.0585, 1.6929], analysis.Kernel.ExactReach(), 5e-5);
        var bootstrap = analysis.Bootstrap();
        Assert.Equal(1, bootstrap.ProbabilityFirst(Measure.Net)[Paper.Gold]);
        Assert.InRange(bootstrap.ProbabilityFirst(Measure.OutFlow)[Paper.Gold], 0.6, 0.73);
    }

    [Fact]
    public void The_sample_is_what_its_parameters_draw()
    {
        using var scratch = new Scratch();
        string file = scratch.Write("sample.csv", SimulatedSample.Draw(SampleParameters));
        var drawn = PriceFiles.Read(file).Close;

        Assert.True(drawn.IsSimulated);
        Close(SimulatedSample.Load().Values, drawn.Values, 0);
        Assert.All(drawn.Assets, asset => Assert.True(Moments.Of(drawn.Returns()[asset]).Kurtosis > 4));
    }

    [Fact]
    public void The_samples_parameters_are_those_of_the_real_prices() =>
        Assert.Equal(SampleParameters, SimulatedSample.Fit(Real));

    [Fact]
    public void A_folder_without_a_ticker_names_the_file()
    {
        using var scratch = new Scratch();
        Refused(() => Paper.Prices(scratch.Root), "lacks JPY=X.csv", "spillover fetch");
    }
}
