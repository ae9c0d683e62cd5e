using System.IO.Enumeration;

namespace Spillover.Data;

/// <summary>Finds the files that paths, folders and patterns stand for, and opens them.</summary>
internal static class InputFiles
{
    private const long MostBytes = 1 << 30;

    /// <summary>
    /// A folder's files of the first kind that it has are read. Later kinds are often copies of them.
    /// </summary>
    private static readonly string[][] Kinds =
    [
        [".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls"],
        [".rds", ".rda", ".RData", ".dta"],
    ];

    public static string[] Find(IEnumerable<string> paths, ReadContext reading)
    {
        string[] files = [.. paths.SelectMany(path => FilesAt(path, reading)).DistinctBy(Path.GetFullPath)];
        var options = reading.Options;
        int most = options.Columns.Count > 0 ? int.MaxValue : Require.MaxSeries + options.Without.Count;
        Require.InRange(files.Length, 1, most, "The number of files");
        reading.Files = Array.ConvertAll(files, Path.GetFullPath);
        return files;
    }

    /// <summary>Opens a file even while Excel has it open.</summary>
    public static FileStream Open(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 1 << 16);

    /// <summary>The first bytes, which tell a file's format better than its name does.</summary>
    public static byte[] Start(string path, int count)
    {
        using var stream = Open(path);
        if (!stream.CanSeek)
        {
            throw new SpilloverException(
                $"{path} is a pipe or a device, and can be read only once. Save it to a file first."
            );
        }

        RequireSmallEnough(path, stream.Length, "holds");
        var start = new byte[Math.Min(count, stream.Length)];
        int read = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return read == start.Length ? start : start[..read];
    }

    public static void RequireSmallEnough(string path, double bytes, string verb)
    {
        if (bytes > MostBytes)
        {
            throw new SpilloverException(
                Invariant($"{path} {verb} {bytes / MostBytes:N1} GB, and the limit is 1 GB. ")
                    + "Keep only the columns and dates that you need."
            );
        }
    }

    private static string[] FilesAt(string path, ReadContext reading)
    {
        if (File.Exists(path))
        {
            return [path];
        }

        if (Directory.Exists(path))
        {
            return InFolder(path, reading);
        }

        string[] matches = Matching(path);
        if (matches.Length == 0)
        {
            throw new SpilloverException(
                $"There is no file or folder '{path}'. "
                    + $"Check the path; a relative one starts at {Environment.CurrentDirectory}."
            );
        }

        return matches;
    }

    /// <summary>Windows' shells leave *.csv for the program to expand, and so does a notebook.</summary>
    private static string[] Matching(string path)
    {
        string pattern = Path.GetFileName(path);
        string folder = Path.GetDirectoryName(path) ?? "";
        string searched = folder.Length == 0 ? "." : folder;
        if (!pattern.AsSpan().ContainsAny('*', '?') || !Directory.Exists(searched))
        {
            return [];
        }

        var names = Listed(searched).Select(file => Path.GetFileName(file));
        var matches = names.Where(name => FileSystemName.MatchesSimpleExpression(pattern, name));
        return [.. matches.Select(name => Path.Combine(folder, name))];
    }

    private static string[] InFolder(string folder, ReadContext reading)
    {
        string[] all = [.. Listed(folder)];
        string[] files = Kinds
            .Append([.. ForeignFormats.Extensions])
            .Select(kind => Array.FindAll(all, file => HasExtension(file, kind) && !IsReadme(file)))
            .FirstOrDefault(found => found.Length > 0, []);
        string[] known = [.. Kinds.SelectMany(kind => kind)];
        if (files.Length == 0)
        {
            throw new SpilloverException(
                $"The folder '{folder}' holds no {string.Join(", ", known)} file. Put the price files directly in it."
            );
        }

        foreach (string skipped in all.Except(files).Where(file => HasExtension(file, known)))
        {
            reading.Note($"{Path.GetFileName(skipped)} was skipped.");
        }

        return files;
    }

    /// <summary>Names that start with a dot or a tilde are the droppings of editors and of Excel.</summary>
    private static IEnumerable<string> Listed(string folder) =>
        FileErrors
            .Explained(folder, "read", () => Directory.GetFiles(folder))
            .Where(file => Path.GetFileName(file)[0] is not ('.' or '~'))
            .Order(StringComparer.Ordinal);

    private static bool HasExtension(string file, string[] extensions) =>
        extensions.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase);

    private static bool IsReadme(string file) =>
        Path.GetFileName(file).ToUpperInvariant() is "README.TXT" or "LICENSE.TXT" or "NOTES.TXT";
}
