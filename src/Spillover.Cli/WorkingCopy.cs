using System.Reflection;
using Spillover.Notebooks;

namespace Spillover.Cli;

/// <summary>A user's own folder of the notebooks.</summary>
internal static class WorkingCopy
{
    /// <summary>A stock kernel brings these itself, and a second copy would break it.</summary>
    private static readonly string[] KernelsOwn =
    [
        "FSharp.Core",
        "Microsoft.AspNetCore.",
        "Microsoft.Bcl.",
        "Microsoft.CodeAnalysis",
        "Microsoft.DotNet.",
        "Newtonsoft.Json",
        "System.",
    ];

    public static void Create(string folder, bool student)
    {
        CopyNotebooks(folder, student);
        RenewLibraries(Path.Combine(folder, ".lib"));
        Directory.CreateDirectory(Path.Combine(folder, "data", "downloads"));
        Kernelspec.WarnIfOutdated();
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

    private static void CopyNotebooks(string folder, bool student)
    {
        string[] notebooks = Directory.GetFiles(NotebookFinder.Bundled, "*.dib", SearchOption.AllDirectories);
        List<string> kept = [];
        foreach (string source in notebooks.Order(StringComparer.Ordinal))
        {
            string name = Path.GetRelativePath(NotebookFinder.Bundled, source);
            string text = student ? Solutions.Remove(NotebookFile.Read(source)).ToDib() : File.ReadAllText(source);
            if (!WriteIfAbsent(Path.Combine(folder, name), text))
            {
                kept.Add(name);
            }
        }

        string report = $"Wrote {Wording.Count(notebooks.Length - kept.Count, "notebook")}.";
        if (kept.Count > 0)
        {
            string caveat = student ? ", with any solutions in them" : "";
            report += $" Kept as they were{caveat}: {Wording.List(kept, 4)}.";
        }

        Terminal.Say(report);
    }

    /// <summary>
    /// The libraries are the tool's, not the user's: renewing them is how a working copy is upgraded.
    /// </summary>
    private static void RenewLibraries(string folder)
    {
        HashSet<string> libraries = [];

        // The font is loaded by its name, so no library refers to it.
        Collect([.. SpilloverExtension.Libraries, "Spillover.Font"], libraries);
        var summaries = libraries.Select(library => Path.ChangeExtension(library, ".xml")).Where(File.Exists);
        foreach (string file in libraries.Concat(summaries))
        {
            byte[] content = File.ReadAllBytes(file);
            AtomicFile.Write(Path.Combine(folder, Path.GetFileName(file)), stream => stream.Write(content));
        }

        Notices.WriteTo(folder);
    }

    /// <summary>Adds the files of some libraries, and of all that they use.</summary>
    private static void Collect(IEnumerable<string> names, HashSet<string> found)
    {
        foreach (string name in names)
        {
            string path = Path.Combine(AppContext.BaseDirectory, $"{name}.dll");
            bool isKernelsOwn = KernelsOwn.Any(start => name.StartsWith(start, StringComparison.Ordinal));
            if (!isKernelsOwn && File.Exists(path) && found.Add(path))
            {
                Collect(Assembly.Load(name).GetReferencedAssemblies().Select(reference => reference.Name!), found);
            }
        }
    }
}
