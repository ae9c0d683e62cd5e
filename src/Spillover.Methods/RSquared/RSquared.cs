namespace Spillover.Methods;

/// <summary>Which links of the R² decomposition make the table.</summary>
public enum RSquaredPart
{
    /// <summary>Those within a row and those across rows, together.</summary>
    Overall,

    /// <summary>Those within a row.</summary>
    Contemporaneous,

    /// <summary>Those from earlier rows.</summary>
    Lagged,
}

/// <summary>Connectedness as each series' share in the R² of every other (Balli and others, 2023).</summary>
/// <remarks>
/// It forecasts nothing, so it has no horizon and needs no identification. It also works without lags.
/// </remarks>
public sealed record RSquared : TableEstimator
{
    /// <summary>Gets the correlation that the regressions are built from. Those of ranks resist outliers.</summary>
    public CorrelationKind Correlation
    {
        get;
        init => field = Require.Defined(value, $"{Setting.Of<RSquared>(nameof(Correlation))}");
    }

    /// <summary>
    /// Gets the links that go into a scenario's table and rolling results. The rest joins the diagonal.
    /// </summary>
    public RSquaredPart Part
    {
        get;
        init => field = Require.Defined(value, $"{Setting.Of<RSquared>(nameof(Part))}");
    }

    /// <inheritdoc/>
    public override int FewestLags => Part == RSquaredPart.Lagged ? 1 : 0;

    /// <summary>Splits each series' R² among the other series and the lags of all.</summary>
    /// <param name="returns">Complete series.</param>
    /// <param name="lags">The number of earlier rows in each regression, from 0.</param>
    /// <returns>The contemporaneous and the lagged part, in percent, and the table that they make.</returns>
    /// <exception cref="SpilloverException">
    /// The data have a gap or too few rows, or a series is a combination of the others.
    /// </exception>
    public RSquaredDecomposition Decompose(Panel returns, int lags)
    {
        ArgumentNullException.ThrowIfNull(returns);
        Require.InRange(lags, FewestLags, Require.MaxLags, "The number of lags");
        int fewestRows = FewestRows(returns.Assets.Count, lags);
        double[][] columns = Input.Columns(returns, Describe(lags), fewestRows, fewestSeries: 2);

        var correlations = Correlations.Of(Vectors.WithLags(columns, lags), Correlation).Map(AsLinear);
        RequireIndependent(returns, correlations);
        return new(returns, RelativeWeights.Of(correlations, columns.Length), Describe(lags), Part);
    }

    /// <inheritdoc/>
    public override Estimate Estimate(Panel returns, int lags, int horizon, Identification identification)
    {
        if (identification != Identification.Generalized)
        {
            throw new SpilloverException(
                $"The R² decomposition has no shocks to identify. Leave {Setting.Identification} as it is by default."
            );
        }

        var decomposition = Decompose(returns, lags);
        return new(decomposition.Table) { Details = decomposition };
    }

    /// <inheritdoc/>
    public override string Describe(int lags)
    {
        string part = Part == RSquaredPart.Overall ? "" : $", {Part.ToString().ToLowerInvariant()} part";
        return $"{Correlation} R² decomposition with {lags} {(lags == 1 ? "lag" : "lags")}{part}";
    }

    /// <inheritdoc/>
    public override int FewestRows(int series, int lags) => (series * (lags + 1)) + lags + 2;

    /// <summary>The Pearson correlation that normal series with this rank correlation would have.</summary>
    private double AsLinear(double correlation) =>
        Correlation switch
        {
            CorrelationKind.Spearman => 2 * Math.Sin(Math.PI * correlation / 6),
            CorrelationKind.Kendall => Math.Sin(Math.PI * correlation / 2),
            _ => correlation,
        };

    private void RequireIndependent(Panel returns, Matrix<double> correlations)
    {
        if (Matrices.FirstDependent(correlations) is not int column)
        {
            return;
        }

        var (lag, series) = Math.DivRem(column, returns.Assets.Count);
        string subject = $"'{returns.Assets[series]}'" + (lag > 0 ? $" at lag {lag}" : "");
        string remedy = Correlation == CorrelationKind.Pearson ? "more rows" : "more rows or Pearson's correlation";
        throw new SpilloverException(
            $"From {returns.Timeline.Period}, {subject} is constant or fully explained by the other series, "
                + $"so R² cannot be split. Leave it out with {Setting.Without}, or use {remedy}."
        );
    }
}
