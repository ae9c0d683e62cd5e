using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Spillover.Cli;

/// <summary>The stock .NET Interactive kernel, which has F# and NuGet: a child process that speaks JSON.</summary>
internal sealed class StockKernel : INotebookKernel
{
    /// <summary>The cause comes first in what a dying kernel prints.</summary>
    private const int MostErrorText = 4000;

    private readonly StringBuilder errors = new();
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
        process.ErrorDataReceived += (_, line) => KeepError(line.Data);
        process.BeginErrorReadLine();
    }

    public bool HasEnded => process.HasExited;

    /// <summary>
    /// Code that ends the kernel when this process ends. If we are killed we cannot stop it, and with its input closed
    /// it would spin for ever.
    /// </summary>
    private static string Watchdog =>
        $$"""
            new System.Threading.Thread(() =>
            {
                try
                {
                    System.Diagnostics.Process.GetProcessById({{Environment.ProcessId}}).WaitForExit();
                }
                finally
                {
                    System.Diagnostics.Process.GetCurrentProcess().Kill();
                }
            }) { IsBackground = true }.Start();
            """;

    public async Task<string?> RunAsync(Cell cell)
    {
        if (commands == 0 && await SubmitAsync(new(Cell.CSharp, Watchdog)) is string failure)
        {
            return failure;
        }

        return await SubmitAsync(cell);
    }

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

    private async Task<string?> SubmitAsync(Cell cell)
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

        return WhyItEnded();
    }

    private void KeepError(string? line)
    {
        lock (errors)
        {
            if (errors.Length < MostErrorText)
            {
                errors.AppendLine(line);
            }
        }
    }

    private string WhyItEnded()
    {
        // Only the wait without a limit also waits for the last of its standard error.
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        string printed = errors.ToString();
        string said = ChildProcess.WithoutStackTrace(printed);
        if (commands == 1)
        {
            string cause = ChildProcess.SetupFault(printed) ?? said;
            throw new SpilloverException($"The .NET Interactive kernel did not start. {cause}");
        }

        const string Advice = "Look for an endless recursion or a call to Environment.Exit.";
        return $"The kernel ended while this cell ran. {Advice}\n{said}".TrimEnd();
    }
}
