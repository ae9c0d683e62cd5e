namespace Spillover.EndToEnd;

/// <summary>The paper's record on a live page, in Chromium.</summary>
public sealed class LiveRecordTests : IDisposable
{
    private const string Page = "02-connectedness";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task A_reader_without_prices_changes_the_horizon_and_gets_the_real_answer_from_a_few_parts()
    {
        using var host = Publish();
        await using var browser = await Browser.StartAsync();
        var live = await LivePage.StartAsync(browser.Page, host.PageAddress(Page));
        var tableCell = live.Cells.Filter(new() { HasText = "Table S5.1. Connectedness" });
        Assert.Matches(@"22\.64\s*✓", await live.Page.Locator("main").InnerTextAsync());
        Assert.DoesNotContain(host.Sent, file => file.Name.Contains("/paper", StringComparison.Ordinal));

        string shown = await live.RunAsync(tableCell, "print.Compare(\"Table S5.1\", model.Connectedness(1))");

        Assert.Contains("-0.40", shown, StringComparison.Ordinal);
        Assert.Contains("(from the record)", shown, StringComparison.Ordinal);
        var parts = host.Sent.Where(file => file.Name.Contains("/paper", StringComparison.Ordinal));
        Assert.InRange(parts.Sum(part => part.Bytes), 1, 100_000);
        Assert.DoesNotContain(host.Sent, file => file.Name.Contains("PaperRecord", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_site_of_the_sample_stays_on_it_until_prices_and_loose_noon_rates_are_dropped()
    {
        string prices = Places.Reference("prices");
        using var host = Publish("--simulated");
        await using var browser = await Browser.StartAsync();
        var live = await LivePage.StartAsync(browser.Page, host.PageAddress(LiveSite.Blank));
        await live.RunAllAsync();
        Assert.Contains("(simulated data)", await LivePage.OutputAsync(live.Cells.Last), StringComparison.Ordinal);

        await live.DropAsync([.. Directory.GetFiles(prices, "*.csv"), .. Directory.GetFiles($"{prices}/h10", "*.csv")]);
        await live.Status.GetByText("now read your prices").WaitForAsync();
        string atNoon = await live.RunAsync(
            live.Cells.Last,
            "Paper.Baseline.Run(Paper.NoonPricesOrRecord().Noon).Table"
        );

        Assert.Matches(@"(?s)\(from prices\).*-2\.25", atNoon);
    }

    private StaticHost Publish(params string[] flags)
    {
        Shell.RequireFullRun();
        new Shell(scratch.Root).Spillover(["run", $"notebooks/paper/{Page}.dib", "--live", .. flags]).Succeeded();
        return new(scratch["out"]);
    }
}
