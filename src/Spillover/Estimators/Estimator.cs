namespace Spillover;

/// <summary>A way to estimate a VAR. Everything after the model is the same for all of them.</summary>
/// <remarks>
/// Derive from it and override <see cref="Fit"/> to use a method of your own wherever the built-in ones work.
/// Windows and draws are fitted on several threads at once, so an estimator must keep no state between calls.
/// </remarks>
public abstract partial record Estimator
{
    /// <summary>Gets whether it gives a model for each date and none for the sample, as a TVP-VAR does.</summary>
    public virtual bool VariesInTime => false;

    /// <summary>Gets whether its model for a date also depends on later rows.</summary>
    public virtual bool LooksAhead => false;

    /// <summary>Gets whether it gives a VAR, and not only a table.</summary>
    public virtual bool FitsVar => true;

    /// <summary>Gets whether the data can be rebuilt from one fit and its residuals.</summary>
    public virtual bool CanBootstrap => FitsVar && !VariesInTime;

    /// <summary>Gets the lowest order that it takes: 1 for a VAR, or 0 for a table that needs no past.</summary>
    public virtual int FewestLags => 1;

    /// <summary>True when it is plain least squares, which the vector lanes can stand in for.</summary>
    internal virtual bool RunsInLanes => false;

    /// <summary>Fits complete data of at least <see cref="FewestRows"/> rows.</summary>
    /// <remarks>Override this. To fit, call <see cref="VarModel.Fit"/>, which checks the data first.</remarks>
    /// <param name="returns">The sample, or one window of it.</param>
    /// <param name="lags">The order of the VAR, from 1.</param>
    /// <returns>A VAR of that order, of the same series in the same order.</returns>
    /// <exception cref="SpilloverException">These rows cannot be fitted. A rolling run skips the window.</exception>
    public abstract VarModel Fit(Panel returns, int lags);

    /// <summary>Estimates the connectedness table of complete data.</summary>
    /// <param name="returns">The sample, or one window of it.</param>
    /// <param name="lags">The order of the VAR, from 1.</param>
    /// <param name="horizon">The number of terms in the decomposition, from 1.</param>
    /// <param name="identification">How shocks are told apart.</param>
    /// <returns>The table, with whatever else the fit found.</returns>
    /// <exception cref="SpilloverException">These rows cannot be fitted. A rolling run skips the window.</exception>
    public virtual Estimate Estimate(Panel returns, int lags, int horizon, Identification identification)
    {
        var model = Fit(returns, lags).Describing(returns, lags, Describe(lags));
        return new(model.Connectedness(horizon, identification)) { Model = model, Warnings = model.FitWarnings };
    }

    /// <summary>Names the estimator and its settings, for titles.</summary>
    /// <param name="lags">The order of the VAR.</param>
    /// <returns>A phrase such as "Quantile VAR(2) at 0.05".</returns>
    public virtual string Describe(int lags) => $"{GetType().Name}({lags})";

    /// <summary>Counts the fewest rows that it can fit.</summary>
    /// <param name="series">The number of series.</param>
    /// <param name="lags">The order of the VAR.</param>
    /// <returns>A number of rows; by default, those that leave two degrees of freedom.</returns>
    public virtual int FewestRows(int series, int lags) => (series * lags) + lags + 3;

    /// <summary>Counts the rows that one estimate really rests on.</summary>
    /// <param name="rows">The rows of the sample or window.</param>
    /// <returns>The rows given, or fewer if it forgets old ones.</returns>
    public virtual double EffectiveRows(int rows) => rows;

    /// <summary>Counts the leading rows for which <see cref="Path"/> gives no model.</summary>
    /// <param name="window">The rows in a window or training sample.</param>
    /// <returns>A number of rows; by default, one fewer than the window has.</returns>
    public virtual int RowsBeforePath(int window) => window - 1;

    /// <summary>Estimates the model at each date; by default, with a fit to the window that ends there.</summary>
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

    /// <summary>Fixes any setting that the first fit chose, so that resampled data do not choose it again.</summary>
    /// <param name="fitted">The fit to the real data.</param>
    /// <returns>The estimator for resampled data; by default, this one.</returns>
    public virtual Estimator ForResampling(VarModel fitted) => this;

    /// <summary>Says whether it is least squares and then a step that needs no data, such as setting shocks.</summary>
    /// <remarks>The jackknife and the bootstrap of whole equations work with such an estimator, and no other.</remarks>
    /// <returns>The step from the least-squares VAR to this estimator's; null, by default, if there is none.</returns>
    public virtual Func<VarModel, VarModel>? AfterLeastSquares() => null;

    /// <summary>Roughly how many least-squares fits one fit, or one path, costs. Infinite where unknown.</summary>
    internal virtual double RelativeCost(int series) => double.PositiveInfinity;
}
