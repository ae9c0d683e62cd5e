using System.Diagnostics;
using Microsoft.Playwright;
using Spillover.EndToEnd;

namespace Spillover.Benchmarks;

/// <summary>
/// What a reader of a live page waits for, in Chromium, from a host on this machine that does not compress.
/// </summary>
internal static class BrowserCases
{
    private const int Repetitions = 7;

    /// <summary>Presses a button, and gives the seconds until the page is idle, by the page's own clock.</summary>
    private const string TimeUntilIdle = """
        button => new Promise(resolve => {
          const bar = document.getElementById("live-bar");
          const start = performance.now();
          button.click();
          const report = () => bar.dataset.activity === "idle" && resolve((performance.now() - start) / 1000);
          new MutationObserver(report).observe(bar, { attributes: true });
        })
        """;

    [Case("browser")]
    public static Outcome Cells() => InChromium("notebooks/lessons/1-a-shock-travels.dib", TimeCellsAsync);

    [Case("live-pages")]
    public static Outcome Notebooks() => InChromium("notebooks", TimeNotebooksAsync);

    private static async Task<string> TimeCellsAsync(IPage page, StaticHost host, string site)
    {
        await page.GotoAsync(host.PageAddress("own-notebook"));
        var live = new LivePage(page);
        var clock = Stopwatch.StartNew();
        await live.PressAsync("Edit and run");
        await live.RunAllAsync();
        await page.Locator(".outputs table").WaitForAsync();
        string firstTable = Timing.Show(clock.Elapsed.TotalSeconds);
        double megabytes = host.Sent.Sum(file => file.Bytes) / 1e6;

        await live.PressAsync("Add a cell at the end");
        var small = await TimeCellAsync(live, "analysis.Table.Tci");
        var rolling = await TimeCellAsync(
            live,
            "ConnectednessSeries.Rolling(analysis.Returns, window: 100, lags: 1).OutFlow.RowCount"
        );
        return $"first table {firstTable} after the button, with {megabytes:F1} MB; a small cell {small}; "
            + $"the paper's rolling case {rolling}";
    }

    /// <summary>Each repetition has another text, so that it is compiled anew.</summary>
    private static async Task<Timing> TimeCellAsync(LivePage live, string number)
    {
        List<double> seconds = [];
        for (int repetition = 0; repetition < Repetitions; repetition++)
        {
            await live.WriteAsync(live.Cells.Last, $"{number} + {repetition}");
            seconds.Add(await TimeAsync(live.Cells.Last, "Run"));
        }

        return new(seconds);
    }

    private static async Task<string> TimeNotebooksAsync(IPage page, StaticHost host, string site)
    {
        var names = Directory.GetFiles(site, "*.ipynb").Select(file => Path.GetFileNameWithoutExtension(file));
        List<(string Name, double Seconds)> runs = [];
        foreach (string name in names.Except(["fsharp"]))
        {
            await LivePage.StartAsync(page, host.PageAddress(name));
            runs.Add((name, await TimeAsync(page.Locator("main"), "Run all")));
        }

        var slowestFirst = runs.OrderByDescending(run => run.Seconds);
        return "Run all:" + string.Concat(slowestFirst.Select(run => $"\n  {run.Name}: {Timing.Show(run.Seconds)}"));
    }

    private static async Task<double> TimeAsync(ILocator within, string label)
    {
        var button = within.GetByRole(AriaRole.Button, new() { Name = label, Exact = true });
        double seconds = await button.EvaluateAsync<double>(TimeUntilIdle);
        if (await within.Locator("pre.error").AllTextContentsAsync() is [var error, ..])
        {
            throw new InvalidOperationException($"A cell of {within.Page.Url} failed: {error}");
        }

        return seconds;
    }

    private static Outcome InChromium(string notebooks, Func<IPage, StaticHost, string, Task<string>> measure)
    {
        var places = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator);
        if (places.Select(place => Path.Combine(place, "chromium")).FirstOrDefault(File.Exists) is not string chromium)
        {
            return new("skipped: needs chromium on the PATH");
        }

        var site = Directory.CreateTempSubdirectory("spillover");
        try
        {
            WriteSite(notebooks, site.FullName);
            return new(MeasureAsync(chromium, site.FullName, measure).GetAwaiter().GetResult());
        }
        finally
        {
            site.Delete(recursive: true);
        }
    }

    private static void WriteSite(string notebooks, string site)
    {
        var output = new DirectoryInfo(AppContext.BaseDirectory);
        string build = Path.Combine("bin", output.Parent!.Name, output.Name);
        string tool = Path.Combine(output.FullName, "../../../../../src/Spillover.Cli", build, "Spillover.Cli.dll");
        if (Processes.Run("dotnet", [tool, "run", notebooks, "--live", "--out", site]).ExitCode != 0)
        {
            throw new InvalidOperationException("The live site could not be written.");
        }
    }

    private static async Task<string> MeasureAsync(
        string chromium,
        string site,
        Func<IPage, StaticHost, string, Task<string>> measure
    )
    {
        using var host = new StaticHost(site);
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = chromium, Args = ["--disable-quic"] }
        );
        var page = await browser.NewPageAsync();
        page.SetDefaultTimeout(600_000);
        return await measure(page, host, site);
    }
}
