namespace Spillover.Rendering;

/// <summary>A graph whose nodes swell and shrink with a probability, step by step.</summary>
internal static class StepThrough
{
    public static View Of(WeightedGraph graph, Panel steps)
    {
        GraphNode[] nodes =
        [
            .. graph.Assets.Select(
                (name, i) =>
                    new GraphNode(name, ShownTable.Number(steps[0, i], "F3"), Palette.Of(name), steps[0, i], name)
            ),
        ];
        var (edges, cut) = GraphPictures.Edges(graph);
        var picture = new GraphPicture(
            new RingSvg(nodes, edges) { FixedEnds = true }.Draw(steps.Labels.Caption(steps.Title)),
            cut
        );
        double[][] data =
        [
            .. Enumerable
                .Range(0, steps.RowCount)
                .Select(step => steps.Row(step).Select(chance => Math.Round(chance, 3)).ToArray()),
        ];
        return new(
            Player.Html("steps.js", data, steps.RowCount, "Step", ResultHtml.Figure(picture), ""),
            steps.ToString()
        );
    }
}
