using System.Text.Json.Nodes;

namespace Spillover.Rendering;

/// <summary>Charts that draw with no network: plotly.js goes into a page once, and each chart queues its figure for it.</summary>
internal static class ChartHtml
{
    public const string Marker = "class=\"sp-chart\"";

    private const string EmbeddedPlotly = "Plotly.NET.plotly-2.28.0.min.js";

    /// <summary>The three names are shadowed so that plotly.js does not register with a notebook's module loader.</summary>
    public static string Library =>
        field ??=
            $"(function (define, module, exports) {{\n{Embedded.Text(typeof(GenericChart).Assembly, EmbeddedPlotly)}\n}}).call(window);\n{Asset("charts.js")}";

    public static string Of(GenericChart chart)
    {
        string id = NewId();
        return $"<div id=\"{id}\" {Marker}>This chart draws once the notebook's first cell has run, and the notebook is trusted.</div>"
            + $"<script>(window.spilloverCharts = window.spilloverCharts || []).push([\"{id}\", {ScriptSafe(GenericChart.toFigureJson(chart))}]);</script>";
    }

    public static string Text(GenericChart chart)
    {
        string? title = GenericChart.getLayout(chart).TryGetPropertyValue("title")?.Value is { } value
            ? JsonNode.Parse(Newtonsoft.Json.JsonConvert.SerializeObject(value))?["text"]?.ToString()
            : null;
        return $"[Chart{(title is null ? "" : $": {System.Net.WebUtility.HtmlDecode(title)}")}]";
    }
}
