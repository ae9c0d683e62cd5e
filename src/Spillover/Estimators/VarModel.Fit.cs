namespace Spillover;

// From data to a model.
public sealed partial class VarModel
{
    /// <summary>Fits a VAR with an intercept.</summary>
    /// <param name="returns">Complete data.</param>
    /// <param name="lags">The order of the VAR, from 1 to 250.</param>
    /// <param name="estimator">Least squares unless given.</param>
    /// <returns>The fitted model, with its residuals.</returns>
    /// <exception cref="SpilloverException">
    /// The data have a gap or too few rows, or a series is constant or collinear with others.
    /// </exception>
    public static VarModel Fit(Panel returns, int lags, Estimator? estimator = null)
    {
        ArgumentNullException.ThrowIfNull(returns);
        estimator ??= new LeastSquares();
        var model = estimator.FitChecked(returns, lags);
        string[] warnings =
        [
            .. DataWarnings.OfDirectFit(returns),
            .. estimator.Thinness(returns, lags),
            .. model.FitWarnings,
        ];
        return new(model) { Warnings = [.. warnings.Select(Wording.Warning)] };
    }
}
