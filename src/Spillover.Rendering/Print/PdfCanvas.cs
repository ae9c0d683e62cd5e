using OxyPlot;
using PdfSharp.Drawing;

namespace Spillover.Rendering;

/// <summary>Draws on a page of PDFsharp's, which embeds the part of the font that is used.</summary>
internal sealed class PdfCanvas(XGraphics page) : Canvas
{
    protected override void WritePath(IList<ScreenPoint> points, OxyColor? fill, Stroke? stroke)
    {
        XPoint[] corners = [.. points.Select(point => new XPoint(point.X, point.Y))];
        var pen = stroke is null ? null : PenOf(stroke);
        if (fill is not { } colour)
        {
            page.DrawLines(pen!, corners);
            return;
        }

        var brush = colour.IsVisible() ? new XSolidBrush(ColourOf(colour)) : null;
        page.DrawPolygon(pen, brush, corners, XFillMode.Winding);
    }

    protected override void WriteText(ScreenPoint start, string text, double size, double rotation)
    {
        var state = page.Save();
        page.TranslateTransform(start.X, start.Y);
        page.RotateTransform(rotation);
        page.DrawString(text, PrintFont.At(size), XBrushes.Black, 0, 0, XStringFormats.BaseLineLeft);
        page.Restore(state);
    }

    protected override void SetClip(OxyRect clippingRectangle)
    {
        var box = clippingRectangle;
        page.Save();
        page.IntersectClip(new XRect(box.Left, box.Top, box.Width, box.Height));
    }

    protected override void ResetClip() => page.Restore();

    private static XColor ColourOf(OxyColor colour) => XColor.FromArgb(colour.A, colour.R, colour.G, colour.B);

    private static XPen PenOf(Stroke stroke)
    {
        var pen = new XPen(ColourOf(stroke.Colour), stroke.Width) { LineJoin = XLineJoin.Round };
        if (stroke.Dashes is { Length: > 0 } dashes)
        {
            // PDFsharp counts dashes in widths of the line.
            pen.DashPattern = Array.ConvertAll(dashes, dash => dash / stroke.Width);
        }

        return pen;
    }
}
