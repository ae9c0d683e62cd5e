using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Spillover.EndToEnd;

/// <summary>Controls in a page that is opened from disk. The other hosts' tests call <see cref="MoveAsync"/> too.</summary>
public sealed class ControlTests : IDisposable
{
    /// <summary>Oil explains 0 of gas one day ahead, and 0.3² / (1 + 0.4² + 0.3²) = 7.20% two days ahead.</summary>
    internal const string Cell = """
        var pair = VarModel.FromCoefficients(["Oil", "Gas"], new double[,] { { 1, 0 }, { 0, 1 } },
            new double[,] { { 0.5, 0 }, { 0.3, 0.4 } });
        Show.Interact(Control.Slider("Days ahead", 0, 5, start: 1), days =>
            (pair.Connectedness(days), pair.Connectedness(days).NetNetwork(), Plot.Bars("NET", pair.Connectedness(days).Net)))
        """;

    internal const string TooMany = """
        Show.Interact(Control.Slider("Rows", 1, 100), Control.Slider("Columns", 1, 100), (rows, columns) => rows * columns)
        """;

    private const string ThreeKinds = """
        Show.Interact(Control.Slider("Share", 0.1, 0.5, step: 0.1), Control.Choice("Clock", ["Close", "Noon"]),
            Control.Toggle("Damped"), (share, clock, damped) => FormattableString.Invariant($"{share} {clock} {damped}"))
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Controls_work_from_disk_and_show_their_start_where_no_script_runs()
    {
        await using var browser = await Browser.StartAsync();
        scratch.Write("controls.dib", Notebooks.Dib("#!import setup.dib", Cell, ThreeKinds, TooMany));
        new Shell(scratch.Root).Spillover("run", "controls.dib").Succeeded();
        await browser.OpenAsync(scratch["out/controls.html"]);
        var page = browser.Page;

        await MoveAsync(page);
        await AssertEachKindReachesItsArgument(page);
        await Expect(page.GetByLabel("Rows")).ToBeDisabledAsync();
        await Expect(page.Locator(".sp-interact .sp-warning")).ToContainTextAsync("Give 'Rows' fewer");
        await AssertItFitsAPhone(page);
        Assert.Empty(browser.Faults);

        var scriptless = await page.Context.Browser!.NewPageAsync(new() { JavaScriptEnabled = false });
        await scriptless.GotoAsync(page.Url);
        await Expect(GasFromOil(Around(scriptless, "Days ahead"))).ToHaveTextAsync("0.00");
        await Expect(scriptless.Locator(".sp-state img")).ToBeVisibleAsync();
        await Expect(scriptless.GetByLabel("Days ahead")).ToBeDisabledAsync();
    }

    /// <summary>Does with the output of <see cref="Cell"/> what a reader would, by keyboard.</summary>
    internal static async Task MoveAsync(IPage page)
    {
        var output = Around(page, "Days ahead");
        var slider = output.GetByLabel("Days ahead");
        await output.Locator(".point").First.WaitForAsync(new() { State = WaitForSelectorState.Attached });
        string frame = await AxisAndNodesAsync(output);

        await slider.PressAsync("ArrowRight");
        await output.Locator("[data-change='+7.20']").First.WaitForAsync();
        Assert.Equal("7.20", await GasFromOil(output).TextContentAsync());
        Assert.Equal(4, await output.Locator(".point").CountAsync());
        Assert.Equal(frame, await AxisAndNodesAsync(output));

        await slider.PressAsync("Home");
        Assert.Contains("horizon", await output.Locator(".sp-wrong").TextContentAsync(), StringComparison.Ordinal);

        await output.GetByRole(AriaRole.Button, new() { Name = "Back to start" }).ClickAsync();
        Assert.Equal("0.00", await GasFromOil(output).TextContentAsync());
        Assert.Equal("1", await slider.InputValueAsync());
        Assert.Equal(0, await output.Locator("[data-change]").CountAsync());
        Assert.Equal(2, await output.Locator(".point").CountAsync());
    }

    internal static ILocator Around(IPage page, string label) =>
        page.Locator(".sp-interact", new() { Has = page.GetByLabel(label) });

    private static ILocator GasFromOil(ILocator output) => output.Locator("tbody tr:nth-child(2) td").First;

    private static Task<string> AxisAndNodesAsync(ILocator output) =>
        output.EvaluateAsync<string>(
            """
            output => {
              const corner = output.getBoundingClientRect();
              const middles = [...output.querySelectorAll('[data-node] circle')]
                .map(circle => circle.getBoundingClientRect())
                .map(box => [box.x + box.width / 2 - corner.x, box.y + box.height / 2 - corner.y].map(Math.round));
              return JSON.stringify([output.querySelector('.sp-chart').layout.yaxis.range, middles]);
            }
            """
        );

    private static async Task AssertEachKindReachesItsArgument(IPage page)
    {
        await page.GetByLabel("Share").FillAsync("0.3");
        await page.GetByLabel("Clock").SelectOptionAsync("Noon");
        await page.GetByLabel("Damped").CheckAsync();
        await Expect(Around(page, "Share").Locator(".sp-state")).ToHaveTextAsync("0.3 Noon True");
    }

    private static async Task AssertItFitsAPhone(IPage page)
    {
        await page.SetViewportSizeAsync(360, 740);
        await page.WaitForFunctionAsync("document.documentElement.scrollWidth <= 360");
        var chart = await page.Locator(".sp-chart").BoundingBoxAsync();
        Assert.InRange(chart!.Height, 300, 500);
    }
}
