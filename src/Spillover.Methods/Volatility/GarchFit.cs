using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace Spillover.Methods;

/// <summary>GARCH(1,1) fitted to each series: h[t] = ω + α (r[t−1] − μ)² + β h[t−1].</summary>
public sealed class GarchFit : IResult
{
    /// <summary>The gain in log-likelihood that chance gives two idle parameters one time in twenty.</summary>
    private const double GainByChance = 3;

    /// <summary>
    /// A conditional variance below this share of the sample's is fitted to a price that stood still.
    /// </summary>
    private const double CollapsedShare = 1e-6;

    private const int ReliableRows = 250;

    private readonly Panel returns;

    internal GarchFit(Panel returns, GarchModel[] models)
    {
        this.returns = returns;
        AssetValues Each(string name, Func<GarchModel, double> value) =>
            new(returns.Assets, models.Select(value), name);
        Mean = Each("Mean", model => model.Mean);
        Omega = Each("Omega", model => model.Omega);
        Alpha = Each("Alpha", model => model.Weights.Shock);
        Beta = Each("Beta", model => model.Weights.Memory);

        double[][] columns = [.. returns.Assets.Select(asset => returns[asset])];
        LogLikelihood = new(
            returns.Assets,
            models.Select((model, i) => model.LogLikelihood(columns[i])),
            "Log-likelihood"
        );
        VariancePaths = [.. models.Select((model, i) => model.Variances(columns[i]))];
        Warnings = [.. SampleWarnings(), .. models.SelectMany((model, i) => SeriesWarnings(model, i, columns[i]))];

        double[][] variances = Array.ConvertAll(VariancePaths, path => path[..^1]);
        var logVariances = variances.Select(series => Array.ConvertAll(series, Math.Log));
        Variances = returns.Measure(returns.Assets.Zip(variances), "GARCH(1,1) variances", Warnings);
        LogVariances = returns.Measure(returns.Assets.Zip(logVariances), "Log GARCH(1,1) variances", Warnings);
    }

    /// <summary>Gets μ, the mean return.</summary>
    public AssetValues Mean { get; }

    /// <summary>Gets ω, the constant of the variance.</summary>
    public AssetValues Omega { get; }

    /// <summary>Gets α, the weight of the last squared shock.</summary>
    public AssetValues Alpha { get; }

    /// <summary>Gets β, the weight of the last variance.</summary>
    public AssetValues Beta { get; }

    /// <summary>Gets the normal log-likelihood at the estimates.</summary>
    public AssetValues LogLikelihood { get; }

    /// <summary>
    /// Gets the variance of each row's return given the rows before it, in the squared unit of the returns.
    /// </summary>
    public Panel Variances { get; }

    /// <summary>
    /// Gets the logarithms of <see cref="Variances"/>, to which volatility connectedness fits its VAR.
    /// </summary>
    public Panel LogVariances { get; }

    /// <summary>Gets what could mislead, such as a fit that did not converge.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Each series' variances, ending with the forecast for the row after the last.</summary>
    internal double[][] VariancePaths { get; }

    IReadOnlyList<ResultTable> IResult.ToTables() => [Parameters()];

    /// <summary>Formats the parameters as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => Parameters().ToString();

    internal ResultTable Parameters()
    {
        AssetValues[] columns = [Mean, Omega, Alpha, Beta, LogLikelihood];
        var rows = returns.Assets.Select(object?[] (asset, i) => [asset, .. columns.Select(column => column[i])]);
        string[] headings = ["Asset", .. columns.Select(column => column.Name)];

        // Returns in decimals have an omega too small for any fixed number of places.
        int? decimals = Omega.Max() < 0.001 ? null : 5;
        return ResultTable
            .FromRows(returns.Caption("GARCH(1,1) estimates"), headings, rows, decimals)
            .WithNotes(
                Invariant($"Normal maximum likelihood on {returns.RowCount:N0} rows, {returns.Timeline.Period}.")
            )
            .WithNotes(Warnings.Select(Wording.Warning));
    }

    private IEnumerable<string> SampleWarnings()
    {
        foreach (string warning in Input.WarnOfLevels(returns, "GARCH"))
        {
            yield return warning;
        }

        if (returns.RowCount < ReliableRows)
        {
            yield return $"GARCH is poorly determined on fewer than {ReliableRows} rows, and the data have "
                + $"{returns.RowCount}. Use a longer period.";
        }
    }

    private IEnumerable<string> SeriesWarnings(GarchModel model, int position, double[] series)
    {
        string asset = returns.Assets[position];
        if (!model.Converged)
        {
            yield return $"The GARCH fit of '{asset}' did not converge, so its variances are only the best found. "
                + "Check the series for outliers and stale prices.";
        }

        double variance = ArrayStatistics.PopulationVariance(series);
        double constantVarianceFit = -series.Length * (Constants.LogSqrt2PiE + (0.5 * Math.Log(variance)));
        int collapse = Array.FindIndex(VariancePaths[position][..^1], value => value < CollapsedShare * variance);
        if (collapse >= 0)
        {
            yield return $"The GARCH variance of '{asset}' falls to almost zero at {returns.Timeline.Label(collapse)}, "
                + $"where its price stands still. Leave that period out, or the series with {Setting.Without}.";
        }
        else if (LogLikelihood[position] - constantVarianceFit < GainByChance)
        {
            yield return $"GARCH fits '{asset}' no better than a constant variance, so the changes in its variance "
                + $"mean little. Use a longer period, or leave the series out with {Setting.Without}.";
        }
        else if (model.Weights.IsIntegrated)
        {
            yield return $"The GARCH weights of '{asset}' add up to 1, so its variance has no long-run level. "
                + "Look for a break or an outlier in the series.";
        }
    }
}
