using System.Runtime;

namespace Spillover.Cli;

/// <summary>
/// Remembers which methods a command needed, so that its next run compiles them ahead, on a second core.
/// </summary>
/// <remarks>
/// The runtime overwrites its profile in place, and two runs at once could garble it. So each works on its own copy.
/// </remarks>
internal sealed class StartupProfile : IDisposable
{
    private readonly string kept;
    private readonly string ownCopy;

    private StartupProfile(string folder, string command)
    {
        kept = Path.Combine(folder, command);
        ownCopy = $"{kept}.{Environment.ProcessId}";
        if (File.Exists(kept))
        {
            File.Copy(kept, ownCopy, overwrite: true);
        }

        ProfileOptimization.SetProfileRoot(folder);
        ProfileOptimization.StartProfile(Path.GetFileName(ownCopy));

        // It has been read, and a run that is killed must leave nothing behind.
        File.Delete(ownCopy);
    }

    /// <summary>Null for a command that gains nothing, or where the tool's folder cannot be written to.</summary>
    public static StartupProfile? Start(string[] arguments)
    {
        if (arguments is not [("analyze" or "inspect" or "verify" or "run" or "serve" or "mark") and var command, ..])
        {
            return null;
        }

        try
        {
            var folder = Directory.CreateDirectory(Path.Combine(AppContext.BaseDirectory, "startup"));
            return new(folder.FullName, command);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public void Dispose()
    {
        // This ends the recording, and writes it.
        ProfileOptimization.StartProfile(null);
        try
        {
            File.Move(ownCopy, kept, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The next run is only slower for it. With one core the runtime records nothing.
            StagedFile.Discard(ownCopy);
        }
    }
}
