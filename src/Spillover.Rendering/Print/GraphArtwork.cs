using System.Text.RegularExpressions;
using System.Xml.Linq;
using OxyPlot;

namespace Spillover.Rendering;

/// <summary>A graph for print: the few SVG elements that its layouts write, drawn again on a canvas.</summary>
/// <param name="canvas">What to draw on.</param>
/// <param name="origin">Where the origin of the SVG lies on it.</param>
/// <param name="scale">Points for each pixel of the SVG.</param>
internal sealed partial class GraphArtwork(Canvas canvas, ScreenPoint origin, double scale)
{
    /// <summary>The layouts leave room for a wider font than ours.</summary>
    private const double TextGrowth = 1.15;

    /// <summary>Scales between which names are 6 to 10 points high.</summary>
    private const double LeastScale = 0.38;
    private const double MostScale = 0.6;

    /// <summary>Orange and green are one grey in print, so receivers are pale.</summary>
    private const string PaleReceiver = "#d3ebdf";

    /// <param name="picture">The graph.</param>
    /// <param name="width">In points. By default one column, or two where its names would be too small.</param>
    public static Artwork Of(GraphPicture picture, double? width = null)
    {
        var svg = XElement.Parse(picture.Svg);
        double[] box = NumbersIn(svg, "viewBox");
        var bounds = new OxyRect(box[0], box[1] + GraphSvg.TitleHeight, box[2], box[3] - GraphSvg.TitleHeight);
        double page = width
            ?? (bounds.Width * LeastScale <= Artwork.OneColumn ? Artwork.OneColumn : Artwork.TwoColumns);
        double scale = Math.Min(MostScale, page / bounds.Width);

        void Draw(Canvas canvas, double top)
        {
            var origin = new ScreenPoint((page / 2) - (scale * bounds.Center.X), top - (scale * bounds.Top));
            var drawing = new GraphArtwork(canvas, origin, scale);

            // The first text is the title, which an artwork writes itself.
            foreach (var element in svg.Descendants().Except(svg.Elements(svg.Name.Namespace + "text").Take(1)))
            {
                drawing.DrawElement(element);
            }
        }

        return new(picture.Title, new(page, scale * bounds.Height), Draw) { Notes = picture.Notes };
    }

    private static double[] NumbersIn(XElement element, string attribute)
    {
        var numbers = NumberPattern().Matches((string?)element.Attribute(attribute) ?? "");
        return [.. numbers.Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture))];
    }

    private static double Number(XElement element, string attribute) => (double?)element.Attribute(attribute) ?? 0;

    private static XAttribute? Inherited(XElement element, string attribute) =>
        element.AncestorsAndSelf().Attributes(attribute).FirstOrDefault();

    /// <summary>An edge's opacity becomes a grey, so that its line and head do not darken each other.</summary>
    private static OxyColor GreyOf(XElement edge) =>
        OxyColor.Interpolate(OxyColors.White, OxyColors.Black, (double?)Inherited(edge, "opacity") ?? 1);

    private static OxyColor FillOf(XElement node)
    {
        string fill = (string)node.Attribute("fill")!;
        var colour = OxyColor.Parse(
            fill == Palette.Receiver ? PaleReceiver
            : fill.StartsWith('#') ? fill
            : Palette.Neutral
        );
        return OxyColor.Interpolate(OxyColors.White, colour, (double?)node.Attribute("fill-opacity") ?? 1);
    }

    /// <summary>Points along a cubic Bézier curve.</summary>
    private static ScreenPoint[] Flattened(ScreenPoint[] curve)
    {
        const int Pieces = 24;
        ScreenPoint At(int piece)
        {
            double t = (double)piece / Pieces;
            double s = 1 - t;
            double[] weights = [s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t];
            return new(
                curve.Zip(weights, (point, weight) => point.X * weight).Sum(),
                curve.Zip(weights, (point, weight) => point.Y * weight).Sum()
            );
        }

        return [.. Enumerable.Range(0, Pieces + 1).Select(At)];
    }

    [GeneratedRegex(@"-?\d+(\.\d+)?")]
    private static partial Regex NumberPattern();

    private ScreenPoint Place(double x, double y) => new(origin.X + (scale * x), origin.Y + (scale * y));

    private ScreenPoint[] PointsIn(XElement element, string attribute) =>
        [.. NumbersIn(element, attribute).Chunk(2).Select(pair => Place(pair[0], pair[1]))];

    private double[] DashesOf(XElement element) =>
        Array.ConvertAll(NumbersIn(element, "stroke-dasharray"), dash => scale * dash);

    private void DrawElement(XElement element)
    {
        switch (element.Name.LocalName)
        {
            case "path":
                var points = PointsIn(element, "d");
                bool isCurve = element.Attribute("d")!.Value.Contains('C', StringComparison.Ordinal);
                var stroke = new Stroke(GreyOf(element), scale * Number(element, "stroke-width"), DashesOf(element));
                canvas.Line(isCurve ? Flattened(points) : points, stroke);
                break;
            case "polygon":
                canvas.Shape(PointsIn(element, "points"), GreyOf(element));
                break;
            case "circle":
                var centre = Place(Number(element, "cx"), Number(element, "cy"));
                double radius = scale * Number(element, "r");
                var square = new OxyRect(centre.X - radius, centre.Y - radius, 2 * radius, 2 * radius);
                canvas.DrawEllipse(square, FillOf(element), Ink.Outline.Colour, Ink.Outline.Width, default);
                break;
            case "rect":
                var size = new OxySize(scale * Number(element, "width"), scale * Number(element, "height"));
                var box = new OxyRect(Place(Number(element, "x"), Number(element, "y")), size);
                canvas.Box(box, FillOf(element), Ink.Outline with { Dashes = DashesOf(element) });
                break;
            case "text" or "tspan":
                DrawText(element);
                break;
        }
    }

    /// <summary>A text is moved to its place, perhaps turned, and then set off downwards.</summary>
    private void DrawText(XElement element)
    {
        string text = element.Nodes().OfType<XText>().FirstOrDefault()?.Value ?? "";
        double size = TextGrowth * scale * (double)Inherited(element, "font-size")!;
        double[] transform = NumbersIn(Inherited(element, "transform")!.Parent!, "transform");
        double rotation = transform.ElementAtOrDefault(2);
        double shareBefore = Inherited(element, "text-anchor")?.Value switch
        {
            "middle" => 0.5,
            "end" => 1,
            _ => 0,
        };

        var offset = new ScreenVector(
            -shareBefore * PrintFont.Width(text, size),
            scale * (Number(element, "y") + Number(element, "dy"))
        );
        canvas.Text(Canvas.Beside(Place(transform[0], transform[1]), offset, rotation), text, size, rotation);
    }
}
