namespace Spillover.Rendering;

/// <summary>A graph whose nodes swell and shrink with a probability, step by step.</summary>
internal static class StepThrough
{
    public static View Of(WeightedGraph graph, Panel steps)
    {
        GraphNode AtStart(string name, int i) =>
            new(name, ShownTable.Number(steps[0, i], "F3"), Palette.Of(name), steps[0, i], name);

        GraphNode[] nodes = [.. graph.Assets.Select(AtStart)];
        var (edges, notes) = EdgeChoice.ForRing(GraphPictures.Edges(graph), nodes.Length);
        string title = steps.Labels.Caption(steps.Title);
        var picture = new GraphPicture(title, new RingSvg(nodes, edges) { FixedEnds = true }.Draw(title), notes);

        double[][] chances = [.. steps.Values.Select(chance => Math.Round(chance, 3)).Chunk(steps.Width)];
        var player = new Player("steps", chances, steps.RowCount, "Step", "Step 0");
        return new(player.Between(picture.ToHtml(), ""), steps.ToString());
    }
}
