namespace Spillover.Methods;

/// <summary>The last step of a study: hedges, two-asset portfolios, and portfolios of all the assets.</summary>
public sealed class Portfolios : IResult
{
    private readonly Backtest backtest;
    private readonly PortfolioTables tables;

    private Portfolios(
        DatedCovariances covariances,
        ConnectednessSeries? connectedness,
        PortfolioOptions options,
        RunControl control
    )
    {
        int dates = Math.Min(covariances.Count, connectedness?.Count ?? int.MaxValue);
        backtest = new(
            covariances,
            dates,
            options.EarnSameRow,
            [.. SharedWarnings(covariances, connectedness, options)]
        );
        Portfolio Minimising(string name, Func<int, double[]?> weightsAt)
        {
            var weights = new double[]?[dates];
            control.For(name, dates, date => weights[date] = weightsAt(date));
            return new(name, weights, backtest);
        }

        var rule = options.Weights;
        MinimumVariance = Minimising("Minimum variance", date => MinimumWeights.Of(backtest.Covariances[date], rule));
        RequireSomeWeights(MinimumVariance);
        MinimumCorrelation = Minimising("Minimum correlation", date => MinimumWeights.Of(CorrelationAt(date), rule));
        if (connectedness is not null)
        {
            var indexAt = PairwiseIndices(connectedness, dates);
            MinimumConnectedness = Minimising("Minimum connectedness", date =>
                IndefiniteWeights.Of(indexAt(date), rule)
            );
        }

        All = [.. new[] { MinimumVariance, MinimumCorrelation, MinimumConnectedness }.OfType<Portfolio>()];
        Hedges = EveryPair("Hedges", PairPosition.Hedge, control);
        Pairs = EveryPair("Two-asset portfolios", PairPosition.Mix, control);
        Warnings = [.. backtest.Warnings, .. All.SelectMany(portfolio => portfolio.Gaps)];

        var sums = All.Select(portfolio => (portfolio.Name, RunningSum(portfolio.Returns[portfolio.Name])));
        CumulativeReturns = backtest.Earned.Measure(sums, "Cumulative returns", Warnings, backtest.Earned.Unit);
        tables = new(this, covariances.Source, options);
    }

    /// <summary>Gets the portfolio that minimises w′ Σ w.</summary>
    public Portfolio MinimumVariance { get; }

    /// <summary>
    /// Gets the portfolio that puts correlations in the place of Σ (Christoffersen and others, 2014).
    /// </summary>
    public Portfolio MinimumCorrelation { get; }

    /// <summary>
    /// Gets the portfolio that puts the pairwise connectedness index in the place of Σ (Broadstock and others, 2022),
    /// or null if no tables were given.
    /// </summary>
    public Portfolio? MinimumConnectedness { get; }

    /// <summary>Gets the two or three portfolios of all the assets.</summary>
    public IReadOnlyList<Portfolio> All { get; }

    /// <summary>Gets each asset hedged by selling each other one.</summary>
    public IReadOnlyList<PairPosition> Hedges { get; }

    /// <summary>Gets each asset held beside each other one, without short positions.</summary>
    public IReadOnlyList<PairPosition> Pairs { get; }

    /// <summary>Gets the running sum of each portfolio's returns: not compounded, and before costs.</summary>
    public Panel CumulativeReturns { get; }

    /// <summary>Gets what could mislead, such as weights that rest on later rows.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Chooses positions at each date, and judges them by the next row's returns.</summary>
    /// <param name="covariances">The covariances, which carry their returns.</param>
    /// <param name="connectedness">Dated tables of the same returns, for the minimum connectedness portfolio.</param>
    /// <param name="options">The rule for short positions, and which row's return is earned.</param>
    /// <param name="control">Cancellation, progress and threads.</param>
    /// <returns>The hedges, the two-asset portfolios and the portfolios of all the assets.</returns>
    /// <exception cref="SpilloverException">
    /// The covariances and the tables are of different data, fewer than three returns are earned, or no covariance has
    /// an inverse.
    /// </exception>
    public static Portfolios Of(
        DatedCovariances covariances,
        ConnectednessSeries? connectedness = null,
        PortfolioOptions? options = null,
        RunControl? control = null
    )
    {
        ArgumentNullException.ThrowIfNull(covariances);
        if (connectedness is not null)
        {
            RequireSameData(covariances, connectedness);
        }

        return new(covariances, connectedness, options ?? new(), control ?? RunControl.Default);
    }

    /// <summary>Computes the hedge ratios of an asset at each date (Kroner and Sultan, 1993).</summary>
    /// <param name="asset">The asset that is held.</param>
    /// <returns>For each other asset, the amount of it to sell for one unit of money in this one.</returns>
    /// <exception cref="SpilloverException">No asset has this name.</exception>
    public Panel HedgeRatios(string asset) => WithEachPartner(asset, "Hedge ratios of", PairPosition.HedgeRatios);

    /// <summary>Computes an asset's weight in each two-asset portfolio at each date (Kroner and Ng, 1998).</summary>
    /// <param name="asset">The name of an asset.</param>
    /// <returns>For each other asset, this one's share beside it, from 0 to 1.</returns>
    /// <exception cref="SpilloverException">No asset has this name.</exception>
    public Panel PairWeights(string asset) => WithEachPartner(asset, "Two-asset weights of", PairPosition.Weights);

    IReadOnlyList<ResultTable> IResult.ToTables() => [.. tables.Summaries(), .. tables.ByDate()];

    /// <summary>Formats the summary tables as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Join(tables.Summaries());

    private static void RequireSameData(DatedCovariances covariances, ConnectednessSeries connectedness)
    {
        if (!covariances.Assets.SequenceEqual(connectedness.Assets))
        {
            throw new SpilloverException(
                $"The covariances are of {Wording.List(covariances.Assets)}, and the connectedness tables of "
                    + $"{Wording.List(connectedness.Assets)}. Estimate both on the same returns."
            );
        }

        int shared = Math.Min(covariances.Count, connectedness.Count);
        if (!covariances.Dates.TakeLast(shared).SequenceEqual(connectedness.Dates.TakeLast(shared)))
        {
            throw new SpilloverException(
                $"The covariances ({covariances.Returns.Timeline.Period}) and the connectedness tables "
                    + $"({connectedness.Tci.Timeline.Period}) do not end on the same run of dates. "
                    + "Estimate both on the same returns."
            );
        }
    }

    private static IEnumerable<string> SharedWarnings(
        DatedCovariances covariances,
        ConnectednessSeries? connectedness,
        PortfolioOptions options
    )
    {
        foreach (string warning in covariances.Warnings)
        {
            yield return warning;
        }

        if (covariances.Returns.IsDifferences)
        {
            yield return "These are differences, each in its series' own unit, so the weights favour whichever has the "
                + $"lowest level. Only the hedge ratios mean anything. For prices, use {Setting.Of(Transform.Simple)}.";
        }

        if (connectedness is { LooksAhead: true })
        {
            yield return "The connectedness tables use the whole sample, so later rows change earlier weights of the "
                + "minimum connectedness portfolio.";
        }

        if (options.EarnSameRow && (connectedness is not null || !covariances.AreForecasts))
        {
            yield return "Each date's weights earn a return that they have already seen, which overstates hedging "
                + $"effectiveness. Use {Setting.Of<PortfolioOptions>(nameof(PortfolioOptions.EarnSameRow))} "
                + "only to compare with ConnectednessApproach.";
        }
    }

    private static Func<int, Matrix<double>?> PairwiseIndices(ConnectednessSeries connectedness, int dates)
    {
        HashSet<int> missing = [.. connectedness.Missing];
        return date =>
        {
            int position = connectedness.Count - dates + date;
            return missing.Contains(position) ? null : connectedness.Table(position).PairwiseIndex().ToMatrix();
        };
    }

    /// <summary>A date without weights earns nothing.</summary>
    private static double[] RunningSum(double[] returns)
    {
        var sums = new double[returns.Length];
        double sum = 0;
        for (int row = 0; row < returns.Length; row++)
        {
            sum += double.IsNaN(returns[row]) ? 0 : returns[row];
            sums[row] = sum;
        }

        return sums;
    }

    private void RequireSomeWeights(Portfolio portfolio)
    {
        bool hasWeights = !double.IsNaN(portfolio.Weights.Mean()[0]);
        if (hasWeights)
        {
            return;
        }

        var covariance = backtest.Covariances.FirstOrDefault(matrix => matrix is not null);
        int? dependent = covariance is null ? null : Matrices.FirstDependent(covariance);
        string culprit = dependent is int asset ? $"'{backtest.Assets[asset]}'" : "a series";
        throw new SpilloverException(
            $"No date has a covariance that can be inverted, because {culprit} is flat, or a copy or a mix of the "
                + $"others. Leave it out with {Setting.Without}."
        );
    }

    private Matrix<double>? CorrelationAt(int date) =>
        backtest.Covariances[date] is { } covariance ? Matrices.Correlation(covariance) : null;

    private IEnumerable<int> PartnersOf(int asset) =>
        Enumerable.Range(0, backtest.Assets.Count).Where(partner => partner != asset);

    private PairPosition[] Positions(int asset, Func<Backtest, int, int, PairPosition> position) =>
        [.. PartnersOf(asset).Select(partner => position(backtest, asset, partner))];

    private IReadOnlyList<PairPosition> EveryPair(
        string stage,
        Func<Backtest, int, int, PairPosition> position,
        RunControl control
    )
    {
        var byAsset = new PairPosition[backtest.Assets.Count][];
        control.For(stage, byAsset.Length, asset => byAsset[asset] = Positions(asset, position));
        return [.. byAsset.SelectMany(positions => positions)];
    }

    private Panel WithEachPartner(string name, string title, Func<Backtest, int, int, double[]> path)
    {
        // The panel matches the name as every other call does, or lists the names there are.
        string matched = backtest.Chosen.Select(name).Assets[0];
        int asset = backtest.Assets.ToList().IndexOf(matched);
        var columns = PartnersOf(asset).Select(partner => (backtest.Assets[partner], path(backtest, asset, partner)));
        return backtest.Chosen.Measure(columns, $"{title} {matched}", backtest.Warnings);
    }
}
