namespace Spillover.Tests;

/// <summary>What a notebook can add, written with public members only.</summary>
public sealed class OwnMethodTests : IDisposable
{
    private static readonly Scenario Plain = new() { Transform = Transform.None, Lags = 2 };

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void An_own_least_squares_gives_the_built_in_results_everywhere()
    {
        var returns = Samples.Returns(3, 140);
        var scenario = Plain with { Horizon = 20, Bands = new(4) };
        var builtIn = scenario.Run(returns);
        var own = (scenario with { Estimator = new Shrunk(1) }).Run(returns);
        var draws = new BootstrapOptions { Draws = 40 };

        Close(builtIn.Table.ToMatrix(), own.Table.ToMatrix());
        Close(builtIn.Rolling.OutFlow.ToMatrix(), own.Rolling.OutFlow.ToMatrix());
        Close(builtIn.RollingBands[1].Net.ToMatrix(), own.RollingBands[1].Net.ToMatrix());
        Close(builtIn.Bootstrap(draws).Upper.Net, own.Bootstrap(draws).Upper.Net);
        Assert.Contains("Shrunk(2)", own.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void An_estimator_of_tables_rolls_and_keeps_the_mark_of_simulated_data()
    {
        var returns = Samples.Market(3).Simulate(110, seed: 1);
        var scenario = Plain with { Estimator = new Fixed(["S0", "S1", "S2"]) };
        var analysis = scenario.Run(returns);

        Assert.Null(analysis.Model);
        Assert.True(analysis.Roles.Net.IsSimulated);
        Assert.Equal(Enumerable.Repeat(Samples.Energy.Tci, 11), analysis.Rolling.Tci["TCI"]);
        Assert.Contains("It never converges.", analysis.Warnings);
        Refused(() => analysis.Bootstrap(), "bootstrap");
        Refused(() => (scenario with { Bands = new(2) }).Run(returns), "Frequency bands", "Fixed(2)");
    }

    [Fact]
    public void A_table_of_other_series_is_refused()
    {
        var scenario = Plain with { Estimator = new Fixed(["S1", "S0", "S2"]) };

        Refused(() => scenario.Run(Samples.Returns(3)), "Fixed(2)", "S1, S0, S2", "the data's order");
    }

    [Fact]
    public void A_scenario_with_an_own_estimator_opens_once_its_type_is_given()
    {
        var scenario = Plain with { Estimator = new Shrunk(0.5), FurtherTransform = new Absolute() };
        string path = scenario.Save(scratch["own.json"]);

        Assert.Equal(scenario, ScenarioFile.Load(path, typeof(Shrunk), typeof(Absolute)));
        Refused(() => ScenarioFile.Load(path, typeof(Absolute)), "own.json", "typeof(Shrunk)");
    }

    [Fact]
    public void An_own_transform_feeds_the_model_and_its_notes_become_warnings()
    {
        var returns = Samples.Returns();
        var byHand = Plain.Run(returns.Change((_, _, value) => Math.Abs(value)));
        var analysis = (Plain with { FurtherTransform = new Absolute() }).Run(returns);

        Close(byHand.Table.ToMatrix(), analysis.Table.ToMatrix());
        Assert.Contains("Signs are lost.", analysis.Warnings);
    }

    [Fact]
    public void Own_values_and_tables_keep_copies_of_what_they_were_given()
    {
        double[] numbers = [1, 2];
        AssetValues[] measures = [new(["A", "B"], numbers, "Mine")];
        var table = ResultTable.ByAsset(measures);

        numbers[0] = 7;
        measures[0] = new(["A", "B"], [8, 9], "Other");

        Assert.Equal(1.0, table[0, 1]);
        Refused(() => new AssetValues(["A", "B"], [1], "Mine"), "'Mine' has 1 value for 2 names");
        Refused(
            () =>
                ResultTable.FromRows(
                    "T",
                    ["a", "b"],
                    [
                        [1],
                    ]
                ),
            "Row 1 of 'T'"
        );
    }

    private sealed record Shrunk(double Factor) : Estimator
    {
        public override VarModel Fit(Panel returns, int lags)
        {
            var (lagged, current) = Design(returns, lags);
            var ones = MathNet.Numerics.LinearAlgebra.Vector<double>.Build.Dense(lagged.RowCount, 1);
            var coefficients = lagged.InsertColumn(0, ones).QR().Solve(current);
            return FromSlopes(returns, Factor * coefficients.RemoveRow(0));
        }
    }

    private sealed record Fixed(string[] Names) : TableEstimator
    {
        public override Estimate Estimate(Panel returns, int lags, int horizon, Identification identification)
        {
            var table = ConnectednessTable.FromPercent(Names, Samples.Energy.ToMatrix().ToArray());
            return new(table) { Warnings = ["It never converges."] };
        }
    }

    private sealed record Absolute : SeriesTransform
    {
        public override bool LooksAhead => false;

        public override Panel Apply(Panel returns, RunControl control) =>
            returns.Change((_, _, value) => Math.Abs(value)).WithNotes("Signs are lost.");
    }
}
