using System.Diagnostics;

namespace Spillover.Tests;

/// <summary>The prices of layouts/clean.csv, as another program saves them. It runs once, when first needed.</summary>
public abstract class WrittenFiles(string[] programs, string script, string needs) : IDisposable
{
    private readonly Scratch scratch = new();
    private string? fault;

    internal static Panel Clean { get; } = PriceFiles.Read(Places.Input("layouts/clean.csv")).Close;

    private string Folder
    {
        get
        {
            fault ??= Write();
            bool isFullRun = Environment.GetEnvironmentVariable("SPILLOVER_FULL") == "1";
            Assert.SkipWhen(fault.Length > 0 && !isFullRun, $"Needs {needs}: {fault}");
            Assert.Equal("", fault);
            return scratch.Root;
        }
    }

    public string this[string name] => Path.Combine(Folder, name);

    public void Dispose()
    {
        scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>Holds each file whose name starts with "daily" to the CSV, and gives their number.</summary>
    public int CheckDailyFiles()
    {
        string[] files = Directory.GetFiles(Folder, "daily*");
        Assert.All(files, file =>
        {
            var close = PriceFiles.Read(file).Close;
            Assert.Equal(Clean.Assets, close.Assets);
            Assert.Equal(Clean.Dates, close.Dates);
            Assert.Equal(Clean.Values, close.Values);
        });
        return files.Length;
    }

    /// <summary>Runs the script, and gives what went wrong.</summary>
    private string Write()
    {
        string[] places = ["", .. Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator)];
        var candidates = programs.SelectMany(name => places.Select(place => Path.Combine(place, name)));
        if (candidates.FirstOrDefault(File.Exists) is not string program)
        {
            return $"there is no {programs[0]}.";
        }

        string source = Path.Combine(Places.Repository, "tests/Spillover.Tests/Data/Reading/Formats", script);
        var start = new ProcessStartInfo(program, [source, Places.Input("layouts/clean.csv"), "."])
        {
            WorkingDirectory = scratch.Root,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;
        string errors = process.StandardError.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? "" : $"{script} failed. {errors}";
    }
}

public sealed class WrittenByR() : WrittenFiles(["Rscript", "Rscript.exe"], "write-files.R", "R with zoo and xts");

public sealed class WrittenByPandas()
    : WrittenFiles(["/usr/bin/python3", "python3", "python.exe"], "write_files.py", "Python with pandas");
