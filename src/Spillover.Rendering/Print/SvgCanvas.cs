using System.Text;
using OxyPlot;

namespace Spillover.Rendering;

/// <summary>Draws as SVG whose text stays text, in a font that the file carries.</summary>
internal sealed class SvgCanvas : Canvas
{
    private readonly StringBuilder body = new();
    private int clips;

    /// <summary>All that was drawn, on a white page of this size in points.</summary>
    public string ToDocument(string title, OxySize size)
    {
        byte[] font = FontSubset.Of(PrintFont.File, Characters.Select(PrintFont.GlyphOf));
        return Invariant(
                $"<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {size.Width:0.##} {size.Height:0.##}\" "
            )
            + Invariant(
                $"width=\"{size.Width / Artwork.Millimetre:0.##}mm\" height=\"{size.Height / Artwork.Millimetre:0.##}mm\" "
            )
            + $"font-family=\"{PrintFont.Family},Arial,sans-serif\" stroke-linejoin=\"round\">\n"
            + $"<title>{Escape(title)}</title>\n"
            + $"<style>@font-face{{font-family:\"{PrintFont.Family}\";"
            + $"src:url(data:font/ttf;base64,{Convert.ToBase64String(font)})}}</style>\n"
            + $"<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{body}</svg>\n";
    }

    protected override void WritePath(IList<ScreenPoint> points, OxyColor? fill, Stroke? stroke)
    {
        var corners = points.Select(point => Invariant($"{point.X:0.##},{point.Y:0.##}"));
        body.Append("<path d=\"M").AppendJoin(' ', corners).Append(fill is null ? "\"" : "Z\"");
        body.Append(Paint("fill", fill ?? OxyColors.Transparent));
        if (stroke is not null)
        {
            body.Append(Paint("stroke", stroke.Colour)).Append(Invariant($" stroke-width=\"{stroke.Width:0.##}\""));
        }

        if (stroke?.Dashes is { Length: > 0 } dashes)
        {
            body.Append(" stroke-dasharray=\"")
                .AppendJoin(' ', dashes.Select(dash => Invariant($"{dash:0.##}")))
                .Append('"');
        }

        body.Append("/>\n");
    }

    protected override void WriteText(ScreenPoint start, string text, double size, double rotation)
    {
        string turn =
            rotation == 0 ? "" : Invariant($" transform=\"rotate({rotation:0.#} {start.X:0.##} {start.Y:0.##})\"");
        body.Append(Invariant($"<text x=\"{start.X:0.##}\" y=\"{start.Y:0.##}\" font-size=\"{size:0.##}\"{turn}>"));
        body.Append(Escape(text)).Append("</text>\n");
    }

    protected override void SetClip(OxyRect clippingRectangle)
    {
        var box = clippingRectangle;
        clips++;
        body.Append(Invariant($"<clipPath id=\"clip{clips}\"><rect x=\"{box.Left:0.##}\" y=\"{box.Top:0.##}\" "));
        body.Append(Invariant($"width=\"{box.Width:0.##}\" height=\"{box.Height:0.##}\"/></clipPath>"));
        body.Append(Invariant($"<g clip-path=\"url(#clip{clips})\">\n"));
    }

    protected override void ResetClip() => body.Append("</g>\n");

    private static string Paint(string attribute, OxyColor colour)
    {
        if (!colour.IsVisible())
        {
            return $" {attribute}=\"none\"";
        }

        string opacity =
            colour.A == byte.MaxValue ? "" : Invariant($" {attribute}-opacity=\"{colour.A / 255.0:0.##}\"");
        return Invariant($" {attribute}=\"#{colour.R:x2}{colour.G:x2}{colour.B:x2}\"{opacity}");
    }
}
