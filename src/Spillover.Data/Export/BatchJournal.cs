using System.Text;
using System.Text.Json;

namespace Spillover.Data;

/// <summary>
/// A hidden file that lists a batch's files while they are written. If the process is killed, the next batch in that
/// folder finds it, and puts the old files back.
/// </summary>
/// <remarks>Its first line is the list, and its last line the phase. A running batch holds it locked.</remarks>
internal sealed class BatchJournal : IDisposable
{
    private const string Ending = ".spillover-batch";
    private const string Swapping = "swapping";
    private const string Settled = "settled";

    private readonly string path;
    private readonly FileStream file;

    private BatchJournal(string folder, IEnumerable<string> targets)
    {
        path = Path.Combine(Directory.CreateDirectory(folder).FullName, $".{Guid.NewGuid():N}{Ending}");
        file = new(path, FileMode.CreateNew, FileAccess.Write, FileShare.None);
        var entries = targets.Select(target => new Entry(Path.GetRelativePath(folder, target), Path.Exists(target)));
        Append(JsonSerializer.Serialize(entries));
    }

    /// <param name="folder">The folder that holds all targets, some perhaps in folders of their own.</param>
    /// <param name="targets">The files to be written.</param>
    public static BatchJournal Begin(string folder, IEnumerable<string> targets) =>
        FileErrors.Explained(folder, "write", () => new BatchJournal(folder, targets));

    /// <summary>Undoes the batches that were cut short in a folder. Returns true if there was one.</summary>
    public static bool Recover(string folder)
    {
        string[] journals = Directory.Exists(folder) ? Directory.GetFiles(folder, $".*{Ending}") : [];
        bool found = false;
        foreach (string journal in journals)
        {
            found |= FileErrors.Explained(folder, "undo an interrupted export in", () => TryUndo(journal));
        }

        return found;
    }

    /// <summary>The hidden name, without an ending, under which a target is staged.</summary>
    public string StemOf(int target) => StemOf(path, target);

    /// <summary>From here on, the folder may hold old and new files.</summary>
    public void MarkSwapping() => Append(Swapping);

    /// <summary>The files are all new, or all old again. Only hidden ones are left to delete.</summary>
    public void MarkSettled() => Append(Settled);

    /// <summary>Ends a batch that has left nothing to undo.</summary>
    public void Delete()
    {
        Dispose();
        StagedFile.Discard(path);
    }

    public void Dispose() => file.Dispose();

    private static string StemOf(string journal, int target) =>
        Invariant($"{Path.GetFileNameWithoutExtension(journal)}-{target}");

    private static bool TryUndo(string journal)
    {
        using (var text = OpenIfAbandoned(journal))
        {
            if (text is null)
            {
                return false;
            }

            string[] lines = text.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
            foreach (var (position, entry) in EntriesIn(lines.FirstOrDefault()).Index())
            {
                Undo(journal, position, entry, wasSwapping: lines[^1] == Swapping);
            }
        }

        File.Delete(journal);
        return true;
    }

    private static StreamReader? OpenIfAbandoned(string journal)
    {
        try
        {
            return new(new FileStream(journal, FileMode.Open, FileAccess.Read, FileShare.None));
        }
        catch (IOException)
        {
            return null;
        }
    }

    /// <summary>A list that was cut short means that nothing else had been written yet.</summary>
    private static Entry[] EntriesIn(string? line)
    {
        try
        {
            return JsonSerializer.Deserialize<Entry[]>(line ?? "[]") ?? [];
        }
        catch (JsonException)
        {
            return [];
        }
    }

    private static void Undo(string journal, int position, Entry entry, bool wasSwapping)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(journal))!;
        string target = Path.GetFullPath(entry.Name, folder);

        // The folder may have come from someone else, journal and all.
        string inside = Path.TrimEndingDirectorySeparator(AtomicFile.RealPath(folder)) + Path.DirectorySeparatorChar;
        string parent = AtomicFile.RealPath(Path.GetDirectoryName(target)!) + Path.DirectorySeparatorChar;
        if (!parent.StartsWith(inside, StringComparison.Ordinal))
        {
            return;
        }

        using var staged = StagedFile.Abandoned(target, StemOf(journal, position), isNew: !entry.Existed);
        bool wasEditedSince = File.GetLastWriteTimeUtc(target) > File.GetLastWriteTimeUtc(journal);
        if (wasSwapping && !wasEditedSince)
        {
            staged.SwapOut();
        }
    }

    private void Append(string line) => FileErrors.Explained(path, "write", () =>
        {
            file.Write(Encoding.UTF8.GetBytes($"{line}\n"));
            file.Flush();
        });

    private sealed record Entry(string Name, bool Existed);
}
