namespace Spillover;

/// <summary>How a sample becomes a table, so that a changed copy of the data can be treated as the data were.</summary>
internal sealed record Specification(Estimator Estimator, int Lags, int Horizon, Identification Identification)
{
    public string Name => Estimator.Describe(Lags);

    /// <summary>True when its table follows from a least-squares VAR, which any choice of equations can give.</summary>
    public bool IsLeastSquares => Estimator.AfterLeastSquares() is not null;

    /// <summary>The cells of the table that follows from a least-squares VAR, in percent.</summary>
    public double[] Table(VarModel leastSquares)
    {
        var step = Estimator.AfterLeastSquares()!;
        return step(leastSquares).Shares(Horizon, Identification);
    }

    /// <summary>The cells of a sample's table, in percent.</summary>
    public double[] Table(Panel sample) =>
        Estimator.Estimate(sample, Lags, Horizon, Identification).Describing(sample, Name).Table.Percent;

    /// <summary>The table of every window, or of every date for an estimator that varies in time.</summary>
    public DatedTables Roll(Panel returns, int window, RunControl control) =>
        new RollingFit(returns, window, Lags, Estimator, control).AtHorizons([Horizon], Identification)[0];
}
