using System.Text.Json.Nodes;
using Spillover.Rendering;

namespace Spillover.Tests;

public class ComparisonTests
{
    private const string Eras = "--lags 1 --period early=..2006-12-01 --period late=2006-12-04..";

    private static readonly MarketData TwoEras = PriceFiles.Read(Places.Input("study/two-eras.csv"));

    [Fact]
    public void Periods_are_cut_as_from_and_to_would_cut_them()
    {
        var variants = Json(Eras)["comparison"]!.AsArray();

        Assert.Equal(["early", "late"], variants.Select(variant => (string)variant!["name"]!));
        Assert.Equal([499, 499], variants.Select(variant => (int)variant!["observations"]!));
        Assert.Equal(11.7112, (double)variants[0]!["tci"]!, 5e-5);
        Assert.Equal(28.7858, (double)variants[1]!["tci"]!, 5e-5);
    }

    [Fact]
    public void A_later_period_differs_from_the_first_by_their_two_jackknives()
    {
        var variants = Json($"{Eras} --jackknife --no-rolling")["comparison"]!;
        var (early, late) = (variants[0]!["jackknife"]!, variants[1]!["jackknife"]!);
        var difference = variants[1]!["difference"]!;

        double change = (double)late["net"]![1]! - (double)early["net"]![1]!;
        double error = double.Hypot((double)late["se"]!["net"]![1]!, (double)early["se"]!["net"]![1]!);
        double p = MathNet.Numerics.SpecialFunctions.Erfc(Math.Abs(change) / error / Math.Sqrt(2));
        Assert.Equal(change, (double)difference["net"]![1]!, 1e-10);
        Assert.Equal(error, (double)difference["se"]!["net"]![1]!, 1e-10);
        Assert.Equal(p, (double)difference["p"]!["net"]![1]!, 1e-10);
        Assert.InRange((double)difference["p"]!["tci"]!, 0, 1e-6);
        Assert.False(variants[0]!.AsObject().ContainsKey("difference"));
    }

    [Theory]
    [InlineData("--lags 1 --period all=.. --period late=2006-12-04..", "overlap")]
    [InlineData($"{Eras} --model quantile", "is for least squares")]
    public void Periods_get_no_errors_where_the_jackknife_does_not_apply(string flags, string reason)
    {
        var json = Json($"{flags} --no-rolling");

        Assert.Null(json["comparison"]![1]!["difference"]);
        Assert.NotNull(json["comparison"]![1]!["tci"]);
        Assert.Contains(reason, (string)json["warnings"]![0]!);
    }

    [Fact]
    public void Every_combination_is_run_and_a_period_is_set_against_the_same_choices()
    {
        var variants = Variant.Of([new()], FlagLine.Parse($"{Eras} --vary horizon=1,5 --vary keep-magnitude=off,on"));

        Assert.Equal(8, variants.DistinctBy(variant => variant.Request.Scenario with { Name = "" }).Count());
        Assert.Equal("horizon=5, keep-magnitude=on, late", variants[^1].Name);
        Assert.Equal("horizon=5, keep-magnitude=on, early", variants[^1].FirstPeriod!.Name);
        Assert.True(variants[^1].Request.Scenario is { Horizon: 5, Kernel.KeepMagnitude: true });
    }

    [Fact]
    public void The_settings_of_one_model_leave_the_other_models_alone()
    {
        var variants = Variant.Of([new()], FlagLine.Parse("--vary model=var,quantile --quantile 0.1"));

        Estimator[] expected = [new LeastSquares(), new QuantileVar(0.1)];
        Assert.Equal(expected, variants.Select(variant => variant.Request.Scenario.Estimator));
    }

    [Fact]
    public void A_variant_that_cannot_be_estimated_is_reported_and_the_rest_still_come()
    {
        var json = Json("--lags 1 --vary window=5000,100,200");

        Assert.Contains("5000", (string)json["comparison"]![0]!["error"]!);
        Assert.Equal(200, (int)json["comparison"]![2]!["rolling"]!["window"]!);
        Assert.StartsWith("'window=5000' could not be estimated", (string)json["warnings"]![0]!);
    }

    [Fact]
    public void A_ranking_holds_only_if_every_variant_names_the_same_asset()
    {
        var names = new Labels(["a", "b", "c"]);

        Assert.Equal("Gold", new Ranking("Highest NET", "", names, ["Gold", "Gold", "Gold"]).Holder);
        var changing = new Ranking("Highest NET", "", names, ["Oil", "Gold", "Gold"]);
        Assert.Null(changing.Holder);
        Assert.Equal("Gold (b | c); Oil (a)", changing.Describe());
    }

    [Fact]
    public void The_rankings_are_those_of_each_analysis()
    {
        var comparison = ((ComparisonReport)Report("--lags 1 --vary horizon=5,10")).Comparison;
        var rankings = comparison.AllRankings().ToDictionary(ranking => (ranking.Name, ranking.Basis));
        var last = comparison.Analyses[1];

        Assert.Equal(last.Roles.Net.Lowest, rankings[("Lowest NET", "the full sample")].Assets[1]);
        Assert.Equal(last.Rolling.OutFlow.Mean().Highest, rankings[("Highest F_out", "the means over time")].Assets[1]);
    }

    [Theory]
    [InlineData("--vary horizon", "Write it like horizon=1,2,10")]
    [InlineData("--vary colour=red", "Use columns, without,")]
    [InlineData("--vary horizon=1,1", "given twice")]
    [InlineData("--vary horizon=1 --vary horizon=2", "varied twice")]
    [InlineData("--vary horizon=1,many", "'many' is not a whole number")]
    [InlineData("--vary no-rolling=yes", "Use off, on")]
    [InlineData("--vary from=2020-01-01 --period a=2021-01-01..", "--from is varied twice")]
    [InlineData("--period 2020-01-01..2021-01-01", "is not a period")]
    [InlineData("--period a=2021-01-01..2020-01-01", "starts after its end")]
    [InlineData("--vary horizon=1,2,3,4,5,6 --vary lags=1,2,3,4,5,6 --vary window=50,60,70,80,90,99", "216 analyses")]
    [InlineData("--vary horizon=1,2 --columns Tin,Zinc", "Nothing is named 'Tin'")]
    public void A_wrong_comparison_is_refused_with_its_remedy(string flags, string message) =>
        Refused(() => Report(flags), message);

    [Fact]
    public void Each_variant_gets_a_folder_whose_scenario_repeats_it_and_names_stay_text()
    {
        var report = Report("--lags 1 --no-rolling --period <b>/../x=..2006-12-01 --period late=2006-12-04..");

        string[] files = [.. ResultsFolder.Files(report).Select(file => file.Name)];

        Assert.Contains("comparison.csv", files);
        Assert.Contains("1-b-x/connectedness.csv", files);
        Assert.Contains("2-late/scenario.json", files);
        Assert.DoesNotContain("<b>/", report.Content());
    }

    [Fact]
    public void Saved_scenarios_of_one_name_are_told_apart_by_their_files()
    {
        using var scratch = new Scratch();
        string near = new Scenario { Horizon = 2 }.Save(scratch["near.json"]);
        string far = new Scenario { Horizon = 20 }.Save(scratch["far.json"]);
        IResult? shown = null;

        string data = Places.Input("study/two-eras.csv");
        Magic.Run($"#!spillover --data \"{data}\" --scenario \"{near}\" --scenario \"{far}\"", result =>
            shown = result
        );

        var comparison = Assert.IsType<ComparisonReport>(shown).Comparison;
        Assert.Equal(20, comparison["far"].Scenario.Horizon);
        Assert.Contains("Which rankings hold", Displays.Offline.Html(shown));
    }

    private static IReport Report(string flags) =>
        Variant.Report(Variant.Of([new()], FlagLine.Parse(flags)), request => request.Scenario.Run(TwoEras));

    private static JsonNode Json(string flags)
    {
        using var output = new MemoryStream();
        Report(flags).ToJson().WriteTo(output);
        return JsonNode.Parse(output.ToArray())!;
    }
}
