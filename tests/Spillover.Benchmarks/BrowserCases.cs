using System.Diagnostics;
using Microsoft.Playwright;
using Spillover.Data;
using Spillover.EndToEnd;

namespace Spillover.Benchmarks;

/// <summary>
/// What a reader of a live page waits for, in Chromium, from a host on this machine that does not compress.
/// </summary>
internal static class BrowserCases
{
    private const int Repetitions = 7;
    private const string Lesson = "notebooks/lessons/1-a-shock-travels.dib";

    /// <summary>Ends once the page has drawn what it was drawing, and answers the reader again.</summary>
    private const string NextFrame = "new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)))";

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

    private static readonly TimeSpan ReadingTime = TimeSpan.FromSeconds(8);

    [Case("first-table")]
    public static Outcome FirstTable() =>
        ChromiumVisits.InTurns("Edit and run, then Run all", Lesson, 3, async visit =>
            [
                await TimeFirstTableAsync(visit, "at once", TimeSpan.Zero),
                await TimeFirstTableAsync(visit, "after reading", ReadingTime),
            ]
        );

    [Case("claims")]
    public static Outcome Claims() =>
        ChromiumVisits.InTurns("the claims notebook", "notebooks/what-if/8-claims.dib", 3, async visit =>
        {
            var page = await visit.OpenAsync("8-claims");
            await Task.Delay(ReadingTime);
            var live = new LivePage(page);
            await live.PressAsync("Edit and run");
            await live.LoadedAsync();
            return [new("Run all", await TimeAsync(page.Locator("main"), "Run all"))];
        });

    [Case("analyze-page")]
    public static Outcome AnalyzePage()
    {
        using var scratch = new Scratch();
        string file = scratch["returns.csv"];
        Simulated.Returns(60, 1500).SaveCsv(file);
        return ChromiumVisits.InTurns("analyze.html, N 60, T 1500, W 100", Lesson, 3, async visit =>
        {
            var page = await visit.OpenAsync("analyze");
            await page.Locator("[name='--transform']").EvaluateAsync("field => field.value = 'none'");
            await Task.Delay(ReadingTime);
            var clock = Stopwatch.StartNew();
            await page.Locator("input[type=file]").SetInputFilesAsync(file);
            await page.Locator("#first-look table, #report table").First.WaitForAsync();
            var first = Reading.Of("first table", clock);
            await page.Locator("#report:not(.stale) table").First.WaitForAsync();
            await page.EvaluateAsync(NextFrame);
            return [first, Reading.Of("whole report", clock)];
        });
    }

    [Case("browser")]
    public static Outcome Cells() => ChromiumVisits.Once(Lesson, TimeCellsAsync);

    [Case("live-pages")]
    public static Outcome Notebooks() => ChromiumVisits.Once("notebooks", TimeNotebooksAsync);

    private static async Task<Reading> TimeFirstTableAsync(Visit visit, string name, TimeSpan reading)
    {
        var page = await visit.OpenAsync("own-notebook");
        await Task.Delay(reading);
        var live = new LivePage(page);
        var clock = Stopwatch.StartNew();
        await live.PressAsync("Edit and run");
        await live.PressAsync("Run all");
        await page.WaitForFunctionAsync("document.querySelector('.outputs table')");
        var firstTable = Reading.Of(name, clock);
        await page.CloseAsync();
        return firstTable;
    }

    private static async Task<string> TimeCellsAsync(Visit visit)
    {
        var live = await LivePage.StartAsync(await visit.NewPageAsync(), visit.Host.PageAddress("own-notebook"));
        await live.RunAllAsync();
        double megabytes = visit.Host.Sent.Sum(file => file.Bytes) / 1e6;

        await live.PressAsync("Add a cell at the end");
        var small = await TimeCellAsync(live, "analysis.Table.Tci");
        var rolling = await TimeCellAsync(
            live,
            "ConnectednessSeries.Rolling(analysis.Returns, window: 100, lags: 1).OutFlow.RowCount"
        );
        return $"{megabytes:F1} MB fetched; a small cell {small}; the paper's rolling case {rolling}";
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

    private static async Task<string> TimeNotebooksAsync(Visit visit)
    {
        var page = await visit.NewPageAsync();
        var names = Directory.GetFiles(visit.Site, "*.ipynb").Select(file => Path.GetFileNameWithoutExtension(file));
        List<(string Name, double Seconds)> runs = [];
        foreach (string name in names.Except(["fsharp"]))
        {
            await LivePage.StartAsync(page, visit.Host.PageAddress(name));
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
}
