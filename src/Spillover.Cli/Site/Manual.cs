using Markdig.Extensions.Tables;
using Markdig.Helpers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Spillover.Cli;

/// <summary>The manual in a site: docs/NAME.md as manual/NAME.html, and the README's list as their index.</summary>
/// <param name="isForStudents">True leaves out the teacher's notes.</param>
internal sealed class Manual(bool isForStudents)
{
    public const string Folder = "manual";
    public const string Address = $"{Folder}/{Index}.html";

    private const string Index = "index";
    private const string TeachersNotes = "teaching";
    private const string Sources = "docs/";
    private const string ListHeading = "## Manual\n";

    /// <summary>For a narrow screen, which has no room for the list of pages.</summary>
    private const string TopLinks =
        "<small><a class=\"top\" href=\"../index.html\">Notebooks</a> "
        + $"<a class=\"top\" href=\"{Index}.html\">Manual</a></small>";

    private static readonly string[] Carried =
    [
        .. typeof(Manual)
            .Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(Sources, StringComparison.Ordinal))
            .Select(name => name[Sources.Length..]),
    ];

    /// <summary>The files that pages offer for download, by their paths in the site.</summary>
    public static IEnumerable<string> Downloads => Attachments.Select(name => $"{Folder}/{name}");

    /// <summary>The paths of its pages in the site, without their extension.</summary>
    public IEnumerable<string> Pages => Names.Select(name => $"{Folder}/{name}");

    private static IEnumerable<string> Attachments => Carried.Where(name => !IsPage(name));

    /// <summary>The index, and then the pages in its order.</summary>
    private string[] Names => field ??= [Index, .. Listed().Where(name => !isForStudents || name != TeachersNotes)];

    /// <summary>Each file's path in the site, and its text.</summary>
    /// <param name="pageOf">The page of the site that a link to a notebook leads to, if there is one.</param>
    public IEnumerable<(string Path, string Text)> Files(Func<string, string?> pageOf)
    {
        foreach (string name in Names)
        {
            var document = Prose.Parse(Source(name));
            Relink(document, pageOf);
            UnescapeBars(document);
            var sections = NameHeadings(document);
            string content = $"{TopLinks}<div class=\"prose\">{Prose.Render(document)}</div>";
            string body = SiteLayout.WithNavigation(Navigation(name, sections), content);
            yield return ($"{Folder}/{name}.html", Page.Of(Title(name), body, chartScript: () => ""));
        }

        foreach (string name in Attachments)
        {
            yield return ($"{Folder}/{name}", Resource(Sources + name));
        }
    }

    private static bool IsPage(string? path) => Path.GetExtension(path) == ".md";

    private static string Resource(string resource) => Embedded.Text(typeof(Manual).Assembly, resource);

    private static string Source(string name)
    {
        if (name != Index)
        {
            return Resource($"{Sources}{name}.md");
        }

        string readme = Resource("README.md").ReplaceLineEndings("\n");
        int list = readme.IndexOf(ListHeading, StringComparison.Ordinal) + ListHeading.Length;
        return $"# Manual\n{readme[list..]}";
    }

    private static string Title(string name) => Source(name).Split('\n', 2)[0].Trim('#', ' ', '\r');

    private static IEnumerable<string> Listed()
    {
        var links = Prose.Parse(Source(Index)).Descendants<LinkInline>().Select(link => link.Url ?? "");
        var pages = links.Where(url => url.StartsWith(Sources, StringComparison.Ordinal)).Select(Path.GetFileName);
        return pages.Concat(Carried).Where(IsPage).Distinct().Select(file => Path.GetFileNameWithoutExtension(file)!);
    }

    /// <summary>A bar in a table's code needs a backslash, which GitHub takes out and Markdig leaves in.</summary>
    private static void UnescapeBars(MarkdownDocument document)
    {
        foreach (var code in document.Descendants<Table>().SelectMany(table => table.Descendants<CodeInline>()))
        {
            code.Content = code.Content.Replace(@"\|", "|", StringComparison.Ordinal);
        }
    }

    /// <summary>Gives headings the ids that GitHub does, so that one link serves there and here.</summary>
    private static List<PageHeading> NameHeadings(MarkdownDocument document)
    {
        List<PageHeading> sections = [];
        foreach (var heading in document.OfType<HeadingBlock>())
        {
            var words = heading.Inline!.Descendants<LeafInline>();
            string text = string.Concat(words.Select(word => word is CodeInline code ? code.Content : $"{word}"));
            string id = LinkHelper.UrilizeAsGfm(text);
            heading.GetAttributes().Id = id;
            if (heading.Level == 2)
            {
                sections.Add(new(id, text));
            }
        }

        return sections;
    }

    /// <summary>A link to something that the site lacks, such as a file of the source, stays as its words.</summary>
    private void Relink(MarkdownDocument document, Func<string, string?> pageOf)
    {
        foreach (var link in document.Descendants<LinkInline>().ToArray())
        {
            link.Url = InSite(link.Url ?? "", pageOf);
            if (link.Url is null)
            {
                Prose.Unlink(link);
            }
        }
    }

    private string? InSite(string url, Func<string, string?> pageOf)
    {
        string path = url.Split('#')[0];
        if (path.Length == 0 || Uri.IsWellFormedUriString(url, UriKind.Absolute))
        {
            return url;
        }

        string name = Path.GetFileNameWithoutExtension(path);
        return Path.GetExtension(path) switch
        {
            ".md" when Names.Contains(name) => $"{name}.html{url[path.Length..]}",
            ".dib" when pageOf(path) is string page => $"../{page}",
            _ => Attachments.Contains(path) ? path : null,
        };
    }

    private string Navigation(string here, List<PageHeading> sections)
    {
        var pages = Names.Select(name =>
            name == here ? SiteLayout.Current(Title(name), sections) : SiteLayout.Link($"{name}.html", Title(name))
        );
        return SiteLayout.Link("../index.html", "Spillover Notebooks") + string.Concat(pages);
    }
}
