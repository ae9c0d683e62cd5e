using System.Diagnostics;

namespace Spillover.Tests;

/// <summary>Other people's programs, which judge the files that we write.</summary>
internal static class Programs
{
    /// <summary>Runs a program, which must succeed, and returns what it printed. Without it the test skips.</summary>
    public static string Run(string program, string folder, params string[] arguments)
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        string? path = folders.Select(place => Path.Combine(place, program)).FirstOrDefault(File.Exists);
        Assert.SkipWhen(path is null, $"Needs {program} on the PATH.");

        var start = new ProcessStartInfo(path!, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true };
        using var process = Process.Start(start)!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, $"{program} failed: {output[Math.Max(0, output.Length - 1500)..]}");
        return output;
    }
}
