namespace Spillover.Cli;

/// <summary>Finds notebooks: the user's own first, else those that the tool carries.</summary>
internal static class NotebookFinder
{
    /// <summary>Marks a folder of pages, whose executed notebooks are no sources.</summary>
    public const string SiteManifest = "site.json";

    /// <summary>Names every notebook of the clone, the working copy or the tool.</summary>
    public const string All = "notebooks";
    public const string Setup = "setup.dib";

    public static readonly string Bundled = Path.Combine(AppContext.BaseDirectory, All);

    private static readonly string[] ReadingOrder = ["paper", "what-if", "lessons"];

    /// <summary>The notebooks of the working copy or the clone that is the current folder, if it is one.</summary>
    public static string? Local() => Array.Find([".", All], folder => File.Exists(Path.Combine(folder, Setup)));

    public static int Rank(string folder)
    {
        int rank = Array.IndexOf(ReadingOrder, folder);
        return rank >= 0 ? rank : ReadingOrder.Length;
    }

    /// <param name="paths">Files and folders; none means the paper's notebooks.</param>
    /// <param name="skipped">A folder not to search, because it holds results.</param>
    public static string[] Find(string[] paths, string? skipped)
    {
        string[] asked = paths.Length > 0 ? paths : [$"{All}/paper"];
        return [.. asked.SelectMany(path => At(Resolve(path), skipped)).Select(Path.GetFullPath).Distinct()];
    }

    private static string Resolve(string path)
    {
        List<string> places = [path];
        if (path.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries) is [All, .. var rest])
        {
            string?[] homes = [Local(), Bundled];
            places.AddRange(homes.OfType<string>().Select(home => Path.Combine([home, .. rest])));
        }

        if (places.Find(Path.Exists) is not string found)
        {
            throw new SpilloverException($"There is no notebook or folder '{path}'. Check the path.");
        }

        return found;
    }

    private static string[] At(string path, string? skipped)
    {
        string[] found = File.Exists(path) ? [path] : [.. Under(path, skipped)];
        if (found.Length == 0)
        {
            throw new SpilloverException($"The folder '{path}' holds no .dib or .ipynb notebook. Check the path.");
        }

        return found;
    }

    private static IEnumerable<string> Under(string folder, string? skipped)
    {
        var here = Directory.GetFiles(folder).Where(IsNotebook).Order(StringComparer.Ordinal);
        var below = new DirectoryInfo(folder)
            .GetDirectories()
            .Where(inner => MayHoldNotebooks(inner) && inner.FullName != skipped)
            .OrderBy(inner => Rank(inner.Name))
            .ThenBy(inner => inner.Name, StringComparer.Ordinal);
        return here.Concat(below.SelectMany(inner => Under(inner.FullName, skipped)));
    }

    /// <summary>An .ipynb beside a .dib of the same name is its copy for Jupyter, and is not run twice.</summary>
    private static bool IsNotebook(string file) =>
        Path.GetExtension(file).ToUpperInvariant() switch
        {
            ".DIB" => Path.GetFileName(file) != Setup,
            ".IPYNB" => !File.Exists(Path.ChangeExtension(file, ".dib")),
            _ => false,
        };

    private static bool MayHoldNotebooks(DirectoryInfo folder) =>
        folder.Name is not (['.', ..] or "bin" or "obj")
        && folder.LinkTarget is null
        && !File.Exists(Path.Combine(folder.FullName, SiteManifest));
}
