namespace Spillover.Methods;

/// <summary>Another estimator's VAR, with its shocks told apart by a rule in place of an identification.</summary>
/// <remarks>It is an estimator itself, so rolling windows, bands and resampling all follow the rule.</remarks>
public abstract record ShockRule : Estimator
{
    private protected ShockRule() { }

    /// <summary>Gets the estimator of the VAR; least squares unless given.</summary>
    public Estimator Estimator
    {
        get;
        init => field = RequireVar(value);
    } = new LeastSquares();

    /// <inheritdoc/>
    public sealed override bool VariesInTime => Estimator.VariesInTime;

    /// <inheritdoc/>
    public sealed override bool LooksAhead => Estimator.LooksAhead;

    /// <inheritdoc/>
    public sealed override bool CanBootstrap => Estimator.CanBootstrap;

    private protected abstract string Rule { get; }

    /// <inheritdoc/>
    public sealed override VarModel Fit(Panel returns, int lags) => Identified(Estimator.Fit(returns, lags));

    /// <inheritdoc/>
    public sealed override string Describe(int lags) => $"{Estimator.Describe(lags)} with {Rule}";

    /// <inheritdoc/>
    public sealed override int FewestRows(int series, int lags) => Estimator.FewestRows(series, lags);

    /// <inheritdoc/>
    public sealed override double EffectiveRows(int rows) => Estimator.EffectiveRows(rows);

    /// <inheritdoc/>
    public sealed override int RowsBeforePath(int window) => Estimator.RowsBeforePath(window);

    /// <inheritdoc/>
    public sealed override Func<int, VarModel> Path(Panel returns, int lags, int window, RunControl control)
    {
        var modelAt = Estimator.Path(returns, lags, window, control);
        return position => Identified(modelAt(position));
    }

    /// <inheritdoc/>
    public sealed override Estimator ForResampling(VarModel fitted) =>
        this with
        {
            Estimator = Estimator.ForResampling(fitted),
        };

    /// <inheritdoc/>
    public sealed override Func<VarModel, VarModel>? AfterLeastSquares() =>
        Estimator.AfterLeastSquares() is { } earlierStep ? model => Identified(earlierStep(model)) : null;

    private protected abstract Matrix<double> ImpactFor(VarModel model);

    private static Estimator RequireVar(Estimator estimator)
    {
        ArgumentNullException.ThrowIfNull(estimator);
        if (!estimator.FitsVar)
        {
            throw new SpilloverException(
                $"{estimator.GetType().Name} gives a table and no single VAR, so its shocks cannot be set. "
                    + "Use another model, or leave its shocks as they are."
            );
        }

        return estimator;
    }

    private VarModel Identified(VarModel model) => model.WithImpact(ImpactFor(model).ToArray());
}
