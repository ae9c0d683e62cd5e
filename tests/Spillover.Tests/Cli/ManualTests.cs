using System.Text.RegularExpressions;
using Spillover.Cli;

namespace Spillover.Tests;

public sealed class ManualTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_link_of_the_manual_leads_to_a_file_and_a_heading_of_the_site(bool isForStudents)
    {
        new Site(scratch.Root, [], isForStudents: isForStudents).WriteIndex();

        var broken =
            from page in Directory.GetFiles(scratch["manual"], "*.html")
            from link in Regex.Matches(
                File.ReadAllText(page),
                "<a [^>]*href=\"(?!http)(?<path>[^\"#]*)#?(?<id>[^\"]*)\""
            )
            where !Leads(page, link.Groups["path"].Value, link.Groups["id"].Value)
            select $"{Path.GetFileName(page)}: {link.Value}";

        Assert.Equal("", string.Join('\n', broken));
        Assert.Equal(!isForStudents, File.Exists(scratch["manual/teaching.html"]));
    }

    [Fact]
    public void The_site_links_to_an_index_that_lists_every_page_and_pages_read_as_on_GitHub()
    {
        string home = File.ReadAllText(new Site(scratch.Root, []).WriteIndex());

        string index = File.ReadAllText(scratch["manual/index.html"]).Split("<main")[1];
        string methods = File.ReadAllText(scratch["manual/methods.html"]);
        var pages = Directory.GetFiles(Path.Combine(Places.Repository, "docs"), "*.md");
        Mentions(home, "href=\"manual/index.html\"");
        Assert.All(pages, page => Mentions(index, $"href=\"{Path.GetFileNameWithoutExtension(page)}.html\""));
        Mentions(File.ReadAllText(scratch["manual/command-line.html"]), "<code>--every row|week|month</code>");
        Mentions(methods, "<math display=\"block\">");
        Assert.DoesNotContain("<code class=\"tex\">", methods, StringComparison.Ordinal);
    }

    [Fact]
    public void Our_manual_is_written_again_and_a_users_own_is_kept()
    {
        new Site(scratch.Root, []).WriteIndex();
        new Site(scratch.Root, []).WriteIndex();
        scratch.Write("manual/glossary.html", "My own glossary");

        Refused(() => new Site(scratch.Root, []), "overwrite manual/glossary.html in");
    }

    private static bool Leads(string page, string path, string id)
    {
        string target = path.Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, path);
        return File.Exists(target)
            && (id.Length == 0 || File.ReadAllText(target).Contains($"id=\"{id}\"", StringComparison.Ordinal));
    }
}
