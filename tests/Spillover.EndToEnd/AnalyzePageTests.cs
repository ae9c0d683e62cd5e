using System.IO.Compression;
using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Spillover.EndToEnd;

/// <summary>analyze.html, used as an analyst would.</summary>
public sealed class AnalyzePageTests(LiveSite site) : IClassFixture<LiveSite>, IDisposable
{
    private const string Awkward = "</script><b>it's</b>";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task A_dropped_workbook_gives_the_command_lines_results_and_says_how_to_repeat_them()
    {
        Shell.RequireFullRun();
        var shell = new Shell(scratch.Root);
        string book = WriteWorkbook(shell);
        await using var browser = await Browser.StartAsync();
        var page = browser.Page;
        var live = new LivePage(page);
        await page.GotoAsync(site.Address("analyze"));

        await live.DropAsync(book);
        await ShowsAsync(page, Tci(shell, "my prices.xlsx"));
        await page.Locator("#series").GetByLabel(Awkward).UncheckAsync();
        await page.Locator("[name='--transform']").SelectOptionAsync("log");
        await ShowsAsync(page, Tci(shell, "my prices.xlsx", "--transform", "log", "--without", Awkward));

        await page.Locator("#repeat summary").ClickAsync();
        Assert.Equal(
            @"spillover analyze 'my prices.xlsx' --transform log --without '</script><b>it'\''s</b>' --out results",
            await page.Locator("#command").InnerTextAsync()
        );
        string cell = await page.Locator("#cell").InnerTextAsync();
        scratch.Write("again.dib", Notebooks.Dib("#!import setup.dib", cell, "analysis.Table.Tci.ToString(\"F2\")"));
        shell.Spillover("run", "again.dib").Succeeded();
        await ShowsAsync(page, Notebooks.Outputs(scratch["out/again.ipynb"])[^1]);

        await live.PressAsync("Prepare the downloads");
        var link = page.GetByRole(AriaRole.Link, new() { Name = "results.zip" });
        using var zip = ZipFile.OpenRead(await live.DownloadAsync(() => link.ClickAsync(), scratch.Root));
        shell.Spillover("analyze", book, "--out", "results").Succeeded();
        var written = Directory.GetFiles(scratch["results"]).Select(Path.GetFileName);
        Assert.Equal(written.Order(), zip.Entries.Select(entry => entry.Name).Order());
        Assert.Equal(0, await page.Locator("b", new() { HasText = "it's" }).CountAsync());
        Assert.Empty(browser.Faults);
    }

    [Fact]
    public async Task A_file_that_is_refused_shows_its_rows_and_can_be_corrected()
    {
        Shell.RequireFullRun();
        string[] rows = [.. SampleRows()];
        rows[40] = $"{rows[40][..10]},shut,,";
        string file = scratch.Write("holiday.csv", string.Join('\n', ["Date,A,B,C", .. rows]));
        await using var browser = await Browser.StartAsync();
        var page = browser.Page;
        await page.GotoAsync(site.Address("analyze"));

        await new LivePage(page).DropAsync(file);
        await page.Locator("#error").GetByText("shut").WaitForAsync();
        Assert.True(await page.Locator("#inspection table").First.IsVisibleAsync());
        await page.Locator("[name='--missing']").FillAsync("shut");
        await page.Keyboard.PressAsync("Tab");

        await ShowsAsync(page, Tci(new Shell(scratch.Root), file, "--missing", "shut"));
        Assert.False(await page.Locator("#error").IsVisibleAsync());
    }

    [Fact]
    public async Task A_name_that_ends_in_a_backslash_can_be_left_out_and_a_huge_file_is_explained()
    {
        Shell.RequireFullRun();
        var sample = File.ReadLines(Path.Combine(Places.Repository, "data", "simulated-prices.csv")).Skip(2).Take(300);
        string file = scratch.Write("p.csv", string.Join('\n', [@"Date,a\,B,C,D,E,F,G", .. sample]));
        await using var browser = await Browser.StartAsync();
        var page = browser.Page;
        await page.GotoAsync(site.Address("analyze"));

        await new LivePage(page).DropAsync(file);
        await page.Locator("#series").GetByLabel(@"a\").UncheckAsync();
        await page.Locator("#series").GetByLabel("B").UncheckAsync();
        await ShowsAsync(page, Tci(new Shell(scratch.Root), file, "--columns", "C,D,E,F,G"));

        using (var huge = File.Create(scratch["huge.csv"]))
        {
            huge.SetLength(300_000_000);
        }

        await page.Locator("input[type=file]").SetInputFilesAsync(scratch["huge.csv"]);
        await page.Locator("#error").GetByText("huge.csv has 300 MB").WaitForAsync();
    }

    [Fact]
    public async Task The_example_is_the_papers_record_and_needs_no_compiler_nor_before_its_button_what_a_manuscript_does()
    {
        Shell.RequireFullRun();
        await using var browser = await Browser.StartAsync();
        var page = browser.Page;
        List<string> requests = [];
        page.Context.Request += (_, request) => requests.Add(request.Url);
        await page.GotoAsync(site.Address("analyze"));

        await page.GetByText("Try the paper's data").ClickAsync();

        await page.Locator("#report h1", new() { HasText = "from the record" }).WaitForAsync();
        await ShowsAsync(page, "19.97");
        await page.Locator(".contents a[href='#over-time']").ClickAsync();
        await page.Locator("#over-time .js-line").First.WaitForAsync(new() { State = WaitForSelectorState.Attached });
        Assert.Contains(requests, url => url.Contains("Spillover.Data", StringComparison.Ordinal));
        Assert.DoesNotContain(requests, url => url.Contains("CodeAnalysis", StringComparison.Ordinal));
        Assert.DoesNotContain(requests, url => Regex.IsMatch(url, @"OxyPlot|PdfSharp|OpenXml|Spillover\.Font"));

        var live = new LivePage(page);
        await page.Locator("#repeat summary").ClickAsync();
        await live.PressAsync("Prepare a manuscript's figures and tables");
        await page.Locator("#downloads a, #error:not([hidden])").WaitForAsync();
        Assert.Equal("", await page.Locator("#error").TextContentAsync());
        using var zip = ZipFile.OpenRead(
            await live.DownloadAsync(() => page.Locator("#downloads a").ClickAsync(), scratch.Root)
        );
        new Shell(scratch.Root).Spillover("analyze", "--paper", "--out", "results", "--manuscript").Succeeded();
        var written = Directory.GetFiles(scratch["results/manuscript"]).Select(Path.GetFileName);
        Assert.Equal(written.Order(), zip.Entries.Select(entry => entry.Name).Order());
        Assert.Empty(browser.Faults);
    }

    [Fact]
    public async Task A_what_if_shows_against_the_baseline_and_its_link_repeats_it()
    {
        Shell.RequireFullRun();
        await using var browser = await Browser.StartAsync();
        var page = browser.Page;
        await page.GotoAsync($"{site.Address("analyze")}#?paper&no-rolling");
        await ShowsAsync(page, "19.97");

        await page.GetByRole(AriaRole.Button, new() { Name = "Keep as baseline" }).ClickAsync();
        await page.Locator("[name='--horizon']").FillAsync("1");
        await page.Keyboard.PressAsync("Tab");
        await ShowsAsync(page, "16.61");
        await page.ReloadAsync();

        await ShowsAsync(page, "16.61");
        Assert.Contains(
            "19.97",
            await page.Locator("#report tr", new() { HasText = "Baseline" }).First.InnerTextAsync()
        );
        await page.GetByRole(AriaRole.Button, new() { Name = "Back to it" }).ClickAsync();
        await ShowsAsync(page, "19.97");
        Assert.Empty(browser.Faults);
    }

    [Fact]
    public async Task A_dropped_scenario_fills_the_fields_and_a_comparison_says_how_to_repeat_it()
    {
        Shell.RequireFullRun();
        var shell = new Shell(scratch.Root);
        string file = scratch.Write("p.csv", string.Join('\n', ["Date,A,B,C", .. SampleRows()]));
        string[] flags = ["--model", "tvp", "--kappa1", "0.97", "--group", "AB=A,B", "--bands", "5", "--earlier", "C"];
        shell.Spillover(["analyze", file, .. flags, "--out", "saved"]).Succeeded();
        await using var browser = await Browser.StartAsync();
        var page = browser.Page;
        await page.GotoAsync(site.Address("analyze"));

        await new LivePage(page).DropAsync(file);
        await new LivePage(page).DropAsync(scratch["saved/scenario.json"]);
        await ShowsAsync(page, Tci(shell, [file, .. flags]));
        Assert.Equal("0.97", await page.Locator("[name='--kappa1']").InputValueAsync());

        await page.Locator("[name='--vary']").FillAsync("horizon=20,40");
        await page.Keyboard.PressAsync("Tab");
        await page.Locator("#report:not(.stale)").GetByText("Which rankings hold").WaitForAsync();
        string cell = (await page.Locator("#cell").TextContentAsync())!;
        scratch.Write("again.dib", Notebooks.Dib("#!import setup.dib", cell));
        shell.Spillover("run", "again.dib").Succeeded();
        Assert.Contains(
            Tci(shell, [file, .. flags, "--horizon", "40"]),
            Notebooks.Outputs(scratch["out/again.ipynb"])[^1]
        );
        Assert.Empty(browser.Faults);
    }

    [Fact]
    public async Task A_long_analysis_shows_its_table_and_its_progress_and_can_be_stopped_and_cut_down()
    {
        Shell.RequireFullRun();
        string file = scratch.Write("wide.csv", WidePrices(series: 50, rows: 2000));
        await using var browser = await Browser.StartAsync();
        var page = browser.Page;
        await page.Clock.InstallAsync();
        await page.GotoAsync($"{site.Address("analyze")}#?lags=1");
        string tci = Tci(new Shell(scratch.Root), file, "--lags", "1", "--no-rolling");

        await page.Locator("input[type=file]").SetInputFilesAsync(file);
        await page.Locator("#first-look table").WaitForAsync();
        await page.Locator("#step").GetByText(new Regex(@"(Rolling windows|Source tracing): \d+%")).WaitForAsync();
        await new LivePage(page).PressAsync("Stop");

        await page.Locator("#error").GetByText("Stopped").WaitForAsync();
        Assert.Contains(tci, await page.Locator("#first-look").InnerTextAsync());
        Assert.Equal(50, await page.Locator("#series input").CountAsync());

        await page.Locator("[name='--window']").FillAsync("200");
        await page.Keyboard.PressAsync("Tab");
        await page.Locator("#step").GetByText("Source tracing").WaitForAsync();
        await page.Clock.FastForwardAsync(10_000);
        var busy = Assert.Single(page.Workers);

        await page.GetByLabel("Full sample only").CheckAsync();
        await ShowsAsync(page, tci);
        Assert.DoesNotContain(busy, page.Workers);
        Assert.False(await page.Locator("#error").IsVisibleAsync());
        Assert.Equal("", await page.Locator("#first-look").InnerHTMLAsync());
        Assert.Empty(browser.Faults);
    }

    private static string WidePrices(int series, int rows)
    {
        var random = new Random(1);
        var columns = Enumerable.Range(1, series);
        List<string> lines = [$"Date,{string.Join(',', columns.Select(column => $"S{column}"))}"];
        for (int row = 0; row < rows; row++)
        {
            var prices = columns.Select(_ => random.Next(9_000, 11_000));
            lines.Add($"{new DateOnly(2000, 1, 1).AddDays(row):O},{string.Join(',', prices)}");
        }

        return string.Join('\n', lines);
    }

    private static IEnumerable<string> SampleRows()
    {
        var rows = File.ReadLines(Path.Combine(Places.Repository, "data", "simulated-prices.csv")).Skip(2).Take(300);
        return rows.Select(row => string.Join(',', row.Split(',')[..4]));
    }

    [Fact]
    public async Task Files_of_R_and_Stata_are_read_and_the_rarer_decoders_come_when_needed()
    {
        Shell.RequireFullRun();
        string[] files = ["xts.rds", "stata-118.dta", "zoo-xz.rda", "monthly-ts-bzip2.rds"];
        string tci = Tci(new Shell(scratch.Root), Places.Input("layouts/clean.csv"));
        await using var browser = await Browser.StartAsync();
        var page = browser.Page;
        List<string> fetchedFor = [];
        string current = "";
        page.Request += (_, request) =>
        {
            if (request.Url.Contains("SharpCompress", StringComparison.Ordinal))
            {
                fetchedFor.Add(current);
            }
        };

        foreach (string file in files)
        {
            current = file;
            await page.GotoAsync(site.Address("analyze"));
            await new LivePage(page).DropAsync(Places.Input($"formats/{file}"));
            await ShowsAsync(page, tci);
        }

        Assert.Equal(files[2..], fetchedFor);
        Assert.Empty(browser.Faults);
    }

    private static string Tci(Shell shell, params string[] arguments)
    {
        double tci = (double)shell.Spillover(["analyze", .. arguments, "--json"]).Json["tci"]!;
        return tci.ToString("F2", CultureInfo.InvariantCulture);
    }

    private static Task ShowsAsync(IPage page, string tci) =>
        page.Locator("#report:not(.stale)").GetByText($"Total connectedness is {tci}%").WaitForAsync();

    private string WriteWorkbook(Shell shell)
    {
        scratch.Write("mine.csv", string.Join('\n', [$"Date,{Awkward},B,C", .. SampleRows()]));
        const string Convert = """PriceFiles.Read("mine.csv").Close.SaveExcel("my prices.xlsx");""";
        scratch.Write("book.dib", Notebooks.Dib("#!import setup.dib", Convert));
        shell.Spillover("new", ".").Succeeded();
        shell.Spillover("run", "book.dib").Succeeded();
        return scratch["my prices.xlsx"];
    }
}
