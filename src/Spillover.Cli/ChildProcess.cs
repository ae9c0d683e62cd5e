using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;

namespace Spillover.Cli;

internal static partial class ChildProcess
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

    public static string WithoutStackTrace(string errors) => StackFrame().Replace(errors, "").Trim();

    /// <summary>The cause and remedy, if a .NET program's errors show what this machine lacks; else null.</summary>
    public static string? SetupFault(string errors)
    {
        if (errors.Contains("Framework: 'Microsoft.AspNetCore.App'", StringComparison.Ordinal))
        {
            return $"It needs the ASP.NET Core runtime, which the .NET in {Path.GetDirectoryName(Dotnet)} lacks. "
                + "Install that runtime (dotnet-aspnetcore on conda-forge), or Microsoft's .NET SDK, which has it.";
        }

        const string Remedy = "Set HOME and DOTNET_CLI_HOME to a folder that you may write to.";
        if (errors.Contains("home directory could not be determined", StringComparison.Ordinal))
        {
            return $".NET finds no home folder. {Remedy}";
        }

        var refusal = RefusedHomeFolder().Match(errors);
        return refusal.Success ? $".NET cannot write to {refusal.Groups["folder"].Value}. {Remedy}" : null;
    }

    [GeneratedRegex(@"\r?\n\s*(at |--- End of ).*")]
    private static partial Regex StackFrame();

    [GeneratedRegex(@"(Access to the path|Read-only file system :) '(?<folder>[^\r\n]*?[/\\]\.(dotnet|nuget|local))\b")]
    private static partial Regex RefusedHomeFolder();
}
