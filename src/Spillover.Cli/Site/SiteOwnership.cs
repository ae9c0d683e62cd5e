using System.Text.Json;
using System.Text.Json.Nodes;

namespace Spillover.Cli;

/// <summary>Tells the files that a run of any release wrote from a user's own files of the same names.</summary>
internal sealed class SiteOwnership(string folder)
{
    /// <summary>Every page of every release has a link that ends so.</summary>
    private const string HomeLink = "index.html\">Spillover Notebooks</a>";

    /// <summary>Refuses a run that would overwrite a user's file.</summary>
    /// <param name="pages">The names of the pages to be written, each of which may have an .ipynb.</param>
    /// <param name="assets">The other files and folders, which are ours wherever the site's manifest is.</param>
    public void Require(IEnumerable<string> pages, IEnumerable<string> assets)
    {
        var foreignPages = pages.Where(page => !IsOurPage(page)).SelectMany(FilesOf);
        var foreignAssets = IsOurPage("index") || HasOurManifest() ? [] : assets;
        string[] foreign = [.. foreignPages.Concat(foreignAssets).Where(name => Path.Exists(PathOf(name)))];
        if (foreign.Length > 0)
        {
            throw new SpilloverException(
                $"This run would overwrite {Wording.List(foreign, 4)} in '{folder}', which it did not write. "
                    + "Nothing was changed. Choose another folder with `run --out`, or move those files away."
            );
        }
    }

    private static string[] FilesOf(string page) => [$"{page}.html", $"{page}.ipynb"];

    private string PathOf(string name) => Path.Combine(folder, name);

    private string Text(string name) => FileErrors.ReadTextIfPresent(PathOf(name)) ?? "";

    private bool IsOurPage(string page) => Text($"{page}.html").Contains(HomeLink, StringComparison.Ordinal);

    private bool HasOurManifest()
    {
        try
        {
            return JsonNode.Parse(Text(Site.Manifest)) is JsonArray entries
                && entries.All(entry => entry is JsonObject fields && fields.ContainsKey(nameof(SiteEntry.Question)));
        }
        catch (JsonException)
        {
            return false;
        }
    }
}
