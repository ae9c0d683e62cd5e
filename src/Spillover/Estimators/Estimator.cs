namespace Spillover;

/// <summary>A way to estimate a VAR. Everything after the model is the same for all of them.</summary>
/// <remarks>
/// Derive from it and override <see cref="Fit"/> to use a method of your own wherever the built-in ones work.
/// Windows and draws are fitted on several threads at once, so an estimator must keep no state between calls.
/// </remarks>
public abstract partial record Estimator
{
    /// <summary>True when it gives a model for each date and none for the sample, as a TVP-VAR does.</summary>
    public virtual bool VariesInTime => false;

    /// <summary>True when its model for a date also depends on later rows.</summary>
    public virtual bool LooksAhead => false;

    /// <summary>True when it gives a VAR; false when it gives only a table.</summary>
    public virtual bool FitsVar => true;

    /// <summary>True when the data can be rebuilt from one fit and its residuals.</summary>
    public virtual bool CanBootstrap => FitsVar && !VariesInTime;

    /// <summary>The lowest order that it takes: 1 for a VAR, or 0 for a table that needs no past.</summary>
    public virtual int FewestLags => 1;

    /// <summary>True when it is plain least squares, which the vector lanes can stand in for.</summary>
    internal virtual bool RunsInLanes => false;

    /// <summary>Fits complete data of at least <see cref="FewestRows"/> rows.</summary>
    /// <remarks>Override this. To fit, call <see cref="VarModel.Fit"/>, which checks the data first.</remarks>
    /// <param name="returns">The sample, or one window of it.</param>
    /// <param name="lags">The order of the VAR, from 1.</param>
    /// <exception cref="SpilloverException">These rows cannot be fitted. A rolling run skips the window.</exception>
    public abstract VarModel Fit(Panel returns, int lags);

    /// <summary>The table of complete data, with whatever else the fit found.</summary>
    /// <param name="returns">The sample, or one window of it.</param>
    /// <param name="lags">The order of the VAR, from 1.</param>
    /// <param name="horizon">The number of terms in the decomposition, from 1.</param>
    /// <param name="identification">How shocks are told apart.</param>
    public virtual Estimate Estimate(Panel returns, int lags, int horizon, Identification identification)
    {
        var model = Fit(returns, lags).Describing(returns, lags, Describe(lags));
        return new(model.Connectedness(horizon, identification)) { Model = model, Warnings = model.FitWarnings };
    }

    /// <summary>Its name and settings, for titles, such as "Quantile VAR(2) at 0.05".</summary>
    /// <param name="lags">The order of the VAR.</param>
    public virtual string Describe(int lags) => $"{GetType().Name}({lags})";

    /// <summary>The fewest rows that it can fit. By default, those that leave two degrees of freedom.</summary>
    /// <param name="series">The number of series.</param>
    /// <param name="lags">The order of the VAR.</param>
    public virtual int FewestRows(int series, int lags) => (series * lags) + lags + 3;

    /// <summary>How many rows one estimate really rests on: fewer than it is given, if it forgets old ones.</summary>
    /// <param name="rows">The rows of the sample or window.</param>
    public virtual double EffectiveRows(int rows) => rows;

    /// <summary>The leading rows for which <see cref="Path"/> gives no model.</summary>
    /// <param name="window">The rows in a window or training sample.</param>
    public virtual int RowsBeforePath(int window) => window - 1;

    /// <summary>The model at each date. By default, a fit to the window that ends there.</summary>
    /// <param name="returns">The whole sample, complete and at least a window long.</param>
    /// <param name="lags">The order of the VAR.</param>
    /// <param name="window">The rows in a window or training sample.</param>
    /// <param name="control">Cancellation, progress and threads.</param>
    /// <returns>
    /// A function, safe on several threads, from a position to its model. Position 0 is the row after
    /// <see cref="RowsBeforePath"/>.
    /// </returns>
    public virtual Func<int, VarModel> Path(Panel returns, int lags, int window, RunControl control) =>
        start => Fit(returns.Slice(start, window), lags);

    /// <summary>The estimator for resampled data, with any setting that the first fit chose held fixed.</summary>
    /// <param name="fitted">The fit to the real data.</param>
    public virtual Estimator ForResampling(VarModel fitted) => this;

    /// <summary>Says whether it is least squares and then a step that needs no data, such as setting shocks.</summary>
    /// <remarks>The jackknife and the bootstrap of whole equations work with such an estimator, and no other.</remarks>
    /// <returns>The step from the least-squares VAR to this estimator's; null, by default, if there is none.</returns>
    public virtual Func<VarModel, VarModel>? AfterLeastSquares() => null;

    /// <summary>Roughly how many least-squares fits one fit, or one path, costs. Infinite where unknown.</summary>
    internal virtual double RelativeCost(int series) => double.PositiveInfinity;
}
