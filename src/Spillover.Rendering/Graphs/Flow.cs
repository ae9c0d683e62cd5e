namespace Spillover.Rendering;

/// <summary>The nodes of a graph in order from upstream to downstream.</summary>
internal sealed class Flow
{
    private readonly bool edgesRunUpstream;
    private readonly List<int> order = [];

    /// <summary>
    /// Next comes a node that none of the rest feeds, so that without cycles every edge keeps to the order. Among
    /// several such nodes, or where cycles leave none, the highest score comes first.
    /// </summary>
    /// <param name="scores">How far upstream each node is on the whole, such as its NET.</param>
    /// <param name="edges">Every edge between two nodes, drawn or not.</param>
    /// <param name="edgesRunUpstream">True for the steps of a source-tracing walk.</param>
    public Flow(IReadOnlyList<double> scores, GraphEdge[] edges, bool edgesRunUpstream)
    {
        this.edgesRunUpstream = edgesRunUpstream;
        var feeds = edges.ToLookup(Feeder, Fed);
        var feeders = new int[scores.Count];
        Array.ForEach(edges, edge => feeders[Fed(edge)]++);

        List<int> rest = [.. Enumerable.Range(0, scores.Count).OrderByDescending(node => scores[node])];
        while (rest.Count > 0)
        {
            int next = rest.FirstOrDefault(node => feeders[node] == 0, rest[0]);
            rest.Remove(next);
            order.Add(next);
            foreach (int fed in feeds[next])
            {
                feeders[fed]--;
            }
        }
    }

    public IReadOnlyList<int> Order => order;

    /// <summary>The end of an edge that the spillover comes from.</summary>
    public int Feeder(GraphEdge edge) => edgesRunUpstream ? edge.To : edge.From;

    public int Fed(GraphEdge edge) => edgesRunUpstream ? edge.From : edge.To;

    /// <summary>The ends of an edge, the one that is earlier in the order first.</summary>
    public (int Upper, int Lower) Ends(GraphEdge edge) =>
        order.IndexOf(edge.From) < order.IndexOf(edge.To) ? (edge.From, edge.To) : (edge.To, edge.From);
}
