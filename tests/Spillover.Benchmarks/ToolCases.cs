using System.Diagnostics;
using System.Net;
using Spillover.Data;

namespace Spillover.Benchmarks;

/// <summary>What a user of the command line waits for, after the build.</summary>
internal static class ToolCases
{
    private const string FirstPage = "01-data.html";

    [Case("run")]
    public static Outcome Run() => Reading.InTurns("run of the paper", 5, clone => RunInNewFolder(clone, "run"));

    [Case("analyze")]
    public static Outcome Analyze()
    {
        string sample = Path.Combine(Clone.Own.Root, "data", "simulated-prices.csv");
        return Reading.InTurns("analyze --json on the simulated sample", 11, clone =>
            RunInNewFolder(clone, "analyze", sample, "--json")
        );
    }

    [Case("analyze-r2")]
    public static Outcome AnalyzeRSquared()
    {
        using var scratch = new Scratch();
        string file = scratch["returns.csv"];
        Simulated.Returns(60, 499).SaveCsv(file);
        string[] flags = ["--transform", "none", "--model", "r2", "--lags", "1", "--window", "250", "--json"];
        return Reading.InTurns("analyze --model r2, N 60, 250 windows", 3, clone =>
            RunInNewFolder(clone, ["analyze", file, .. flags])
        );
    }

    [Case("serve")]
    public static Outcome Serve() => Reading.InTurns("serve", 3, clone =>
        {
            using var scratch = new Scratch();
            var fresh = ServeAsync(clone, scratch.Root, "in a new folder").GetAwaiter().GetResult();
            var again = ServeAsync(clone, scratch.Root, "again").GetAwaiter().GetResult();
            return [.. fresh, .. again];
        });

    private static Reading[] RunInNewFolder(Clone clone, params string[] arguments)
    {
        using var scratch = new Scratch();
        return clone.Run(scratch.Root, arguments);
    }

    private static async Task<Reading[]> ServeAsync(Clone clone, string folder, string occasion)
    {
        var clock = Stopwatch.StartNew();
        using var server = clone.Start(folder, "serve", "--port", "0");
        try
        {
            using var client = new HttpClient { BaseAddress = await AddressAsync(server) };
            await WaitForAsync(client, FirstPage);
            var first = Reading.Of($"{occasion}, first page", clock);
            await WaitForAsync(client, "live/runtime.json");
            foreach (string page in Pages(clone))
            {
                await WaitForAsync(client, page);
            }

            var all = Reading.Of($"{occasion}, all pages", clock);

            // It still has to list the pages that it may keep.
            await Task.Delay(TimeSpan.FromSeconds(2));
            return [first, all];
        }
        finally
        {
            server.Kill(entireProcessTree: true);
        }
    }

    private static IEnumerable<string> Pages(Clone clone) =>
        Directory
            .GetDirectories(Path.Combine(clone.Root, "notebooks"))
            .SelectMany(section => Directory.GetFiles(section, "*.dib"))
            .Select(notebook => $"{Path.GetFileNameWithoutExtension(notebook)}.html");

    private static async Task<Uri> AddressAsync(Process server)
    {
        while (await server.StandardOutput.ReadLineAsync() is string line)
        {
            if (line.StartsWith("http", StringComparison.Ordinal))
            {
                return new(line);
            }
        }

        throw new InvalidOperationException("The server ended before it printed its address.");
    }

    private static async Task WaitForAsync(HttpClient client, string file)
    {
        while (true)
        {
            using var response = await client.GetAsync(file);
            if (response.StatusCode != HttpStatusCode.ServiceUnavailable)
            {
                response.EnsureSuccessStatusCode();
                return;
            }

            await Task.Delay(TimeSpan.FromSeconds(0.1));
        }
    }
}
