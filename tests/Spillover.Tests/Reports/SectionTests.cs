using System.Text.Json.Nodes;
using Spillover.Methods;
using Spillover.Rendering;

namespace Spillover.Tests;

public class SectionTests
{
    private static readonly Panel Returns = Samples.Returns(4, 160);

    [Theory]
    [InlineData("--lags 1 --seed 3", "--seed has no effect")]
    [InlineData("--lags 1 --model tvp --prior connectedness-approach-minnesota --window 50", "--window has no effect")]
    [InlineData("--model tvp --prior-variance 0.2", "--prior-variance has no effect")]
    [InlineData("--model elastic-net --penalty 0 --mix 1 --no-rolling", "--mix has no effect")]
    [InlineData("--states-from-past 20", "BIC chose the lags on the whole sample (fix them with --lags)")]
    [InlineData("--significant-edges --group G=S0,S1", "--significant-edges has no effect on groups")]
    [InlineData("--model r2 --horizon 5", "--horizon has no effect")]
    [InlineData("--lags 1 --model tvp --prior connectedness-approach-bayes --states-from-past 20", "look ahead")]
    [InlineData("--lags 1 --earlier S1 --states-from-past 20", "look ahead")]
    public void A_flag_that_does_less_than_it_seems_gets_a_warning(string flags, string warning) =>
        Assert.Contains(Find(flags).Warnings, given => given.Contains(warning, StringComparison.Ordinal));

    [Theory]
    [InlineData("--lags 1 --states-from-past 20")]
    [InlineData("--model tvp --states-from-past 20")]
    [InlineData("--lags 1 --seed 3 --reach simulated --no-rolling")]
    public void A_flag_that_does_its_work_gets_none(string flags)
    {
        string warnings = string.Join('\n', Find(flags).Warnings);

        Assert.DoesNotMatch("look ahead|no effect", warnings);
    }

    [Fact]
    public void The_mean_tables_and_the_pairs_of_rolling_bands_add_up_to_those_of_the_whole()
    {
        var report = Find("--lags 1 --horizon 50 --bands 5,20 --pairs");
        var json = Json(report);
        var bands = json["bands"]!.AsArray();

        double mean = bands.Sum(band => (double)band!["mean_table"]![0]![1]!);
        double lastPair = bands.Sum(band => (double)band!["rolling"]!["tables"]!.AsArray()[^1]![0]![1]!);
        Assert.Equal((double)json["mean_table"]![0]![1]!, mean, 1e-9);
        Assert.Equal((double)json["rolling"]!["tables"]!.AsArray()[^1]![0]![1]!, lastPair, 1e-9);
        string[] files = ["mean-table-over-20-days", "rolling-tci-by-band", "rolling-pairs-up-to-5-days-net"];
        Assert.Empty(files.Except(report.Files.Select(file => file.Name)));
    }

    [Fact]
    public void Pairs_give_the_table_of_every_date_and_their_mean_is_the_mean_table()
    {
        var json = Json(Find("--lags 1 --pairs --group G=S0,S1"));

        var tables = json["rolling"]!["tables"]!.AsArray();
        double meanCell = tables.Average(table => (double)table![1]![2]!);
        Assert.Equal(61, tables.Count);
        Assert.Equal(meanCell, (double)json["mean_table"]![1]![2]!, 1e-10);
        Assert.Equal(3, json["groups"]!["rolling"]!["tables"]![60]!.AsArray().Count);
    }

    [Fact]
    public void The_rolling_means_are_those_of_ten_runs_of_the_rolling_results()
    {
        var json = Json(Find("--lags 1 --window 61"));

        var means = json["rolling_means"]!;
        double[] net = [.. json["rolling"]!["net"]!.AsArray().Select(row => (double)row![2]!)];
        double[] runs = [.. net.Chunk(10).Select(run => run.Average())];
        double squares = runs.Sum(run => Math.Pow(run - net.Average(), 2));
        Assert.Equal(net.Average(), (double)means["value"]!["net"]![2]!, 1e-10);
        Assert.Equal(Math.Sqrt(squares / 9 / 10), (double)means["se"]!["net"]![2]!, 1e-10);
        Mentions(means["warnings"]![0]!, "10 dates each");
    }

    [Fact]
    public void Skipped_dates_are_not_observed() =>
        Assert.Equal(158, (int)Json(Find("--lags 1 --skip-dates 2020-01-05,2020-3-1"))["observations"]!);

    [Theory]
    [InlineData("aic", Criterion.Aic)]
    [InlineData("hq", Criterion.HannanQuinn)]
    [InlineData("bic", Criterion.Bic)]
    public void Each_criterion_chooses_its_own_order(string name, Criterion criterion)
    {
        // Each further lag is fainter, so the criteria part ways.
        double[,] Diagonal(double value) =>
            new[,]
            {
                { value, 0 },
                { 0, value },
            };
        var model = VarModel.FromCoefficients(["A", "B"], Diagonal(1), Diagonal(0.3), Diagonal(0.07), Diagonal(0.04));
        var returns = model.Simulate(2000, seed: 1);
        var selection = LagSelection.Compare(returns);
        var scenario = ScenarioFlags.Apply(new() { Transform = Transform.None }, FlagLine.Parse($"--lags {name}"));

        Assert.NotEqual(selection.Best(Criterion.Bic), selection.Best(Criterion.Aic));
        Assert.Equal(selection.Best(criterion), scenario.Run(returns).Lags);
    }

    [Fact]
    public void The_parts_of_R_squared_add_up_to_its_table()
    {
        var json = Json(Find("--model r2 --lags 1 --correlation spearman"));

        double parts = (double)json["contemporaneous"]![0]![1]! + (double)json["lagged"]![0]![1]!;
        Assert.Equal(parts, (double)json["table"]![0]![1]!, 1e-10);
        Assert.Equal(100, json["table"]![0]!.AsArray().Sum(cell => (double)cell!), 1e-10);
        Assert.Equal(61, json["rolling"]!["tci"]!.AsArray().Count);
    }

    [Fact]
    public void Regimes_take_the_seed_and_the_kernel_and_do_not_roll_unasked()
    {
        var fit = new MarkovSwitchingVar { Starts = 3, Seed = 4 }.FitRegimes(Returns, lags: 1);
        var forward = fit.Regimes[1].Table.Roles(new() { Orientation = Orientation.Forward });

        var report = Find("--model regimes --lags 1 --starts 3 --seed 4 --orientation forward");
        var json = Json(report);

        Assert.Equal(new MarkovSwitchingVar { Starts = 3, Seed = 4 }, report.Analysis.Scenario.Estimator);
        Assert.Equal(fit.LogLikelihood, (double)json["loglik"]!);
        Close(forward.OutFlow, json["regimes"]![1]!["fout"]!.AsArray().Select(value => (double)value!));
        Assert.Null(json["rolling"]);
    }

    [Fact]
    public void Each_number_of_a_regime_and_of_the_R_squared_stands_under_its_own_key()
    {
        var fit = new MarkovSwitchingVar().FitRegimes(Returns, lags: 1);
        var parts = new RSquared().Decompose(Returns, lags: 1);
        static IEnumerable<double> Numbers(JsonNode? array) => array!.AsArray().Select(value => (double)value!);

        var regimes = Json(Find("--model regimes --lags 1"))["regimes"]!;
        var explained = Json(Find("--model r2 --lags 1 --no-rolling"));

        foreach (var (position, regime) in fit.Regimes.Index())
        {
            var keys = regimes[position]!;
            Close([regime.Duration, regime.Share], [(double)keys["duration"]!, (double)keys["share"]!]);
            Close(fit.Probabilities[regime.Name], Numbers(keys["probability"]));
            Close(regime.Table.ToMatrix().Row(1), Numbers(keys["table"]![1]));
        }

        Close(parts.Explained, Numbers(explained["r2"]));
        Close(parts.Contemporaneous.ToMatrix().Row(1), Numbers(explained["contemporaneous"]![1]));
        Close(parts.Lagged.ToMatrix().Row(1), Numbers(explained["lagged"]![1]));
    }

    [Fact]
    public void A_rule_for_shocks_survives_a_change_of_model_and_ends_with_another_identification()
    {
        var uncorrelated = ScenarioFlags.Apply(new(), FlagLine.Parse("--identification uncorrelated"));

        var tail = ScenarioFlags.Apply(uncorrelated, FlagLine.Parse("--model quantile --quantile 0.1"));
        var cholesky = ScenarioFlags.Apply(tail, FlagLine.Parse("--identification cholesky"));
        var given = ScenarioFlags.Apply(cholesky, FlagLine.Parse("--impact 1,0/0.5,1"));

        Assert.Equal(new UncorrelatedShocks { Estimator = new QuantileVar(0.1) }, tail.Estimator);
        Assert.Equal(new QuantileVar(0.1), cholesky.Estimator);
        Assert.Equal(Identification.Generalized, given.Identification);
        Assert.Equal([0.5, 1], Assert.IsType<GivenShocks>(given.Estimator).Impact[1]);
    }

    [Fact]
    public void Portfolios_earn_the_returns_even_when_their_variances_are_analysed()
    {
        var request = new AnalysisRequest(
            new() { Transform = Transform.None, Lags = 1 },
            FlagLine.Parse("--portfolios")
        );
        var ofVariances = request.Scenario with { FurtherTransform = new Squares() };

        var plain = Json(request.Report(request.Scenario.Run(Returns)))["portfolios"]!;
        var squared = Json(request.Report(ofVariances.Run(Returns)))["portfolios"]!;

        Assert.Equal(plain["minimum_variance"]!.ToJsonString(), squared["minimum_variance"]!.ToJsonString());
        Refused(() => Find("--portfolios --earlier S1"), "own date", "S1 moved 1 row earlier");
    }

    [Fact]
    public void Significant_edges_change_the_kernel_and_leave_the_direct_measures()
    {
        var all = Find("--lags 1").Analysis;
        var significant = Find("--lags 1 --significant-edges").Analysis;

        Close(all.Rolling.Net.ToMatrix(), significant.Rolling.Net.ToMatrix());
        Close(all.Roles.Net, significant.Roles.Net);
        Assert.NotEqual(all.Roles.OutFlow, significant.Roles.OutFlow);
        Assert.NotEqual(all.Rolling.OutFlow.Mean(), significant.Rolling.OutFlow.Mean());
        Refused(() => Find("--model tvp --significant-edges"), "TVP-VAR");
    }

    [Fact]
    public void A_report_gets_the_chance_floor_unasked()
    {
        var request = new AnalysisRequest(new() { Transform = Transform.None }, FlagLine.Parse("--lags 1"));
        var analysis = request.Scenario.Run(Returns);

        Assert.Null(Json(request.Report(analysis))["chance"]);
        Assert.Equal(
            analysis.ChanceFloor().Tci,
            (double)Json(request.Report(analysis, forReport: true))["chance"]!["tci"]!
        );
    }

    [Fact]
    public void No_two_results_share_a_file()
    {
        var report = Find(
            "--lags 1 --pairs --group G=S0,S1 --bands 4 --horizon 20 --bootstrap 20 --reach exact --states-from-past 9"
                + " --summary --portfolios --jackknife --chance 20"
        );

        Assert.Distinct(report.Files.Select(file => file.Name));
    }

    private static AnalysisReport Find(string flags)
    {
        using var spelling = SettingNames.AsFlags();
        var request = new AnalysisRequest(new() { Transform = Transform.None }, FlagLine.Parse(flags));
        return request.Report(request.Scenario.Run(Returns));
    }

    private static JsonNode Json(AnalysisReport report)
    {
        using var stream = new MemoryStream();
        report.ToJson().WriteTo(stream);
        return JsonNode.Parse(stream.ToArray())!;
    }

    private sealed record Squares : SeriesTransform
    {
        public override bool LooksAhead => false;

        public override Panel Apply(Panel returns, RunControl control) =>
            returns.Change((_, _, value) => value * value);
    }
}
