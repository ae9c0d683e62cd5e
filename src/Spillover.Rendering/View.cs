namespace Spillover.Rendering;

/// <summary>Something made to be looked at, in HTML and in plain text.</summary>
public sealed class View
{
    private readonly Func<ResultHtml, string> draw;
    private readonly string text;

    internal View(string html, string text)
        : this(_ => html, text) { }

    /// <summary>A view that holds charts or graphs, and leaves it to the place where it shows how they are drawn.</summary>
    internal View(Func<ResultHtml, string> draw, string text) => (this.draw, this.text) = (draw, text);

    internal string Html => draw(ResultHtml.Offline);

    /// <summary>Formats the view as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => text;

    internal string DrawnBy(ResultHtml html) => draw(html);
}
