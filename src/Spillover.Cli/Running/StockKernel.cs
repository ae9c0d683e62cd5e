using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Spillover.Cli;

/// <summary>The stock .NET Interactive kernel, as a child process that speaks JSON lines. It has F# and NuGet.</summary>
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
        start.Environment["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1";
        process = Process.Start(start)!;
        process.BeginErrorReadLine();
    }

    /// <summary>The pinned kernel's assembly, restored from NuGet if this machine lacks it.</summary>
    public static async Task<string> LocateAsync(CancellationToken cancellation)
    {
        string manifest = Embedded.Text(typeof(StockKernel).Assembly, "dotnet-tools.json"),
            version = (string)JsonNode.Parse(manifest)!["tools"]![Package]!["version"]!;
        string packages = Environment.GetEnvironmentVariable("NUGET_PACKAGES") is { Length: > 0 } given
            ? given
            : Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nuget", "packages");
        string In(string cache) =>
            Path.Combine(cache, Package, version, "tools", "net10.0", "any", "Microsoft.DotNet.Interactive.App.dll");
        if (File.Exists(In(packages)))
        {
            return In(packages);
        }

        Terminal.Say($"Restoring the .NET Interactive kernel {version} from NuGet.");
        var scratch = Directory.CreateTempSubdirectory("spillover");
        try
        {
            string file = AtomicFile.WriteText(Path.Combine(scratch.FullName, "dotnet-tools.json"), manifest);
            var restore = await ChildProcess.TryRunAsync(
                ChildProcess.Dotnet,
                ["tool", "restore", "--tool-manifest", file],
                cancellation
            );
            var cache = await ChildProcess.TryRunAsync(
                ChildProcess.Dotnet,
                ["nuget", "locals", "global-packages", "--list"],
                cancellation
            );
            return
                cache?.Output.Split(':', 2, StringSplitOptions.TrimEntries) is [_, var folder]
                && File.Exists(In(folder))
                ? In(folder)
                : throw new SpilloverException(
                    $"The kernel could not be restored. It needs the .NET SDK and, once, NuGet. {restore?.Errors.Trim()}"
                );
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    public async Task<string?> RunAsync(Cell cell)
    {
        string token = $"cell{++commands}";
        try
        {
            await process.StandardInput.WriteLineAsync(
                JsonSerializer.Serialize(
                    new
                    {
                        token,
                        commandType = "SubmitCode",
                        command = new { code = cell.Source, targetKernelName = cell.Language },
                    }
                )
            );
            while (await process.StandardOutput.ReadLineAsync() is string line)
            {
                // Its first start prints a greeting that is not JSON.
                if (!line.StartsWith('{') || JsonNode.Parse(line) is not { } message)
                {
                    continue;
                }

                var (type, body) = ((string?)message["eventType"] ?? "", message["event"]);
                if (type is "CommandSucceeded" or "CommandFailed" && (string?)message["command"]?["token"] == token)
                {
                    return type == "CommandFailed" ? (string?)body?["message"] ?? "The cell failed." : null;
                }

                if (body?["formattedValues"] is JsonArray values)
                {
                    display(
                        type,
                        values
                            .DistinctBy(value => (string)value!["mimeType"]!)
                            .ToDictionary(
                                value => (string)value!["mimeType"]!,
                                value => (string?)value!["value"] ?? ""
                            ),
                        (string?)body["valueId"]
                    );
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
}
