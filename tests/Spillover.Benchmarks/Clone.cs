using System.Diagnostics;

namespace Spillover.Benchmarks;

/// <summary>A built clone of the project, whose tool is timed from outside.</summary>
/// <param name="Root">Its folder.</param>
internal sealed record Clone(string Root)
{
    private const string EarlierVariable = "SPILLOVER_EARLIER";

    public static Clone Own { get; } = new(Path.GetFullPath("../../../../..", AppContext.BaseDirectory));

    /// <summary>Another commit to compare with, if the variable names its folder.</summary>
    public static Clone? Earlier { get; } =
        Environment.GetEnvironmentVariable(EarlierVariable) is { Length: > 0 } folder
            ? new(Path.GetFullPath(folder))
            : null;

    private string Tool => Path.Combine(Root, "src/Spillover.Cli/bin/Release/net10.0/Spillover.Cli.dll");

    /// <summary>Starts the tool, with its standard output to be read and its standard error dropped.</summary>
    public Process Start(string folder, params string[] arguments)
    {
        if (!File.Exists(Tool))
        {
            throw new InvalidOperationException($"{Root} is not built. Run `dotnet build -c Release` there.");
        }

        var start = new ProcessStartInfo("dotnet", [Tool, .. arguments])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        var process = Process.Start(start)!;
        process.BeginErrorReadLine();
        return process;
    }

    /// <summary>Runs the tool to its end, and gives its time and its peak memory.</summary>
    public Reading[] Run(string folder, params string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        using var process = Start(folder, arguments);
        process.BeginOutputReadLine();
        long peak = 0;
        while (!process.WaitForExit(milliseconds: 20))
        {
            peak = Math.Max(peak, PeakMemory(process));
        }

        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"`spillover {string.Join(' ', arguments)}` failed in {Root}.");
        }

        return [Reading.Of("time", clock), new("peak memory", peak / 1e6, "MB")];
    }

    private static long PeakMemory(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
            return 0;
        }
    }
}
