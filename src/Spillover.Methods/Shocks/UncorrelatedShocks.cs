namespace Spillover.Methods;

/// <summary>Takes the shocks as uncorrelated, so that only what travels through the lags counts as a link.</summary>
public sealed record UncorrelatedShocks : ShockRule
{
    private protected override string Rule => "uncorrelated shocks";

    private protected override Matrix<double> ImpactFor(VarModel model) =>
        Matrix<double>.Build.DenseOfDiagonalArray(Matrices.Deviations(model.Covariance.ToMatrix()));
}
