using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Spillover.Cli;

/// <summary>The stock .NET Interactive kernel, which has F# and NuGet: a child process that speaks JSON.</summary>
internal sealed class StockKernel : INotebookKernel
{
    private const string Package = "microsoft.dotnet-interactive";

    private readonly Process process;
    private readonly DisplayHandler display;
    private int commands;

    public StockKernel(string assembly, string folder, DisplayHandler display)
    {
        this.display = display;
        var start = ChildProcess.Describe(ChildProcess.Dotnet, [assembly, "stdio", "--working-dir", folder], folder);
        start.Environment["SPILLOVER_LIB"] = AppContext.BaseDirectory;
        start.Environment["DOTNET_ROLL_FORWARD"] = "Major";
        start.Environment["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1";
        process = Process.Start(start)!;
        process.BeginErrorReadLine();
    }

    /// <summary>The pinned kernel's assembly, restored from NuGet if this machine lacks it.</summary>
    public static async Task<string> LocateAsync(CancellationToken cancellation)
    {
        string manifest = Embedded.Text(typeof(StockKernel).Assembly, "dotnet-tools.json");
        string version = (string)JsonNode.Parse(manifest)!["tools"]![Package]!["version"]!;
        string inCache = Path.Combine(Package, version, "tools/net10.0/any/Microsoft.DotNet.Interactive.App.dll");
        string usual = Path.Combine(UsualCache(), inCache);
        if (File.Exists(usual))
        {
            return usual;
        }

        Terminal.Say($"Restoring the .NET Interactive kernel {version} from NuGet.");
        string? complaints = await RestoreAsync(manifest, cancellation);
        string restored = Path.Combine(await ConfiguredCacheAsync(cancellation), inCache);
        if (!File.Exists(restored))
        {
            throw new SpilloverException(
                $"The kernel could not be restored. It needs the .NET SDK and, once, NuGet. {complaints}"
            );
        }

        return restored;
    }

    public async Task<string?> RunAsync(Cell cell)
    {
        commands++;
        string token = $"cell{commands}";
        var command = new { code = cell.Source, targetKernelName = cell.Language };
        var envelope = new
        {
            token,
            commandType = "SubmitCode",
            command,
        };
        try
        {
            await process.StandardInput.WriteLineAsync(JsonSerializer.Serialize(envelope));
            while (await process.StandardOutput.ReadLineAsync() is string line)
            {
                // Its first start prints a greeting that is not JSON.
                if (!line.StartsWith('{') || JsonNode.Parse(line) is not { } message)
                {
                    continue;
                }

                string type = (string?)message["eventType"] ?? "";
                var body = message["event"];
                if (type is "CommandSucceeded" or "CommandFailed" && (string?)message["command"]?["token"] == token)
                {
                    return type == "CommandFailed" ? (string?)body?["message"] ?? "The cell failed." : null;
                }

                if (body?["formattedValues"] is JsonArray values)
                {
                    display(type, Forms(values), (string?)body["valueId"]);
                }
            }
        }
        catch (Exception error) when (error is IOException or JsonException)
        {
            // The pipe broke, perhaps in the middle of a line.
        }

        return "The kernel ended while this cell ran. Look for an endless recursion or a call to Environment.Exit.";
    }

    /// <summary>Killed, because with its input closed it would spin for ever.</summary>
    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit(TimeSpan.FromSeconds(3));
        process.Dispose();
    }

    private static Dictionary<string, string> Forms(JsonArray values) =>
        values
            .Select(value => (Type: (string)value!["mimeType"]!, Text: (string?)value["value"] ?? ""))
            .DistinctBy(form => form.Type)
            .ToDictionary();

    /// <summary>A guess that saves starting NuGet.</summary>
    private static string UsualCache()
    {
        string? given = Environment.GetEnvironmentVariable("NUGET_PACKAGES");
        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        return string.IsNullOrEmpty(given) ? Path.Combine(home, ".nuget", "packages") : given;
    }

    private static async Task<string> ConfiguredCacheAsync(CancellationToken cancellation)
    {
        string[] arguments = ["nuget", "locals", "global-packages", "--list"];
        var answer = await ChildProcess.TryRunAsync(ChildProcess.Dotnet, arguments, cancellation);
        return answer?.Output.Split(':', 2, StringSplitOptions.TrimEntries) is [_, var folder] ? folder : UsualCache();
    }

    /// <summary>Returns what the restore complained of.</summary>
    private static async Task<string?> RestoreAsync(string manifest, CancellationToken cancellation)
    {
        var scratch = Directory.CreateTempSubdirectory("spillover");
        try
        {
            string file = AtomicFile.WriteText(Path.Combine(scratch.FullName, "dotnet-tools.json"), manifest);
            string[] arguments = ["tool", "restore", "--tool-manifest", file];
            var restore = await ChildProcess.TryRunAsync(ChildProcess.Dotnet, arguments, cancellation);
            return restore?.Errors.Trim();
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }
}
