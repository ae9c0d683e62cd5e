namespace Spillover.Rendering;

/// <summary>Displays beyond a result's own. They need no kernel, so they work in an exported page too.</summary>
public static class Show
{
    /// <summary>The network, the table and the roles of one window, under a date slider with a play button. For up to 25 assets.</summary>
    public static View Explorer(ConnectednessSeries series) => new(Rendering.Explorer.Html(series), series.ToString());

    /// <summary>A step-through picture of where a walk on the kernel is, from one asset or from a uniform start.</summary>
    public static View Walk(MarkovKernel kernel, int steps = 12, string? start = null) =>
        StepThrough.Of(kernel, kernel.Walk(Require.InRange(steps, 1, 500, "The number of steps"), start));

    /// <summary>A step-through picture of Viral Centrality's cascade from one seed.</summary>
    public static View Cascade(WeightedGraph graph, string seed) => StepThrough.Of(graph, graph.Cascade(seed));

    /// <summary>A sentence set off from the text, for a conclusion computed from the data.</summary>
    public static View Finding(string text) => new(Callout("finding", text), text);
}
