using System.Drawing;
using System.Numerics;

namespace Spillover.Rendering;

/// <summary>The markup that all layouts share. Points of the plane are complex numbers, with y downwards.</summary>
internal static class GraphSvg
{
    /// <summary>The room for the title, in pixels.</summary>
    public const float TitleHeight = 28;

    private const int LongestName = 26;
    private const float TitleCharacter = 7.8f;

    /// <summary>A whole picture.</summary>
    /// <param name="title">Written above the drawing.</param>
    /// <param name="bounds">What the drawing covers.</param>
    /// <param name="nodeCount">The number of its nodes.</param>
    /// <param name="attributes">Further attributes of the svg element.</param>
    /// <param name="parts">The edges, and then the nodes.</param>
    public static string Document(
        string title,
        RectangleF bounds,
        int nodeCount,
        string attributes,
        IEnumerable<string> parts
    )
    {
        float width = Math.Max(bounds.Width, TitleCharacter * PlainText.Width(title));
        float height = bounds.Height + TitleHeight;
        float middle = bounds.Left + (bounds.Width / 2);
        float top = bounds.Top - TitleHeight;
        string box = Invariant($"{middle - (width / 2):F0} {top:F0} {width:F0} {height:F0}");
        return Invariant($"<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"{box}\" width=\"{width:F0}\" ")
            + $"class=\"sp-network\" role=\"group\" aria-label=\"{Escape(title)}\" "
            + $"font-family=\"system-ui,sans-serif\" fill=\"currentColor\" {attributes}>"
            + $"<style>{PickingStyle(nodeCount)}</style>"
            + Invariant($"<text x=\"{middle:F0}\" y=\"{top + 18:F0}\" text-anchor=\"middle\" ")
            + $"font-size=\"14\" font-weight=\"600\">{Escape(title)}</text>"
            + string.Concat(parts)
            + "</svg>";
    }

    public static string Node(int position, GraphNode node, string shapes) =>
        Invariant($"<g data-node=\"{position}\" tabindex=\"0\"><title>{Escape(node.Tooltip)}</title>{shapes}</g>");

    /// <summary>An edge as a line with a head.</summary>
    /// <param name="edge">The edge.</param>
    /// <param name="path">The line, as path data. It ends at the neck of the head.</param>
    /// <param name="width">Of the line, in pixels.</param>
    /// <param name="neck">Where the head starts.</param>
    /// <param name="tip">Where it ends.</param>
    public static string Arrow(GraphEdge edge, string path, double width, Complex neck, Complex tip)
    {
        var side = (tip - neck) * Complex.ImaginaryOne * 0.45;
        double opacity = edge.Look == EdgeLook.Restart ? 0.5 : 0.25 + (0.6 * edge.Strength);
        string hidden = edge.Look == EdgeLook.Hidden ? " display=\"none\"" : "";
        string dashes = edge.Look switch
        {
            EdgeLook.Restart => " stroke-dasharray=\"5 4\"",
            EdgeLook.Doubtful => " stroke-dasharray=\"2 4\"",
            _ => "",
        };
        return Invariant($"<g data-edge=\"{edge.From},{edge.To}\" opacity=\"{opacity:0.##}\"{hidden}>")
            + $"<title>{Escape(edge.Tooltip)}</title>"
            + Invariant($"<path d=\"{path}\" fill=\"none\" stroke=\"currentColor\" stroke-width=\"{width:0.#}\"")
            + $"{dashes}/><polygon points=\"{Point(tip)} {Point(neck + side)} {Point(neck - side)}\"/></g>";
    }

    public static string Point(Complex point) => Invariant($"{point.Real:0.#},{point.Imaginary:0.#}");

    public static Complex Unit(Complex vector) => vector / vector.Magnitude;

    public static string Short(string name)
    {
        var text = new StringInfo(name);
        return text.LengthInTextElements > LongestName ? text.SubstringByTextElements(0, LongestName - 1) + "…" : name;
    }

    /// <summary>
    /// Pointing at a node, or focusing it, colours its edges and fades the rest. It takes no script, so it also works
    /// in a saved SVG file.
    /// </summary>
    private static string PickingStyle(int nodeCount)
    {
        const string Picked = ":is(:hover,:focus)";
        string EdgesOf(int node, string match) =>
            Invariant($".sp-network:has([data-node='{node}']{Picked}) [data-edge{match}]");

        var nodes = Enumerable.Range(0, nodeCount);
        var leaving = nodes.Select(node => EdgesOf(node, Invariant($"^='{node},'")));
        var arriving = nodes.Select(node => EdgesOf(node, Invariant($"$=',{node}'")));
        return $":where(.sp-network:has([data-node]{Picked})) [data-edge]{{opacity:.06}}"
            + $"{string.Join(',', arriving)}{{opacity:1;color:{Palette.Receiver}}}"
            + $"{string.Join(',', leaving)}{{opacity:1;color:{Palette.Transmitter}}}";
    }
}
