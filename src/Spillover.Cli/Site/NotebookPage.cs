using System.Net;
using ColorCode;
using Spillover.Notebooks;

namespace Spillover.Cli;

/// <summary>An executed notebook as an article.</summary>
internal sealed class NotebookPage
{
    /// <summary>Starts a cell whose code the page folds away, under the rest of that line.</summary>
    private const string FoldMarker = "// Plumbing:";

    private static readonly HtmlClassFormatter Highlighter = new();

    /// <param name="notebook">The notebook, with its outputs.</param>
    /// <param name="pageOf">The page that a link to another notebook leads to, if the site has it.</param>
    public NotebookPage(NotebookFile notebook, Func<string, string?> pageOf)
    {
        var prose = new Prose(pageOf);
        Html = string.Concat(
            notebook.Cells.Select(cell =>
                cell.IsProse
                    ? prose.ToHtml(cell.Source)
                    : Code(cell) + string.Concat(cell.Outputs?.All.Select(output => Output(output, prose)) ?? [])
            )
        );
        Sections = prose.Sections;
        IsSimulated = notebook.Cells.Any(cell =>
            cell.Outputs?.All.Any(output => output.Text.StartsWith(Paper.SimulatedNotice, StringComparison.Ordinal))
            == true
        );
    }

    public string Html { get; }

    public IReadOnlyList<(string Id, string Text)> Sections { get; }

    /// <summary>True when the notebook was run on the simulated sample.</summary>
    public bool IsSimulated { get; }

    private static string Code(Cell cell)
    {
        if (!cell.Source.StartsWith(FoldMarker, StringComparison.Ordinal))
        {
            return Highlighted(cell);
        }

        string purpose = cell.Source.Split('\n')[0][FoldMarker.Length..].Trim();
        string summary = $"<summary>Code: {WebUtility.HtmlEncode(purpose)}</summary>";
        return $"<details class=\"plumbing\">{summary}{Highlighted(cell)}</details>";
    }

    private static string Highlighted(Cell cell) =>
        "<div class=\"code\">"
        + cell.Language switch
        {
            "csharp" => Highlighter.GetHtmlString(cell.Source, Languages.CSharp),
            "fsharp" => Highlighter.GetHtmlString($"#!fsharp\n{cell.Source}", Languages.FSharp),
            _ => $"<pre>{WebUtility.HtmlEncode($"#!{cell.Language}\n{cell.Source}")}</pre>",
        }
        + "</div>";

    private static string Output(CellOutput output, Prose prose) =>
        output.Data switch
        {
            var data when data.TryGetValue("text/html", out string? html) => html.StartsWith(
                Notebook.LibraryMarker,
                StringComparison.Ordinal
            )
                ? ""
                : $"<div class=\"output\">{html}</div>",
            var data when data.TryGetValue("text/markdown", out string? markdown) => prose.ToHtml(markdown),
            var data when data.TryGetValue("image/svg+xml", out string? svg) => svg,
            var data when data.TryGetValue("image/png", out string? png) =>
                $"<img alt=\"Output\" src=\"data:image/png;base64,{WebUtility.HtmlEncode(png)}\">",
            var data =>
                $"<pre class=\"{(output.Kind == "error" ? "error" : "text")}\">{WebUtility.HtmlEncode(data.GetValueOrDefault("text/plain") ?? data.Values.FirstOrDefault())}</pre>",
        };
}
