using System.Text.Json.Nodes;

namespace Spillover.Tests;

public class FindingsTests
{
    private static readonly Panel Returns = Samples.Returns(4, 160);

    [Theory]
    [InlineData("--lags 1 --seed 3", "--seed has no effect")]
    [InlineData("--lags 1 --model tvp --prior connectedness-approach-minnesota --window 50", "--window has no effect")]
    [InlineData("--model tvp --prior-variance 0.2", "--prior-variance has no effect")]
    [InlineData("--model elastic-net --penalty 0 --mix 1 --no-rolling", "--mix has no effect")]
    [InlineData("--states-from-past 20", "look ahead: BIC chose the lags on the whole sample (fix them with --lags)")]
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

    [Theory]
    [InlineData("Change Scenario.Window or Scenario.Assets.", "Change --window or --columns.")]
    [InlineData("Use Transform.None, or ElasticNetVar.", "Use --transform none, or --model elastic-net.")]
    [InlineData("Set KernelOptions.KeepMagnitude or Scenario.Window = null.", "Set --keep-magnitude or --no-rolling.")]
    [InlineData("Cannot read Scenario.Final.csv", "Cannot read Scenario.Final.csv")]
    public void The_shell_names_flags_where_the_engine_names_settings(string engine, string shell) =>
        Assert.Equal(shell, SettingNames.AsFlags(engine));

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
    public void No_two_results_share_a_file()
    {
        var findings = Find(
            "--lags 1 --pairs --group G=S0,S1 --bands 4 --horizon 20 --bootstrap 20 --reach exact --states-from-past 9"
        );

        Assert.Distinct(findings.Files.Select(file => file.Name));
    }

    private static Findings Find(string flags)
    {
        var request = new Request(new() { Transform = Transform.None }, FlagLine.Parse(flags));
        return request.Find(request.Scenario.Run(Returns));
    }

    private static JsonNode Json(Findings findings)
    {
        using var stream = new MemoryStream();
        findings.WriteJson(stream);
        return JsonNode.Parse(stream.ToArray())!;
    }
}
