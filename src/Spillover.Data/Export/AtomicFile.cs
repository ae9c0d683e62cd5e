using System.Collections.Concurrent;
using System.Text;

namespace Spillover.Data;

/// <summary>Writes files whole or not at all, and never over a file that this process has read as input.</summary>
internal static class AtomicFile
{
    private static readonly ConcurrentDictionary<string, bool> Inputs = new(
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase
    );

    private static readonly string[] Formats =
    [
        ".csv",
        ".xlsx",
        ".xls",
        ".tex",
        ".html",
        ".svg",
        ".graphml",
        ".png",
        ".jpg",
        ".pdf",
    ];

    public static void ProtectInput(string path) => Inputs[RealPath(path)] = true;

    public static bool IsInput(string path) =>
        FileErrors.Explained(path, "write", () => File.Exists(path) && Inputs.ContainsKey(RealPath(path)));

    public static void RequireNotInput(string path)
    {
        if (IsInput(path))
        {
            throw new SpilloverException(
                $"'{path}' was read as input, so it will not be overwritten. Choose another name or folder."
            );
        }
    }

    /// <summary>Returns the path, unless its ending promises another format than the one to be written.</summary>
    public static string Typed(string path, string extension)
    {
        RequireNotInput(path);
        string given = Path.GetExtension(path).ToLowerInvariant();
        if (given != extension && Formats.Contains(given))
        {
            throw new SpilloverException(
                $"'{path}' ends in {given}, and this call writes {extension}. "
                    + "Change the name, or use the Save method of that format."
            );
        }

        return path;
    }

    public static string WriteText(string path, string text) => Write(path, Text(() => text));

    /// <summary>Writes a text as UTF-8. It is made only when it is written.</summary>
    public static Action<Stream> Text(Func<string> make) => stream => stream.Write(Encoding.UTF8.GetBytes(make()));

    /// <summary>Returns the full path.</summary>
    public static string Write(string path, Action<Stream> write)
    {
        RequireNotInput(path);
        return Replace(path, write);
    }

    /// <summary>For downloads, whose purpose is to renew an input.</summary>
    public static string Replace(string path, Action<Stream> write)
    {
        using var staged = StagedFile.Write(path, write);
        staged.Commit();
        return staged.FullPath;
    }

    /// <summary>The path with every symbolic link in it followed.</summary>
    public static string RealPath(string path)
    {
        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not string parent)
        {
            return full;
        }

        var entry = new FileInfo(Path.Combine(RealPath(parent), Path.GetFileName(full)));
        var target = entry.LinkTarget is null ? null : entry.ResolveLinkTarget(returnFinalTarget: true);
        return target is null ? entry.FullName : RealPath(target.FullName);
    }
}
