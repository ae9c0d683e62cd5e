namespace Spillover.Tests;

public class WhatIfTests
{
    private static readonly Scenario Plain = new() { Transform = Transform.None, Lags = 1 };

    [Fact]
    public void A_scenario_keeps_its_own_lists_and_compares_by_value()
    {
        string[] names = ["S0"];
        var scenario = Plain with { Without = names };
        names[0] = "S1";
        Assert.Equal(Plain with { Without = ["S0"] }, scenario);
        Refused(() => Plain with { Horizon = 0 }, "horizon is 0");
    }

    [Fact]
    public void A_comparison_shows_differences_and_changes_of_rank()
    {
        var comparison = Plain.Compare(Samples.Returns(), Plain with { Name = "Fewer", Without = ["S0"] });
        var (before, after, changes) = (comparison["Baseline"].Roles.Net, comparison["Fewer"].Roles.Net, comparison.Changes(Measure.Net));
        Assert.Equal(["Asset", "Baseline", "Fewer", "Difference", "Rank"], changes.Columns);
        Assert.Equal([after["S1"] - before["S1"], $"{before.Ranks()["S1"]} → {after.Ranks()["S1"]}", double.NaN], new[] { changes[1, 3], changes[1, 4], changes[0, 2] });
        Assert.Equal(["Baseline"], comparison.Rolling(Measure.Net, "S0").Assets);
    }

    [Fact]
    public void Leaving_an_asset_out_keeps_the_dates_that_it_cost()
    {
        var comparison = Plain.LeaveOneOut(Samples.Returns().Change((row, column, value) => column == 0 && row < 50 ? double.NaN : value));
        Assert.Equal([350, 350, 350, 350, 350], comparison.Analyses.Select(analysis => analysis.Returns.RowCount));
        Assert.Equal(comparison["Without S2"].Table.Net["S1"], comparison.ToFrame(Measure.Net).GetColumn<double>("S1")["Without S2"]);
    }

    [Fact]
    public void A_failing_scenario_of_a_sweep_is_named() =>
        Refused(() => Plain.Sweep(Samples.Returns(), "p", [1, 200], (scenario, lags) => scenario with { Lags = lags }), "Scenario 'p = 200'", "rows");

    [Fact]
    public void Misleading_data_are_warned_of()
    {
        double level = 100;
        var prices = Samples.Returns(2).Change((row, column, value) => column == 0 ? level += value : 50 + Math.Abs(value));
        static string Warnings(Scenario scenario, Panel data) => string.Join('\n', scenario.Run(data).Warnings);
        Assert.Contains("In S0, the values wander like price levels", Warnings(Plain, prices), StringComparison.Ordinal);
        Assert.Contains("In S1, the values jump about like returns", Warnings(new(), prices), StringComparison.Ordinal);
        Assert.Contains("'S1' is unchanged for 20 rows", Warnings(Plain, prices.Change((row, column, value) => column == 1 && row < 20 ? 50 : value)), StringComparison.Ordinal);
        Assert.Contains("weekends look filled in", Warnings(Plain, prices.Change((row, column, value) => row % 7 is 3 or 4 ? prices[row - (row % 7) + 2, column] : value)), StringComparison.Ordinal);
        Assert.Contains("No rolling results", Warnings(Plain, Samples.Returns(3, 60)), StringComparison.Ordinal);
        Assert.Empty(Plain.Run(Samples.Returns()).Warnings);
        Refused(() => new Scenario().Run(Samples.Returns()), "look like returns", "--transform none");
    }

    [Fact]
    public void One_fault_in_many_series_is_summed_up()
    {
        var stale = Samples.Returns(8).Change((row, column, value) => row / 12 == column ? 0 : value);
        string[] warnings = [.. Plain.Run(stale).Warnings.Where(warning => warning.Contains("unchanged", StringComparison.Ordinal))];
        Assert.Equal(4, warnings.Length);
        Assert.Equal("5 more series are unchanged for 10 rows or more: S3, S4, S5, S6, S7.", warnings[^1]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(10)]
    public void The_same_seed_gives_the_same_bootstrap_on_any_number_of_threads(int block)
    {
        double[] Run(int threads, int seed)
        {
            var (analysis, options) = (Plain.Run(Samples.Returns(), new() { Threads = threads }), new BootstrapOptions { Draws = 50, Seed = seed, BlockLength = block });
            return [.. Measures.All.SelectMany(measure => analysis.Bootstrap(options).Upper[measure]), .. analysis.BootstrapRolling(options, every: 100).Tci.Values];
        }

        Assert.Equal(Run(1, 5), Run(4, 5));
        Assert.NotEqual(Run(4, 5), Run(4, 6));
    }

    [Fact]
    public void The_interval_of_tci_covers_the_truth_about_as_often_as_it_claims()
    {
        var market = Samples.Market(3);
        double truth = market.Connectedness().Tci;
        int covered = Enumerable.Range(1, 200).Count(seed =>
            Plain.Run(market.Simulate(500, seed)).Bootstrap(new() { Draws = 200, Seed = -seed }) is var result && result.Lower.Tci <= truth && truth <= result.Upper.Tci);
        Assert.InRange(covered, 180, 198);
    }

    [Fact]
    public void Probabilities_of_ranks_and_edges_add_up()
    {
        var result = Plain.Run(Samples.Returns()).Bootstrap(new() { Draws = 200 });
        Assert.All(Measures.All, measure => Assert.Equal(1, result.ProbabilityFirst(measure).Sum(), 1e-12));
        var edges = result.EdgeProbability().ToMatrix();
        Close(Dense.Identity(4).Select(own => 1 - own), (edges + edges.Transpose()).ToRowMajorArray());
    }

    [Fact]
    public void Every_estimator_feeds_the_roles_the_bands_and_the_groups() =>
        Assert.All(Enum.GetValues<Model>(), model =>
        {
            var analysis = (Plain with { Estimator = model.Default(), Horizon = 20, Bands = new(4), Groups = [new("G", "S0", "S1")] }).Run(Samples.Returns(3, 130));
            Assert.Equal(1, analysis.Rolling.Stationary.Row(30).Sum(), 1e-12);
            Assert.Equal(analysis.Table.Tci, analysis.Bands.Sum(band => band.Tci), 1e-8);
            Assert.Equal(analysis.Rolling.Tci[30, 0], analysis.RollingBands.Sum(band => band.Tci[30, 0]), 1e-8);
            Assert.Equal(["G", "S2"], analysis.Groups!.Assets);
        });
}
