using System.Diagnostics.CodeAnalysis;

namespace Spillover.Rendering;

/// <summary>Charts of results and of Deedle frames. Each is a Plotly.NET chart, which can be styled further.</summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in the type of an argument.")]
public static partial class Plot
{
    /// <summary>Draws a panel's series as lines in one chart.</summary>
    /// <param name="panel">The series to draw.</param>
    /// <param name="title">The title; null makes one from the result.</param>
    /// <returns>A line chart, in which an estimate's interval is a shaded band.</returns>
    public static GenericChart Lines(Panel panel, string? title = null) =>
        CurveCharts.Lines(Curves.Of(panel), title).ToChart();

    /// <summary>Draws each column of a table as a line along its first, which holds dates, numbers or names.</summary>
    /// <param name="table">The table. Its other columns must hold numbers.</param>
    /// <param name="title">By default, the table's.</param>
    /// <param name="yTitle">The title of the vertical axis.</param>
    /// <returns>A line chart.</returns>
    /// <exception cref="SpilloverException">The table has no column of numbers to draw.</exception>
    public static GenericChart Lines(ResultTable table, string? title = null, string yTitle = "")
    {
        var curves = Curves.OfNumbers(table) with { Title = yTitle };
        return CurveCharts.Lines(curves, title ?? table.Title).ToChart();
    }

    /// <summary>Draws one small chart for each series of a panel.</summary>
    /// <param name="panel">The series to draw.</param>
    /// <param name="title">The title; null makes one from the result.</param>
    /// <param name="sharedAxis">True puts all the charts on one vertical scale.</param>
    /// <returns>A grid of line charts.</returns>
    public static GenericChart Panels(Panel panel, string? title = null, bool sharedAxis = true) =>
        CurveCharts.Panels(Curves.Of(panel), title, sharedAxis).ToChart();

    /// <summary>Draws a panel's series as the rows of a heat map over time.</summary>
    /// <param name="panel">The series to draw.</param>
    /// <param name="title">The title; null makes one from the result.</param>
    /// <returns>A heat map, whose colours part at zero if there are negative values.</returns>
    public static GenericChart HeatMap(Panel panel, string? title = null) =>
        CurveCharts.HeatMap(Curves.Of(panel), title).ToChart();

    /// <summary>Draws the net spillover over time of the strongest pairs.</summary>
    /// <param name="series">The rolling results.</param>
    /// <param name="count">How many pairs at most.</param>
    /// <param name="title">The title; null makes one from the result.</param>
    /// <returns>A small chart for each pair, in percentage points.</returns>
    /// <exception cref="SpilloverException">The count is out of range.</exception>
    public static GenericChart Pairs(ConnectednessSeries series, int count = 6, string? title = null) =>
        Pairs(series, series.StrongestPairs(count), title);

    /// <summary>Draws the net spillover over time of chosen pairs.</summary>
    /// <param name="series">The rolling results.</param>
    /// <param name="pairs">Such as <c>[("Gold", "Yen")]</c>.</param>
    /// <param name="title">The title; null makes one from the result.</param>
    /// <returns>
    /// A small chart for each pair, in percentage points: above zero while the first drives the second.
    /// </returns>
    /// <exception cref="SpilloverException">No asset has one of the names.</exception>
    public static GenericChart Pairs(
        ConnectednessSeries series,
        IEnumerable<(string From, string To)> pairs,
        string? title = null
    ) => Panels(series.NetPairwise(pairs), title);

    /// <summary>Draws the rolling TCI with what chance alone gives, and with its bias-corrected value.</summary>
    /// <param name="rolling">The series.</param>
    /// <param name="floor">Drawn as a dashed line, in a band from its 5% to its 95% point; null for none.</param>
    /// <param name="jackknife">Drawn as a second line, with its 95% interval; null for none.</param>
    /// <param name="title">The chart's title.</param>
    /// <returns>A line chart in percent.</returns>
    public static GenericChart AgainstChance(
        ConnectednessSeries rolling,
        ChanceFloor? floor,
        RollingJackknife? jackknife = null,
        string? title = null
    ) => ChanceChart.Of(rolling, floor, jackknife, title).ToChart();

    /// <summary>Draws the dates on which states hold.</summary>
    /// <param name="title">The chart's title.</param>
    /// <param name="indicators">From 1 to 20 panels that are 1 where their state holds.</param>
    /// <returns>For each asset, a row of marks for each indicator.</returns>
    /// <exception cref="SpilloverException">There is no indicator, or there are over 20.</exception>
    public static GenericChart Timelines(string title, params Panel[] indicators)
    {
        Require.InRange(indicators.Length, 1, 20, "The number of indicators");
        return CurveCharts.Timelines(title, indicators).ToChart();
    }

    /// <summary>Draws two measures against each other.</summary>
    /// <param name="x">The measure along the bottom.</param>
    /// <param name="y">The measure up the side.</param>
    /// <param name="title">The title; null makes one from the result.</param>
    /// <returns>A scatter chart, with a labelled point for each asset.</returns>
    public static GenericChart Scatter(AssetValues x, AssetValues y, string? title = null) =>
        AssetCharts.Scatter(x, y, title).ToChart();

    /// <summary>Draws measures as bars for each asset.</summary>
    /// <param name="title">The chart's title.</param>
    /// <param name="measures">The measures.</param>
    /// <returns>A bar chart: in the assets' colours for one measure, and side by side for several.</returns>
    public static GenericChart Bars(string title, params AssetValues[] measures) =>
        AssetCharts.Bars(title, measures).ToChart();

    /// <summary>Draws one full-sample measure across the scenarios of a comparison or sweep.</summary>
    /// <param name="comparison">The scenarios' results.</param>
    /// <param name="measure">The measure.</param>
    /// <param name="title">The title; null makes one from the result.</param>
    /// <returns>A chart with a line for each asset.</returns>
    public static GenericChart Across(Comparison comparison, Measure measure, string? title = null) =>
        AssetCharts.Across(comparison, measure, title).ToChart();

    /// <summary>Draws each asset's estimate of one measure with its bootstrap confidence interval.</summary>
    /// <param name="bootstrap">The result of the bootstrap.</param>
    /// <param name="measure">The measure.</param>
    /// <param name="title">The title; null makes one from the result.</param>
    /// <returns>A chart of points with error bars.</returns>
    public static GenericChart Intervals(BootstrapResult bootstrap, Measure measure, string? title = null)
    {
        title ??= Invariant($"{measure.Label()} with {100 * bootstrap.Options.Level:0.#}% intervals");
        if (bootstrap.WarningsFor(measure).Length > 0)
        {
            title += " (these may hold less than they claim: see the bootstrap's warnings)";
        }

        var estimate = bootstrap.Estimate[measure];
        return AssetCharts.Intervals(title, estimate, bootstrap.Lower[measure], bootstrap.Upper[measure]).ToChart();
    }

    /// <summary>Draws each asset's bias-corrected measure with its 95% confidence interval.</summary>
    /// <param name="jackknife">The result of the jackknife.</param>
    /// <param name="measure">TO, FROM or NET.</param>
    /// <param name="title">The title; null makes one from the result.</param>
    /// <returns>A chart of points with error bars, in percent.</returns>
    /// <exception cref="SpilloverException">The measure is not TO, FROM or NET.</exception>
    public static GenericChart Intervals(JackknifeResult jackknife, Measure measure, string? title = null)
    {
        title ??= $"{measure.Label()} corrected for bias, with 95% intervals";
        var corrected = jackknife.Corrected[measure];
        return AssetCharts.Intervals(title, corrected, jackknife.Lower[measure], jackknife.Upper[measure]).ToChart();
    }
}
