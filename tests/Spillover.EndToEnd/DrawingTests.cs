using Microsoft.Playwright;

namespace Spillover.EndToEnd;

/// <summary>What only a browser can tell of a report: how its scripts and styles behave.</summary>
public sealed class DrawingTests : IDisposable
{
    private const int Assets = 14;
    private const int Rows = 320;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task A_report_unpacks_its_series_picks_out_edges_and_follows_the_theme()
    {
        await using var browser = await Browser.StartAsync();
        scratch.Write("simulated.csv", SimulatedReturns());
        string[] analyze = ["analyze", "simulated.csv", "--transform", "none", "--lags", "1", "--window", "200"];
        var results = new Shell(scratch.Root).Spillover([.. analyze, "--json", "--out", "out", "--manuscript"]).Json;
        await browser.OpenAsync(scratch["out/report.html"]);

        Assert.Empty(await browser.LabelFaultsAsync());
        await AssertChartHoldsTheNumbers(browser, results["rolling"]!);
        await AssertFocusPicksOutEdges(browser);
        await AssertChartsAreDrawnWhenUnfoldedOrPrinted(browser);

        // A notebook changes its theme by its own styles, and tells no chart.
        await browser.Page.EvaluateAsync("document.body.style.color = 'rgb(250, 240, 230)'");
        var tick = browser.Page.Locator(".sp-chart .xtick text").First;
        Assert.Equal("rgb(250, 240, 230)", await tick.EvaluateAsync<string>("text => getComputedStyle(text).fill"));

        // A browser checks a font thoroughly, and refuses one with any fault.
        await browser.Page.GotoAsync(new Uri(scratch["out/manuscript/figure-tci.svg"]).AbsoluteUri);
        Assert.Equal(
            "loaded",
            await browser.Page.EvaluateAsync<string>("[...document.fonts][0].load().then(font => font.status)")
        );
    }

    private static async Task AssertChartsAreDrawnWhenUnfoldedOrPrinted(Browser browser)
    {
        const string UndrawnInPrint = """
            () => {
              dispatchEvent(new Event('beforeprint'));
              return document.querySelectorAll('.sp-chart:not(:has(.point, .js-line, .hm image))').length;
            }
            """;
        await browser.Page.ReloadAsync();
        var line = browser.Page.Locator("#over-time .js-line");
        Assert.Equal(0, await line.CountAsync());
        await browser.Page.Locator(".contents a[href='#over-time']").ClickAsync();
        await line.First.WaitForAsync(new() { State = WaitForSelectorState.Attached });
        Assert.Equal(0, await browser.Page.EvaluateAsync<int>(UndrawnInPrint));
        Assert.EndsWith(
            "--out out --manuscript",
            await browser.Page.Locator(".provenance pre").TextContentAsync(),
            StringComparison.Ordinal
        );
    }

    private static async Task AssertChartHoldsTheNumbers(Browser browser, JsonNode rolling)
    {
        var line = await browser.Page.EvaluateAsync(
            """
            [...document.querySelectorAll('.sp-chart')]
              .flatMap(chart => chart.data)
              .map(({ name, x, y }) => ({ name, x, y }))
              .find(trace => trace.name === 'TCI')
            """
        );
        var dates = line!.Value.GetProperty("x").EnumerateArray().Select(date => date.GetString());
        var values = line.Value.GetProperty("y").EnumerateArray().Select(value => value.GetDouble());
        Assert.Equal(rolling["dates"]!.AsArray().Select(date => (string?)date), dates);
        var expected = rolling["tci"]!.AsArray().Select(tci => (double)tci!);
        Assert.Equal(expected, values, (exact, drawn) => Math.Abs(exact - drawn) < 0.001);
    }

    private static async Task AssertFocusPicksOutEdges(Browser browser)
    {
        var graph = browser.Page.Locator(".sp-graph").First;
        Assert.Equal(Assets, await graph.Locator("rect").CountAsync());
        await graph.Locator("[data-node='1']").FocusAsync();

        string[][] edges = await graph
            .Locator("[data-edge]")
            .EvaluateAllAsync<string[][]>(
                "all => all.map(edge => [edge.dataset.edge, getComputedStyle(edge).opacity])"
            );
        var byOwnership = edges.ToLookup(edge => edge[0].Split(',').Contains("1"), edge => edge[1]);
        Assert.Equal(["1"], byOwnership[true].Distinct());
        Assert.Equal(["0.06"], byOwnership[false].Distinct());
    }

    /// <summary>Each series follows the one before it by a day.</summary>
    private static string SimulatedReturns()
    {
        var random = new Random(1);
        var names = Enumerable.Range(0, Assets).Select(asset => $"Market {asset}");
        List<string> lines = [$"Date,{string.Join(',', names)}"];
        var returns = new double[Assets];
        for (int row = 0; row < Rows; row++)
        {
            double[] leaders = [0, .. returns[..^1]];
            returns = Array.ConvertAll(leaders, leader => (0.4 * leader) + random.NextDouble() - 0.5);
            var cells = returns.Select(value => Invariant($"{value:F5}"));
            lines.Add(Invariant($"{new DateOnly(2020, 1, 1).AddDays(row):yyyy-MM-dd},{string.Join(',', cells)}"));
        }

        return string.Join('\n', lines);
    }
}
