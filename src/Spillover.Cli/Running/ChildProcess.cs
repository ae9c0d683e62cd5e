using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace Spillover.Cli;

internal static class ChildProcess
{
    /// <summary>The dotnet program, which lies three folders above the runtime that this tool runs on.</summary>
    public static readonly string Dotnet = Path.GetFullPath(
        Path.Combine(
            RuntimeEnvironment.GetRuntimeDirectory(),
            "..",
            "..",
            "..",
            OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet"
        )
    );

    public static ProcessStartInfo Describe(string program, IEnumerable<string> arguments, string? folder) =>
        new(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(false),
            StandardOutputEncoding = Encoding.UTF8,
            Environment = { ["PYTHONUTF8"] = "1" },
        };

    /// <summary>Runs a program to its end; null if there is no such program.</summary>
    public static async Task<(int ExitCode, string Output, string Errors)?> TryRunAsync(
        string program,
        IEnumerable<string> arguments,
        CancellationToken cancellation
    )
    {
        try
        {
            using var process = Process.Start(Describe(program, arguments, null))!;
            using var stop = cancellation.Register(() => process.Kill(entireProcessTree: true));
            string[] texts = await Task.WhenAll(
                process.StandardOutput.ReadToEndAsync(cancellation),
                process.StandardError.ReadToEndAsync(cancellation)
            );
            await process.WaitForExitAsync(cancellation);
            return (process.ExitCode, texts[0], texts[1]);
        }
        catch (Win32Exception)
        {
            return null;
        }
    }
}
