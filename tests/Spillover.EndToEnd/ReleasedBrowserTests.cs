namespace Spillover.EndToEnd;

/// <summary>What a released site left in a reader's browser, opened by today's at the same address.</summary>
public sealed class ReleasedBrowserTests(LiveSite site) : IClassFixture<LiveSite>
{
    private const string FillStorage = """
        async json => {
          const stored = JSON.parse(json);
          Object.entries(stored.localStorage).forEach(([key, value]) => localStorage.setItem(key, value));

          const { name, version, store, keyPath, records } = stored.database;
          const opening = indexedDB.open(name, version);
          opening.onupgradeneeded = () => {
            const files = opening.result.createObjectStore(store, { keyPath });
            const bytes = base64 => Uint8Array.from(atob(base64), char => char.charCodeAt(0));
            records.forEach(record => files.put({ ...record, content: bytes(record.content) }));
          };
          await new Promise(resolve => opening.onsuccess = resolve);
          opening.result.close();
          return stored.ownNotebook;
        }
        """;

    [Fact]
    public async Task Edits_files_and_an_opened_notebook_are_all_there()
    {
        string path = Path.Combine(Places.Repository, "tests", "Released", "ca40242", "browser-storage.json");
        await using var browser = await Browser.StartAsync();
        var page = browser.Page;
        await page.GotoAsync(site.Address("index"));
        string ownNotebook = await page.EvaluateAsync<string>(FillStorage, File.ReadAllText(path));

        var live = await LivePage.StartAsync(page, site.Address(LiveSite.Lesson));
        await live.RunAllAsync();

        // The reader had answered the first exercise, deleted the fourth, and added a cell that reads their file.
        Assert.Equal("Correct: 0.183.", await LivePage.OutputAsync(live.Exercises.First));
        Assert.Equal(3, await live.Exercises.CountAsync());
        Assert.Equal("Date,Close\n2020-01-02,61.5", await LivePage.OutputAsync(live.Cells.Last));

        await page.GotoAsync(new Uri(site.Host.Address, ownNotebook).AbsoluteUri);
        await live.LoadedAsync();
        await live.RunAllAsync();
        Assert.Equal("Mine", await page.Locator("h1").InnerTextAsync());
        Assert.Equal("as edited", await LivePage.OutputAsync(live.Cells.Last));
        Assert.Empty(browser.Faults);
    }
}
