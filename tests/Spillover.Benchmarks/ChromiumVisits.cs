using Microsoft.Playwright;
using Spillover.EndToEnd;

namespace Spillover.Benchmarks;

/// <summary>A browser, and a live site on a host.</summary>
internal sealed record Visit(IBrowser Browser, StaticHost Host, string Site)
{
    /// <summary>A tab that has nothing in its cache.</summary>
    public async Task<IPage> NewPageAsync()
    {
        var page = await Browser.NewPageAsync();
        page.SetDefaultTimeout(600_000);
        return page;
    }

    public async Task<IPage> OpenAsync(string name)
    {
        var page = await NewPageAsync();
        await page.GotoAsync(Host.PageAddress(name));
        return page;
    }
}

/// <summary>Writes a live site with a clone's tool, and visits it in Chromium.</summary>
internal static class ChromiumVisits
{
    private static readonly Outcome Skipped = new("skipped: needs chromium on the PATH");

    private static readonly string? Chromium = Environment
        .GetEnvironmentVariable("PATH")!
        .Split(Path.PathSeparator)
        .Select(place => Path.Combine(place, "chromium"))
        .FirstOrDefault(File.Exists);

    public static Outcome Once(string notebooks, Func<Visit, Task<string>> measure) =>
        Chromium is null ? Skipped : new(VisitAsync(Clone.Own, notebooks, measure).GetAwaiter().GetResult());

    public static Outcome InTurns(
        string description,
        string notebooks,
        int repetitions,
        Func<Visit, Task<Reading[]>> measure
    ) =>
        Chromium is null
            ? Skipped
            : Reading.InTurns(description, repetitions, clone =>
                VisitAsync(clone, notebooks, measure).GetAwaiter().GetResult()
            );

    private static async Task<T> VisitAsync<T>(Clone clone, string notebooks, Func<Visit, Task<T>> measure)
    {
        using var scratch = new Scratch();
        clone.Run(scratch.Root, "run", notebooks, "--live");
        using var host = new StaticHost(scratch["out"]);
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = Chromium, Args = ["--disable-quic"] }
        );
        return await measure(new(browser, host, scratch["out"]));
    }
}
