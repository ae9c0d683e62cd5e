using Microsoft.Playwright;

namespace Spillover.EndToEnd;

/// <summary>Does on a live page what a reader does.</summary>
internal sealed class LivePage(IPage page)
{
    public IPage Page { get; } = page;

    public ILocator Cells => Page.Locator(".cell:not([hidden])");

    public ILocator Exercises => Page.Locator(".exercise:not([hidden])");

    public ILocator Status => Page.Locator("#live-status");

    /// <summary>Opens a page, presses "Edit and run", and waits for the runtime.</summary>
    public static async Task<LivePage> StartAsync(IPage page, string address)
    {
        await page.GotoAsync(address);
        var live = new LivePage(page);
        await live.PressAsync("Edit and run");
        await live.LoadedAsync();
        return live;
    }

    public Task LoadedAsync() => Page.Locator("#live-bar[data-loaded]").WaitForAsync();

    public Task IdleAsync() => Page.Locator("#live-bar[data-activity=idle]").WaitForAsync();

    public Task PressAsync(string label, ILocator? within = null) =>
        (within ?? Page.Locator("main")).GetByRole(AriaRole.Button, new() { Name = label, Exact = true }).ClickAsync();

    public async Task RunAllAsync()
    {
        await PressAsync("Run all");
        await IdleAsync();
    }

    /// <summary>Replaces a cell's text, and leaves the keyboard at its end.</summary>
    public async Task WriteAsync(ILocator cell, string code)
    {
        await cell.Locator(".view-lines").ClickAsync();
        await Page.Keyboard.PressAsync("ControlOrMeta+a");
        await Page.Keyboard.PressAsync("Delete");

        // The editor draws a frame later, so the old text could be taken for the pasted one.
        var firstText = cell.Locator(".view-line", new() { HasTextRegex = new(@"\S") }).First;
        await firstText.WaitForAsync(new() { State = WaitForSelectorState.Detached });
        await Page.EvaluateAsync(
            """
            text => {
              const clipboardData = new DataTransfer();
              clipboardData.setData("text/plain", text);
              document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
            }
            """,
            code
        );
        await firstText.WaitForAsync();
    }

    /// <summary>Writes a cell, runs it with Shift+Enter, and returns the text of its outputs.</summary>
    public async Task<string> RunAsync(ILocator cell, string code)
    {
        await WriteAsync(cell, code);
        await Page.Keyboard.PressAsync("Shift+Enter");
        await IdleAsync();
        return await OutputAsync(cell);
    }

    public static async Task<string> OutputAsync(ILocator cell) =>
        (await cell.Locator(".outputs").InnerTextAsync()).Trim();

    /// <summary>The text of every table under a cell.</summary>
    public Task<IReadOnlyList<string>> TablesAsync() => Page.Locator(".outputs table").AllTextContentsAsync();

    /// <summary>Drops files on the page.</summary>
    public async Task DropAsync(params string[] paths)
    {
        var files = paths.Select(path =>
            new[] { Path.GetFileName(path), Convert.ToBase64String(File.ReadAllBytes(path)) }
        );
        await Page.EvaluateAsync(
            """
            files => {
              const dataTransfer = new DataTransfer();
              for (const [name, content] of files) {
                dataTransfer.items.add(new File([Uint8Array.from(atob(content), c => c.charCodeAt(0))], name));
              }
              document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
            }
            """,
            files.ToArray()
        );
    }

    /// <summary>Saves the download that an action starts into a folder, and returns its path.</summary>
    public async Task<string> DownloadAsync(Func<Task> start, string folder)
    {
        var download = await Page.RunAndWaitForDownloadAsync(start);
        string path = Path.Combine(folder, download.SuggestedFilename);
        await download.SaveAsAsync(path);
        return path;
    }
}
