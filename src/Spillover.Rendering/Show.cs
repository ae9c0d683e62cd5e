using System.Diagnostics.CodeAnalysis;
using Deedle;

namespace Spillover.Rendering;

/// <summary>Displays beyond a result's own. They need no kernel, so they work in an exported page too.</summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in their first, required argument.")]
[SuppressMessage("ApiDesign", "RS0027", Justification = "The overloads differ in their first, required argument.")]
public static partial class Show
{
    /// <summary>Shows the network, table and roles of one window, under a date slider.</summary>
    /// <param name="series">The rolling results.</param>
    /// <returns>A view that needs no kernel.</returns>
    /// <exception cref="SpilloverException">There are over 25 assets.</exception>
    public static View Explorer(ConnectednessSeries series) => new(new Explorer(series).ToHtml(), series.ToString());

    /// <summary>
    /// Shows the explorer, with the edges dotted that the jackknife cannot tell from zero in each window.
    /// </summary>
    /// <param name="series">The rolling results.</param>
    /// <param name="jackknife">The jackknife of the same windows.</param>
    /// <returns>A view that needs no kernel.</returns>
    /// <exception cref="SpilloverException">There are over 25 assets.</exception>
    public static View Explorer(ConnectednessSeries series, RollingJackknife jackknife) =>
        new(new Explorer(series, jackknife).ToHtml(), series.ToString());

    /// <summary>Shows the net network, with the edges dotted that the jackknife cannot tell from zero.</summary>
    /// <param name="jackknife">The result of the jackknife.</param>
    /// <param name="layout">How the nodes are placed.</param>
    /// <returns>The graph, above a count of the significant edges.</returns>
    public static View Graph(JackknifeResult jackknife, GraphLayout layout = GraphLayout.Automatic)
    {
        var network = jackknife.Table.NetNetwork();
        string Draw(ResultHtml html) =>
            html.Graph(GraphPictures.Of(network, html.Layout(layout), EdgeWarnings.Of(jackknife)))
            + Notes([jackknife.EdgeSummary()]);
        return new(Draw, jackknife.Edges().ToString());
    }

    /// <summary>Shows the net network in a chosen layout.</summary>
    /// <param name="network">The net network.</param>
    /// <param name="layout">How the nodes are placed.</param>
    /// <returns>The graph, with arrows from the driver to the driven.</returns>
    public static View Graph(NetNetwork network, GraphLayout layout) =>
        new(html => html.Graph(GraphPictures.Of(network, html.Layout(layout))), network.ToString());

    /// <summary>Shows a kernel or another weighted graph in a chosen layout.</summary>
    /// <param name="graph">A kernel, or another weighted graph.</param>
    /// <param name="layout">How the nodes are placed.</param>
    /// <returns>The graph, with an arrow for each weight.</returns>
    public static View Graph(WeightedGraph graph, GraphLayout layout) =>
        new(html => html.Graph(GraphPictures.Of(graph, html.Layout(layout))), graph.ToString());

    /// <summary>Shows where a walk on a kernel is, step by step.</summary>
    /// <param name="kernel">The Markov chain.</param>
    /// <param name="steps">The number of steps, from 1 to 500.</param>
    /// <param name="start">The asset where it starts; null for a uniform start.</param>
    /// <returns>A picture under a slider.</returns>
    /// <exception cref="SpilloverException">The steps are out of range, or no asset has the name.</exception>
    public static View Walk(MarkovKernel kernel, int steps = 12, string? start = null) =>
        StepThrough.Of(kernel, kernel.Walk(Require.InRange(steps, 1, 500, "The number of steps"), start));

    /// <summary>Shows Viral Centrality's cascade, step by step.</summary>
    /// <param name="graph">A kernel, or another weighted graph.</param>
    /// <param name="seed">The node where it starts.</param>
    /// <returns>A picture under a slider.</returns>
    /// <exception cref="SpilloverException">No node has this name.</exception>
    public static View Cascade(WeightedGraph graph, string seed) => StepThrough.Of(graph, graph.Cascade(seed));

    /// <summary>Gives a Deedle frame a caption.</summary>
    /// <typeparam name="TRow">The type of the frame's row keys.</typeparam>
    /// <typeparam name="TColumn">The type of the frame's column keys.</typeparam>
    /// <param name="frame">The frame.</param>
    /// <param name="title">The caption. A frame does not know that its data are simulated, so say it here.</param>
    /// <param name="decimals">The decimals to show; null leaves them to the size of the numbers.</param>
    /// <returns>A table that shows and exports like any other.</returns>
    public static ResultTable Table<TRow, TColumn>(Frame<TRow, TColumn> frame, string title, int? decimals = null) =>
        FrameTables.Of(frame, title, decimals);

    /// <summary>Gives a Deedle series a caption.</summary>
    /// <typeparam name="TKey">The type of the series' keys.</typeparam>
    /// <typeparam name="TValue">The type of the series' values.</typeparam>
    /// <param name="series">The series.</param>
    /// <param name="title">The caption. A series does not know that its data are simulated, so say it here.</param>
    /// <param name="decimals">The decimals to show; null leaves them to the size of the numbers.</param>
    /// <returns>A table that shows and exports like any other.</returns>
    public static ResultTable Table<TKey, TValue>(Series<TKey, TValue> series, string title, int? decimals = null) =>
        FrameTables.Of(series, title, decimals);

    /// <summary>Shows results beside each other. On a narrow page they stack.</summary>
    /// <param name="parts">Each result, with the caption to stand above it.</param>
    /// <returns>One view of them all.</returns>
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

    /// <summary>Sets a sentence off from the text, for a conclusion computed from the data.</summary>
    /// <param name="text">The sentence, as plain text.</param>
    /// <returns>A view of it in a box.</returns>
    public static View Finding(string text) => new(Callout("finding", text), text);
}
