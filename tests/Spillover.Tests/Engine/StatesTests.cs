using MathNet.Numerics.Statistics;

namespace Spillover.Tests;

public class StatesTests
{
    private static readonly ConnectednessSeries Rolling = ConnectednessSeries.Rolling(Samples.Returns(5, 700), 60, 1);

    [Fact]
    public void States_follow_their_definitions()
    {
        double[] viral = Rolling.ViralCentrality["S1"];
        double[] flow = Rolling.OutFlow["S1"];
        double[] viralHigh = Above(viral, 0.55);
        double[] flowHigh = Above(flow, 0.55);
        double[] viralLow = Below(viral, 0.45);
        double[] flowLow = Below(flow, 0.45);

        var states = Rolling.States(tail: 0.45);

        Close(viralHigh, states.ViralUpper["S1"]);
        Close(viralLow, states.ViralLower["S1"]);
        Close(flowHigh, states.OutFlowUpper["S1"]);
        Close(flowLow, states.OutFlowLower["S1"]);
        Close(viralHigh.Zip(flowHigh, Math.Min), states.Eds["S1"]);
        Close(viralLow.Zip(flowLow, Math.Min), states.Lds["S1"]);
        Close(viralHigh.Zip(flowHigh, Math.Max), states.WeakEds["S1"]);
        Assert.Contains(1.0, states.Eds["S1"]);
    }

    [Fact]
    public void The_score_is_the_mean_of_the_standardised_measures()
    {
        var viral = Standardised(Rolling.ViralCentrality["S1"]);
        var flow = Standardised(Rolling.OutFlow["S1"]);

        var states = Rolling.States();

        Close(viral.Zip(flow, (a, b) => (a + b) / 2), states.Score["S1"]);
        Close(Above(states.Score["S1"], 0.95), states.ScoreHigh["S1"]);
        Close(Below(states.Score["S1"], 0.05), states.ScoreLow["S1"]);
    }

    [Fact]
    public void The_bounds_are_each_measures_quantiles()
    {
        var bounds = Rolling.States(tail: 0.45).Bounds().ToFrame();

        Close(Rolling.ViralCentrality.Quantile(0.45), bounds["VC lower"].Values);
        Close(Rolling.ViralCentrality.Quantile(0.55), bounds["VC upper"].Values);
        Close(Rolling.OutFlow.Quantile(0.45), bounds["F_out lower"].Values);
        Close(Rolling.OutFlow.Quantile(0.55), bounds["F_out upper"].Values);
        Assert.Equal(0.1, bounds["VC coverage"]["S1"], 0.01);
    }

    [Fact]
    public void States_from_the_past_do_not_change_when_data_are_appended()
    {
        var firstTables = Enumerable.Range(0, 400).Select(row => (Rolling.Dates[row], Rolling.Table(row)));

        var early = ConnectednessSeries.FromTables(firstTables).StatesFromPast(100);
        var all = Rolling.StatesFromPast(100);

        Close(early.Score.Values, all.Score.Slice(0, 400).Values, 0);
        Close(early.WeakEds.Values, all.WeakEds.Slice(0, 400).Values, 0);
        Assert.Equal(100, early.WeakEds["S0"].Count(double.IsNaN));
        Assert.Empty(all.Warnings);
    }

    [Theory]
    [InlineData(TvpPrior.TrainingSample, false)]
    [InlineData(TvpPrior.ConnectednessApproachBayes, true)]
    [InlineData(TvpPrior.ConnectednessApproachMinnesota, true)]
    public void States_from_the_past_warn_just_when_the_prior_looks_ahead(TvpPrior prior, bool looksAhead)
    {
        var estimator = new TvpVar { Prior = prior };
        var returns = Samples.Returns();
        var series = ConnectednessSeries.Rolling(returns, 100, 1, estimator: estimator);
        var shorter = ConnectednessSeries.Rolling(returns.Slice(0, 300), 100, 1, estimator: estimator);

        bool laterRowsMatter = series.Tci[150, 0] != shorter.Tci[150, 0];

        Assert.Equal(looksAhead, laterRowsMatter);
        Assert.Equal(looksAhead, series.LooksAhead);
        Assert.Equal(looksAhead, series.StatesFromPast(100).Warnings.Count > 0);
    }

    [Fact]
    public void A_series_moved_earlier_still_looks_ahead_after_grouping_and_another_kernel()
    {
        var moved = ConnectednessSeries.Rolling(Samples.Returns().Earlier(["S1"]), 100, 1);

        var changed = moved.Grouped(new AssetGroup("X", "S0", "S1")).WithKernel(new() { KeepMagnitude = true });

        Mentions(changed.StatesFromPast(100), "Warning: The states from the past still look ahead", "S1");
        Assert.Empty(moved.States().Warnings);
    }

    private static double[] Above(double[] values, double probability)
    {
        double bound = values.QuantileCustom(probability, QuantileDefinition.R7);
        return Array.ConvertAll(values, value => value - bound > 1e-12 ? 1.0 : 0);
    }

    private static double[] Below(double[] values, double probability) =>
        Above(Array.ConvertAll(values, value => -value), 1 - probability);

    private static IEnumerable<double> Standardised(double[] values)
    {
        var (mean, deviation) = values.MeanStandardDeviation();
        return values.Select(value => (value - mean) / deviation);
    }
}
