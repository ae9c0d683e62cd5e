namespace Spillover.Methods;

/// <summary>A VAR whose intercepts, slopes and shocks switch between two hidden regimes (Hamilton, 1989).</summary>
/// <remarks>In a scenario its table is the mean of the regimes' tables, weighted by the time spent in each.</remarks>
public sealed record MarkovSwitchingVar : TableEstimator
{
    /// <summary>
    /// Gets the number of starts, from 1 to 1,000. The first splits the rows by the size of their residuals; the rest
    /// are random.
    /// </summary>
    public int Starts
    {
        get;
        init => field = Require.InRange(value, 1, 1000, $"{Setting.Of<MarkovSwitchingVar>(nameof(Starts))}");
    } = 10;

    /// <summary>Gets the seed of the random starts.</summary>
    public int Seed { get; init; } = 1;

    internal int MostPasses { get; init; } = 1000;

    /// <summary>Fits both regimes by maximum likelihood, and keeps the best of the starts.</summary>
    /// <param name="returns">Complete series.</param>
    /// <param name="lags">The order of the VAR.</param>
    /// <param name="horizon">The number of terms in each regime's decomposition.</param>
    /// <param name="identification">How shocks are told apart.</param>
    /// <param name="control">Cancellation, progress and threads.</param>
    /// <returns>Both regimes with their tables, and the probability of each at every date.</returns>
    /// <exception cref="SpilloverException">
    /// The data have a gap or too few rows, a series has no shocks of its own, or every start collapsed.
    /// </exception>
    public RegimeFit FitRegimes(
        Panel returns,
        int lags,
        int horizon = 10,
        Identification identification = Identification.Generalized,
        RunControl? control = null
    )
    {
        ArgumentNullException.ThrowIfNull(returns);
        int fewestRows = FewestRows(returns.Assets.Count, lags);
        double[][] columns = Input.Columns(returns, $"A Markov-switching VAR({lags})", fewestRows, fewestSeries: 2);

        // One VAR's table first, since that checks the lags, the horizon and the series before the long fit.
        VarModel.Fit(returns, lags).Connectedness(horizon, identification);

        var data = new RegimeData(columns, lags);
        var pooled = RegimeRegression.Fit(data, data.Ones) ?? throw Dependent(returns, data);
        var climbs = Climb(data, pooled, control ?? RunControl.Default);
        var best = climbs.Where(climb => !climb.Collapsed).MaxBy(climb => climb.LogLikelihood);
        if (best is null)
        {
            throw new SpilloverException(
                "From every start, one regime shrank onto rows that it fits exactly. "
                    + RegimeSearch.AdviceOnCollapse(returns)
            );
        }

        var search = new RegimeSearch(data, pooled, climbs, best);
        return new(returns, search, model => model.Connectedness(horizon, identification));
    }

    /// <inheritdoc/>
    public override Estimate Estimate(Panel returns, int lags, int horizon, Identification identification)
    {
        var fit = FitRegimes(returns, lags, horizon, identification);
        var mean = fit.Regimes.Select(regime => regime.Share * regime.Table.ToMatrix()).Aggregate((a, b) => a + b);
        var table = ConnectednessTable.FromPercent(returns.Assets, mean.ToArray());
        return new(table.Named($"Connectedness, mean of both regimes by their time, H = {horizon}"))
        {
            Details = fit,
            Warnings = fit.Warnings,
        };
    }

    /// <inheritdoc/>
    public override string Describe(int lags) => $"Markov-switching VAR({lags}), mean of two regimes";

    /// <summary>Counts the fewest rows that it can fit: twice those that would just determine both regimes.</summary>
    /// <inheritdoc/>
    public override int FewestRows(int series, int lags) => (4 * ((series * (lags + 1)) + 1)) + lags;

    private static SpilloverException Dependent(Panel returns, RegimeData data)
    {
        int column = Matrices.FirstDependent(data.MeanProducts(data.Ones))!.Value;
        return new(
            $"'{returns.Assets[(column - 1) % data.Series]}' is fully explained by the other series and the lags, "
                + $"so it has no shocks of its own. Leave it out with {Setting.Without}."
        );
    }

    private ExpectationMaximisation[] Climb(RegimeData data, RegimeRegression pooled, RunControl control)
    {
        bool[][] guesses =
        [
            RegimeStarts.ByResiduals(data, pooled),
            .. RegimeStarts.AtRandom(data.Equations, Seed, Starts - 1),
        ];
        var climbs = Array.ConvertAll(guesses, guess => new ExpectationMaximisation(data, pooled, guess));
        control.For("Regimes", Starts, start => climbs[start].Run(MostPasses, control.Cancellation));
        return climbs;
    }
}
