namespace Spillover;

// What an estimator written outside the engine may do with a model.
public sealed partial class VarModel
{
    /// <summary>The immediate responses that stand in for an identification, if any were given.</summary>
    internal double[]? GivenImpact { get; private init; }

    /// <summary>Replaces the shocks by independent ones of unit variance, whose first effects are given.</summary>
    /// <param name="impact">Row i, column j is the immediate response of series i to the shock of series j.</param>
    /// <returns>A model with the same dynamics, which needs no further identification.</returns>
    /// <exception cref="SpilloverException">
    /// The matrix lacks a row and a column for each series, or a cell is not finite.
    /// </exception>
    public VarModel WithImpact(double[,] impact) =>
        new(this) { GivenImpact = Require.Square(Labels, impact, "The impact matrix") };

    /// <summary>Replaces the intercepts.</summary>
    /// <param name="intercepts">One for each series, in the order of <see cref="Assets"/> and in its unit.</param>
    /// <returns>A model with the same slopes and shocks.</returns>
    /// <exception cref="SpilloverException">There is not one finite number for each series.</exception>
    public VarModel WithIntercepts(IEnumerable<double> intercepts)
    {
        double[] values = [.. intercepts];
        if (values.Length != Size || !values.All(double.IsFinite))
        {
            throw new SpilloverException(
                $"The intercepts are not {Wording.Count(Size, "finite number")}. Give one for each series."
            );
        }

        return new(this) { InterceptValues = values };
    }

    /// <summary>The model under the data's own labels and dates, once it is known to be of those data.</summary>
    internal VarModel Describing(Panel returns, int lags, string estimator)
    {
        if (Lags != lags)
        {
            throw new SpilloverException(
                $"{estimator} was asked for {Wording.Count(lags, "lag")} and gave {Lags}. "
                    + "Fit the order that is passed in."
            );
        }

        if (Labels != returns.Labels)
        {
            returns.Labels.RequireSame(Assets, $"The model from {estimator}");
        }

        return new(this) { Labels = returns.Labels, Sample = returns.Timeline };
    }

    private void RequireNoGivenImpact(Identification identification)
    {
        if (GivenImpact is not null && identification != Identification.Generalized)
        {
            throw new SpilloverException(
                "The model's shocks are already given, so they cannot be identified in a second way. "
                    + $"Leave {Setting.Identification} as it is by default."
            );
        }
    }
}
