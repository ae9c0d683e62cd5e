using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace Spillover.Tests;

/// <summary>The tool's build holds every library that the tool and a working copy hand on.</summary>
public class NoticeTests
{
    private static readonly NoticeFile Notices = new(Places.Repository);

    [Fact]
    public void Every_library_of_the_tool_has_a_notice()
    {
        string[] missing =
        [
            .. from package in ToolPackages()
            let files = package.Files.Where(file => !Notices.Covers($"{file}.dll")).ToArray()
            where files.Length > 0
            select Suggestion(package.Folder, files),
        ];

        Assert.Contains(ToolPackages(), package => package.Files.Contains("Markdig"));
        Assert.True(missing.Length == 0, string.Join("\n\n", missing));
    }

    [Fact]
    public void Every_notice_says_who_holds_the_copyright() =>
        Assert.All(Notices.Notices, notice => Assert.Matches(@"(?i)copyright [(\d]|\(c\) \w|©", notice));

    /// <summary>Each package's folder in NuGet's cache, and the names of its libraries.</summary>
    private static IEnumerable<(string Folder, string[] Files)> ToolPackages()
    {
        string path = Path.Combine(Places.Repository, "src", "Spillover.Cli", "obj", "project.assets.json");
        var assets = JsonNode.Parse(File.ReadAllText(path))!;
        string cache = assets["packageFolders"]!.AsObject().First().Key;
        foreach (var (package, content) in assets["targets"]!.AsObject().First().Value!.AsObject())
        {
            var paths = (content!["runtime"]?.AsObject() ?? []).Concat(content["runtimeTargets"]?.AsObject() ?? []);
            var names = paths.Select(file => file.Key).Where(file => !file.EndsWith("_._", StringComparison.Ordinal));
            string folder = Path.Combine(cache, package.ToLowerInvariant());
            yield return (folder, [.. names.Select(file => Path.GetFileNameWithoutExtension(file)).Distinct()]);
        }
    }

    private static string Suggestion(string package, string[] files)
    {
        var description = XDocument.Load(Directory.GetFiles(package, "*.nuspec").Single());
        string? Field(string name) => description.Descendants().FirstOrDefault(e => e.Name.LocalName == name)?.Value;

        return $"""
            Add this to {NoticeFile.Name}, under the licence {Field("license") ?? Field("licenseUrl")}.
            If that licence has no section yet, add one with its text. See {package} for a LICENSE or NOTICE file.

            {Field("id")}
              Files: {string.Join(", ", files)}
              {Field("copyright") ?? $"Copyright (c) {Field("authors")} <- use the line of its LICENSE, if it has one"}
              {Field("projectUrl")}
            """;
    }
}
