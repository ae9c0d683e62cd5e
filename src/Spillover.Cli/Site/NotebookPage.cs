using System.Net;
using System.Text;
using ColorCode;
using Spillover.Notebooks;

namespace Spillover.Cli;

/// <summary>
/// An executed notebook as an article. Each cell is marked with its position, for a live page's editor.
/// </summary>
internal sealed class NotebookPage
{
    /// <summary>Starts a cell whose code the page folds away, under the rest of that line.</summary>
    private const string FoldMarker = "// Plumbing:";

    private static readonly HtmlClassFormatter Highlighter = new();

    private readonly Prose prose;
    private readonly NoticeReader reader;

    /// <param name="notebook">The notebook, with its outputs.</param>
    /// <param name="pageOf">The page that a link to another notebook leads to, if the site has it.</param>
    /// <param name="reader">Whom its notice about the data addresses.</param>
    public NotebookPage(NotebookFile notebook, Func<string, string?> pageOf, NoticeReader reader = NoticeReader.Page)
    {
        Data = new(notebook);
        this.reader = reader;
        prose = new Prose(pageOf);
        var html = new StringBuilder();
        var cells = notebook.Cells;
        var shown = cells.Index().Where(cell => !CheckCell.IsAt(cells, cell.Index));
        foreach (var (position, (index, cell)) in shown.Index())
        {
            var check = CheckCell.IsAt(cells, index + 1) ? cells[index + 1] : null;
            html.Append(cell.IsProse ? ProseCell(cell, position) : CodeCell(cell, check, position));
            Exercises += check is null ? 0 : 1;
        }

        Html = html.ToString();
    }

    public string Html { get; }

    /// <summary>How many exercises are left for a student to answer.</summary>
    public int Exercises { get; }

    public IReadOnlyList<PageHeading> Headings => prose.Headings;

    public PageData Data { get; }

    private static IEnumerable<CellOutput> OutputsOf(Cell cell) => cell.Outputs?.All ?? [];

    private string ProseCell(Cell cell, int position) =>
        $"<div class=\"text-cell\" data-cell=\"{position}\">"
        + $"<div class=\"prose\">{prose.ToHtml(cell.Source)}</div></div>";

    /// <summary>An exercise's check shows nothing but its verdict.</summary>
    private string CodeCell(Cell cell, Cell? check, int position)
    {
        string outputs = string.Concat(OutputsOf(cell).Concat(check?.Outputs?.All ?? []).Select(Output));
        string kind = check is null ? "cell" : "cell exercise";
        return $"<div class=\"{kind}\" data-cell=\"{position}\">"
            + $"{Code(cell)}<div class=\"outputs\">{outputs}</div></div>";
    }

    private static string Code(Cell cell)
    {
        string code = $"<div class=\"code\">{Highlighted(cell)}</div>";
        if (!cell.Source.StartsWith(FoldMarker, StringComparison.Ordinal))
        {
            return code;
        }

        string purpose = cell.Source.Split('\n')[0][FoldMarker.Length..].Trim();
        return $"<details class=\"plumbing\"><summary>Code: {WebUtility.HtmlEncode(purpose)}</summary>{code}</details>";
    }

    private static string Highlighted(Cell cell) =>
        cell.Language switch
        {
            "csharp" => Highlighter.GetHtmlString(cell.Source, Languages.CSharp),
            "fsharp" => Highlighter.GetHtmlString($"#!fsharp\n{cell.Source}", Languages.FSharp),
            _ => $"<pre>{WebUtility.HtmlEncode($"#!{cell.Language}\n{cell.Source}")}</pre>",
        };

    private string Output(CellOutput output)
    {
        var forms = output.Data;
        if (forms.TryGetValue("text/html", out string? html))
        {
            if (PageData.IsNotice(output))
            {
                html = Markup.Output(DataNotice.Of(Data.Source, reader).Html);
            }

            bool isChartLibrary = html.StartsWith(Notebook.LibraryMarker, StringComparison.Ordinal);
            return isChartLibrary ? "" : $"<div class=\"output\">{html}</div>";
        }

        if (forms.TryGetValue("text/markdown", out string? markdown))
        {
            return prose.ToHtml(markdown);
        }

        if (forms.TryGetValue("image/svg+xml", out string? svg))
        {
            return svg;
        }

        if (forms.TryGetValue("image/png", out string? png))
        {
            return $"<img alt=\"Output\" src=\"data:image/png;base64,{WebUtility.HtmlEncode(png)}\">";
        }

        string? text = forms.GetValueOrDefault("text/plain") ?? forms.Values.FirstOrDefault();
        return $"<pre class=\"{(output.Kind == "error" ? "error" : "text")}\">{WebUtility.HtmlEncode(text)}</pre>";
    }
}
