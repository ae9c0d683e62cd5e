using System.Net;
using System.Text.RegularExpressions;

namespace Spillover.Rendering;

/// <summary>The small pieces that all HTML output shares.</summary>
internal static partial class Markup
{
    /// <summary>A screen reader would announce an empty heading with every cell below it.</summary>
    public const string NoHeading = "<td></td>";

    /// <summary>Every output carries the style, since a front end may show it alone. A page keeps one copy.</summary>
    public static readonly string Style = $"<style>{CommentsAndIndents().Replace(Asset("output.css"), "")}</style>";

    public static string Escape(string text) => WebUtility.HtmlEncode(PlainText.Printable(text));

    public static string Asset(string name) => Embedded.Text(typeof(Markup).Assembly, name);

    public static string NewId() => $"sp{Guid.NewGuid():N}";

    /// <summary>The two "ignore" classes keep MathJax from reading dollar signs in names as formulas.</summary>
    public static string Output(string html) => $"{Style}<div class=\"sp tex2jax_ignore mathjax_ignore\">{html}</div>";

    /// <summary>In an element that stays bold where a viewer strips the style.</summary>
    public static string Caption(string title) => title.Length == 0 ? "" : $"<b class=\"sp-title\">{Escape(title)}</b>";

    public static string Notes(IEnumerable<string> notes) => string.Concat(notes.Select(Note));

    public static string Warnings(IEnumerable<string> warnings) => Notes(warnings.Select(Wording.Warning));

    public static string Callout(string kind, string text) => $"<p class=\"sp-callout sp-{kind}\">{Escape(text)}</p>";

    /// <summary>JSON that cannot close the script element around it.</summary>
    public static string ScriptSafe(string json) => json.Replace("<", "\\u003c", StringComparison.Ordinal);

    /// <summary>Assets and a statement that calls them, scoped, since a page holds many outputs.</summary>
    public static string Scoped(string[] assets, string call) =>
        $"(() => {{\n{string.Concat(assets.Select(Asset))}{call}\n}})();";

    public static string Script(string[] assets, string call) => $"<script>{Scoped(assets, call)}</script>";

    private static string Note(string note) =>
        Wording.IsWarning(note) ? Callout("warning", note) : $"<p class=\"sp-note\">{Escape(note)}</p>";

    [GeneratedRegex(@"/\*.*?\*/|\r?\n *")]
    private static partial Regex CommentsAndIndents();
}
