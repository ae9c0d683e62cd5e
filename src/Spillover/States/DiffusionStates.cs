namespace Spillover;

/// <summary>When each asset's VC and F_out are unusual for that asset. Indicators are 1 where a state holds, so their mean is its frequency.</summary>
public sealed class DiffusionStates : IResult
{
    private readonly Yardstick viral,
        outFlow;
    private readonly string basis;

    internal DiffusionStates(ConnectednessSeries series, double tail, double scoreTail, int? history)
    {
        if (tail is not (> 0 and < 0.5) || scoreTail is not (> 0 and < 0.5))
        {
            throw new SpilloverException(
                Invariant(
                    $"The tails are {tail} and {scoreTail}. Give the probability beyond each bound, above 0 and below 0.5."
                )
            );
        }

        (viral, outFlow) = (new(series.ViralCentrality, tail, history), new(series.OutFlow, tail, history));
        basis = history is null
            ? Invariant(
                $"The bounds are each asset's {tail:0.###} and {1 - tail:0.###} quantiles over the whole sample, so they look ahead."
            )
            : Invariant(
                $"The bounds are each asset's {tail:0.###} and {1 - tail:0.###} quantiles over earlier dates only, from {history} dates on."
            );
        Score = Make("Score", cell => (viral.Z[cell] + outFlow.Z[cell]) / 2, "standard deviations");
        var score = new Yardstick(Score, scoreTail, history);
        (ViralUpper, ViralLower) = (Make("VC upper", viral.Above), Make("VC lower", viral.Below));
        (OutFlowUpper, OutFlowLower) = (Make("F_out upper", outFlow.Above), Make("F_out lower", outFlow.Below));
        Eds = Make("EDS", cell => viral.Above(cell) * outFlow.Above(cell));
        Lds = Make("LDS", cell => viral.Below(cell) * outFlow.Below(cell));
        WeakEds = Make("Weak EDS", cell => Math.Max(viral.Above(cell), outFlow.Above(cell)));
        (ScoreHigh, ScoreLow) = (Make("Score high", score.Above), Make("Score low", score.Below));
    }

    /// <summary>VC is above its upper bound.</summary>
    public Panel ViralUpper { get; }

    /// <summary>VC is below its lower bound.</summary>
    public Panel ViralLower { get; }

    /// <summary>F_out is above its upper bound.</summary>
    public Panel OutFlowUpper { get; }

    /// <summary>F_out is below its lower bound.</summary>
    public Panel OutFlowLower { get; }

    /// <summary>The elevated diffusion state: both are above their upper bounds.</summary>
    public Panel Eds { get; }

    /// <summary>The low diffusion state: both are below their lower bounds.</summary>
    public Panel Lds { get; }

    /// <summary>At least one is above its upper bound.</summary>
    public Panel WeakEds { get; }

    /// <summary>The mean of the standardised VC and the standardised F_out.</summary>
    public Panel Score { get; }

    /// <summary>The score is above its upper quantile.</summary>
    public Panel ScoreHigh { get; }

    /// <summary>The score is below its lower quantile.</summary>
    public Panel ScoreLow { get; }

    /// <summary>The share of dates on which each state holds.</summary>
    public ResultTable Frequencies() =>
        ResultTable.ByAsset(
            "Frequency of each state, share of dates",
            [
                .. new[]
                {
                    ViralUpper,
                    OutFlowUpper,
                    ViralLower,
                    OutFlowLower,
                    Eds,
                    Lds,
                    WeakEds,
                    ScoreHigh,
                    ScoreLow,
                }.Select(state => state.Mean().Named(state.Title)),
            ],
            basis
        );

    /// <summary>The latest bounds, and the share of dates on which each measure lay within its bounds.</summary>
    public ResultTable Bounds() =>
        ResultTable.ByAsset(
            "Bounds and their coverage",
            [.. viral.Bounds(), Coverage(viral), .. outFlow.Bounds(), Coverage(outFlow)]
        );

    IReadOnlyList<ResultTable> IResult.ToTables() => [Frequencies(), Bounds()];

    /// <summary>The frequencies and bounds as plain text.</summary>
    public override string ToString() => PlainText.Of(this);

    internal ResultTable ByDate() =>
        ResultTable.ByDate("States by date", [Eds, Lds, WeakEds, Score, ScoreHigh, ScoreLow]);

    private AssetValues Coverage(Yardstick measure) =>
        Make("", cell => 1 - measure.Above(cell) - measure.Below(cell))
            .Mean()
            .Named($"{measure.Measure.Title} coverage");

    private Panel Make(string title, Func<int, double> value, string unit = Units.Indicator) =>
        new(viral.Measure.Labels, viral.Measure.Timeline, Dense.Fill(viral.Z.Length, value), title, unit)
        {
            IsMeasure = true,
        };
}
