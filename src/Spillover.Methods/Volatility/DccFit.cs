using MathNet.Numerics;

namespace Spillover.Methods;

/// <summary>A fitted DCC(1,1): Q[t] = (1 − a − b) Q̄ + a z[t−1] z[t−1]′ + b Q[t−1].</summary>
public sealed class DccFit : IResult
{
    private readonly Panel returns;
    private readonly string[] correlationWarnings;

    internal DccFit(
        Panel returns,
        GarchFit garch,
        DccRecursion recursion,
        Smoothing weights,
        double shockBeforeStart,
        bool converged
    )
    {
        this.returns = returns;
        Garch = garch;
        (A, B) = weights;

        double logVariances = garch.LogVariances.ToMatrix().Enumerate().Sum();
        double constant = returns.RowCount * returns.Assets.Count * Constants.LogSqrt2Pi;
        LogLikelihood = (-0.5 * (logVariances + recursion.Deviance(weights, shockBeforeStart))) - constant;

        correlationWarnings = [.. CorrelationWarnings(weights, converged)];
        Warnings = [.. garch.Warnings, .. correlationWarnings];
        Matrix<double>?[] forecasts = [.. recursion.Correlations(weights, shockBeforeStart).Select(Covariance)];
        Covariances = DatedCovariances.FromForecasts(returns, forecasts, "DCC(1,1)", Warnings);
    }

    /// <summary>Gets the fit of each series' variance.</summary>
    public GarchFit Garch { get; }

    /// <summary>Gets a, the weight of the last shocks.</summary>
    public double A { get; }

    /// <summary>Gets b, the weight of the last correlations.</summary>
    public double B { get; }

    /// <summary>Gets the normal log-likelihood of all series together.</summary>
    public double LogLikelihood { get; }

    /// <summary>Gets the covariance of each row's returns, given the rows before it.</summary>
    public DatedCovariances Covariances { get; }

    /// <summary>Gets what could mislead, such as a fit that did not converge.</summary>
    public IReadOnlyList<string> Warnings { get; }

    IReadOnlyList<ResultTable> IResult.ToTables() => [Parameters(), Garch.Parameters()];

    /// <summary>Formats the parameters as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Join(Parameters(), Garch.Parameters());

    private static IEnumerable<string> CorrelationWarnings(Smoothing weights, bool converged)
    {
        if (!converged)
        {
            yield return "The DCC fit did not converge, so its correlations are only the best found. "
                + "Check the series for outliers and stale prices.";
        }

        if (weights.IsIntegrated)
        {
            yield return "The DCC weights add up to 1, so the correlations have no long-run level. "
                + "Look for a break in the sample.";
        }
    }

    private Matrix<double> Covariance(Matrix<double> correlation, int row)
    {
        double[] deviations = Array.ConvertAll(Garch.VariancePaths, path => Math.Sqrt(path[row]));
        return Matrices.Symmetric(deviations.Length, (i, j) => correlation[i, j] * deviations[i] * deviations[j]);
    }

    private ResultTable Parameters() =>
        ResultTable
            .FromRows(
                returns.Caption("DCC(1,1) estimates"),
                ["Parameter", "Estimate"],
                [
                    ["a", A],
                    ["b", B],
                    ["Log-likelihood", LogLikelihood],
                ],
                decimals: 4
            )
            .WithNotes(correlationWarnings.Select(Wording.Warning));
}
