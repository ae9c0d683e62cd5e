namespace Spillover.Rendering;

/// <summary>Which edges to draw, where all of them would hide each other.</summary>
internal static class EdgeChoice
{
    private const int RingEdgesPerNode = 3;
    private const int MostRingEdges = 75;
    private const int AllLayeredEdgesUpTo = 7;
    private const int LayeredEdgesPerNode = 2;
    private const int MostLayeredEdges = 70;

    public static (GraphEdge[] Edges, string[] Notes) ForRing(GraphEdge[] edges, int nodes)
    {
        int most = Math.Min(RingEdgesPerNode * nodes, Math.Max(nodes, MostRingEdges));
        if (nodes <= RingSvg.Crowded || edges.Length <= most)
        {
            return (edges, []);
        }

        string note = Invariant($"The {most:N0} strongest of {edges.Length:N0} edges are drawn.");
        return ([.. StrongestFirst(edges).Take(most)], [note]);
    }

    /// <summary>Every node keeps its strongest tie to one further upstream, so that none is left adrift.</summary>
    public static (GraphEdge[] Edges, string[] Notes) ForLayers(GraphEdge[] edges, Flow flow)
    {
        int nodes = flow.Order.Count;
        int most = Math.Min(LayeredEdgesPerNode * nodes, Math.Max(nodes, MostLayeredEdges));
        if (nodes <= AllLayeredEdgesUpTo || edges.Length <= most)
        {
            return (edges, []);
        }

        var withTheFlow = StrongestFirst(edges).Where(edge => flow.Ends(edge).Upper == flow.Feeder(edge));
        var ties = withTheFlow.DistinctBy(flow.Fed);
        string note = Invariant(
            $"{most:N0} of {edges.Length:N0} edges are drawn: each node's strongest tie upstream, then the strongest."
        );
        return ([.. ties.Union(StrongestFirst(edges)).Take(most)], [note]);
    }

    private static IEnumerable<GraphEdge> StrongestFirst(GraphEdge[] edges) =>
        edges.OrderByDescending(edge => edge.Strength);
}
