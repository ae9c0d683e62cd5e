using System.Drawing;
using System.Numerics;
using static Spillover.Rendering.GraphSvg;

namespace Spillover.Rendering;

/// <summary>Draws a directed graph in layers, upstream on top. Names stand in boxes, which edges go around.</summary>
internal sealed class LayeredSvg
{
    private const int MostWithDetails = 30;
    private const float NameCharacter = 8.4f;
    private const float DetailCharacter = 6.2f;
    private const float Padding = 12;
    private const double Margin = 6;

    private readonly IReadOnlyList<GraphNode> nodes;
    private readonly IReadOnlyList<GraphEdge> edges;
    private readonly SizeF[] boxes;
    private readonly Layers layers;

    /// <param name="nodes">The nodes.</param>
    /// <param name="edges">Without loops.</param>
    /// <param name="flow">The order of the nodes down the page.</param>
    public LayeredSvg(IReadOnlyList<GraphNode> nodes, IReadOnlyList<GraphEdge> edges, Flow flow)
    {
        this.nodes = nodes;
        this.edges = edges;
        boxes = [.. nodes.Select(BoxOf)];
        layers = new(boxes, edges, flow);
    }

    private bool HasDetails => nodes.Count <= MostWithDetails && nodes.Any(node => node.Detail.Length > 0);

    public string Draw(string title)
    {
        var weakestFirst = edges.OrderBy(edge => edge.Strength);
        var parts = weakestFirst.Select(Edge).Concat(nodes.Select(Box));
        return Document(title, Bounds(), nodes.Count, "font-size=\"12\" text-anchor=\"middle\"", parts);
    }

    private SizeF BoxOf(GraphNode node)
    {
        float name = NameCharacter * PlainText.Width(Short(node.Name));
        float detail = HasDetails ? DetailCharacter * node.Detail.Length : 0;
        return new(Math.Max(name, detail) + Padding, HasDetails ? 36 : 24);
    }

    private Complex HalfDiagonal(int i) => new Complex(boxes[i].Width, boxes[i].Height) / 2;

    private RectangleF Bounds()
    {
        var corners = nodes.SelectMany(
            (_, i) => new[] { layers.Centre(i) - HalfDiagonal(i), layers.Centre(i) + HalfDiagonal(i) }
        );
        Complex[] points = [.. corners, .. edges.SelectMany(layers.Route)];
        return RectangleF.FromLTRB(
            (float)(points.Min(point => point.Real) - Margin),
            (float)(points.Min(point => point.Imaginary) - Margin),
            (float)(points.Max(point => point.Real) + Margin),
            (float)(points.Max(point => point.Imaginary) + Margin)
        );
    }

    private string Box(GraphNode node, int i)
    {
        var centre = layers.Centre(i);
        var corner = centre - HalfDiagonal(i);
        string box =
            Invariant($"<rect x=\"{corner.Real:0.#}\" y=\"{corner.Imaginary:0.#}\" rx=\"6\" ")
            + Invariant($"width=\"{boxes[i].Width:0.#}\" height=\"{boxes[i].Height:0.#}\" fill=\"{node.Colour}\" ")
            + Invariant($"fill-opacity=\"{0.12 + (0.5 * node.Size):0.##}\" stroke=\"{node.Colour}\" ")
            + (node.Restarts ? "stroke-width=\"2.5\" stroke-dasharray=\"5 4\"/>" : "stroke-width=\"1.5\"/>");

        string detail = HasDetails
            ? $"<tspan x=\"0\" dy=\"14\" font-size=\"10.5\" font-weight=\"400\">{Escape(node.Detail)}</tspan>"
            : "";
        var baseline = centre + new Complex(0, HasDetails ? -3 : 4);
        string label =
            $"<text transform=\"translate({Point(baseline)})\" font-weight=\"600\">"
            + $"{Escape(Short(node.Name))}{detail}</text>";
        return Node(i, node, box + label);
    }

    private string Edge(GraphEdge edge)
    {
        double width = 0.8 + (3.2 * edge.Strength);
        double head = 6 + (1.5 * width);
        var route = layers.Route(edge);
        var tip = route[^1];

        // The line stops where the head starts, so that the two do not darken each other.
        int last = Math.Max(0, route.FindLastIndex(point => (point - tip).Magnitude > head));
        var neck = tip - (head * Unit(tip - route[last]));
        var line = route.Take(last + 1).Append(neck).Select(Point);
        return Arrow(edge, $"M{string.Join(' ', line)}", width, neck, tip);
    }
}
