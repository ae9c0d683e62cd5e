namespace Spillover.Rendering;

internal sealed record GraphPicture(string Svg, IReadOnlyList<string> Notes);

/// <summary>What the nodes and edges of each kind of graph mean.</summary>
internal static class GraphPictures
{
    public const string NetworkLegend =
        "Arrows run from driver to driven; width and opacity grow with the net spillover. Warm nodes transmit on balance and green ones receive; size grows with outgoing strength.";

    private const int AllEdgesUpTo = 12,
        EdgesPerNode = 3,
        MostEdges = 75;

    public static GraphPicture Of(NetNetwork network)
    {
        var (net, largest) = (network.Table.Net, network.OutStrength.Max());
        GraphNode[] nodes =
        [
            .. network.Assets.Select(
                (name, i) =>
                    new GraphNode(
                        name,
                        $"NET {ShownTable.Number(net[i], "+0.00;-0.00;0.00")}",
                        net[i] > 0 ? Palette.Transmitter : Palette.Receiver,
                        Share(network.OutStrength[i], largest),
                        Invariant(
                            $"{name}: NET {net[i]:F2}, outgoing {network.OutStrength[i]:F2}, incoming {network.InStrength[i]:F2}"
                        )
                    )
            ),
        ];
        var (edges, cut) = Edges(network.Positive, "F2", " points", _ => false);
        return new(
            new RingSvg(nodes, edges).Draw(network.Table.Labels.Caption("Net spillover network")),
            [NetworkLegend, .. cut, network.Summary]
        );
    }

    public static GraphPicture Of(WeightedGraph graph)
    {
        var kernel = graph as MarkovKernel;
        var shares = kernel?.Stationary();
        GraphNode[] nodes =
        [
            .. graph.Assets.Select(
                (name, i) =>
                    shares is null
                        ? new GraphNode(name, "", Palette.Of(name), 0.2, name)
                        : new GraphNode(
                            name,
                            Invariant($"π {shares[i]:F3}"),
                            Palette.Of(name),
                            Share(shares[i], shares.Max()),
                            Invariant($"{name}: stationary probability {shares[i]:F4}")
                        )
            ),
        ];
        var (edges, cut) = Edges(graph);
        return new(
            new RingSvg(nodes, edges).Draw(graph.Labels.Caption(graph.Weights.Title)),
            kernel is null
                ? cut
                :
                [
                    "An arrow is a step of the walk; its width grows with its probability, and a node's size with π."
                        + (
                            kernel.Restarts.Count > 0
                                ? $" Dashed arrows are restarts from {Wording.List(kernel.Restarts)}, not spillovers."
                                : ""
                        )
                        + (kernel.Period > 1 ? $" The chain has period {kernel.Period}." : ""),
                    .. cut,
                    .. shares!.Notes,
                ]
        );
    }

    public static (GraphEdge[] Edges, string[] Note) Edges(WeightedGraph graph) =>
        Edges(graph.Weights, "F2", "", from =>
            graph is MarkovKernel kernel && kernel.Restarts.Contains(graph.Assets[from])
        );

    private static double Share(double value, double largest) => largest > 0 ? value / largest : 0;

    private static (GraphEdge[] Edges, string[] Note) Edges(
        LabelledMatrix weights,
        string format,
        string unit,
        Func<int, bool> restarts
    )
    {
        int n = weights.Rows.Count;
        int[] cells =
        [
            .. Enumerable
                .Range(0, n * n)
                .Where(cell => weights.Values[cell] > 0)
                .OrderByDescending(cell => weights.Values[cell]),
        ];
        int shown =
            n <= AllEdgesUpTo
                ? cells.Length
                : Math.Min(cells.Length, Math.Min(EdgesPerNode * n, Math.Max(n, MostEdges)));
        return (
            [
                .. cells
                    .Take(shown)
                    .Select(cell =>
                    {
                        var (from, to, weight) = (cell / n, cell % n, weights.Values[cell]);
                        return new GraphEdge(
                            from,
                            to,
                            weight / weights.Values[cells[0]],
                            ShownTable.Number(weight, format),
                            Invariant(
                                $"{weights.Rows[from]} → {weights.Rows[to]}: {weight:0.####}{unit}{(restarts(from) ? " (restart)" : "")}"
                            ),
                            restarts(from)
                        );
                    }),
            ],
            shown < cells.Length ? [Invariant($"The {shown:N0} strongest of {cells.Length:N0} edges are drawn.")] : []
        );
    }
}
