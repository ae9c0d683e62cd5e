using System.Reflection;

namespace Spillover.Cli;

/// <summary>
/// Finds the WebAssembly build of the libraries. The installed tool carries it. A clone builds it on first need, so
/// that nobody else waits for it.
/// </summary>
internal static class BrowserRuntime
{
    private const string Project = "Spillover.Browser";

    private static readonly string Configuration = typeof(BrowserRuntime)
        .Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!
        .Configuration;

    /// <summary>Returns the folder of its files.</summary>
    public static async Task<string> FindAsync(CancellationToken cancellation)
    {
        string carried = Path.Combine(AppContext.BaseDirectory, "browser");
        if (Directory.Exists(carried))
        {
            return carried;
        }

        string project = FindProject();
        string build = Directory.CreateDirectory(Path.Combine(project, "bin", Configuration)).FullName;
        string published = Path.Combine(build, "site");
        string stamp = Path.Combine(published, "built");
        using var turn = await WaitForTurnAsync(Path.Combine(build, "lock"), cancellation);
        if (File.GetLastWriteTimeUtc(stamp) < Inputs(project).Max(File.GetLastWriteTimeUtc))
        {
            await PublishAsync(project, published, cancellation);
            await File.WriteAllTextAsync(stamp, "", cancellation);
        }

        return Path.Combine(published, "wwwroot", "_framework");
    }

    private static string FindProject()
    {
        for (string? folder = AppContext.BaseDirectory; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            string project = Path.Combine(folder, Project);
            if (File.Exists(Path.Combine(project, $"{Project}.csproj")))
            {
                return project;
            }
        }

        throw new SpilloverException(
            "This copy of the tool lacks the runtime for live pages. Use a clone, or the package from `dotnet pack`."
        );
    }

    private static IEnumerable<string> Inputs(string project) =>
        [
            .. Directory.GetFiles(AppContext.BaseDirectory, "Spillover*.dll"),
            .. Directory.GetFiles(project, "*.csproj"),
            .. Directory
                .GetFiles(project, "*.cs", SearchOption.AllDirectories)
                .Where(file => !file.StartsWith(Path.Combine(project, "obj"), StringComparison.Ordinal)),
        ];

    /// <summary>Two runs at once would otherwise build into one folder.</summary>
    private static async Task<FileStream> WaitForTurnAsync(string path, CancellationToken cancellation)
    {
        while (true)
        {
            try
            {
                return new(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException) when (File.Exists(path))
            {
                await Task.Delay(TimeSpan.FromSeconds(0.5), cancellation);
            }
        }
    }

    private static async Task PublishAsync(string project, string published, CancellationToken cancellation)
    {
        Terminal.Say("Building the runtime for live pages. The first time, this downloads it from NuGet.");
        if (Directory.Exists(published))
        {
            Directory.Delete(published, recursive: true);
        }

        // The libraries were built with this tool, and the pages must get those very ones.
        string[] arguments =
        [
            "publish",
            project,
            $"--configuration={Configuration}",
            $"--output={published}",
            "--property:BuildProjectReferences=false",
            "--verbosity=quiet",
            "--nologo",
            "--disable-build-servers",
        ];
        var outcome = await ChildProcess.TryRunAsync(ChildProcess.Dotnet, arguments, cancellation);
        if (outcome?.ExitCode != 0)
        {
            string printed = $"{outcome?.Output}{outcome?.Errors}";
            string cause = ChildProcess.SetupFault(printed)
                ?? $"That needs the .NET 10 SDK and, once, NuGet.\n{ChildProcess.WithoutStackTrace(printed)}";
            throw new SpilloverException($"The runtime for live pages could not be built. {cause}");
        }
    }
}
