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
        var before = comparison["Baseline"].Roles.Net;
        var after = comparison["Fewer"].Roles.Net;
        var changes = comparison.Changes(Measure.Net);

        Assert.Equal(["Asset", "Baseline", "Fewer", "Difference", "Rank"], changes.Columns);
        Assert.Equal(after["S1"] - before["S1"], changes[1, 3]);
        Assert.Equal($"{before.Ranks()["S1"]} → {after.Ranks()["S1"]}", changes[1, 4]);
        Assert.Equal(double.NaN, changes[0, 2]);
        Assert.Equal(["Baseline"], comparison.Rolling(Measure.Net, "S0").Assets);
    }

    [Fact]
    public void Leaving_an_asset_out_keeps_the_dates_that_it_cost()
    {
        var lateStarter = Samples
            .Returns()
            .Change((row, column, value) => column == 0 && row < 50 ? double.NaN : value);

        var comparison = Plain.LeaveOneOut(lateStarter);

        Assert.Equal([350, 350, 350, 350, 350], comparison.Analyses.Select(analysis => analysis.Returns.RowCount));
        Assert.Equal(
            comparison["Without S2"].Table.Net["S1"],
            comparison.ToFrame(Measure.Net).GetColumn<double>("S1")["Without S2"]
        );
    }

    [Fact]
    public void Leaving_an_asset_out_keeps_the_bands_and_what_remains_of_the_groups()
    {
        var returns = Samples.Returns();
        var scenario = Plain with
        {
            Horizon = 20,
            Bands = new(4),
            Groups = [new("Pair", "s0", "S1"), new("Lone", "S2")],
        };
        var byHand = (
            scenario with
            {
                Assets = ["S1", "S2", "S3"],
                Groups = [new("Pair", "S1"), new("Lone", "S2")],
            }
        ).Run(returns);

        var comparison = scenario.LeaveOneOut(returns);

        Close(byHand.Bands[1].ToMatrix(), comparison["Without S0"].Bands[1].ToMatrix());
        Close(byHand.Groups!.ToMatrix(), comparison["Without S0"].Groups!.ToMatrix());
        Assert.Equal(["Pair", "S3"], comparison["Without S2"].Groups!.Assets);
    }

    [Fact]
    public void A_comparison_says_what_is_wrong_with_each_fit()
    {
        var returns = Samples.Returns(4, 60);
        var thin = Plain with { Name = "Many lags", Lags = 6, Window = null };

        var summary = Plain.Compare(returns, thin).Summary();

        Assert.Contains(summary.Notes, note => note.StartsWith("Many lags: The sample has", StringComparison.Ordinal));
    }

    [Fact]
    public void A_failing_scenario_of_a_sweep_is_named() =>
        Refused(
            () => Plain.Sweep(Samples.Returns(), "p", [1, 200], (scenario, lags) => scenario with { Lags = lags }),
            "Scenario 'p = 200'",
            "rows"
        );

    [Fact]
    public void The_baseline_can_lose_an_asset_or_gain_one()
    {
        var prices = Paper.Prices();
        Assert.Equal(
            [.. Paper.Currencies, Paper.Gold],
            (Paper.Baseline with { Without = [Paper.Bitcoin] }).Run(prices).Table.Assets
        );
        Assert.Equal(
            [Paper.Gold, Paper.DollarIndex],
            (Paper.Baseline with { Assets = [Paper.Gold, Paper.DollarIndex] }).Run(prices).Table.Assets
        );
    }

    [Fact]
    public void An_analysis_states_the_choices_that_change_its_numbers()
    {
        var scenario = Plain with
        {
            Earlier = ["s1", "S3"],
            Without = ["S3"],
            Kernel = new() { Closure = Closure.Absorbing, Damping = 0.5 },
        };
        Assert.Contains(
            "H = 10; S1 moved 1 row earlier; closure 'absorbing'; damping 0.5.",
            scenario.Run(Samples.Returns()).ToString(),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Later_data_do_not_change_the_order_of_a_time_varying_model()
    {
        double[,] identity =
        {
            { 1, 0 },
            { 0, 1 },
        };
        double[,] faint =
        {
            { 0.12, 0 },
            { 0, 0.12 },
        };
        var returns = VarModel.FromCoefficients(["A", "B"], identity, faint, faint).Simulate(4000, seed: 1);
        var scenario = Plain with { Lags = null, Estimator = new TvpVar() };
        Assert.NotEqual(LagSelection.Compare(returns.Slice(0, 150)).Best(), LagSelection.Compare(returns).Best());
        Assert.Equal(
            scenario.Run(returns.Slice(0, 150)).Rolling.Tci["TCI"],
            scenario.Run(returns).Rolling.Tci["TCI"][..51]
        );
    }

    [Fact]
    public void A_fault_in_a_group_names_the_group()
    {
        Refused(
            () => Samples.Energy.Grouped(new AssetGroup("Power", "Oil", "Gas")),
            "The group 'Power' has the name of"
        );
        Refused(() => Samples.Energy.Grouped(new AssetGroup("Fuels", "Coal")), "The group 'Fuels'", "'Coal'");
    }

    [Theory]
    [InlineData(1)]
    [InlineData(10)]
    public void The_same_seed_gives_the_same_bootstrap_on_any_number_of_threads(int block)
    {
        double[] Run(int threads, int seed)
        {
            var (analysis, options) = (
                Plain.Run(Samples.Returns(), new() { Threads = threads }),
                new BootstrapOptions
                {
                    Draws = 50,
                    Seed = seed,
                    BlockLength = block,
                }
            );
            return
            [
                .. Measures.All.SelectMany(measure => analysis.Bootstrap(options).Upper[measure]),
                .. analysis.BootstrapRolling(options, every: 100).Tci.Values,
            ];
        }

        Assert.Equal(Run(1, 5), Run(4, 5));
        Assert.NotEqual(Run(4, 5), Run(4, 6));
    }

    [Fact]
    public void The_interval_of_tci_covers_the_truth_about_as_often_as_it_claims()
    {
        var market = Samples.Market(3);
        double truth = market.Connectedness().Tci;
        int covered = Enumerable
            .Range(1, 200)
            .Count(seed =>
                Plain.Run(market.Simulate(500, seed)).Bootstrap(new() { Draws = 200, Seed = -seed }) is var result
                && result.Lower.Tci <= truth
                && truth <= result.Upper.Tci
            );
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

    [Theory]
    [InlineData("var")]
    [InlineData("tvp")]
    [InlineData("quantile")]
    [InlineData("elastic-net")]
    public void Every_VAR_feeds_the_roles_the_bands_and_the_groups(string model)
    {
        var scenario = Plain with
        {
            Estimator = Model.All.Single(known => known.Name == model).Default,
            Horizon = 20,
            Bands = new(4),
            Groups = [new("G", "S0", "S1")],
        };

        var analysis = scenario.Run(Samples.Returns(3, 130));

        Assert.Equal(1, analysis.Rolling.Stationary.Row(30).Sum(), 1e-12);
        Assert.Equal(analysis.Table.Tci, analysis.Bands.Sum(band => band.Tci), 1e-8);
        Assert.Equal(analysis.Rolling.Tci[30, 0], analysis.RollingBands.Sum(band => band.Tci[30, 0]), 1e-8);
        Assert.Equal(["G", "S2"], analysis.Groups!.Assets);
    }
}
