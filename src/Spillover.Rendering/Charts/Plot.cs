using System.Diagnostics.CodeAnalysis;

namespace Spillover.Rendering;

/// <summary>Charts of results and of Deedle frames. Each is a Plotly.NET chart, which can be styled further.</summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in the type of an argument.")]
public static partial class Plot
{
    /// <summary>The series as lines in one chart; a bootstrap band as a shaded one.</summary>
    public static GenericChart Lines(Panel panel, string? title = null) =>
        CurveCharts.Lines(Curves.Of(panel), title).ToChart();

    /// <summary>A line for each column of a table, along its first, which holds dates, numbers or names.</summary>
    /// <param name="table">The table. Its other columns must hold numbers.</param>
    /// <param name="title">By default, the table's.</param>
    /// <param name="yTitle">The title of the vertical axis.</param>
    public static GenericChart Lines(ResultTable table, string? title = null, string yTitle = "")
    {
        var curves = Curves.OfNumbers(table) with { Title = yTitle };
        return CurveCharts.Lines(curves, title ?? table.Title).ToChart();
    }

    /// <summary>One small chart for each series, by default on one vertical scale.</summary>
    public static GenericChart Panels(Panel panel, string? title = null, bool sharedAxis = true) =>
        CurveCharts.Panels(Curves.Of(panel), title, sharedAxis).ToChart();

    /// <summary>The series as rows of a heat map over time. With negative values, its colours part at zero.</summary>
    public static GenericChart HeatMap(Panel panel, string? title = null) =>
        CurveCharts.HeatMap(Curves.Of(panel), title).ToChart();

    /// <summary>A small chart of the net spillover over time for each of the strongest pairs.</summary>
    public static GenericChart Pairs(ConnectednessSeries series, int count = 6, string? title = null) =>
        Pairs(series, series.StrongestPairs(count), title);

    /// <summary>A small chart of each pair's net spillover over time: above zero while the first drives.</summary>
    public static GenericChart Pairs(
        ConnectednessSeries series,
        IEnumerable<(string From, string To)> pairs,
        string? title = null
    ) => Panels(series.NetPairwise(pairs), title);

    /// <summary>The rolling TCI with what chance alone gives, and with its value corrected for bias.</summary>
    /// <param name="rolling">The series.</param>
    /// <param name="floor">Drawn as a dashed line, in a band from its 5% to its 95% point; null for none.</param>
    /// <param name="jackknife">Drawn as a second line, with its 95% interval; null for none.</param>
    /// <param name="title">The chart's title.</param>
    public static GenericChart AgainstChance(
        ConnectednessSeries rolling,
        ChanceFloor? floor,
        RollingJackknife? jackknife = null,
        string? title = null
    ) => ChanceChart.Of(rolling, floor, jackknife, title).ToChart();

    /// <summary>For each asset, a row of marks for each indicator on the dates where it holds.</summary>
    public static GenericChart Timelines(string title, params Panel[] indicators)
    {
        Require.InRange(indicators.Length, 1, 20, "The number of indicators");
        return CurveCharts.Timelines(title, indicators).ToChart();
    }

    /// <summary>Two measures against each other, one labelled point for each asset.</summary>
    public static GenericChart Scatter(AssetValues x, AssetValues y, string? title = null) =>
        AssetCharts.Scatter(x, y, title).ToChart();

    /// <summary>Bars for each asset: in the assets' colours for one measure, side by side for several.</summary>
    public static GenericChart Bars(string title, params AssetValues[] measures) =>
        AssetCharts.Bars(title, measures).ToChart();

    /// <summary>One full-sample measure across the scenarios of a comparison or sweep, a line for each asset.</summary>
    public static GenericChart Across(Comparison comparison, Measure measure, string? title = null) =>
        AssetCharts.Across(comparison, measure, title).ToChart();

    /// <summary>Each asset's estimate of one measure, with its bootstrap interval.</summary>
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

    /// <summary>Each asset's TO, FROM or NET, corrected for bias, with its 95% interval.</summary>
    public static GenericChart Intervals(JackknifeResult jackknife, Measure measure, string? title = null)
    {
        title ??= $"{measure.Label()} corrected for bias, with 95% intervals";
        var corrected = jackknife.Corrected[measure];
        return AssetCharts.Intervals(title, corrected, jackknife.Lower[measure], jackknife.Upper[measure]).ToChart();
    }
}
