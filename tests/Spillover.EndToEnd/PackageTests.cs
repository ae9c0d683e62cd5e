using System.IO.Compression;

namespace Spillover.EndToEnd;

/// <summary>The packages in a local feed, under a version that no cache has seen and no public feed can have.</summary>
public sealed class Feed : IDisposable
{
    private static readonly string[] Packages =
    [
        "spillover",
        "spillover.methods",
        "spillover.data",
        "spillover.font",
        "spillover.paperrecord",
        "spillover.rendering",
        "spillover.reports",
        "spillover.notebooks",
        "spillover.cli",
    ];

    private readonly Scratch scratch = new();
    private readonly Lazy<string> folder;

    public Feed() => folder = new(Pack);

    public string Version { get; } = $"1.1.0-test{Guid.NewGuid():N}";

    public string Folder
    {
        get
        {
            Shell.RequireFullRun();
            return folder.Value;
        }
    }

    public void Dispose()
    {
        string cache = Environment.GetEnvironmentVariable("NUGET_PACKAGES")
            ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nuget", "packages");
        foreach (string entry in Packages.Select(name => Path.Combine(cache, name, Version)).Where(Directory.Exists))
        {
            Directory.Delete(entry, recursive: true);
        }

        scratch.Dispose();
    }

    private string Pack()
    {
        string feed = scratch["feed"];
        string[] arguments =
        [
            "pack",
            "--no-build",
            "-c",
            Shell.Configuration,
            $"-p:PackageVersion={Version}",
            "-o",
            feed,
        ];
        new Shell(Places.Repository).Run("dotnet", arguments).Succeeded();
        return feed;
    }
}

public sealed class PackageTests(Feed feed) : IClassFixture<Feed>, IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Each_package_has_its_readme_licence_docs_and_symbols()
    {
        string[] packages = Directory.GetFiles(feed.Folder, "*.nupkg");
        Assert.Equal(9, packages.Length);
        Assert.All(packages, package =>
        {
            using var archive = ZipFile.OpenRead(package);
            Assert.Superset(
                new HashSet<string>
                {
                    "README.md",
                    "LICENSE",
                    Path.GetFileName(package).Replace($"{feed.Version}.nupkg", "xml", StringComparison.Ordinal),
                },
                archive.Entries.Select(entry => entry.Name).ToHashSet()
            );
            Assert.True(File.Exists(Path.ChangeExtension(package, ".snupkg")));
        });
    }

    [Fact]
    public async Task The_installed_tool_runs_the_paper_and_makes_live_pages_in_an_empty_folder()
    {
        var shell = new Shell(Directory.CreateDirectory(scratch["empty"]).FullName);
        string[] package = ["Spillover.Cli", "--version", feed.Version, "--source", feed.Folder];
        shell.Run("dotnet", ["tool", "install", .. package, "--tool-path", scratch["tool"]]).Succeeded();
        string tool = scratch["tool/spillover"];
        shell.Run(tool, "run").Succeeded();
        int notebooks = Directory.GetFiles(Path.Combine(Places.Repository, "notebooks", "paper"), "*.dib").Length;
        Assert.Equal(notebooks + 1, Directory.GetFiles(scratch["empty/out"], "*.html").Length);
        shell.Run(tool, "new", "mine").Succeeded();
        Assert.True(File.Exists(scratch["empty/mine/.lib/Spillover.xml"]));

        shell.Run(tool, "run", $"mine/lessons/{LiveSite.Lesson}.dib", "--live", "--out", "live").Succeeded();
        using var host = new StaticHost(scratch["empty/live"]);
        await using var browser = await Browser.StartAsync();
        var live = await LivePage.StartAsync(browser.Page, host.PageAddress(LiveSite.Blank));
        Assert.Equal("7", await live.RunAsync(live.Cells.Last, "Paper.Assets.Count"));
    }

    [Fact]
    public void One_package_reference_is_enough_in_a_stock_kernel()
    {
        scratch.Write(
            "n.dib",
            Notebooks.Dib(
                $"#i \"nuget: {feed.Folder}\"\n#r \"nuget: Spillover.Notebooks, {feed.Version}\"",
                "var analysis = Paper.Baseline.Run(Paper.Prices());\nanalysis.Table",
                "analysis.Returns.ToFrame()",
                "Plot.Lines(analysis.Rolling.Tci)"
            )
        );
        new Shell(scratch.Root).Spillover("run", "n.dib").Succeeded();
        string[] outputs = Notebooks.Outputs(scratch["out/n.ipynb"], "text/html");
        Assert.Contains(outputs, output => output.Contains("data-spillover-charts", StringComparison.Ordinal));
        Assert.All(outputs[^3..].Zip(["(simulated data)", "the first and last 5", "class=\"sp-chart\""]), pair =>
            Assert.Contains(pair.Second, pair.First, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_file_based_app_needs_no_kernel()
    {
        scratch.Write(
            "app.cs",
            $$"""
            #:package Spillover.Rendering@{{feed.Version}}
            #:property RestoreAdditionalProjectSources={{feed.Folder}}
            using Spillover.Data;
            using Spillover.Rendering;

            var analysis = Paper.Baseline.Run(Paper.Prices());
            analysis.SaveHtml("report.html");
            Console.Write(ScenarioFile.Load(analysis.Scenario.Save("s.json")) == Paper.Baseline);
            Console.Write(Directory.GetFiles(AppContext.BaseDirectory, "*Interactive*").Length);
            """
        );
        Assert.EndsWith(
            "True0",
            new Shell(scratch.Root).Run("dotnet", "run", "app.cs").Succeeded().Output,
            StringComparison.Ordinal
        );
        Assert.Contains("class=\"sp-chart\"", File.ReadAllText(scratch["report.html"]), StringComparison.Ordinal);
    }
}
