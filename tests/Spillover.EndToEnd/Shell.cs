using System.Diagnostics;
using System.Reflection;

namespace Spillover.EndToEnd;

internal sealed record Outcome(int ExitCode, string Output, string Errors)
{
    public JsonNode Json => JsonNode.Parse(Succeeded().Output)!;

    public Outcome Succeeded()
    {
        Assert.True(ExitCode == 0, $"Exit code {ExitCode}:\n{Output}\n{Errors}");
        return this;
    }

    public void Failed(int exitCode, params string[] phrases)
    {
        Assert.True(ExitCode == exitCode, $"Exit code {ExitCode}:\n{Errors}");
        Assert.All(phrases, phrase => Assert.Contains(phrase, Errors, StringComparison.Ordinal));
        Assert.DoesNotContain("   at ", Errors, StringComparison.Ordinal);
    }
}

/// <summary>Runs programs in a folder, as a user at a prompt would.</summary>
internal sealed class Shell(string folder)
{
    public static readonly string Configuration = typeof(Shell)
        .Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!
        .Configuration;
    public static readonly string Tool = Path.Combine(
        Places.Repository,
        "src",
        "Spillover.Cli",
        "bin",
        Configuration,
        "net10.0",
        "Spillover.Cli.dll"
    );

    private static readonly bool Full = Environment.GetEnvironmentVariable("SPILLOVER_FULL") == "1";

    // The addresses are not valid ones, so a test that sets up no server of its own cannot reach any.
    public Dictionary<string, string?> Variables { get; } =
        new()
        {
            ["SPILLOVER_YAHOO_URL"] = "none",
            ["SPILLOVER_H10_URL"] = "none",
            ["SPILLOVER_DATA"] = null,
            ["MSBUILDDISABLENODEREUSE"] = "1",
        };

    public static void RequireFullRun() =>
        Assert.SkipUnless(Full, "Takes minutes, and downloads a kernel or a runtime: set SPILLOVER_FULL=1.");

    /// <summary>Finds a program on the PATH. Without it a full run fails, and any other skips the test.</summary>
    public static string Require(params string[] names)
    {
        string ending = OperatingSystem.IsWindows() ? ".exe" : "";
        string[] places = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator);
        var candidates = places.SelectMany(place => names.Select(name => Path.Combine(place, name + ending)));
        string? found = candidates.FirstOrDefault(File.Exists);
        Assert.SkipWhen(found is null && !Full, $"Needs {names[0]} on the PATH.");
        return Assert.IsType<string>(found);
    }

    public Outcome Spillover(params string[] arguments) => Run("dotnet", [Tool, .. arguments]);

    public Outcome Run(string program, params string[] arguments)
    {
        using var process = Start(program, arguments);
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(TimeSpan.FromMinutes(25)))
        {
            process.Kill(entireProcessTree: true);
        }

        return new(process.ExitCode, output.Result, errors.Result);
    }

    public Process Start(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in Variables)
        {
            start.Environment[name] = value;
        }

        return Process.Start(start)!;
    }
}
