using Microsoft.Playwright;

namespace Spillover.EndToEnd;

/// <summary>
/// A page in the machine's Chromium. Requests for anything but files and 127.0.0.1 are blocked, and count as faults.
/// </summary>
internal sealed class Browser(IPlaywright playwright, IPage page, List<string> faults) : IAsyncDisposable
{
    public IPage Page { get; } = page;

    /// <summary>Errors of scripts, and outside requests.</summary>
    public IReadOnlyList<string> Faults => faults;

    public static async Task<Browser> StartAsync()
    {
        string chromium = Shell.Require("chromium", "chromium-browser", "google-chrome", "chrome");
        var playwright = await Playwright.CreateAsync();
        var browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = chromium, Args = ["--disable-quic"] }
        );
        var page = await browser.NewPageAsync();
        List<string> faults = [];
        page.SetDefaultTimeout(240_000);
        page.PageError += (_, error) => faults.Add(error);
        await page.RouteAsync(
            url => new Uri(url) is { IsFile: false, Host: not "127.0.0.1" },
            route =>
            {
                faults.Add($"Outside request: {route.Request.Url}");
                return route.AbortAsync();
            }
        );
        return new(playwright, page, faults);
    }

    /// <summary>Opens and unfolds a page, checks that all is drawn, and returns its number of charts.</summary>
    public async Task<int> OpenAsync(string path)
    {
        await Page.GotoAsync(new Uri(path).AbsoluteUri);
        await Page.EvaluateAsync(
            "document.querySelectorAll('details.section').forEach(section => section.open = true)"
        );
        await Page.WaitForFunctionAsync(
            """
            [...document.querySelectorAll('.sp-chart')]
              .every(chart => chart.querySelector('.point, .js-line, .hm image'))
            """,
            null,
            new() { Timeout = 60_000 }
        );
        Assert.Empty(faults);
        Assert.Empty(await Page.Locator("code.tex, pre.error").AllTextContentsAsync());
        return await Page.Locator(".sp-chart").CountAsync();
    }

    /// <summary>Makes pages see what a browser tells them when its user wants to save data.</summary>
    public Task SaveDataAsync() =>
        Page.AddInitScriptAsync("Object.defineProperty(navigator.connection, 'saveData', { value: true })");

    /// <summary>
    /// The pairs of graph labels that overlap each other, and the labels that stick out of their picture.
    /// </summary>
    public Task<string[]> LabelFaultsAsync() =>
        Page.EvaluateAsync<string[]>(
            """
            [...document.querySelectorAll('.sp-graph svg')].flatMap(svg => {
              const box = text => text.getBoundingClientRect();
              const frame = box(svg);
              const sticksOut = a => a.left < frame.left - 1 || a.right > frame.right + 1
                || a.top < frame.top - 1 || a.bottom > frame.bottom + 1;
              const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
              const labels = [...svg.querySelectorAll('text')];
              const level = labels.filter(text => !text.getAttribute('transform')?.includes('rotate'));
              const outside = labels.filter(text => sticksOut(box(text)));
              const covering = level.filter((text, i) => level.slice(0, i).some(one => overlap(box(text), box(one))));
              return [...outside, ...covering].map(text => text.textContent);
            })
            """
        );

    public async ValueTask DisposeAsync()
    {
        await Page.Context.Browser!.CloseAsync();
        playwright.Dispose();
    }
}
