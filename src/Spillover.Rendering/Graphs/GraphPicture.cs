using System.Text;

namespace Spillover.Rendering;

/// <summary>A drawn graph, and what a reader must know about it.</summary>
internal sealed record GraphPicture(string Title, string Svg, IReadOnlyList<string> Notes)
{
    /// <summary>An image takes no colour from the page, so it brings a ground for its black ink.</summary>
    private const string StartOfImage = "<svg style=\"background:#fff\" ";

    public string ToHtml() => Image() + Markup.Notes(Notes);

    public string ToInlineHtml() => $"<div class=\"sp-graph\">{Svg}</div>{Markup.Notes(Notes)}";

    /// <summary>
    /// An image, which a script then opens into inline SVG for the sake of tooltips and the page's colours. Jupyter
    /// strips both scripts and inline SVG from a notebook that it does not trust, and leaves the image.
    /// </summary>
    public string Image()
    {
        string id = NewId();
        byte[] image = Encoding.UTF8.GetBytes(StartOfImage + Svg["<svg ".Length..]);
        string source = $"data:image/svg+xml;base64,{Convert.ToBase64String(image)}";
        return $"<div id=\"{id}\" class=\"sp-graph\"><img alt=\"{Escape(Title)}\" src=\"{source}\"></div>"
            + Script(["graph.js"], $"openGraph(\"{id}\");");
    }
}
