using System.Text.Json;
using static Spillover.Rendering.Markup;

namespace Spillover.Cli;

/// <summary>The folder of pages. It remembers the pages of earlier runs, so that its index keeps linking them.</summary>
internal sealed class Site
{
    public const string Manifest = "site.json";

    private const string ChartLibrary = "plotly.min.js";
    private const string RevealCurrentLink =
        "<script>document.querySelector('nav').scrollTop = document.querySelector('nav [aria-current]')?.offsetTop - innerHeight / 2;</script>";

    private readonly string folder;
    private readonly Dictionary<string, string> nameOfSource;
    private readonly List<SiteEntry> entries;
    private bool hasChartLibrary;

    public Site(string folder, IReadOnlyList<NotebookFile> notebooks)
    {
        this.folder = folder;
        string[] names =
        [
            .. FileNames
                .Distinct(
                    notebooks.Select(notebook => Path.GetFileNameWithoutExtension(notebook.Path)).Prepend("index"),
                    120
                )
                .Skip(1),
        ];
        nameOfSource = notebooks.Zip(names).ToDictionary(pair => pair.First.Path, pair => pair.Second);
        entries =
        [
            .. notebooks
                .Zip(names, (notebook, name) =>
                    new SiteEntry(name, Path.GetFileName(notebook.Folder), notebook.Title, Prose.Opening(notebook))
                )
                .UnionBy(Earlier(), entry => entry.Name)
                .OrderBy(entry => NotebookFinder.Rank(entry.Section))
                .ThenBy(entry => entry.Section, StringComparer.Ordinal)
                .ThenBy(entry => entry.Name, StringComparer.Ordinal),
        ];
        Array.ForEach(names, name => AtomicFile.RequireNotInput(Path.Combine(folder, $"{name}.ipynb")));
        FileErrors.Explained(folder, "write", () => Directory.CreateDirectory(folder));
    }

    public void WritePage(NotebookFile notebook, bool failed)
    {
        int position = entries.FindIndex(entry => entry.Name == nameOfSource[notebook.Path]);
        var page = new NotebookPage(notebook, link =>
            entries.Find(entry => entry.Name == Path.GetFileNameWithoutExtension(link))?.Link
        );
        var here = entries[position] = entries[position] with { Failed = failed, Simulated = page.IsSimulated };
        string Turn(int step, string before, string after) =>
            entries.ElementAtOrDefault(position + step) is { } other
                ? $"<a href=\"{other.Link}\">{before}{Escape(other.Title)}{after}</a>"
                : "<span></span>";
        string content =
            $"<small><a class=\"top\" href=\"index.html\">All pages</a> <a href=\"{Uri.EscapeDataString(here.Name)}.ipynb\" download>Executed notebook</a></small>"
            + $"{page.Html}<div class=\"turn\">{Turn(-1, "← ", "")}{Turn(1, "", " →")}</div>";
        Write($"{here.Name}.html", Layout(here.Title, content, here, page.Sections));
        Write($"{here.Name}.ipynb", notebook.ToJupyter());
    }

    /// <summary>Returns the index's path.</summary>
    public string WriteIndex()
    {
        entries.RemoveAll(entry => !File.Exists(Path.Combine(folder, $"{entry.Name}.html")));
        Write(Manifest, JsonSerializer.Serialize(entries));
        return Write("index.html", Layout("Spillover Notebooks", IndexPage.Html(entries, ""), null, []));
    }

    private string Layout(
        string title,
        string content,
        SiteEntry? here,
        IReadOnlyList<(string Id, string Text)> sections
    )
    {
        string Link(SiteEntry entry) =>
            entry != here
                ? $"<a href=\"{entry.Link}\">{Escape(entry.Title)}</a>"
                : $"<a href=\"#\" aria-current=\"page\">{Escape(entry.Title)}</a>"
                    + string.Concat(
                        sections.Select(section =>
                            $"<a class=\"section\" href=\"#{Escape(section.Id)}\">{Escape(section.Text)}</a>"
                        )
                    );
        string navigation = string.Concat(
            entries
                .GroupBy(entry => entry.Section)
                .Select(section =>
                    $"<b>{Escape(SiteEntry.TitleOf(section.Key))}</b>{string.Concat(section.Select(Link))}"
                )
        );
        return Page.Of(
            title,
            $"<div class=\"site\"><nav><a href=\"index.html\">Spillover Notebooks</a>{(here?.Simulated == true ? "<mark>Run on simulated data</mark>" : "")}{navigation}</nav>{RevealCurrentLink}<main>{content}</main></div>",
            ChartScript
        );
    }

    private string ChartScript()
    {
        if (!hasChartLibrary)
        {
            Write(ChartLibrary, ChartHtml.Library);
            hasChartLibrary = true;
        }

        return $"<script src=\"{ChartLibrary}\" charset=\"utf-8\"></script>";
    }

    private string Write(string name, string text) => AtomicFile.WriteText(Path.Combine(folder, name), text);

    private SiteEntry[] Earlier()
    {
        try
        {
            var listed = JsonSerializer.Deserialize<SiteEntry?[]>(File.ReadAllText(Path.Combine(folder, Manifest)))
                ?? [];
            return
            [
                .. listed
                    .OfType<SiteEntry>()
                    .Where(entry =>
                        entry is { Title: not null, Section: not null }
                        && File.Exists(Path.Combine(folder, $"{entry.Name}.html"))
                    ),
            ];
        }
        catch (Exception error) when (error is IOException or JsonException)
        {
            return [];
        }
    }
}
