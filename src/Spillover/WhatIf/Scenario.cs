namespace Spillover;

/// <summary>An immutable description of an analysis. Change one with <c>with</c>, and run it on any data.</summary>
public sealed partial record Scenario
{
    internal const int UsualWindow = 100;

    /// <summary>Gets what to call it in a comparison.</summary>
    public string Name { get; init; } = "Baseline";

    /// <summary>Gets the series to use, in order; empty for all of them.</summary>
    public IReadOnlyList<string> Assets
    {
        get;
        init => field = new ValueList<string>(value);
    } = new ValueList<string>([]);

    /// <summary>Gets the series to leave out.</summary>
    public IReadOnlyList<string> Without
    {
        get;
        init => field = new ValueList<string>(value);
    } = new ValueList<string>([]);

    /// <summary>Gets the prices to replace by their reciprocals.</summary>
    public IReadOnlyList<string> Invert
    {
        get;
        init => field = new ValueList<string>(value);
    } = new ValueList<string>([]);

    /// <summary>Gets the first date of the data to use.</summary>
    public DateOnly? From { get; init; }

    /// <summary>Gets the last date of the data to use.</summary>
    public DateOnly? To { get; init; }

    /// <summary>Gets how prices become returns.</summary>
    public Transform Transform { get; init; }

    /// <summary>Gets a further step from the returns to the series that are fitted, such as GARCH variances.</summary>
    public SeriesTransform? FurtherTransform { get; init; }

    /// <summary>Gets the series whose returns move <see cref="EarlierBy"/> rows earlier.</summary>
    public IReadOnlyList<string> Earlier
    {
        get;
        init => field = new ValueList<string>(value);
    } = new ValueList<string>([]);

    /// <summary>Gets how many rows the series in <see cref="Earlier"/> move; negative moves them later.</summary>
    public int EarlierBy { get; init; } = 1;

    /// <summary>Gets the order of the VAR, up to 250; null lets <see cref="LagCriterion"/> choose.</summary>
    /// <remarks>It may be 0 only for an estimator that needs no past.</remarks>
    public int? Lags
    {
        get;
        init => field = value is int lags ? Require.InRange(lags, 0, Require.MaxLags, "The number of lags") : null;
    }

    /// <summary>
    /// Gets what chooses an order that is not given: on the full sample, or on a TVP-VAR's training sample.
    /// </summary>
    public Criterion LagCriterion { get; init; } = Criterion.Bic;

    /// <summary>Gets the forecast horizon H of the variance decomposition, from 1 to 10,000; 10 by default.</summary>
    public int Horizon
    {
        get;
        init => field = Require.Horizon(value);
    } = 10;

    /// <summary>
    /// Gets the rows in a rolling window, or in a TVP-VAR's training sample; 100 by default, and null for no rolling
    /// results.
    /// </summary>
    public int? Window
    {
        get;
        init => field = value is int rows ? Require.InRange(rows, 2, Require.MaxRows, "The window") : null;
    } = UsualWindow;

    /// <summary>Gets how the VAR is estimated; by least squares unless set.</summary>
    public Estimator Estimator { get; init; } = new LeastSquares();

    /// <summary>Gets how shocks are told apart.</summary>
    public Identification Identification { get; init; }

    /// <summary>Gets the choices behind the source-tracing kernel.</summary>
    public KernelOptions Kernel { get; init; } = new();

    /// <summary>Builds the kernel from the edges that the jackknife tells from zero, each at 95%.</summary>
    /// <remarks>TCI, TO, FROM and NET do not change. It needs least squares.</remarks>
    public bool SignificantEdges { get; init; }

    /// <summary>Gets frequency bands to split the table into as well.</summary>
    public FrequencyBands? Bands { get; init; }

    /// <summary>Gets groups of assets to add the table up by as well.</summary>
    public IReadOnlyList<AssetGroup> Groups
    {
        get;
        init => field = new ValueList<AssetGroup>(value);
    } = new ValueList<AssetGroup>([]);

    /// <summary>Runs the analysis. Rolling results are computed when first asked for.</summary>
    /// <param name="data">The prices, as loaded.</param>
    /// <param name="control">Cancellation, progress and threads.</param>
    /// <returns>The full-sample table and roles, the rolling results, and their warnings.</returns>
    /// <exception cref="SpilloverException">
    /// The data do not suit the scenario. The message names the cause and a remedy.
    /// </exception>
    public Analysis Run(MarketData data, RunControl? control = null)
    {
        ArgumentNullException.ThrowIfNull(data);
        return new(this, data.ReadAgain?.Invoke(Assets, Without) ?? data, control);
    }
}
