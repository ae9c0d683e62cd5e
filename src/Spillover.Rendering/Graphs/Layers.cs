using System.Drawing;
using System.Numerics;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Layout.Layered;
using LayoutEdge = Microsoft.Msagl.Core.Layout.Edge;
using Point = Microsoft.Msagl.Core.Geometry.Point;

namespace Spillover.Rendering;

/// <summary>Places boxes in layers and routes edges around them, by Msagl's layout after Sugiyama.</summary>
internal sealed class Layers
{
    private const double LayerGap = 40;
    private const double LayerWidth = 900;
    private const double NodeGap = 8;
    private const double PixelsPerRoutePoint = 8;
    private const int HeaviestWeight = 10;

    private readonly GeometryGraph graph = new();
    private readonly Node[] nodes;
    private readonly Dictionary<GraphEdge, LayoutEdge> routes = [];

    /// <param name="boxes">The size of each node.</param>
    /// <param name="edges">Without loops.</param>
    /// <param name="flow">The order of the nodes. None is placed below one that comes later.</param>
    public Layers(IReadOnlyList<SizeF> boxes, IReadOnlyList<GraphEdge> edges, Flow flow)
    {
        nodes = [.. boxes.Select(NewNode)];
        var above = edges.Select(flow.Ends).ToLookup(ends => ends.Lower, ends => ends.Upper);
        int[] layers = LayersInOrder(flow.Order, above, boxes);

        // Msagl makes edges as short as it may, so their least lengths put each node in its layer.
        foreach (var edge in edges)
        {
            var (upper, lower) = flow.Ends(edge);
            routes[edge] = NewEdge(nodes[upper], nodes[lower], layers[lower] - layers[upper]);
            routes[edge].Weight = 1 + (int)(HeaviestWeight * edge.Strength);
        }

        // A node with no edge to hang from hangs from one that is not drawn.
        var ceiling = NewNode(new SizeF(1, 1));
        foreach (int node in flow.Order.Where(node => !above.Contains(node)))
        {
            NewEdge(ceiling, nodes[node], layers[node] + 1);
        }

        var settings = new SugiyamaLayoutSettings
        {
            LayerSeparation = LayerGap,
            NodeSeparation = NodeGap,
            MinNodeHeight = 1,
            MinNodeWidth = 1,
        };
        new LayeredLayout(graph, settings).Run();
    }

    public Complex Centre(int node) => OnPage(nodes[node].Center);

    /// <summary>Points along an edge, from the rim of its first node to the rim of its second.</summary>
    public List<Complex> Route(GraphEdge edge)
    {
        var curve = routes[edge].Curve;
        int steps = Math.Max(2, (int)(curve.Length / PixelsPerRoutePoint));
        Complex PointAt(int step) => OnPage(curve[curve.GetParameterAtLength(curve.Length * step / steps)]);

        List<Complex> points =
        [
            OnPage(curve.Start),
            .. Enumerable.Range(1, steps - 1).Select(PointAt),
            OnPage(curve.End),
        ];
        if (routes[edge].Source != nodes[edge.From])
        {
            points.Reverse();
        }

        return points;
    }

    /// <summary>Msagl's y runs upwards.</summary>
    private static Complex OnPage(Point point) => new(point.X, -point.Y);

    /// <summary>Fills layer after layer, and starts a new one where an edge needs it or the page is full.</summary>
    private static int[] LayersInOrder(IEnumerable<int> order, ILookup<int, int> above, IReadOnlyList<SizeF> boxes)
    {
        var layers = new int[boxes.Count];
        double room = Math.Max(LayerWidth, 2 * boxes.Average(box => box.Width) * Math.Sqrt(boxes.Count));
        int layer = 0;
        double width = 0;
        foreach (int node in order)
        {
            if (width + boxes[node].Width > room || above[node].Any(upper => layers[upper] == layer))
            {
                layer++;
                width = 0;
            }

            layers[node] = layer;
            width += boxes[node].Width + NodeGap;
        }

        return layers;
    }

    private Node NewNode(SizeF box)
    {
        var node = new Node(CurveFactory.CreateRectangle(box.Width, box.Height, new Point()));
        graph.Nodes.Add(node);
        return node;
    }

    private LayoutEdge NewEdge(Node upper, Node lower, int layersDown)
    {
        var edge = new LayoutEdge(upper, lower) { Separation = layersDown };
        graph.Edges.Add(edge);
        return edge;
    }
}
