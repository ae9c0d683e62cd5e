using MathNet.Numerics.Statistics;

namespace Spillover.Tests;

public class StatesTests
{
    private static readonly ConnectednessSeries Rolling = ConnectednessSeries.Rolling(Samples.Returns(5, 700), 60, 1);

    [Fact]
    public void States_follow_their_definitions()
    {
        var states = Rolling.States(tail: 0.45);
        double[] viral = Rolling.ViralCentrality["S1"],
            flow = Rolling.OutFlow["S1"];
        static bool[] Beyond(double[] values, double probability) =>
            values.QuantileCustom(probability, QuantileDefinition.R7) is var bound
                ? [.. values.Select(value => (probability > 0.5 ? value - bound : bound - value) > 1e-12)]
                : [];
        static IEnumerable<double> Z(double[] values) =>
            values.Select(value => (value - values.Mean()) / values.StandardDeviation());
        Close(Beyond(viral, 0.55).Zip(Beyond(flow, 0.55), (a, b) => a && b ? 1.0 : 0), states.Eds["S1"]);
        Close(Beyond(viral, 0.45).Zip(Beyond(flow, 0.45), (a, b) => a && b ? 1.0 : 0), states.Lds["S1"]);
        Close(Beyond(viral, 0.55).Zip(Beyond(flow, 0.55), (a, b) => a || b ? 1.0 : 0), states.WeakEds["S1"]);
        Close(Z(viral).Zip(Z(flow), (a, b) => (a + b) / 2), states.Score["S1"]);
        Close(Beyond(states.Score["S1"], 0.95).Select(high => high ? 1.0 : 0), states.ScoreHigh["S1"]);
        Assert.Contains(1.0, states.Eds["S1"]);
        Assert.Equal(0.1, (double)states.Bounds()[1, 3]!, 0.01);
    }

    [Fact]
    public void States_from_the_past_do_not_change_when_data_are_appended()
    {
        var early = ConnectednessSeries
            .FromTables(Enumerable.Range(0, 400).Select(position => (Rolling.Dates[position], Rolling.Table(position))))
            .StatesFromPast(100);
        var all = Rolling.StatesFromPast(100);
        Close(early.Score.Values, all.Score.Slice(0, 400).Values, 0);
        Close(early.WeakEds.Values, all.WeakEds.Slice(0, 400).Values, 0);
        Assert.Equal(100, early.WeakEds["S0"].Count(double.IsNaN));
    }
}
