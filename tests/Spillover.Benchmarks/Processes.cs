using System.ComponentModel;
using System.Diagnostics;

namespace Spillover.Benchmarks;

internal static class Processes
{
    /// <summary>What must precede this program's arguments when it was started as `dotnet x.dll`.</summary>
    public static string[] OwnArguments =>
        Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
            ? [typeof(Processes).Assembly.Location]
            : [];

    public static (int ExitCode, string Output) Run(string program, string[] arguments, bool capture = true)
    {
        try
        {
            using var process = Process.Start(
                new ProcessStartInfo(program, arguments) { RedirectStandardOutput = capture }
            )!;
            string output = capture ? process.StandardOutput.ReadToEnd() : "";
            process.WaitForExit();
            return (process.ExitCode, output);
        }
        catch (Win32Exception)
        {
            return (-1, "");
        }
    }
}
