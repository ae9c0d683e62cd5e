namespace Spillover.Rendering;

/// <summary>What the nodes and edges of each kind of graph mean.</summary>
internal static class GraphPictures
{
    public const string NetworkTitle = "Net spillover network";

    private const int MostOnRing = 10;

    /// <param name="network">The network.</param>
    /// <param name="layout">How to place its nodes.</param>
    /// <param name="doubts">The edges to dot; by default those that the table's kernel leaves out.</param>
    /// <param name="title">Written above it.</param>
    public static GraphPicture Of(
        NetNetwork network,
        GraphLayout layout = GraphLayout.Automatic,
        EdgeWarnings? doubts = null,
        string title = NetworkTitle
    )
    {
        var edges = Edges(network.Positive, " points");
        doubts ??= EdgeWarnings.Of(network.Table);
        if (doubts is not null)
        {
            edges = Array.ConvertAll(edges, edge => doubts.IsDoubtful(edge.From, edge.To) ? Doubted(edge) : edge);
        }

        bool layered = IsLayered(layout, network.Assets.Count);
        title = network.Table.Labels.Caption(title);
        var nodes = Nodes(network);
        var picture = layered ? InLayers(title, nodes, edges, network.Table.Net) : OnRing(title, nodes, edges);
        string legend = NetworkLegend(layered) + (doubts is null ? "" : $" {EdgeWarnings.Legend}");
        return picture with { Notes = [legend, .. picture.Notes, network.Summary, .. network.Table.Notes] };
    }

    public static GraphPicture Of(WeightedGraph graph, GraphLayout layout = GraphLayout.Automatic)
    {
        bool layered = IsLayered(layout, graph.Assets.Count);
        string title = graph.Labels.Caption(graph.Weights.Title);
        var edges = Edges(graph);
        if (graph is not MarkovKernel kernel)
        {
            GraphNode[] plain = [.. graph.Assets.Select(name => new GraphNode(name, "", Palette.Of(name), 0.2, name))];
            return layered ? InLayers(title, plain, edges, OutLessIn(graph.Weights)) : OnRing(title, plain, edges);
        }

        var shares = kernel.Stationary();
        bool upwards = kernel.Options.Orientation != Orientation.Forward;
        double[] scores = [.. shares.Select(share => upwards ? share : -share)];
        var nodes = Nodes(kernel, shares, layered);
        var picture = layered ? InLayers(title, nodes, edges, scores, upwards) : OnRing(title, nodes, edges);
        return picture with { Notes = [KernelLegend(kernel, layered, upwards), .. picture.Notes, .. shares.Notes] };
    }

    public static string NetworkLegend(bool layered) =>
        "Arrows run from driver to driven; width and opacity grow with the net spillover. "
        + "Warm nodes transmit on balance and green ones receive; "
        + (layered ? "colour deepens with outgoing strength. Upstream is up." : "size grows with outgoing strength.");

    public static GraphNode[] Nodes(NetNetwork network)
    {
        double largest = network.OutStrength.Max();
        GraphNode NodeOf(string name, int i)
        {
            double net = network.Table.Net[i];
            double outgoing = network.OutStrength[i];
            return new(
                name,
                $"NET {ShownTable.Number(net, "+0.00;-0.00;0.00")}",
                net > 0 ? Palette.Transmitter : Palette.Receiver,
                largest > 0 ? outgoing / largest : 0,
                Invariant($"{name}: NET {net:F2}, outgoing {outgoing:F2}, incoming {network.InStrength[i]:F2}")
            );
        }

        return [.. network.Assets.Select(NodeOf)];
    }

    public static GraphEdge[] Edges(WeightedGraph graph)
    {
        var restarts = (graph as MarkovKernel)?.Restarts ?? [];
        return Array.ConvertAll(Edges(graph.Weights, unit: ""), edge =>
            restarts.Contains(graph.Assets[edge.From])
                ? edge with
                {
                    Look = EdgeLook.Restart,
                    Tooltip = $"{edge.Tooltip} (restart)",
                }
                : edge
        );
    }

    /// <summary>An edge for each positive weight, from its row to its column.</summary>
    public static GraphEdge[] Edges(LabelledMatrix weights, string unit)
    {
        double heaviest = weights.Values.Max();
        List<GraphEdge> edges = [];
        foreach (var (cell, weight) in weights.Values.Index().Where(weight => weight.Item > 0))
        {
            var (from, to) = Math.DivRem(cell, weights.Columns.Count);
            string tooltip = Invariant($"{weights.Rows[from]} → {weights.Rows[to]}: {weight:0.####}{unit}");
            edges.Add(new(from, to, weight / heaviest, ShownTable.Number(weight, "F2"), tooltip));
        }

        return [.. edges];
    }

    private static bool IsLayered(GraphLayout layout, int nodes) =>
        layout == GraphLayout.Layered || (layout == GraphLayout.Automatic && nodes > MostOnRing);

    private static GraphEdge Doubted(GraphEdge edge) =>
        edge with
        {
            Look = EdgeLook.Doubtful,
            Tooltip = $"{edge.Tooltip} (cannot be told from zero)",
        };

    private static GraphPicture OnRing(string title, GraphNode[] nodes, GraphEdge[] edges)
    {
        var (drawn, notes) = EdgeChoice.ForRing(edges, nodes.Length);
        return new(title, new RingSvg(nodes, drawn).Draw(title), notes);
    }

    private static GraphPicture InLayers(
        string title,
        GraphNode[] nodes,
        GraphEdge[] edges,
        IReadOnlyList<double> upstreamScores,
        bool edgesRunUpstream = false
    )
    {
        // Restarts lead everywhere and loops nowhere, so neither says what is upstream.
        GraphEdge[] steps = Array.FindAll(edges, edge => edge.Look != EdgeLook.Restart);
        GraphEdge[] between = Array.FindAll(steps, edge => !edge.IsLoop);
        string[] loopNote = between.Length < steps.Length ? ["Edges from a node to itself are not drawn."] : [];

        var flow = new Flow(upstreamScores, between, edgesRunUpstream);
        var (drawn, notes) = EdgeChoice.ForLayers(between, flow);
        return new(title, new LayeredSvg(nodes, drawn, flow).Draw(title), [.. notes, .. loopNote]);
    }

    private static double[] OutLessIn(LabelledMatrix weights)
    {
        var matrix = weights.ToMatrix();
        return [.. matrix.RowSums() - matrix.ColumnSums()];
    }

    private static GraphNode[] Nodes(MarkovKernel kernel, AssetValues shares, bool layered)
    {
        // In layers the depth of a node's colour shows π, which takes one hue for all.
        GraphNode NodeOf(string name, int i) =>
            new(
                name,
                Invariant($"π {shares[i]:F3}"),
                layered ? Palette.Neutral : Palette.Of(name),
                shares[i] / shares.Max(),
                Invariant($"{name}: stationary probability {shares[i]:F4}")
            )
            {
                Restarts = kernel.Restarts.Contains(name),
            };
        return [.. kernel.Assets.Select(NodeOf)];
    }

    private static string KernelLegend(MarkovKernel kernel, bool layered, bool upwards)
    {
        List<string> sentences =
        [
            "An arrow is a step of the walk; its width grows with its probability, "
                + $"and a node's {(layered ? "colour" : "size")} with π.",
        ];
        if (layered)
        {
            sentences.Add($"The walk heads {(upwards ? "up" : "down")} the page.");
        }

        if (kernel.Restarts.Count > 0)
        {
            string restarts = Wording.List(kernel.Restarts);
            sentences.Add(
                layered
                    ? $"It restarts from the dashed nodes ({restarts}); those steps are not drawn."
                    : $"Dashed arrows are restarts from {restarts}, not spillovers."
            );
        }

        if (kernel.Period > 1)
        {
            sentences.Add($"The chain has period {kernel.Period}.");
        }

        return string.Join(' ', sentences);
    }
}
