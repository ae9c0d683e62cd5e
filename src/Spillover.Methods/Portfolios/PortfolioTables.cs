namespace Spillover.Methods;

/// <summary>Lays out the hedges and portfolios as tables.</summary>
internal sealed class PortfolioTables(Portfolios portfolios, string source, PortfolioOptions options)
{
    private const string EffectivenessNote =
        "HE, the hedging effectiveness, is the share of the asset's variance that the position removes; "
        + "p is from the F test that it removes none.";

    private Panel Earned => portfolios.CumulativeReturns;

    public ResultTable[] Summaries() =>
        [
            Overview(),
            .. portfolios.All.Select(portfolio => portfolio.Table().WithNotes(EffectivenessNote)),
            OfPairs("Hedge ratios", ["Long", "Short", "Mean ratio"], portfolios.Hedges),
            OfPairs("Two-asset portfolios", ["Asset", "Beside", "Mean weight"], portfolios.Pairs),
        ];

    public ResultTable[] ByDate() =>
        [Earned.AsTable(), .. portfolios.All.Select(portfolio => portfolio.Weights.AsTable())];

    private ResultTable Overview()
    {
        object?[] Row(Portfolio portfolio, int column)
        {
            double mean = portfolio.Returns.Mean()[0];
            double sum = double.IsNaN(mean) ? double.NaN : Earned[Earned.RowCount - 1, column];
            return [portfolio.Name, mean, portfolio.Returns.StandardDeviation()[0], sum];
        }

        string rule = options.Weights switch
        {
            WeightRule.Free => "Short positions are allowed.",
            WeightRule.Clipped => "Short positions are clipped to zero, which is not the best long-only portfolio.",
            _ => "No position is short.",
        };
        string timing = options.EarnSameRow ? "the same row's return" : "the next row's return";
        string title = Earned.Unit.Length > 0 ? $"Portfolio returns, {Earned.Unit}" : "Portfolio returns";
        return ResultTable
            .FromRows(Earned.Caption(title), ["Portfolio", "Mean", "SD", "Sum"], portfolios.All.Select(Row))
            .WithNotes(
                $"Covariances from {source}. {rule} Weights earn {timing}, {Earned.Timeline.Period}, before costs."
            )
            .WithNotes(portfolios.Warnings.Select(Wording.Warning));
    }

    private ResultTable OfPairs(string title, string[] firstHeadings, IEnumerable<PairPosition> positions)
    {
        static object?[] Row(PairPosition position) =>
            [
                position.Asset,
                position.Partner,
                position.Mean,
                position.StandardDeviation,
                position.Lower,
                position.Upper,
                position.Effectiveness,
                position.PValue,
            ];

        string[] headings = [.. firstHeadings, "SD", "5%", "95%", "HE", "p"];
        return ResultTable
            .FromRows(Earned.Caption(title), headings, positions.Select(Row), decimals: 3)
            .WithNotes(EffectivenessNote);
    }
}
