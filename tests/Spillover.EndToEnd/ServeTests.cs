using System.IO.Compression;
using System.Net;
using System.Text.RegularExpressions;

namespace Spillover.EndToEnd;

/// <summary>What `run --live` puts in a folder, and what `serve` hands out of it.</summary>
public sealed class ServeTests : IDisposable
{
    private const string Lesson = "// Solution\ndouble answer = 1234.5;\n// End of solution\nanswer.ToString()";

    private readonly Scratch scratch = new();
    private readonly Shell shell;

    public ServeTests()
    {
        shell = new(scratch.Root);
        scratch.Write("lesson.dib", Notebooks.Dib(Lesson));
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Serve_hands_out_the_folder_and_nothing_beside_it()
    {
        scratch.Write("site/site.json", "[]");
        scratch.Write("site/index.html", "first page");
        scratch.Write("site/live/a b.js", "script");
        scratch.Write("site/.hidden", "private");
        scratch.Write("site-notes/private.txt", "private");
        if (!OperatingSystem.IsWindows())
        {
            Directory.CreateSymbolicLink(scratch["site/link"], scratch["site-notes"]);
        }

        var stop = TestContext.Current.CancellationToken;
        using var server = shell.Start("dotnet", Shell.Tool, "serve", "site", "--port", "0");
        try
        {
            using var client = new HttpClient { BaseAddress = new((await server.StandardOutput.ReadLineAsync(stop))!) };
            Assert.Equal("127.0.0.1", client.BaseAddress.Host);
            Assert.Equal("first page", await client.GetStringAsync("", stop));
            Assert.Equal(
                "first page",
                await client.GetStringAsync($"http://localhost:{client.BaseAddress.Port}", stop)
            );
            using var script = await client.GetAsync("live/a%20b.js?x", stop);
            Assert.Equal("text/javascript", script.Content.Headers.ContentType!.MediaType);
            foreach (string path in new[] { "..%2Fsite-notes%2Fprivate.txt", "link/private.txt", ".hidden", "live/" })
            {
                using var refusal = await client.GetAsync(path, stop);
                Assert.Equal(HttpStatusCode.NotFound, refusal.StatusCode);
            }

            shell.Spillover("serve", "site", "--port", $"{client.BaseAddress.Port}").Failed(1, "in use", "--port");
        }
        finally
        {
            server.Kill();
        }
    }

    [Fact]
    public void Serve_explains_what_it_cannot_serve()
    {
        shell.Spillover("serve", ".").Failed(1, "not a folder of pages", "--live");
        shell.Spillover("serve", "--port", "70000").Failed(2, "--port");
        shell.Spillover("serve", "site", "--student").Failed(2, "served as it is");
    }

    [Fact]
    public void A_students_site_has_no_solution_anywhere()
    {
        Shell.RequireFullRun();
        shell.Spillover("run", "lesson.dib", "--live", "--student").Succeeded();
        var files = Directory.GetFiles(scratch["out"], "*", SearchOption.AllDirectories);
        Assert.DoesNotContain(files, file => File.ReadAllText(file).Contains("1234.5", StringComparison.Ordinal));
        Assert.Equal(["NaN"], Notebooks.Outputs(scratch["out/lesson.ipynb"]));

        scratch.Write("other.dib", Notebooks.Dib(Lesson));
        shell.Spillover("run", "other.dib").Succeeded();
        shell.Spillover("run", "lesson.dib", "--student").Failed(1, "left solutions in", "other.html");

        scratch.Write("open.dib", Notebooks.Dib("// Solution\ndouble answer = 1;"));
        shell
            .Spillover("run", "open.dib", "--student", "--out", "new")
            .Failed(1, "open.dib, cell 1", "End of solution");
    }

    [Fact]
    public void A_live_site_says_that_it_holds_the_prices_and_holds_no_other_file()
    {
        Shell.RequireFullRun();
        using (var server = FakeYahoo.OfRandomWalks())
        {
            shell.Variables["SPILLOVER_YAHOO_URL"] = server.Address.AbsoluteUri;
            shell.Spillover("fetch", "--out", "prices").Succeeded();
        }

        scratch.Write("prices/positions.csv", "private");
        var run = shell.Spillover("run", "lesson.dib", "--live", "--data", "prices").Succeeded();

        Assert.Contains("may not be yours to publish", run.Errors);
        Assert.Equal(7, Directory.GetFiles(scratch["out/live/prices"]).Length);
    }

    [Fact]
    public void Every_library_that_is_handed_on_has_its_licence_notice()
    {
        Shell.RequireFullRun();
        shell.Spillover("new", "copy").Succeeded();
        shell.Spillover("run", "lesson.dib", "--live").Succeeded();
        string tool = Path.GetDirectoryName(Shell.Tool)!;
        var assets = JsonNode.Parse(File.ReadAllText(scratch["out/live/runtime.json"]))!.AsArray();

        AssertNoticed(tool, Directory.GetFiles(tool, "*.dll"));
        AssertNoticed(scratch["copy/.lib"], Directory.GetFiles(scratch["copy/.lib"], "*.dll"));
        var names = assets.Select(asset => (string)asset!["name"]!);
        AssertNoticed(scratch["out"], names.Where(name => !IsPartOfOurRecords(name)));

        var style = assets.Single(asset => (string?)asset!["name"] == "monaco.css")!;
        var fonts = Regex.Matches(Unpacked(scratch[$"out/live/{style["url"]}"]), @"@font-face\{font-family:(\w+)");
        var noticedFonts = new NoticeFile(scratch["out"]).Notices.SelectMany(text => NoticeFile.Listed(text, "Fonts"));
        Assert.Equal(fonts.Select(font => font.Groups[1].Value), noticedFonts);
        Assert.Contains("Plotly, Inc.", File.ReadAllText(scratch["out/THIRD-PARTY-NOTICES.txt"]));
        Assert.Contains("@license", File.ReadAllText(scratch["out/plotly.min.js.LICENSE.txt"]));
        Assert.Contains(".NET Runtime", File.ReadAllText(scratch["out/live/dotnet.notices.txt"]));
    }

    private static bool IsPartOfOurRecords(string name) =>
        Regex.IsMatch(name, @"^paper[a-z-]*\.(record\.json|SHA256SUMS|sample[\w-]+\.bin)$");

    private static void AssertNoticed(string folder, IEnumerable<string> libraries)
    {
        var notices = new NoticeFile(folder);
        Assert.NotEmpty(libraries);
        Assert.All(libraries, library => Assert.True(notices.Covers(library), $"{library} has no notice."));
    }

    private static string Unpacked(string path)
    {
        using var text = new StreamReader(new GZipStream(File.OpenRead(path), CompressionMode.Decompress));
        return text.ReadToEnd();
    }
}
