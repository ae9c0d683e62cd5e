namespace Spillover;

/// <summary>An immutable description of an analysis. Change one with <c>with</c>, and run it on any data.</summary>
public sealed partial record Scenario
{
    internal const int UsualWindow = 100;

    /// <summary>What to call it in a comparison.</summary>
    public string Name { get; init; } = "Baseline";

    /// <summary>The series to use, in order; empty for all of them.</summary>
    public IReadOnlyList<string> Assets
    {
        get;
        init => field = new ValueList<string>(value);
    } = new ValueList<string>([]);

    /// <summary>The series to leave out.</summary>
    public IReadOnlyList<string> Without
    {
        get;
        init => field = new ValueList<string>(value);
    } = new ValueList<string>([]);

    /// <summary>The prices to replace by their reciprocals.</summary>
    public IReadOnlyList<string> Invert
    {
        get;
        init => field = new ValueList<string>(value);
    } = new ValueList<string>([]);

    /// <summary>The first date of the data to use.</summary>
    public DateOnly? From { get; init; }

    /// <summary>The last date of the data to use.</summary>
    public DateOnly? To { get; init; }

    /// <summary>How prices become returns.</summary>
    public Transform Transform { get; init; }

    /// <summary>A further step from the returns to the series that are fitted, such as GARCH variances.</summary>
    public SeriesTransform? FurtherTransform { get; init; }

    /// <summary>The series whose returns move <see cref="EarlierBy"/> rows earlier.</summary>
    public IReadOnlyList<string> Earlier
    {
        get;
        init => field = new ValueList<string>(value);
    } = new ValueList<string>([]);

    /// <summary>How many rows they move; negative moves them later.</summary>
    public int EarlierBy { get; init; } = 1;

    /// <summary>The order of the VAR, up to 250; null lets <see cref="LagCriterion"/> choose.</summary>
    /// <remarks>It may be 0 only for an estimator that needs no past.</remarks>
    public int? Lags
    {
        get;
        init => field = value is int lags ? Require.InRange(lags, 0, Require.MaxLags, "The number of lags") : null;
    }

    /// <summary>
    /// What chooses an order that is not given: on the full sample, or on a TVP-VAR's training sample.
    /// </summary>
    public Criterion LagCriterion { get; init; } = Criterion.Bic;

    /// <summary>The number of terms in the variance decomposition, from 1 to 10,000.</summary>
    public int Horizon
    {
        get;
        init => field = Require.Horizon(value);
    } = 10;

    /// <summary>The rows in a rolling window, or in a TVP-VAR's training sample; null for no rolling results.</summary>
    public int? Window
    {
        get;
        init => field = value is int rows ? Require.InRange(rows, 2, Require.MaxRows, "The window") : null;
    } = UsualWindow;

    /// <summary>How the VAR is estimated.</summary>
    public Estimator Estimator { get; init; } = new LeastSquares();

    /// <summary>How shocks are told apart.</summary>
    public Identification Identification { get; init; }

    /// <summary>The choices behind the source-tracing kernel.</summary>
    public KernelOptions Kernel { get; init; } = new();

    /// <summary>Builds the kernel from the edges that the jackknife tells from zero, each at 95%.</summary>
    /// <remarks>TCI, TO, FROM and NET do not change. It needs least squares.</remarks>
    public bool SignificantEdges { get; init; }

    /// <summary>Frequency bands to split the table into as well.</summary>
    public FrequencyBands? Bands { get; init; }

    /// <summary>Groups of assets to add the table up by as well.</summary>
    public IReadOnlyList<AssetGroup> Groups
    {
        get;
        init => field = new ValueList<AssetGroup>(value);
    } = new ValueList<AssetGroup>([]);

    /// <summary>Runs the analysis. Rolling results are computed when first asked for.</summary>
    public Analysis Run(MarketData data, RunControl? control = null) => new(this, data, control);
}
