namespace Spillover;

/// <summary>An estimator that gives a connectedness table without one VAR behind it.</summary>
/// <remarks>It works in rolling runs and in all that follows a table, but has no bands and no residuals.</remarks>
public abstract record TableEstimator : Estimator
{
    /// <inheritdoc/>
    public sealed override bool FitsVar => false;

    /// <inheritdoc/>
    public abstract override Estimate Estimate(Panel returns, int lags, int horizon, Identification identification);

    /// <inheritdoc/>
    public sealed override VarModel Fit(Panel returns, int lags) =>
        throw new SpilloverException(
            $"{Describe(lags)} gives a table and no single VAR, which this step needs. "
                + "Leave the step out, or use another model."
        );
}
