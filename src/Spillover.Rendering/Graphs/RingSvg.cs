using System.Drawing;
using System.Numerics;
using static Spillover.Rendering.GraphSvg;

namespace Spillover.Rendering;

/// <summary>Draws a directed graph on a ring. A node's place depends on its position alone.</summary>
/// <remarks>The origin is the centre. Labels point outwards, so that none overlap.</remarks>
internal sealed class RingSvg
{
    public const int Crowded = 12;

    private const int FewEnoughForEdgeLabels = 4;
    private const double CharacterWidth = 8;
    private const double LoopRoom = 26;

    private readonly IReadOnlyList<GraphNode> nodes;
    private readonly IReadOnlyList<GraphEdge> edges;
    private readonly bool crowded;
    private readonly (double Ring, double Smallest, double Largest) radii;
    private readonly List<(Complex Place, double HalfWidth)> edgeLabels = [];

    public RingSvg(IReadOnlyList<GraphNode> nodes, IReadOnlyList<GraphEdge> edges)
    {
        this.nodes = nodes;
        this.edges = edges;
        crowded = nodes.Count > Crowded;
        radii = nodes.Count switch
        {
            <= 3 => (110, 13, 28),
            <= Crowded => (Math.Max(155, 19 * nodes.Count), 12, 30),
            _ => (Math.Max(210, 4.6 * nodes.Count), 5, 13),
        };
    }

    /// <summary>Ends edges as if every node had its largest size, for pictures whose nodes change.</summary>
    public bool FixedEnds { get; init; }

    /// <summary>Gives every arrow a head of middle size, for pictures whose edges change in width.</summary>
    public bool FixedHeads { get; init; }

    private IEnumerable<int> Positions => Enumerable.Range(0, nodes.Count);

    public string Draw(string title)
    {
        edgeLabels.Clear();
        string attributes = Invariant(
            $"font-size=\"{(crowded ? 12 : 14)}\" data-smallest=\"{radii.Smallest}\" data-largest=\"{radii.Largest}\""
        );
        var weakestFirst = edges.OrderBy(edge => edge.Strength);
        var parts = weakestFirst.Select(edge => edge.IsLoop ? Loop(edge) : Edge(edge)).Concat(Positions.Select(NodeAt));
        return Document(title, Bounds(), nodes.Count, attributes, parts);
    }

    private static string CurvedArrow(GraphEdge edge, Complex[] curve, double width, double head)
    {
        var tip = curve[3];
        var neck = tip - (head * Unit(tip - curve[2]));
        string path = $"M{Point(curve[0])}C{Point(curve[1])} {Point(curve[2])} {Point(neck)}";
        return Arrow(edge, path, width, neck, tip);
    }

    private RectangleF Bounds()
    {
        double reach = radii.Ring + radii.Largest + (edges.Any(edge => edge.IsLoop) ? LoopRoom : 0) + 14;
        double halfWidth = Positions.Max(i => (reach * Math.Abs(Outward(i).Real)) + LabelWidth(i));

        // In a crowded ring the labels lie along the radius.
        double Down(int i) => Outward(i).Imaginary * (reach + (crowded ? LabelWidth(i) : 14));
        double top = Math.Min(-60, Positions.Min(Down) - 20);
        double bottom = Math.Max(60, Positions.Max(Down) + 20);
        return RectangleF.FromLTRB((float)-halfWidth, (float)top, (float)halfWidth, (float)bottom);
    }

    private double LabelWidth(int i)
    {
        // A script may write a longer detail, such as "NET +100.00".
        int detailLength = FixedEnds ? Math.Max(11, nodes[i].Detail.Length) : nodes[i].Detail.Length;
        return CharacterWidth * Math.Max(PlainText.Width(Short(nodes[i].Name)), crowded ? 0 : 0.85 * detailLength);
    }

    /// <summary>The direction of a node from the centre. The first is on top, or of two on the left.</summary>
    private Complex Outward(int i)
    {
        double first = nodes.Count == 2 ? -Math.PI : -Math.PI / 2;
        return Complex.FromPolarCoordinates(1, first + (2 * Math.PI * i / nodes.Count));
    }

    private Complex Centre(int i) => radii.Ring * Outward(i);

    private double Radius(int i) => radii.Smallest + ((radii.Largest - radii.Smallest) * Math.Sqrt(nodes[i].Size));

    private double Clearance(int i) => (FixedEnds ? radii.Largest : Radius(i)) + 3;

    private double Width(GraphEdge edge) => crowded ? 0.6 + (3 * edge.Strength) : 1 + (5 * edge.Strength);

    private string NodeAt(int i)
    {
        var centre = Centre(i);
        string circle =
            Invariant($"<circle cx=\"{centre.Real:0.#}\" cy=\"{centre.Imaginary:0.#}\" r=\"{Radius(i):0.#}\" ")
            + $"fill=\"{nodes[i].Colour}\"/>";

        bool hasLoop = edges.Any(edge => edge.IsLoop && edge.From == i);
        var place = centre + (Outward(i) * (Clearance(i) + 6 + (hasLoop ? LoopRoom : 0)));
        return Node(i, nodes[i], circle + (crowded ? RadialLabel(i, place) : LevelLabel(i, place)));
    }

    private string RadialLabel(int i, Complex place)
    {
        bool onLeft = Outward(i).Real < -0.01;
        double degrees = double.RadiansToDegrees(Outward(i).Phase) + (onLeft ? 180 : 0);
        return Invariant($"<text transform=\"translate({Point(place)}) rotate({degrees:0.#})\" y=\"4\" ")
            + $"text-anchor=\"{(onLeft ? "end" : "start")}\">{Escape(Short(nodes[i].Name))}</text>";
    }

    private string LevelLabel(int i, Complex place)
    {
        string anchor = Outward(i).Real switch
        {
            < -0.01 => "end",
            > 0.01 => "start",
            _ => "middle",
        };
        var baseline = place + new Complex(0, (15 * Outward(i).Imaginary) - 3);
        string detail = $"<tspan x=\"0\" dy=\"16\" font-size=\"12\" opacity=\".75\">{Escape(nodes[i].Detail)}</tspan>";
        return $"<text transform=\"translate({Point(baseline)})\" text-anchor=\"{anchor}\">"
            + $"{Escape(Short(nodes[i].Name))}{detail}</text>";
    }

    private string Loop(GraphEdge edge)
    {
        const double Reach = 36;
        var centre = Centre(edge.From);
        var leave = Outward(edge.From) * Complex.FromPolarCoordinates(1, -0.55);
        var arrive = Outward(edge.From) * Complex.FromPolarCoordinates(1, 0.55);
        double radius = Clearance(edge.From) - 2;
        Complex[] curve =
        [
            centre + (radius * leave),
            centre + ((radius + Reach) * leave),
            centre + ((radius + Reach) * arrive),
            centre + (radius * arrive),
        ];
        return CurvedArrow(edge, curve, Math.Min(Width(edge), 3), head: 9);
    }

    private string Edge(GraphEdge edge)
    {
        var from = Centre(edge.From);
        var to = Centre(edge.To);

        // Each edge bends to its own right, which parts it from the edge back.
        var bend = (to - from) * Complex.ImaginaryOne * 0.1;
        var first = (((2 * from) + to) / 3) + bend;
        var second = ((from + (2 * to)) / 3) + bend;
        var start = from + (Clearance(edge.From) * Unit(first - from));
        var tip = to + (Clearance(edge.To) * Unit(second - to));
        double head = 7 + (1.8 * Width(FixedHeads ? edge with { Strength = 0.6 } : edge));
        string arrow = CurvedArrow(edge, [start, first, second, tip], Width(edge), head);

        bool labelled = nodes.Count <= FewEnoughForEdgeLabels && edge.Label.Length > 0;
        return labelled ? arrow + EdgeLabel(edge.Label, first, second) : arrow;
    }

    /// <summary>On the edge's right, at the first free place along it. With none free, the tooltip must do.</summary>
    private string EdgeLabel(string text, Complex first, Complex second)
    {
        double halfWidth = 3.9 * text.Length;
        var right = Unit(second - first) * Complex.ImaginaryOne;
        var offset = right * (10 + (0.8 * halfWidth * Math.Abs(right.Real)));
        foreach (double along in (double[])[0.4, 0.1, 0.7, -0.2, 1])
        {
            var place = first + (along * (second - first)) + offset;
            if (IsFree(place, halfWidth))
            {
                edgeLabels.Add((place, halfWidth));
                return $"<text transform=\"translate({Point(place)})\" y=\"4\" font-size=\"12\" "
                    + $"text-anchor=\"middle\">{Escape(text)}</text>";
            }
        }

        return "";
    }

    private bool IsFree(Complex place, double halfWidth)
    {
        const double Height = 16;
        return edgeLabels.TrueForAll(other =>
        {
            var apart = other.Place - place;
            return Math.Abs(apart.Real) > other.HalfWidth + halfWidth || Math.Abs(apart.Imaginary) > Height;
        });
    }
}
