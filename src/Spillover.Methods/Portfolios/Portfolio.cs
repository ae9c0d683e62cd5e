namespace Spillover.Methods;

/// <summary>A portfolio of all the assets, rebalanced at every date.</summary>
public sealed class Portfolio : IResult
{
    private readonly Backtest backtest;

    internal Portfolio(string name, double[]?[] weightsByDate, Backtest backtest)
    {
        Name = name;
        this.backtest = backtest;
        var assets = backtest.Assets;
        double[][] weights = [.. assets.Select((_, i) => Array.ConvertAll(weightsByDate, at => at?[i] ?? double.NaN))];
        double[] returns = backtest.Returns(weights.Index());
        var hedging = assets.Select((_, i) => backtest.Effectiveness(returns, i)).ToArray();

        Gaps = WarnOfGaps(weightsByDate);
        string[] warnings = [.. backtest.Warnings, .. Gaps];
        Weights = backtest.Chosen.Measure(assets.Zip(weights), $"{name} weights", warnings);
        Returns = backtest.Earned.Measure([(name, returns)], "Returns", warnings, backtest.Earned.Unit);
        Effectiveness = new(assets, hedging.Select(test => test.Share), "Hedging effectiveness");
        EffectivenessPValues = new(assets, hedging.Select(test => test.PValue), "P-value of hedging effectiveness");
    }

    /// <summary>Gets what it minimises, such as "Minimum variance".</summary>
    public string Name { get; }

    /// <summary>Gets the weights chosen at each date, which add up to one; NaN where none could be.</summary>
    public Panel Weights { get; }

    /// <summary>
    /// Gets the portfolio's return before costs, in the unit of the assets' returns, dated when it is earned.
    /// </summary>
    public Panel Returns { get; }

    /// <summary>
    /// Gets the hedging effectiveness for each asset: one less the portfolio's variance over the asset's own.
    /// </summary>
    public AssetValues Effectiveness { get; }

    /// <summary>Gets the p-values of the two-sided F tests that the portfolio's variance equals each asset's.</summary>
    public AssetValues EffectivenessPValues { get; }

    /// <summary>A warning if some dates have no weights.</summary>
    internal string[] Gaps { get; }

    IReadOnlyList<ResultTable> IResult.ToTables() => [TableWithWarnings()];

    /// <summary>Formats the weights and their effectiveness as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => TableWithWarnings().ToString();

    internal ResultTable Table()
    {
        AssetValues[] columns =
        [
            Weights.Mean(),
            Weights.StandardDeviation(),
            Weights.Quantile(0.05),
            Weights.Quantile(0.95),
            Effectiveness,
            EffectivenessPValues,
        ];
        var rows = backtest.Assets.Select(object?[] (asset, i) => [asset, .. columns.Select(column => column[i])]);
        string[] headings = ["Asset", "Mean weight", "SD", "5%", "95%", "HE", "p"];
        return ResultTable.FromRows(Weights.Caption($"{Name} portfolio"), headings, rows, decimals: 3);
    }

    private ResultTable TableWithWarnings() => Table().WithNotes(Weights.Notes);

    private string[] WarnOfGaps(double[]?[] weightsByDate)
    {
        int missing = weightsByDate.Count(weights => weights is null);
        if (missing == 0)
        {
            return [];
        }

        string first = backtest.Chosen.Timeline.Label(Array.IndexOf(weightsByDate, null));
        return
        [
            Invariant($"The {Name.ToLowerInvariant()} portfolio has no weights on {missing:N0} of ")
                + Invariant($"{weightsByDate.Length:N0} dates, first at {first}, and leaves those dates out: its ")
                + "matrix is missing there, or has no minimum that can be found. Leave out a series that is flat or "
                + "nearly copies another, use a longer window, or keep to long-only weights.",
        ];
    }
}
