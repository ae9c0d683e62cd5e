using System.Diagnostics.CodeAnalysis;
using Deedle;

namespace Spillover.Rendering;

/// <summary>Displays beyond a result's own. They need no kernel, so they work in an exported page too.</summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in their first, required argument.")]
[SuppressMessage("ApiDesign", "RS0027", Justification = "The overloads differ in their first, required argument.")]
public static partial class Show
{
    /// <summary>The network, table and roles of one window, under a date slider. For up to 25 assets.</summary>
    public static View Explorer(ConnectednessSeries series) => new(new Explorer(series).ToHtml(), series.ToString());

    /// <summary>The explorer, with the edges dotted that the jackknife cannot tell from zero in each window.</summary>
    public static View Explorer(ConnectednessSeries series, RollingJackknife jackknife) =>
        new(new Explorer(series, jackknife).ToHtml(), series.ToString());

    /// <summary>The net network, with the edges dotted that the jackknife cannot tell from zero.</summary>
    public static View Graph(JackknifeResult jackknife, GraphLayout layout = GraphLayout.Automatic)
    {
        var network = jackknife.Table.NetNetwork();
        string Draw(ResultHtml html) =>
            html.Graph(GraphPictures.Of(network, html.Layout(layout), EdgeWarnings.Of(jackknife)))
            + Notes([jackknife.EdgeSummary()]);
        return new(Draw, jackknife.Edges().ToString());
    }

    /// <summary>The net network in a chosen layout.</summary>
    public static View Graph(NetNetwork network, GraphLayout layout) =>
        new(html => html.Graph(GraphPictures.Of(network, html.Layout(layout))), network.ToString());

    /// <summary>A kernel or another weighted graph in a chosen layout.</summary>
    public static View Graph(WeightedGraph graph, GraphLayout layout) =>
        new(html => html.Graph(GraphPictures.Of(graph, html.Layout(layout))), graph.ToString());

    /// <summary>A step-through picture of where a walk on the kernel is, from one asset or a uniform start.</summary>
    public static View Walk(MarkovKernel kernel, int steps = 12, string? start = null) =>
        StepThrough.Of(kernel, kernel.Walk(Require.InRange(steps, 1, 500, "The number of steps"), start));

    /// <summary>A step-through picture of Viral Centrality's cascade from one seed.</summary>
    public static View Cascade(WeightedGraph graph, string seed) => StepThrough.Of(graph, graph.Cascade(seed));

    /// <summary>A Deedle frame as a table with a caption, which shows and exports like any other.</summary>
    /// <param name="frame">The frame.</param>
    /// <param name="title">The caption. A frame does not know that its data are simulated, so say it here.</param>
    /// <param name="decimals">The decimals to show; null leaves them to the size of the numbers.</param>
    public static ResultTable Table<TRow, TColumn>(Frame<TRow, TColumn> frame, string title, int? decimals = null) =>
        FrameTables.Of(frame, title, decimals);

    /// <summary>A Deedle series as a table with a caption, which shows and exports like any other.</summary>
    public static ResultTable Table<TKey, TValue>(Series<TKey, TValue> series, string title, int? decimals = null) =>
        FrameTables.Of(series, title, decimals);

    /// <summary>Results beside each other, each under its caption. On a narrow page they stack.</summary>
    public static View SideBySide(params (string Caption, IResult Result)[] parts)
    {
        string Draw(ResultHtml html)
        {
            var columns = parts.Select(part => $"<div>{Caption(part.Caption)}{html.Of(part.Result)}</div>");
            return $"<div class=\"sp-beside\">{string.Concat(columns)}</div>";
        }

        var texts = parts.Select(part => $"{part.Caption}\n{Displays.Text(part.Result)}");
        return new(Draw, string.Join("\n\n", texts));
    }

    /// <summary>A sentence set off from the text, for a conclusion computed from the data.</summary>
    public static View Finding(string text) => new(Callout("finding", text), text);
}
