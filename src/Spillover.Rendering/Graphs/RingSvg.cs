using System.Numerics;
using System.Text;

namespace Spillover.Rendering;

/// <summary>A node to draw. Its size runs from 0 to 1.</summary>
internal sealed record GraphNode(string Name, string Detail, string Colour, double Size, string Tooltip);

/// <summary>An edge to draw. Its strength runs from 0 to 1.</summary>
internal sealed record GraphEdge(int From, int To, double Strength, string Label, string Tooltip, bool Dashed = false);

/// <summary>Draws a directed graph on a ring. A node's place depends on its position alone, and labels point outwards, so none overlap.</summary>
/// <remarks>Points of the plane are complex numbers, with the origin at the centre and y downwards.</remarks>
internal sealed class RingSvg
{
    private const int Crowded = 12;
    private const int FewEnoughForEdgeLabels = 4;
    private const int LongestName = 26;
    private const double CharacterWidth = 8,
        LoopRoom = 26;

    private readonly IReadOnlyList<GraphNode> nodes;
    private readonly IReadOnlyList<GraphEdge> edges;
    private readonly double ring,
        smallest,
        largest;
    private readonly bool crowded;
    private readonly List<(Complex Place, double HalfWidth)> edgeLabels = [];

    public RingSvg(IReadOnlyList<GraphNode> nodes, IReadOnlyList<GraphEdge> edges)
    {
        (this.nodes, this.edges, crowded) = (nodes, edges, nodes.Count > Crowded);
        (ring, smallest, largest) =
            crowded ? (Math.Max(210, 4.6 * nodes.Count), 5, 13)
            : nodes.Count <= 3 ? (110, 13, 28)
            : (Math.Max(155, 19 * nodes.Count), 12, 30);
    }

    /// <summary>Ends edges as if every node had its largest size, for pictures whose nodes change.</summary>
    public bool FixedEnds { get; init; }

    public string Draw(string title)
    {
        edgeLabels.Clear();
        int[] all = [.. Enumerable.Range(0, nodes.Count)];
        double reach = ring + largest + (edges.Any(edge => edge.From == edge.To) ? LoopRoom : 0) + 14;
        double halfWidth = Math.Max(
            3.9 * PlainText.Width(title),
            all.Max(i => (reach * Math.Abs(Outward(i).Real)) + LabelWidth(i))
        );
        double Extent(int sign) =>
            Math.Max(60, all.Max(i => (sign * Outward(i).Imaginary * (reach + (crowded ? LabelWidth(i) : 14))) + 20));
        double top = Extent(-1) + 28,
            height = top + Extent(1);
        return new StringBuilder(
            Invariant(
                $"<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" aria-label=\"{Escape(title)}\" viewBox=\"{-halfWidth:F0} {-top:F0} {2 * halfWidth:F0} {height:F0}\" width=\"{2 * halfWidth:F0}\" "
            )
        )
            .Append(
                Invariant(
                    $"font-family=\"system-ui,sans-serif\" font-size=\"{(crowded ? 12 : 14)}\" fill=\"currentColor\" data-smallest=\"{smallest}\" data-largest=\"{largest}\">"
                )
            )
            .Append(
                Invariant(
                    $"<text y=\"{18 - top:F0}\" text-anchor=\"middle\" font-size=\"14\" font-weight=\"600\">{Escape(title)}</text>"
                )
            )
            .AppendJoin("", edges.OrderBy(edge => edge.Strength).Select(Edge))
            .AppendJoin("", all.Select(Node))
            .Append("</svg>")
            .ToString();
    }

    private static string Point(Complex point) => Invariant($"{point.Real:0.#},{point.Imaginary:0.#}");

    private static Complex Unit(Complex vector) => vector / vector.Magnitude;

    private static string Short(string name) =>
        new StringInfo(name) is { LengthInTextElements: > LongestName } text
            ? text.SubstringByTextElements(0, LongestName - 1) + "…"
            : name;

    private double LabelWidth(int i) =>
        CharacterWidth * Math.Max(PlainText.Width(Short(nodes[i].Name)), crowded ? 0 : 0.85 * nodes[i].Detail.Length);

    private Complex Outward(int i) =>
        Complex.FromPolarCoordinates(1, (2 * Math.PI * i / nodes.Count) - (nodes.Count == 2 ? Math.PI : Math.PI / 2));

    private double Radius(int i) => smallest + ((largest - smallest) * Math.Sqrt(nodes[i].Size));

    private double Clearance(int i) => (FixedEnds ? largest : Radius(i)) + 3;

    private string Node(int i)
    {
        var (node, outward) = (nodes[i], Outward(i));
        var label =
            outward * (ring + Clearance(i) + 6 + (edges.Any(edge => edge.From == i && edge.To == i) ? LoopRoom : 0));
        bool left = outward.Real < -0.01;
        string anchor =
            !crowded && Math.Abs(outward.Real) < 0.01 ? "middle"
            : left ? "end"
            : "start";
        string text = crowded
            ? Invariant(
                $"<text transform=\"translate({Point(label)}) rotate({double.RadiansToDegrees(outward.Phase) + (left ? 180 : 0):0.#})\" y=\"4\" text-anchor=\"{anchor}\">{Escape(Short(node.Name))}</text>"
            )
            : Invariant(
                $"<text transform=\"translate({Point(label + new Complex(0, (15 * outward.Imaginary) - 3))})\" text-anchor=\"{anchor}\">{Escape(Short(node.Name))}<tspan x=\"0\" dy=\"16\" font-size=\"12\" opacity=\".75\">{Escape(node.Detail)}</tspan></text>"
            );
        return Invariant(
            $"<g data-node=\"{i}\"><title>{Escape(node.Tooltip)}</title><circle cx=\"{ring * outward.Real:0.#}\" cy=\"{ring * outward.Imaginary:0.#}\" r=\"{Radius(i):0.#}\" fill=\"{node.Colour}\"/>{text}</g>"
        );
    }

    private string Edge(GraphEdge edge)
    {
        double width = (crowded ? 0.6 : 1) + ((crowded ? 3 : 5) * edge.Strength),
            head = 7 + (1.8 * width);
        Complex from = ring * Outward(edge.From),
            to = ring * Outward(edge.To),
            start,
            first,
            second,
            tip;
        if (edge.From == edge.To)
        {
            (width, head) = (Math.Min(width, 3), Math.Min(head, 9));
            Complex leave = Outward(edge.From) * Complex.FromPolarCoordinates(1, -0.55),
                arrive = Outward(edge.From) * Complex.FromPolarCoordinates(1, 0.55);
            double radius = Clearance(edge.From) - 2;
            (start, first, second, tip) = (
                from + (radius * leave),
                from + ((radius + 36) * leave),
                from + ((radius + 36) * arrive),
                from + (radius * arrive)
            );
        }
        else
        {
            // Each edge bends to its own right, which parts it from the edge back.
            var bend = (to - from) * Complex.ImaginaryOne * 0.1;
            (first, second) = (((2 * from) + to) / 3 + bend, (from + (2 * to)) / 3 + bend);
            (start, tip) = (
                from + (Clearance(edge.From) * Unit(first - from)),
                to + (Clearance(edge.To) * Unit(second - to))
            );
        }

        var heading = Unit(tip - second);
        Complex neck = tip - (head * heading),
            side = heading * Complex.ImaginaryOne * head * 0.45;
        string label =
            nodes.Count <= FewEnoughForEdgeLabels && edge.From != edge.To && edge.Label.Length > 0
                ? EdgeLabel(edge.Label, first, second)
                : "";
        return Invariant(
                $"<g data-edge=\"{edge.From},{edge.To}\" opacity=\"{(edge.Dashed ? 0.5 : 0.25 + (0.6 * edge.Strength)):0.##}\"><title>{Escape(edge.Tooltip)}</title>"
            )
            + Invariant(
                $"<path d=\"M{Point(start)}C{Point(first)} {Point(second)} {Point(neck)}\" fill=\"none\" stroke=\"currentColor\" stroke-width=\"{width:0.#}\"{(edge.Dashed ? " stroke-dasharray=\"5 4\"" : "")}/>"
            )
            + $"<polygon points=\"{Point(tip)} {Point(neck + side)} {Point(neck - side)}\"/></g>{label}";
    }

    /// <summary>On the edge's right, at the first free place along it. With none free, the tooltip must do.</summary>
    private string EdgeLabel(string text, Complex first, Complex second)
    {
        const double Height = 16;
        double halfWidth = 3.9 * text.Length;
        var right = Unit(second - first) * Complex.ImaginaryOne;
        foreach (double along in (double[])[0.4, 0.1, 0.7, -0.2, 1])
        {
            var place = first + (along * (second - first)) + (right * (10 + (0.8 * halfWidth * Math.Abs(right.Real))));
            if (
                edgeLabels.TrueForAll(other =>
                    Math.Abs((other.Place - place).Real) > other.HalfWidth + halfWidth
                    || Math.Abs((other.Place - place).Imaginary) > Height
                )
            )
            {
                edgeLabels.Add((place, halfWidth));
                return $"<text transform=\"translate({Point(place)})\" y=\"4\" font-size=\"12\" text-anchor=\"middle\">{text}</text>";
            }
        }

        return "";
    }
}
