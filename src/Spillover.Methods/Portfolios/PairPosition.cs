using MathNet.Numerics.Statistics;

namespace Spillover.Methods;

/// <summary>
/// A hedge ratio or a two-asset weight over time, and how much of the first asset's variance it removes.
/// </summary>
public sealed class PairPosition
{
    private PairPosition(Backtest backtest, int asset, int partner, double[] path, double[] returns)
    {
        Asset = backtest.Assets[asset];
        Partner = backtest.Assets[partner];
        double[] present = Array.FindAll(path, value => !double.IsNaN(value));
        (Mean, StandardDeviation) = ArrayStatistics.MeanStandardDeviation(present);
        Lower = present.QuantileCustom(0.05, QuantileDefinition.R7);
        Upper = present.QuantileCustom(0.95, QuantileDefinition.R7);
        (Effectiveness, PValue) = backtest.Effectiveness(returns, asset);
    }

    /// <summary>Gets the asset that is held.</summary>
    public string Asset { get; }

    /// <summary>
    /// Gets the asset that is sold against it in a hedge, or held beside it in a two-asset portfolio.
    /// </summary>
    public string Partner { get; }

    /// <summary>Gets the mean ratio or weight.</summary>
    public double Mean { get; }

    /// <summary>Gets its standard deviation over time.</summary>
    public double StandardDeviation { get; }

    /// <summary>Gets its 5% quantile over time.</summary>
    public double Lower { get; }

    /// <summary>Gets its 95% quantile over time.</summary>
    public double Upper { get; }

    /// <summary>Gets one less the position's variance over the asset's own.</summary>
    public double Effectiveness { get; }

    /// <summary>Gets the p-value of the two-sided F test that the position's variance equals the asset's.</summary>
    public double PValue { get; }

    /// <summary>Kroner and Sultan's units of the partner to sell for each unit of the asset.</summary>
    internal static double[] HedgeRatios(Backtest backtest, int asset, int partner) =>
        ByDate(backtest, covariance => covariance[asset, partner] / covariance[partner, partner]);

    /// <summary>Kroner and Ng's share of the asset in the two-asset portfolio of least variance, from 0 to 1.</summary>
    internal static double[] Weights(Backtest backtest, int asset, int partner) => ByDate(backtest, covariance =>
        {
            double shared = covariance[asset, partner];
            double spreadVariance = covariance[asset, asset] - (2 * shared) + covariance[partner, partner];
            return spreadVariance > 0
                ? Math.Clamp((covariance[partner, partner] - shared) / spreadVariance, 0, 1)
                : 0.5;
        });

    internal static PairPosition Hedge(Backtest backtest, int asset, int partner)
    {
        double[] ratios = HedgeRatios(backtest, asset, partner);
        double[] held = Array.ConvertAll(ratios, _ => 1.0);
        double[] sold = Array.ConvertAll(ratios, ratio => -ratio);
        return new(backtest, asset, partner, ratios, backtest.Returns((asset, held), (partner, sold)));
    }

    internal static PairPosition Mix(Backtest backtest, int asset, int partner)
    {
        double[] weights = Weights(backtest, asset, partner);
        double[] rest = Array.ConvertAll(weights, weight => 1 - weight);
        return new(backtest, asset, partner, weights, backtest.Returns((asset, weights), (partner, rest)));
    }

    private static double[] ByDate(Backtest backtest, Func<Matrix<double>, double> value) =>
        Array.ConvertAll(backtest.Covariances, covariance => covariance is null ? double.NaN : value(covariance));
}
