namespace Spillover.Cli;

/// <summary>Finds notebooks: the user's own first, else those that the tool carries.</summary>
internal static class NotebookFinder
{
    public static readonly string Bundled = Path.Combine(AppContext.BaseDirectory, "notebooks");

    private const string Setup = "setup.dib";
    private static readonly string[] ReadingOrder = ["paper", "what-if", "lessons"];

    /// <summary>The notebooks of the working copy or the clone that is the current folder, if it is one.</summary>
    public static string? Local() =>
        File.Exists(Setup) ? "."
        : File.Exists(Path.Combine("notebooks", Setup)) ? "notebooks"
        : null;

    public static int Rank(string folder) =>
        Array.IndexOf(ReadingOrder, folder) is >= 0 and int rank ? rank : ReadingOrder.Length;

    /// <param name="paths">Files and folders; none means the paper's notebooks.</param>
    /// <param name="skipped">A folder not to search, because it holds results.</param>
    public static string[] Find(string[] paths, string? skipped) =>
        [
            .. (paths.Length > 0 ? paths : ["notebooks/paper"])
                .SelectMany(path => At(Resolve(path), skipped))
                .Select(Path.GetFullPath)
                .Distinct(),
        ];

    private static string Resolve(string path)
    {
        string[] parts = path.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries);
        var ours = parts is ["notebooks", .. var rest]
            ? new[] { Local(), Bundled }.OfType<string>().Select(home => Path.Combine([home, .. rest]))
            : [];
        return ours.Prepend(path).FirstOrDefault(Path.Exists)
            ?? throw new SpilloverException($"There is no notebook or folder '{path}'. Check the path.");
    }

    private static string[] At(string path, string? skipped) =>
        File.Exists(path) ? [path]
        : Under(path, skipped).ToArray() is { Length: > 0 } found ? found
        : throw new SpilloverException($"The folder '{path}' holds no .dib or .ipynb notebook. Check the path.");

    /// <summary>An .ipynb beside a .dib of the same name is its copy for Jupyter, and is not run twice.</summary>
    private static IEnumerable<string> Under(string folder, string? skipped) =>
        Directory
            .GetFiles(folder)
            .Where(file =>
                Path.GetExtension(file).ToUpperInvariant() switch
                {
                    ".DIB" => Path.GetFileName(file) != Setup,
                    ".IPYNB" => !File.Exists(Path.ChangeExtension(file, ".dib")),
                    _ => false,
                }
            )
            .Order(StringComparer.Ordinal)
            .Concat(
                new DirectoryInfo(folder)
                    .GetDirectories()
                    .Where(inner =>
                        inner.Name is not (['.', ..] or "bin" or "obj")
                        && inner.LinkTarget is null
                        && inner.FullName != skipped
                        && !File.Exists(Path.Combine(inner.FullName, Site.Manifest))
                    )
                    .OrderBy(inner => Rank(inner.Name))
                    .ThenBy(inner => inner.Name, StringComparer.Ordinal)
                    .SelectMany(inner => Under(inner.FullName, skipped))
            );
}
