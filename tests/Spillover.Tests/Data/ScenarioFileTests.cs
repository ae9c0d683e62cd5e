using Spillover.Methods;

namespace Spillover.Tests;

public sealed class ScenarioFileTests : IDisposable
{
    /// <summary>A file of format version 1. It must open in every later release: never change what it says.</summary>
    private const string VersionOne = """
        {"version":1,"name":"Tail","assets":["A","B","C"],"without":["C"],"invert":["A"],
        "from":"2020-01-02","to":"2021-03-04",
        "transform":"log","earlier":["B"],"earlierBy":2,"lags":3,"horizon":100,"window":null,
        "estimator":{"model":"quantile","quantile":0.05,"centreResiduals":true},
        "identification":"extended-joint",
        "kernel":{"closure":"strength","orientation":"forward","keepMagnitude":true,"damping":0.5,
        "solver":"power-iteration"},
        "bands":{"cuts":[5,20],"convention":"full-cycle"},"groups":[{"name":"G","assets":["A","B"]}]}
        """;

    private static readonly Scenario Everything = new()
    {
        Name = "Tail",
        Assets = ["A", "B", "C"],
        Without = ["C"],
        Invert = ["A"],
        From = new(2020, 1, 2),
        To = new(2021, 3, 4),
        Transform = Transform.Log,
        Earlier = ["B"],
        EarlierBy = 2,
        Lags = 3,
        Horizon = 100,
        Window = null,
        Estimator = new QuantileVar(0.05) { CentreResiduals = true },
        Identification = Identification.ExtendedJoint,
        Kernel = new()
        {
            Closure = Closure.Strength,
            Orientation = Orientation.Forward,
            KeepMagnitude = true,
            Damping = 0.5,
            Solver = StationarySolver.PowerIteration,
        },
        Bands = new(5, 20) { Convention = BandConvention.FullCycle },
        Groups = [new("G", "A", "B")],
    };

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Version_one_opens_whole()
    {
        const string Tvp = """
            {"version":1,"estimator":{"model":"tvp","coefficientMemory":0.9,"covarianceMemory":0.8,
            "prior":"connectedness-approach-minnesota","minnesotaVariance":0.2}}
            """;
        const string Net = """{"version":1,"estimator":{"model":"elastic-net","mix":1,"penalty":0.1}}""";
        var tvp = new TvpVar
        {
            CoefficientMemory = 0.9,
            CovarianceMemory = 0.8,
            Prior = TvpPrior.ConnectednessApproachMinnesota,
            MinnesotaVariance = 0.2,
        };

        Assert.Equal(Everything, Load(VersionOne));
        Assert.Equal(tvp, Load(Tvp).Estimator);
        Assert.Equal(new ElasticNetVar { Mix = 1, Penalty = 0.1 }, Load(Net).Estimator);
        Assert.Equal(new Scenario(), Load("""{"version":1,"estimator":{"model":"var"}}"""));
    }

    [Fact]
    public void A_saved_scenario_comes_back_equal()
    {
        var byModel = Model.All.Select(model => Everything with { Estimator = model.Default });
        Scenario[] scenarios =
        [
            new(),
            Everything,
            new() { LagCriterion = Criterion.HannanQuinn },
            new() { FurtherTransform = new Garch() },
            new() { Estimator = new UncorrelatedShocks { Estimator = new TvpVar() } },
            new()
            {
                Estimator = new GivenShocks
                {
                    Impact =
                    [
                        [1, 0],
                        [0.5, 1],
                    ],
                },
            },
            .. byModel,
        ];

        foreach (var scenario in scenarios)
        {
            string path = scenario.Save(scratch["s.json"]);
            Assert.Equal(scenario, ScenarioFile.Load(path));
        }
    }

    [Theory]
    [InlineData("""{"version":2}""", "Update Spillover")]
    [InlineData("[]", "not a saved scenario")]
    [InlineData("{\n\"version\":1,,}", "line 2")]
    [InlineData("""{"version":1,"horizont":5}""", "horizont")]
    [InlineData("""{"version":1,"horizon":-5}""", "horizon is -5")]
    [InlineData("""{"version":1,"kernel":{"closure":"sideways"}}""", "kernel.closure")]
    [InlineData("""{"version":1,"from":"31/01/2020"}""", "yyyy-mm-dd")]
    [InlineData("""{"version":1,"kernel":null}""", "kernel")]
    [InlineData("""{"version":1,"assets":[null]}""", "assets")]
    [InlineData("""{"version":1,"estimator":{}}""", "estimator")]
    [InlineData("""{"version":1,"bands":{}}""", "bands")]
    [InlineData("""{"version":1,"groups":[{"assets":["A"]}]}""", "group")]
    public void A_faulty_file_is_explained(string json, string message) => Refused(() => Load(json), "s.json", message);

    [Fact]
    public void A_file_too_large_for_a_scenario_is_not_called_invalid() =>
        Refused(() => Load(VersionOne + new string(' ', 17 << 20)), "s.json", "larger than 16 MB");

    [Fact]
    public void Naming_the_columns_brings_back_what_a_saved_scenario_left_out()
    {
        var scenario = ScenarioFlags.Apply(new() { Without = ["Oil, Brent"] }, flag =>
            flag == "--columns" ? [@"A, Oil\, Brent"] : []
        );
        Assert.Equal(new() { Assets = ["A", "Oil, Brent"] }, scenario);
    }

    [Fact]
    public void Flags_make_the_same_scenario()
    {
        var flags = FlagLine.Parse(
            "--columns A,B,C --without C --invert A --from 2020-01-02 --to 2021-03-04 --transform log --earlier B "
                + "--lags 3 --horizon 100 --no-rolling --model quantile --quantile 0.05 --centre-residuals "
                + "--identification extended-joint --closure strength --orientation forward --keep-magnitude "
                + "--damping 0.5 --solver power-iteration --bands 5,20 --band-convention full-cycle --group G=A,B"
        );

        Assert.Equal(Everything, ScenarioFlags.Apply(new() { Name = "Tail", EarlierBy = 2 }, flags));
        Refused(() => ScenarioFlags.Apply(new(), FlagLine.Parse("--quantile 0.1")), "needs --model quantile");
    }

    private Scenario Load(string json) => ScenarioFile.Load(scratch.Write("s.json", json));
}
