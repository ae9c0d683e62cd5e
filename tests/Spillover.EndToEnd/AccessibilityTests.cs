using Microsoft.Playwright;

namespace Spillover.EndToEnd;

/// <summary>The site for a reader with a keyboard, a phone, a projector or poor sight.</summary>
public sealed class AccessibilityTests : IClassFixture<LiveSite>
{
    private const string PaperPage = "02-connectedness";
    private const string Violations = """
        async () => (await axe.run()).violations.flatMap(rule =>
          rule.nodes.map(node => `${rule.id}: ${node.html.slice(0, 150)} ${node.any[0]?.message ?? ""}`))
        """;

    /// <summary>The page finds its wide parts a moment after a change of size.</summary>
    private const string HasMeasured = """
        [...document.querySelectorAll(".sp-scroll, .output, pre, math[display=block]")]
          .every(part => part.scrollWidth <= part.clientWidth || part.hasAttribute("tabindex"))
        """;

    private readonly LiveSite site;

    public AccessibilityTests(LiveSite site)
    {
        this.site = site;
        site.Include("01-data");
        site.Include(PaperPage);
    }

    [Fact]
    public async Task Axe_finds_nothing_on_the_index_a_lesson_a_page_of_the_paper_or_a_report()
    {
        await using var browser = await Browser.StartAsync();
        var page = browser.Page;
        List<string> found = [];
        foreach (string name in (string[])["index", PaperPage, LiveSite.Lesson])
        {
            await page.GotoAsync(site.Address(name));
            found.AddRange(await AuditAsync(page));
        }

        await LivePage.StartAsync(page, site.Address(LiveSite.Lesson));
        found.AddRange(await AuditAsync(page));

        await page.GotoAsync(site.Address("analyze"));
        await page.Locator("#sample").ClickAsync();
        await page.Locator("#report:not(.stale) table").First.WaitForAsync();
        found.AddRange(await AuditAsync(page));

        Assert.True(found.Count == 0, string.Join('\n', found.Distinct()));
    }

    [Fact]
    public async Task The_keyboard_skips_to_the_text_and_keeps_its_place_and_the_code_can_be_hidden()
    {
        await using var browser = await Browser.StartAsync();
        var page = browser.Page;
        Task<string> Focused() => page.EvaluateAsync<string>("document.activeElement.innerText");
        await page.GotoAsync(site.Address("index"));
        Assert.Equal(
            ["Reproduce the paper", "Learn the method", "Analyse your own data"],
            await page.Locator(".doors b").AllInnerTextsAsync()
        );

        await page.GotoAsync(site.Address(PaperPage));
        foreach (string key in (string[])["Tab", "Enter", "Tab", "Space"])
        {
            await page.Keyboard.PressAsync(key);
        }

        Assert.Equal(0, await page.Locator(".code:visible").CountAsync());
        Assert.NotEqual(0, await page.Locator(".outputs table:visible").CountAsync());

        // The choice holds on the next page, where only the student's answers stay.
        await page.GotoAsync(site.Address(LiveSite.Lesson));
        Assert.Equal(4, await page.Locator(".code:visible").CountAsync());
        await page.GetByLabel("Hide the code").UncheckAsync();

        var live = new LivePage(page);
        await page.Locator("#live-start").PressAsync("Enter");
        Assert.Matches("Edit and run|Run all", await Focused());
        await live.LoadedAsync();
        Assert.Equal("Run all", await Focused());
        await live.PressAsync("Reset");
        await page.GetByText("Undo").PressAsync("Enter");
        Assert.Equal("live-status", await page.EvaluateAsync<string>("document.activeElement.id"));
    }

    /// <summary>In both themes, on a desktop and on a phone.</summary>
    private static async Task<List<string>> AuditAsync(IPage page)
    {
        string axe = Path.Combine(Places.Repository, "node_modules", "axe-core", "axe.min.js");
        Assert.True(File.Exists(axe), "Run `npm ci` for axe-core.");
        await page.AddScriptTagAsync(new() { Path = axe });
        List<string> found = [];
        foreach (
            var (scheme, width) in new[]
            {
                (ColorScheme.Light, 1280),
                (ColorScheme.Dark, 1280),
                (ColorScheme.Light, 390),
            }
        )
        {
            await page.EmulateMediaAsync(new() { ColorScheme = scheme });
            await page.SetViewportSizeAsync(width, 800);
            await page.WaitForFunctionAsync(HasMeasured);
            var violations = await page.EvaluateAsync<string[]>(Violations);
            found.AddRange(violations.Select(violation => $"{Path.GetFileName(page.Url)}, {scheme}: {violation}"));
        }

        await page.SetViewportSizeAsync(1280, 800);
        return found;
    }
}
