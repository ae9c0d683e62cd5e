using System.Text;
using OxyPlot;

namespace Spillover.Rendering;

/// <summary>How a line is drawn. All lengths are in points.</summary>
internal sealed record Stroke(OxyColor Colour, double Width, double[]? Dashes = null)
{
    public bool IsVisible => Colour.IsVisible() && Width > 0;
}

/// <summary>OxyPlot's drawing interface, reduced to the paths and lines of text that a file format must write.</summary>
internal abstract class Canvas : ClippingRenderContext
{
    /// <summary>A character that is never drawn.</summary>
    public const string Separator = "\u200B";

    private readonly SortedSet<Rune> characters = [];

    protected Canvas() => RendersToScreen = false;

    /// <summary>Every character drawn so far.</summary>
    public IReadOnlyCollection<Rune> Characters => characters;

    /// <summary>The point at an offset from another, after that offset is turned clockwise by some degrees.</summary>
    public static ScreenPoint Beside(ScreenPoint point, ScreenVector offset, double rotation)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(rotation));
        return point + new ScreenVector((offset.X * cos) - (offset.Y * sin), (offset.X * sin) + (offset.Y * cos));
    }

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin
    ) => Line(points, new(stroke, thickness, dashArray));

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin
    ) => Shape(points, fill, new(stroke, thickness, dashArray));

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string? fontFamily,
        double fontSize,
        double fontWeight,
        double rotation,
        HorizontalAlignment horizontalAlignment,
        VerticalAlignment verticalAlignment,
        OxySize? maxSize
    )
    {
        // Each alignment is −1, 0 or 1.
        var size = MeasureText(text, fontFamily, fontSize, fontWeight);
        double left = -size.Width * ((int)horizontalAlignment + 1) / 2;
        double top = -size.Height * ((int)verticalAlignment + 1) / 2;
        var toBaseline = new ScreenVector(left, top + (PrintFont.Ascent * fontSize));
        Text(Beside(p, toBaseline, rotation), text, fontSize, rotation);
    }

    public override OxySize MeasureText(string text, string? fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text)
            ? OxySize.Empty
            : new(PrintFont.Width(Plain(text), fontSize), (PrintFont.Ascent + PrintFont.Descent) * fontSize);

    public void Line(IList<ScreenPoint> points, Stroke stroke)
    {
        if (points.Count > 1 && stroke.IsVisible)
        {
            WritePath(points, fill: null, stroke);
        }
    }

    public void Shape(IList<ScreenPoint> corners, OxyColor fill, Stroke? outline = null)
    {
        if (corners.Count > 2 && (fill.IsVisible() || outline is { IsVisible: true }))
        {
            WritePath(corners, fill, outline is { IsVisible: true } ? outline : null);
        }
    }

    public void Box(OxyRect box, OxyColor fill, Stroke? outline = null) => Shape(CreateRectangle(box), fill, outline);

    /// <summary>Black text, from the left end of its baseline, turned clockwise about that by some degrees.</summary>
    public void Text(ScreenPoint start, string text, double size, double rotation = 0)
    {
        if (!string.IsNullOrWhiteSpace(text))
        {
            string plain = Plain(text);
            characters.UnionWith(plain.EnumerateRunes());
            WriteText(start, plain, size, rotation);
        }
    }

    /// <summary>A path with a fill is closed, even where that fill is transparent.</summary>
    protected abstract void WritePath(IList<ScreenPoint> points, OxyColor? fill, Stroke? stroke);

    protected abstract void WriteText(ScreenPoint start, string text, double size, double rotation);

    private static string Plain(string text) =>
        PlainText.Printable(text.Replace(Separator, "", StringComparison.Ordinal)).ReplaceLineEndings(" ");
}
