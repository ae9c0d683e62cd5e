namespace Spillover;

/// <summary>When each asset's VC and F_out are unusual for that asset.</summary>
/// <remarks>An indicator is 1 where its state holds, so its mean is the state's frequency.</remarks>
public sealed class DiffusionStates : IResult
{
    private readonly ExceedanceBounds viral;
    private readonly ExceedanceBounds outFlow;
    private readonly Lazy<ExceedanceBounds> score;
    private readonly string[] notes;

    internal DiffusionStates(ConnectednessSeries series, double tail, double scoreTail, int? history)
    {
        if (tail is not (> 0 and < 0.5) || scoreTail is not (> 0 and < 0.5))
        {
            throw new SpilloverException(
                Invariant($"The tails are {tail} and {scoreTail}. ")
                    + "Give the probability beyond each bound, above 0 and below 0.5."
            );
        }

        string sample = history is null
            ? "the whole sample, so they look ahead"
            : Invariant($"earlier dates only, from {history} dates on");
        string basis = Invariant($"The bounds are each asset's {tail:0.###} and {1 - tail:0.###} quantiles");
        IEnumerable<string> lookAhead = history is null ? [] : series.Tables.LookAhead;
        Warnings = [.. lookAhead.Select(reason => $"The states from the past still look ahead: {reason}.")];
        notes = [$"{basis} over {sample}.", .. Warnings.Select(Wording.Warning), .. series.Notes];

        viral = new(series.ViralCentrality, tail, history);
        outFlow = new(series.OutFlow, tail, history);
        score = new(() => new(Score, scoreTail, history));
    }

    /// <summary>Gets the ways in which states that should use the past alone still depend on later data.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Gets the indicator that VC is above its upper bound.</summary>
    public Panel ViralUpper => field ??= Make("VC upper", viral.Above);

    /// <summary>Gets the indicator that VC is below its lower bound.</summary>
    public Panel ViralLower => field ??= Make("VC lower", viral.Below);

    /// <summary>Gets the indicator that F_out is above its upper bound.</summary>
    public Panel OutFlowUpper => field ??= Make("F_out upper", outFlow.Above);

    /// <summary>Gets the indicator that F_out is below its lower bound.</summary>
    public Panel OutFlowLower => field ??= Make("F_out lower", outFlow.Below);

    /// <summary>
    /// Gets the indicator of the elevated diffusion state: VC and F_out are both above their upper bounds.
    /// </summary>
    public Panel Eds => field ??= Make("EDS", cell => viral.Above(cell) * outFlow.Above(cell));

    /// <summary>
    /// Gets the indicator of the low diffusion state: VC and F_out are both below their lower bounds.
    /// </summary>
    public Panel Lds => field ??= Make("LDS", cell => viral.Below(cell) * outFlow.Below(cell));

    /// <summary>Gets the indicator that at least one of VC and F_out is above its upper bound.</summary>
    public Panel WeakEds => field ??= Make("Weak EDS", cell => Math.Max(viral.Above(cell), outFlow.Above(cell)));

    /// <summary>
    /// Gets the score, in standard deviations: the mean of the standardised VC and the standardised F_out.
    /// </summary>
    public Panel Score => field ??= Make("Score", cell => (viral.Z[cell] + outFlow.Z[cell]) / 2, "standard deviations");

    /// <summary>Gets the indicator that the score is above its upper quantile.</summary>
    public Panel ScoreHigh => field ??= Make("Score high", score.Value.Above);

    /// <summary>Gets the indicator that the score is below its lower quantile.</summary>
    public Panel ScoreLow => field ??= Make("Score low", score.Value.Below);

    /// <summary>Tabulates how often each state holds.</summary>
    /// <returns>A row for each asset, with shares of the dates from 0 to 1.</returns>
    public ResultTable Frequencies()
    {
        Panel[] states = [ViralUpper, OutFlowUpper, ViralLower, OutFlowLower, Eds, Lds, WeakEds, ScoreHigh, ScoreLow];
        var frequencies = states.Select(state => state.Mean().Named(state.Title));
        return ResultTable.ByAsset("Frequency of each state, share of dates", frequencies, notes);
    }

    /// <summary>Tabulates the latest bounds of VC and F_out.</summary>
    /// <returns>
    /// A row for each asset, with the bounds and the share of dates on which each measure lay within them.
    /// </returns>
    public ResultTable Bounds()
    {
        AssetValues[] columns = [.. viral.Bounds(), Coverage(viral), .. outFlow.Bounds(), Coverage(outFlow)];
        return ResultTable.ByAsset("Bounds and their coverage", columns);
    }

    IReadOnlyList<ResultTable> IResult.ToTables() => [Frequencies(), Bounds()];

    /// <summary>Formats the frequencies and bounds as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Of(this);

    internal ResultTable ByDate() =>
        ResultTable.ByDate("States by date", [Eds, Lds, WeakEds, Score, ScoreHigh, ScoreLow]);

    private AssetValues Coverage(ExceedanceBounds bounds)
    {
        var within = Make("", cell => 1 - bounds.Above(cell) - bounds.Below(cell));
        return within.Mean().Named($"{bounds.Measure.Title} coverage");
    }

    private Panel Make(string title, Func<int, double> value, string unit = Units.Indicator)
    {
        var shape = viral.Measure;
        double[] values = Dense.Fill(shape.Values.Length, value);
        return new(shape.Labels, shape.Timeline, values, title, unit)
        {
            IsMeasure = true,
            Notes = [.. Warnings.Select(Wording.Warning)],
        };
    }
}
