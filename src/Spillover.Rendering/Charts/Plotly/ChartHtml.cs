using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Spillover.Rendering;

/// <summary>Charts that draw with no network: plotly.js goes into a page once, and each chart queues for it.</summary>
internal static partial class ChartHtml
{
    public const string Marker = "class=\"sp-chart\"";

    private const string EmbeddedPlotly = "Plotly.NET.plotly-2.28.0.min.js";

    /// <summary>Three names are shadowed, or plotly.js would register with a notebook's module loader.</summary>
    public static string Library =>
        field ??=
            "(function (define, module, exports) {\n"
            + Embedded.Text(typeof(GenericChart).Assembly, EmbeddedPlotly)
            + "\n}).call(window);\n"
            + Scoped(["packing.js", "charts.js"], "drawQueuedCharts();");

    public static string Of(GenericChart chart)
    {
        string id = NewId();
        string queued = $"[\"{id}\", {PackedFigure.Json(chart)}]";
        return $"<div id=\"{id}\" {Marker}>{Escape(StandIn(chart))}</div>"
            + $"<script>(window.spilloverCharts = window.spilloverCharts || []).push({queued});</script>";
    }

    /// <summary>What shows until a script draws the chart.</summary>
    public static string StandIn(GenericChart chart) =>
        $"{Text(chart)} It draws once the notebook is trusted and its first cell has run.";

    public static string Text(GenericChart chart)
    {
        var title = PlotlyAttributes.Get(GenericChart.getLayout(chart), "title") as DynamicObj.DynamicObj;
        object? text = title is null ? null : PlotlyAttributes.Get(title, "text");
        return text is string { Length: > 0 } words ? $"[Chart: {WebUtility.HtmlDecode(words)}]" : "[Chart]";
    }

    /// <summary>The figure in Plotly's own form, if an output is one chart and nothing else.</summary>
    public static JsonNode? LoneFigure(string output)
    {
        var match = LoneChart().Match(output);
        return match.Success ? PackedFigure.Unpacked(match.Groups["json"].Value) : null;
    }

    [GeneratedRegex(
        """
            \A<style>[^<]*</style><div[^>]*> <div[^>]*class="sp-chart">[^<]*</div>
            <script>[^{<]*(?<json>\{[^<]*\})\]\);</script> </div>\z
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex LoneChart();
}
