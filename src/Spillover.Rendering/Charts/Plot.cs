using System.Diagnostics.CodeAnalysis;

namespace Spillover.Rendering;

/// <summary>Charts of results and of Deedle frames. Each is a Plotly.NET chart, which can be styled further.</summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in their first, required argument.")]
public static partial class Plot
{
    /// <summary>The series as lines in one chart; a bootstrap band as a shaded one.</summary>
    public static GenericChart Lines(Panel panel, string? title = null) =>
        CurveCharts.Lines(Curves.Of(panel), title).ToChart();

    /// <summary>One small chart for each series, by default on one vertical scale.</summary>
    public static GenericChart Panels(Panel panel, string? title = null, bool sharedAxis = true) =>
        CurveCharts.Panels(Curves.Of(panel), title, sharedAxis).ToChart();

    /// <summary>The series as rows of a heat map over time. With negative values, its colours part at zero.</summary>
    public static GenericChart HeatMap(Panel panel, string? title = null) =>
        CurveCharts.HeatMap(Curves.Of(panel), title).ToChart();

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
        var estimate = bootstrap.Estimate[measure];
        return AssetCharts.Intervals(title, estimate, bootstrap.Lower[measure], bootstrap.Upper[measure]).ToChart();
    }
}
