using System.Reflection;
using System.Text.RegularExpressions;
using Spillover.Notebooks;

namespace Spillover.Cli;

/// <summary>A user's own folder of the notebooks.</summary>
internal static partial class WorkingCopy
{
    /// <summary>A stock kernel brings these itself, and a second copy would break it.</summary>
    private static readonly string[] KernelsOwn = ["Microsoft.", "System.", "FSharp.Core", "Newtonsoft.Json"];

    public static void Create(string folder, bool student)
    {
        string[] notebooks = Directory.GetFiles(NotebookFinder.Bundled, "*.dib", SearchOption.AllDirectories);
        string[] kept =
        [
            .. notebooks
                .Select(source => (source, name: Path.GetRelativePath(NotebookFinder.Bundled, source)))
                .Where(file =>
                    !WriteIfAbsent(
                        Path.Combine(folder, file.name),
                        student ? WithoutSolutions(File.ReadAllText(file.source)) : File.ReadAllText(file.source)
                    )
                )
                .Select(file => file.name)
                .Order(StringComparer.Ordinal),
        ];
        Terminal.Say(
            $"Wrote {Wording.Count(notebooks.Length - kept.Length, "notebook")}."
                + (
                    kept.Length > 0
                        ? $" Kept as they were{(student ? ", with any solutions in them" : "")}: {Wording.List(kept, 4)}."
                        : ""
                )
        );

        // The libraries are the tool's, not the user's: renewing them is how a working copy is upgraded.
        foreach (
            string library in Libraries(SpilloverExtension.Libraries, [])
                .SelectMany(file => new[] { file, Path.ChangeExtension(file, ".xml") })
                .Where(File.Exists)
        )
        {
            AtomicFile.Write(Path.Combine(folder, ".lib", Path.GetFileName(library)), stream =>
                stream.Write(File.ReadAllBytes(library))
            );
        }

        Directory.CreateDirectory(Path.Combine(folder, "data", "downloads"));
    }

    public static bool WriteIfAbsent(string path, string text)
    {
        bool absent = !Path.Exists(path) && new FileInfo(path).LinkTarget is null;
        if (absent)
        {
            AtomicFile.WriteText(path, text);
        }

        return absent;
    }

    /// <summary>The student's copy of a lesson: each solution becomes an answer still to be filled in.</summary>
    public static string WithoutSolutions(string lesson) =>
        Solution().Replace(lesson, "double answer = double.NaN; // Your answer");

    private static HashSet<string> Libraries(IEnumerable<string> names, HashSet<string> found)
    {
        foreach (
            string name in names.Where(name =>
                !KernelsOwn.Any(prefix => name.StartsWith(prefix, StringComparison.Ordinal))
            )
        )
        {
            string path = Path.Combine(AppContext.BaseDirectory, $"{name}.dll");
            if (File.Exists(path) && found.Add(path))
            {
                Libraries(Assembly.Load(name).GetReferencedAssemblies().Select(reference => reference.Name!), found);
            }
        }

        return found;
    }

    [GeneratedRegex(@"^// Solution\r?$.*?^// End of solution", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Solution();
}
