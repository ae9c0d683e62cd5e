namespace Spillover.Data;

/// <summary>A file's new content, written in full beside it under a hidden name.</summary>
internal sealed class StagedFile : IDisposable
{
    private readonly string path;
    private readonly string content;
    private readonly string backup;
    private bool isSwappedIn;
    private bool mustKeepBackup;

    private StagedFile(string path, string? hiddenName)
    {
        this.path = path;
        FullPath = Path.GetFullPath(path);
        string folder = Directory.CreateDirectory(Path.GetDirectoryName(FullPath) ?? FullPath).FullName;
        string stem = Path.Combine(folder, hiddenName ?? $".{Guid.NewGuid():N}");
        content = stem + ".tmp";
        backup = stem + ".old";
    }

    public string FullPath { get; }

    /// <summary>What a killed process staged, to be swapped out or disposed of.</summary>
    /// <param name="path">The file.</param>
    /// <param name="hiddenName">The name under which it was staged.</param>
    /// <param name="isNew">True if there was no such file before.</param>
    public static StagedFile Abandoned(string path, string hiddenName, bool isNew) =>
        new(path, hiddenName) { isSwappedIn = isNew };

    public static StagedFile Write(string path, Action<Stream> write, string? hiddenName = null)
    {
        var staged = FileErrors.Explained(path, "write", () => new StagedFile(path, hiddenName));
        try
        {
            FileErrors.Explained(path, "write", () => staged.Fill(write));
            return staged;
        }
        catch
        {
            staged.Dispose();
            throw;
        }
    }

    /// <summary>Puts the content in the file's place, for good.</summary>
    public void Commit() => FileErrors.Explained(path, "write", () => File.Move(content, FullPath, overwrite: true));

    /// <summary>Puts the content in the file's place, and keeps the old file for <see cref="SwapOut"/>.</summary>
    public void SwapIn()
    {
        if (File.Exists(FullPath))
        {
            FileErrors.Explained(path, "write", () => File.Move(FullPath, backup));
        }

        Commit();
        isSwappedIn = true;
    }

    /// <summary>Undoes as much of <see cref="SwapIn"/> as has happened.</summary>
    public void SwapOut()
    {
        if (File.Exists(backup))
        {
            mustKeepBackup = true;
            string verb = $"move the old file back from '{backup}' to";
            FileErrors.Explained(path, verb, () => File.Move(backup, FullPath, overwrite: true));
        }
        else if (isSwappedIn)
        {
            FileErrors.Explained(path, "remove", () => File.Delete(FullPath));
        }
    }

    public void Dispose()
    {
        Discard(content);
        if (!mustKeepBackup)
        {
            Discard(backup);
        }
    }

    public static void Discard(string file)
    {
        try
        {
            File.Delete(file);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A stray hidden file must not turn a finished export into an error, or hide the cause of a failed one.
        }
    }

    private void Fill(Action<Stream> write)
    {
        using var stream = File.Create(content);
        write(stream);
    }
}
