namespace Spillover.Data;

/// <summary>Files that belong together. Either all of them are written, or every old file stays as it was.</summary>
/// <remarks>All are drafted first. A swap that fails, as on a file open in Excel, undoes the others.</remarks>
internal sealed class FileBatch
{
    private readonly List<(string Path, Action<Stream> Write)> files = [];

    public IEnumerable<string> Paths => files.Select(file => file.Path);

    public void Add(string path, Action<Stream> write)
    {
        AtomicFile.RequireNotInput(path);
        files.Add((path, write));
    }

    /// <summary>Returns the full paths, in the order of adding.</summary>
    public IReadOnlyList<string> Write()
    {
        string folder = Paths.Select(FolderOf).MinBy(path => path.Length)!;
        BatchJournal.Recover(folder);
        using var journal = BatchJournal.Begin(folder, Paths);
        var staged = new List<StagedFile>();
        List<string> notUndone = [];
        try
        {
            foreach (var (path, write) in RunControl.Default.Watch("Writing the files", files))
            {
                staged.Add(StagedFile.Write(path, write, journal.StemOf(staged.Count)));
            }

            journal.MarkSwapping();
            staged.ForEach(file => file.SwapIn());
            journal.MarkSettled();
            return staged.ConvertAll(file => file.FullPath);
        }
        catch (SpilloverException error)
        {
            notUndone = Undo(staged);
            string outcome = notUndone.Count == 0 ? "No file was changed." : string.Join(' ', notUndone);
            throw new SpilloverException($"{error.Message} {outcome}", error);
        }
        finally
        {
            staged.ForEach(file => file.Dispose());
            if (notUndone.Count == 0)
            {
                journal.Delete();
            }
        }
    }

    private static string FolderOf(string path) =>
        FileErrors.Explained(path, "write", () => Path.GetDirectoryName(Path.GetFullPath(path)) ?? path);

    /// <summary>Puts the old files back, and returns what went wrong.</summary>
    private static List<string> Undo(List<StagedFile> staged)
    {
        var failures = new List<string>();
        foreach (var file in Enumerable.Reverse(staged))
        {
            try
            {
                file.SwapOut();
            }
            catch (SpilloverException error)
            {
                failures.Add(error.Message);
            }
        }

        return failures;
    }
}
