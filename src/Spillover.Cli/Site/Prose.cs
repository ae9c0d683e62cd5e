using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.Mathematics;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Spillover.Cli;

/// <summary>The Markdown cells of one page as HTML, with formulas as MathML, which browsers draw without a script.</summary>
/// <param name="pageOf">The page that a link to another notebook leads to, if there is one.</param>
internal sealed partial class Prose(Func<string, string?> pageOf)
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseMathematics()
        .Build();

    public List<(string Id, string Text)> Sections { get; } = [];

    /// <summary>A notebook's first paragraph, which is its question.</summary>
    public static string Opening(NotebookFile notebook) =>
        notebook
            .Cells.Where(cell => cell.IsProse)
            .SelectMany(cell => Markdown.Parse(cell.Source, Pipeline).OfType<ParagraphBlock>())
            .FirstOrDefault()
            ?.Inline
            is { } text
            ? Render(text)
            : "";

    public string ToHtml(string markdown)
    {
        var document = Markdown.Parse(markdown, Pipeline);
        foreach (
            var link in document
                .Descendants<LinkInline>()
                .Where(link => Path.GetExtension(link.Url) is ".dib" or ".ipynb" && !link.Url!.Contains(':'))
                .ToArray()
        )
        {
            link.Url = pageOf(link.Url!);
            if (link.Url is null)
            {
                link.ReplaceBy(new EmphasisInline { DelimiterChar = '*', DelimiterCount = 1 });
            }
        }

        foreach (var heading in document.OfType<HeadingBlock>().Where(heading => heading.Level == 2))
        {
            string text = Markdown
                .ToPlainText(markdown.Substring(heading.Span.Start, heading.Span.Length), Pipeline)
                .Trim();
            Sections.Add(
                (
                    heading.GetAttributes().Id = FileNames
                        .Distinct([.. Sections.Select(section => section.Id), FileNames.Slug(text)], 80)
                        .Last(),
                    text
                )
            );
        }

        return Render(document);
    }

    private static string Render(MarkdownObject markdown)
    {
        using var html = new StringWriter();
        var renderer = new HtmlRenderer(html);
        Pipeline.Setup(renderer);
        renderer.ObjectRenderers.Insert(
            0,
            new Formula<MathInline>(math =>
                TexFormula.ToMathML(math.Content.ToString(), block: math.DelimiterCount == 2)
            )
        );
        renderer.ObjectRenderers.Insert(
            0,
            new Formula<MathBlock>(math => TexFormula.ToMathML(math.Lines.ToString(), block: true))
        );
        renderer.Render(markdown);
        return FormulaAndPunctuation().Replace(html.ToString(), "<span class=\"unbroken\">$0</span>");
    }

    /// <summary>A browser would otherwise break the line between the two.</summary>
    [GeneratedRegex("<math>(?>.*?</math>)[,.:;?)]")]
    private static partial Regex FormulaAndPunctuation();

    private sealed class Formula<T>(Func<T, string> convert) : HtmlObjectRenderer<T>
        where T : MarkdownObject
    {
        protected override void Write(HtmlRenderer renderer, T obj) => renderer.Write(convert(obj));
    }
}
