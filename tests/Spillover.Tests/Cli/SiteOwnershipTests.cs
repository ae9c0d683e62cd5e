using Spillover.Cli;

namespace Spillover.Tests;

public sealed class SiteOwnershipTests : IDisposable
{
    /// <summary>How the pages of both releases start their content.</summary>
    private const string ReleasedPage = """<div class="site"><nav><a href="index.html">Spillover Notebooks</a>""";

    private readonly Scratch scratch = new();
    private readonly NotebookFile notebook = new("/notebooks/n.dib", [new(Cell.Markdown, "# Mine")]);

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("index.html")]
    [InlineData("n.html")]
    [InlineData("n.ipynb")]
    [InlineData("analyze.html")]
    [InlineData("site.json")]
    [InlineData("THIRD-PARTY-NOTICES.txt")]
    public void A_users_own_file_is_never_overwritten(string name)
    {
        scratch.Write(name, """[{"mine": 1}]""");

        Refused(() => new Site(scratch.Root, [notebook], isLive: true), $"overwrite {name} in", "--out");
        Assert.Single(Directory.GetFiles(scratch.Root));
    }

    [Fact]
    public void Nor_is_a_notebook_that_was_put_into_our_folder()
    {
        new Site(scratch.Root, []).WriteIndex();
        scratch.Write("n.ipynb", "mine");

        Refused(() => new Site(scratch.Root, [notebook]), "overwrite n.ipynb in");
    }

    [Fact]
    public void A_released_site_is_renewed_again_and_again_and_other_files_stay()
    {
        scratch.Write("index.html", ReleasedPage);
        scratch.Write("n.html", ReleasedPage);
        scratch.Write("n.ipynb", "{}");
        scratch.Write("site.json", "damaged");
        scratch.Write("notes.html", "mine");

        for (int run = 0; run < 2; run++)
        {
            var site = new Site(scratch.Root, [notebook], isLive: true);
            site.MakeLive(new([]));
            site.WritePage(notebook, failed: false);
            site.WriteIndex();
        }

        Mentions(File.ReadAllText(scratch["n.ipynb"]), "# Mine");
        Assert.Equal("mine", File.ReadAllText(scratch["notes.html"]));
    }
}
