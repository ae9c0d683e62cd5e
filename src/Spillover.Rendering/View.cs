namespace Spillover.Rendering;

/// <summary>Something made to be looked at, in HTML and in plain text.</summary>
public sealed class View
{
    private readonly string text;

    internal View(string html, string text) => (Html, this.text) = (html, text);

    internal string Html { get; }

    /// <summary>The plain-text form.</summary>
    public override string ToString() => text;
}
