using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Spillover.Methods;

/// <summary>Pairs the covariance on which each date's position is chosen with the return that it then earns.</summary>
internal sealed class Backtest
{
    private const int FewestReturns = 3;

    /// <summary>
    /// For each asset, the return that each date's position earns. The last position may not have one yet.
    /// </summary>
    private readonly double[][] earned;

    public Backtest(DatedCovariances covariances, int dates, bool earnSameRow, IReadOnlyList<string> warnings)
    {
        int returns = earnSameRow ? dates : dates - 1;
        if (returns < FewestReturns)
        {
            throw new SpilloverException(
                $"A portfolio needs at least {FewestReturns} returns after its first window, and the data leave "
                    + $"{returns}. Use a shorter window or a longer period."
            );
        }

        Chosen = covariances.Returns.Last(dates);
        Earned = covariances.Returns.Last(returns);
        Warnings = warnings;
        earned = [.. Assets.Select(asset => Earned[asset])];

        var positions = Enumerable.Range(covariances.Count - dates, dates);
        Covariances = [.. positions.Select(at => earnSameRow ? covariances.Dated(at) : covariances.KnownAt(at))];
    }

    /// <summary>The rows at which positions are chosen.</summary>
    public Panel Chosen { get; }

    /// <summary>The rows whose returns they earn.</summary>
    public Panel Earned { get; }

    public IReadOnlyList<string> Assets => Chosen.Assets;

    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The covariance behind each position; null where there is none.</summary>
    public Matrix<double>?[] Covariances { get; }

    /// <summary>
    /// The returns of a position, from some assets and their weights at each date. NaN weights earn NaN.
    /// </summary>
    public double[] Returns(params IEnumerable<(int Asset, double[] Weights)> holdings)
    {
        var returns = new double[Earned.RowCount];
        foreach (var (asset, weights) in holdings)
        {
            Vectors.AddProduct(returns, weights, earned[asset]);
        }

        return returns;
    }

    /// <summary>
    /// The share of an asset's variance that a position removes, and the two-sided F test that it is none.
    /// </summary>
    public (double Share, double PValue) Effectiveness(double[] returns, int asset)
    {
        int[] rows = [.. Enumerable.Range(0, returns.Length).Where(row => !double.IsNaN(returns[row]))];
        double hedged = ArrayStatistics.Variance(Array.ConvertAll(rows, row => returns[row]));
        double alone = ArrayStatistics.Variance(Array.ConvertAll(rows, row => earned[asset][row]));
        double ratio = hedged / alone;
        if (!double.IsFinite(ratio))
        {
            return (double.NaN, double.NaN);
        }

        // With equal degrees of freedom, a ratio and its reciprocal are equally far out in their tails.
        int freedom = rows.Length - 1;
        return (1 - ratio, Math.Min(1, 2 * FisherSnedecor.CDF(freedom, freedom, Math.Min(ratio, 1 / ratio))));
    }
}
