using System.Text;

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

    public void AddText(string path, string text) => Add(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>Returns the full paths, in the order of adding.</summary>
    public IReadOnlyList<string> Write()
    {
        var stagedFiles = new List<StagedFile>();
        try
        {
            foreach (var (path, write) in files)
            {
                stagedFiles.Add(StagedFile.Write(path, write));
            }

            stagedFiles.ForEach(staged => staged.SwapIn());
            return stagedFiles.ConvertAll(staged => staged.FullPath);
        }
        catch (SpilloverException error)
        {
            throw new SpilloverException($"{error.Message} {Undo(stagedFiles)}", error);
        }
        finally
        {
            stagedFiles.ForEach(staged => staged.Dispose());
        }
    }

    /// <summary>Puts the old files back, and says how that went.</summary>
    private static string Undo(List<StagedFile> stagedFiles)
    {
        var failures = new List<string>();
        foreach (var staged in Enumerable.Reverse(stagedFiles))
        {
            try
            {
                staged.SwapOut();
            }
            catch (SpilloverException error)
            {
                failures.Add(error.Message);
            }
        }

        return failures.Count == 0 ? "No file was changed." : string.Join(' ', failures);
    }
}
