using System.Text.Json;

namespace Spillover.Cli;

/// <summary>
/// The folder of pages. It remembers the pages of earlier runs, so that its index keeps linking them.
/// </summary>
internal sealed class Site
{
    public const string Manifest = NotebookFinder.SiteManifest;

    private const string ChartLibrary = "plotly.min.js";
    private const int LongestName = 120;

    private static readonly string[] ReservedNames = ["index", LivePages.Analyze, LivePages.OwnNotebook];
    private static readonly string[] Assets = [Manifest, ChartLibrary, Notices.FileName, LiveFiles.Folder];

    private readonly string folder;
    private readonly Manual manual;
    private readonly Dictionary<string, string> nameOfSource;
    private readonly List<SiteEntry> entries;
    private readonly SiteEntry[] earlier;
    private bool hasChartLibrary;
    private LivePages? live;

    public Site(string folder, IReadOnlyList<NotebookFile> notebooks, bool isLive = false, bool isForStudents = false)
    {
        this.folder = folder;
        manual = new(isForStudents);
        var wanted = ReservedNames.Concat(
            notebooks.Select(notebook => Path.GetFileNameWithoutExtension(notebook.Path))
        );
        string[] names = [.. FileNames.Distinct(wanted, LongestName).Skip(ReservedNames.Length)];
        nameOfSource = notebooks.Select(notebook => notebook.Path).Zip(names).ToDictionary();
        earlier = Earlier();
        entries =
        [
            .. notebooks
                .Zip(names, Entry)
                .UnionBy(earlier, entry => entry.Name)
                .OrderBy(entry => NotebookFinder.Rank(entry.Section))
                .ThenBy(entry => entry.Section, StringComparer.Ordinal)
                .ThenBy(entry => entry.Name, StringComparer.Ordinal),
        ];
        foreach (string name in names)
        {
            AtomicFile.RequireNotInput(Path.Combine(folder, $"{name}.ipynb"));
        }

        string[] fixedPages = isLive ? ReservedNames : ["index"];
        new SiteOwnership(folder).Require([.. fixedPages, .. names, .. manual.Pages], [.. Assets, .. Manual.Downloads]);
        FileErrors.Explained(folder, "write", () => Directory.CreateDirectory(folder));

        // At once, so that the folder is known as ours even if this run is killed.
        if (!File.Exists(Path.Combine(folder, Manifest)))
        {
            Write(Manifest, "[]");
        }
    }

    /// <summary>What every page shows of the others.</summary>
    public IEnumerable<string> Navigation => entries.Select(entry => $"{entry.Section}/{entry.Name}: {entry.Title}");

    /// <summary>The files of notebooks that the folder holds, and that this run does not replace.</summary>
    public IEnumerable<string> OtherNotebookFiles() =>
        Directory
            .GetFiles(folder)
            .Where(file => Path.GetExtension(file) is ".html" or ".ipynb")
            .Where(file => !nameOfSource.ContainsValue(Path.GetFileNameWithoutExtension(file)));

    /// <summary>
    /// Gives the pages written from now on their editor, and adds the pages that only a live site has.
    /// </summary>
    public void MakeLive(LivePages pages)
    {
        live = pages;
        WriteChartLibrary();
        var blank = LivePages.BlankNotebook();
        string content = pages.Around(
            LivePages.OwnNotebook,
            blank,
            new NotebookPage(blank, _ => null).Html,
            exercises: 0
        );
        WriteHtml(LivePages.OwnNotebook, blank.Title, SiteLayout.Body(content, entries, null));
        if (LivePages.AnalyzeBody() is string analyze)
        {
            WriteHtml(LivePages.Analyze, "Analyse your own files", analyze);
        }
    }

    /// <summary>The files that a notebook's run writes.</summary>
    public string[] FilesOf(NotebookFile notebook) =>
        [$"{nameOfSource[notebook.Path]}.html", $"{nameOfSource[notebook.Path]}.ipynb"];

    /// <summary>Keeps an earlier run's page of a notebook, if it was made from the same inputs.</summary>
    public bool TryKeep(NotebookFile notebook, string? stamp)
    {
        string name = nameOfSource[notebook.Path];
        var kept = Array.Find(earlier, entry => entry.Name == name && entry.Stamp == stamp);
        string[] paths = Array.ConvertAll(FilesOf(notebook), file => Path.Combine(folder, file));
        if (stamp is null || kept is null || !paths.All(File.Exists))
        {
            return false;
        }

        // A run that was killed may have replaced the page, and not yet the list.
        if (!File.ReadAllText(paths[0]).Contains(StampComment(stamp), StringComparison.Ordinal))
        {
            return false;
        }

        entries[entries.FindIndex(entry => entry.Name == name)] = kept;
        return true;
    }

    /// <param name="notebook">The notebook, with its outputs.</param>
    /// <param name="failed">Whether one of its cells failed.</param>
    /// <param name="stamp">What a later run must match to keep the page; null if none may.</param>
    public void WritePage(NotebookFile notebook, bool failed, string? stamp = null)
    {
        int position = entries.FindIndex(entry => entry.Name == nameOfSource[notebook.Path]);
        var page = new NotebookPage(notebook, PageOf, live is null ? NoticeReader.Page : NoticeReader.LivePage);
        var here = entries[position] with
        {
            Failed = failed,
            Simulated = page.Data.IsSimulated,
            PartlySimulated = page.Data.IsPartlySimulated,
            Headings = page.Headings,
            Exercises = page.Exercises,
            Stamp = failed ? null : stamp,
        };
        entries[position] = here;

        string article = live?.Around(here.Name, notebook, page.Html, page.Exercises)
            ?? LivePages.FrozenBar + page.Html;
        string neighbours = SiteLayout.Neighbours(
            entries.ElementAtOrDefault(position - 1),
            entries.ElementAtOrDefault(position + 1)
        );
        WriteHtml(
            here.Name,
            here.Title,
            SiteLayout.Body(SiteLayout.TopLinks(here) + article + neighbours + StampComment(here.Stamp), entries, here)
        );
        AtomicFile.Write(Path.Combine(folder, $"{here.Name}.ipynb"), stream => JupyterWriter.Write(notebook, stream));
    }

    /// <summary>Writes the index and the manual. Returns the index's path.</summary>
    /// <param name="isFinal">False while pages are still to come, which it then lists too.</param>
    public string WriteIndex(bool isFinal = true)
    {
        if (isFinal)
        {
            entries.RemoveAll(entry => !HasPage(entry));
        }

        Write(Manifest, JsonSerializer.Serialize(entries));
        foreach (var (path, text) in manual.Files(PageOf))
        {
            Write(path, text);
        }

        string content = IndexPage.Html(entries, isLive: live is not null);
        return WriteHtml("index", "Spillover Notebooks", SiteLayout.Body(content, entries, null));
    }

    private static SiteEntry Entry(NotebookFile notebook, string name)
    {
        string question = Prose.Opening(notebook.Cells.Where(cell => cell.IsProse).Select(cell => cell.Source));
        return new(name, Path.GetFileName(notebook.Folder), notebook.Title, question);
    }

    private static string StampComment(string? stamp) => stamp is null ? "" : $"<!-- {stamp} -->";

    private string? PageOf(string link) =>
        entries.Find(entry => entry.Name == Path.GetFileNameWithoutExtension(link))?.Link;

    private bool HasPage(SiteEntry entry) => File.Exists(Path.Combine(folder, $"{entry.Name}.html"));

    private string WriteHtml(string name, string title, string body) =>
        Write($"{name}.html", Page.Of(title, body + SiteLayout.Script, ChartScript));

    private string ChartScript()
    {
        WriteChartLibrary();
        return $"<script src=\"{ChartLibrary}\" charset=\"utf-8\"></script>";
    }

    private void WriteChartLibrary()
    {
        if (!hasChartLibrary)
        {
            Write(ChartLibrary, ChartHtml.Library);
            Write($"{ChartLibrary}.LICENSE.txt", Notices.OfChartLibrary());
            Notices.WriteTo(folder);
            hasChartLibrary = true;
        }
    }

    private string Write(string name, string text) => AtomicFile.WriteText(Path.Combine(folder, name), text);

    private SiteEntry[] Earlier()
    {
        try
        {
            var listed = JsonSerializer.Deserialize<SiteEntry?[]>(File.ReadAllText(Path.Combine(folder, Manifest)));
            var whole = (listed ?? [])
                .OfType<SiteEntry>()
                .Where(entry => entry is { Title: not null, Section: not null, Headings: not null });
            return [.. whole.Where(HasPage)];
        }
        catch (Exception error) when (error is IOException or JsonException)
        {
            return [];
        }
    }
}
