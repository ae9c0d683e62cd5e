using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.Mathematics;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Spillover.Rendering;

/// <summary>A second-level heading of a page, with the id that a link to it names.</summary>
internal sealed record PageHeading(string Id, string Text);

/// <summary>A page's Markdown cells as HTML, with formulas as MathML, which browsers draw without a script.</summary>
/// <param name="pageOf">The page that a link to another notebook leads to, if there is one.</param>
internal sealed partial class Prose(Func<string, string?> pageOf)
{
    private const int LongestId = 80;

    private static readonly MarkdownPipeline WithHtml = Syntax().Build();
    private static readonly MarkdownPipeline WithoutHtml = Syntax().DisableHtml().Build();

    /// <summary>
    /// False for text that must run and fetch nothing: its HTML stays text, and its images become links.
    /// </summary>
    public bool IsTrusted { get; init; } = true;

    public List<PageHeading> Headings { get; } = [];

    /// <summary>The first paragraph of some cells, which is a notebook's question.</summary>
    public static string Opening(IEnumerable<string> cells)
    {
        var paragraphs = cells.SelectMany(cell => Markdown.Parse(cell, WithHtml).OfType<ParagraphBlock>());
        return paragraphs.FirstOrDefault()?.Inline is { } text ? Render(text) : "";
    }

    /// <summary>Parses a whole page of our own, for a caller that sets its links and headings itself.</summary>
    public static MarkdownDocument Parse(string markdown) => Markdown.Parse(markdown, WithHtml);

    public string ToHtml(string markdown)
    {
        var document = Markdown.Parse(markdown, IsTrusted ? WithHtml : WithoutHtml);
        LinkToPages(document);
        if (!IsTrusted)
        {
            KeepOnlyWebLinks(document);
        }

        NameHeadings(document, markdown);
        return Render(document);
    }

    private static MarkdownPipelineBuilder Syntax() => new MarkdownPipelineBuilder().UsePipeTables().UseMathematics();

    private static bool IsNotebook(LinkInline link) =>
        Path.GetExtension(link.Url) is ".dib" or ".ipynb" && !link.Url!.Contains(':');

    private static bool IsWebAddress(string? url) =>
        Uri.TryCreate(url, UriKind.Absolute, out var address) && address.Scheme is "http" or "https";

    public static void Unlink(LinkInline link) =>
        link.ReplaceBy(new EmphasisInline { DelimiterChar = '*', DelimiterCount = 1 });

    private static void KeepOnlyWebLinks(MarkdownDocument document)
    {
        foreach (var link in document.Descendants<LinkInline>().ToArray())
        {
            link.IsImage = false;
            if (!IsWebAddress(link.Url))
            {
                Unlink(link);
            }
        }

        foreach (var link in document.Descendants<AutolinkInline>().Where(link => !IsWebAddress(link.Url)).ToArray())
        {
            link.ReplaceBy(new LiteralInline(link.Url));
        }
    }

    private void LinkToPages(MarkdownDocument document)
    {
        foreach (var link in document.Descendants<LinkInline>().Where(IsNotebook).ToArray())
        {
            link.Url = pageOf(link.Url!);
            if (link.Url is null)
            {
                Unlink(link);
            }
        }
    }

    private void NameHeadings(MarkdownDocument document, string markdown)
    {
        foreach (var heading in document.OfType<HeadingBlock>().Where(heading => heading.Level == 2))
        {
            string source = markdown.Substring(heading.Span.Start, heading.Span.Length);
            string text = Markdown.ToPlainText(source, WithHtml).Trim();
            var wanted = Headings.Select(earlier => earlier.Id).Append(FileNames.Slug(text));
            string id = FileNames.Distinct(wanted, LongestId).Last();
            heading.GetAttributes().Id = id;
            Headings.Add(new(id, text));
        }
    }

    public static string Render(MarkdownObject markdown)
    {
        using var html = new StringWriter();
        var renderer = new HtmlRenderer(html);
        WithHtml.Setup(renderer);
        renderer.ObjectRenderers.Insert(0, new Formula<MathInline>(InLine));
        renderer.ObjectRenderers.Insert(0, new Formula<MathBlock>(SetOff));
        renderer.Render(markdown);
        return FormulaAndPunctuation().Replace(html.ToString(), "<span class=\"unbroken\">$0</span>");
    }

    private static string InLine(MathInline math) =>
        TexFormula.ToMathML(math.Content.ToString(), block: math.DelimiterCount == 2);

    private static string SetOff(MathBlock math) => TexFormula.ToMathML(math.Lines.ToString(), block: true);

    /// <summary>A browser would otherwise break the line between the two.</summary>
    [GeneratedRegex("<math>(?>.*?</math>)[,.:;?)]")]
    private static partial Regex FormulaAndPunctuation();

    private sealed class Formula<T>(Func<T, string> convert) : HtmlObjectRenderer<T>
        where T : MarkdownObject
    {
        protected override void Write(HtmlRenderer renderer, T obj) => renderer.Write(convert(obj));
    }
}
