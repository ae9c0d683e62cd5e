using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Spillover.EndToEnd;

/// <summary>
/// Live pages in Chromium. Starting the runtime takes seconds, so each test is a reader's visit with several steps.
/// </summary>
public sealed class LiveTests(LiveSite site) : IClassFixture<LiveSite>, IDisposable
{
    private const string Prices = "Date,</script><b>A</b>,B\n";

    /// <summary>In milliseconds, on the page's clock.</summary>
    private const long Reading = 5000;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task A_student_answers_an_exercise_and_finds_the_answer_again_after_a_reload()
    {
        await using var browser = await Browser.StartAsync();
        var live = await LivePage.StartAsync(browser.Page, site.Address(LiveSite.Lesson));
        var exercise = live.Exercises.Last;

        // The market is made in a cell above, which has not run yet.
        Assert.StartsWith("Not yet: 0.3. Invert", await live.RunAsync(exercise, "double answer = 0.3;"));
        Assert.Equal("Correct: 1.", await live.RunAsync(exercise, "double answer = 1;"));
        await live.Page.Locator(".sp-chart .js-line").First.WaitForAsync();
        Assert.Equal(0, await live.Page.Locator(".stale").CountAsync());

        live = await LivePage.StartAsync(browser.Page, site.Address(LiveSite.Lesson));
        Assert.Equal(0, await live.Page.Locator(".stale").CountAsync());
        await live.RunAllAsync();
        Assert.Equal("Correct: 1.", await LivePage.OutputAsync(exercise));

        await live.PressAsync("Reset");
        Assert.StartsWith("Not answered yet", await LivePage.OutputAsync(exercise));
        Assert.Equal(0, await live.Page.EvaluateAsync<int>("localStorage.length"));
        await live.PressAsync("Undo");
        Assert.Equal("Correct: 1.", await LivePage.OutputAsync(exercise));
        Assert.Contains("answer = 1;", await live.Page.EvaluateAsync<string>("Object.values(localStorage).join()"));
        Assert.Empty(browser.Faults);
    }

    [Fact]
    public async Task The_runtime_starts_while_the_reader_reads_and_the_button_takes_that_one()
    {
        await using var browser = await Browser.StartAsync();
        var live = new LivePage(browser.Page);
        await browser.Page.Clock.InstallAsync();
        await browser.Page.GotoAsync(site.Address(LiveSite.Blank));
        string before = await live.Page.Locator("main").InnerTextAsync();
        await browser.Page.Clock.RunForAsync(Reading);
        await browser.Page.WaitForFunctionAsync("'MonacoEnvironment' in window");
        var worker = Assert.Single(browser.Page.Workers);
        Assert.Equal(before, await live.Page.Locator("main").InnerTextAsync());

        await live.PressAsync("Edit and run");
        await live.RunAllAsync();

        Assert.Contains("22.64", await LivePage.OutputAsync(live.Cells.Last));
        Assert.Equal([worker], browser.Page.Workers.Where(other => other.Url == worker.Url));
        Assert.Empty(browser.Faults);
    }

    [Fact]
    public async Task A_browser_that_saves_data_fetches_nothing_before_the_button_and_the_runtime_only_once()
    {
        await using var browser = await Browser.StartAsync();
        await browser.SaveDataAsync();
        await browser.Page.Clock.InstallAsync();
        await browser.Page.GotoAsync(site.Address("analyze"), new() { WaitUntil = WaitUntilState.NetworkIdle });
        Assert.Empty(browser.Page.Workers);

        site.Host.Sent.Clear();
        await browser.Page.GotoAsync(site.Address(LiveSite.Lesson));
        await browser.Page.Clock.RunForAsync(Reading);
        await browser.Page.WaitForLoadStateAsync(LoadState.NetworkIdle);
        Assert.Equal([$"{LiveSite.Lesson}.html", "plotly.min.js"], site.Host.Sent.Select(file => file.Name));

        site.Host.Sent.Clear();
        var live = new LivePage(browser.Page);
        await live.PressAsync("Edit and run");
        await live.LoadedAsync();
        Assert.InRange(site.Host.Sent.Sum(file => file.Bytes), 10e6, 25e6);

        site.Host.Sent.Clear();
        await LivePage.StartAsync(browser.Page, site.Address(LiveSite.Blank));
        Assert.DoesNotContain(site.Host.Sent, file => file.Name.EndsWith(".gz", StringComparison.Ordinal));
        Assert.Equal(0, await live.Page.Locator(".outputs *").CountAsync());

        await browser.OpenAsync(Path.Combine(site.Folder, $"{LiveSite.Lesson}.html"));
        Assert.Contains("spillover serve", await live.Status.InnerTextAsync());
        Assert.False(await live.Page.Locator("#live-start").IsVisibleAsync());
    }

    [Fact]
    public async Task An_edit_changes_the_numbers_below_it_and_stop_ends_an_endless_loop()
    {
        await using var browser = await Browser.StartAsync();
        var live = await LivePage.StartAsync(browser.Page, site.Address(LiveSite.Blank));
        await live.PressAsync("Add a cell at the end");
        var (upper, lower) = (live.Cells.Nth(1), live.Cells.Nth(2));
        await live.WriteAsync(upper, "int days = 20;");
        Assert.Equal("40", await live.RunAsync(lower, "2 * days"));

        await live.WriteAsync(upper, "int days = 21;");
        Assert.Contains("stale", await lower.GetAttributeAsync("class"));
        await live.PressAsync("Run", lower);
        await live.IdleAsync();
        Assert.Equal("42", await LivePage.OutputAsync(lower));
        Assert.DoesNotContain("stale", await lower.GetAttributeAsync("class"));

        await live.WriteAsync(lower, "while (true) Console.WriteLine(days);");
        await live.PressAsync("Run", lower);
        await lower.GetByText("Further output was dropped.").WaitForAsync();
        await live.PressAsync("Stop");
        await live.IdleAsync();
        Assert.Contains("Stopped", await LivePage.OutputAsync(lower));
        Assert.Matches(@"while\s\(true\)", await lower.Locator(".view-lines").InnerTextAsync());
        Assert.Equal("22", await live.RunAsync(lower, "days + 1"));

        await live.PressAsync("Delete", upper);
        Assert.Contains("'days' does not exist", await live.RunAsync(live.Cells.Last, "days"));
        Assert.Empty(browser.Faults);
    }

    [Fact]
    public async Task Cells_can_do_what_they_do_in_other_hosts_or_say_why_not()
    {
        await using var browser = await Browser.StartAsync();
        var live = await LivePage.StartAsync(browser.Page, site.Address(LiveSite.Blank));
        (string Code, string Pattern)[] cases =
        [
            ("Console.Write(1); Console.WriteLine(2); 3.Display(); new[] { 4, 5 }", @"^12\s+3\s+\[ 4, 5 \]$"),
            ("#!spillover --window 150\nNotebook.LastAnalysis.Scenario.Window", @"What if[\s\S]*150$"),
            ("Plot.Bars(\"NET\", Paper.PrintedTable().Net).SavePdf(\"net.pdf\");", @"^Download:\s*net\.pdf$"),
            ("#!spillover --closure sideways", "#!spillover: --closure: 'sideways'"),
            (
                "class Mine : IResult { public IReadOnlyList<ResultTable> ToTables() => "
                    + "[ResultTable.Of(new[] { new { Name = \"Oil\", Score = 7 } })]; }\nnew Mine()",
                @"Name\s+Score\s+Oil\s+7"
            ),
            ("using Deedle;\nFrame.FromRecords(new[] { new { Oil = 7 } })", @"Oil\s+0\s+7"),
            ("// Only a comment", "^$"),
            ("Paper.Prices().Select(\"Silver\")", "^Nothing is named 'Silver'"),
            ("#r \"nuget: Accord\"", "^NuGet packages"),
            ("#!fsharp\nlet x = 1", "^F# does not run"),
            ("await Yahoo.DownloadAsync()", "browser cannot download"),
        ];
        foreach (var (code, pattern) in cases)
        {
            Assert.Matches(pattern, await live.RunAsync(live.Cells.Last, code));
        }

        await live.RunAsync(live.Cells.Last, "Show.Graph(Paper.PrintedTable().NetNetwork(), GraphLayout.Layered)");
        await Assertions.Expect(live.Cells.Last.Locator(".sp-graph rect")).ToHaveCountAsync(6);
        Assert.Empty(browser.Faults);
    }

    [Fact]
    public async Task Controls_work_before_the_runtime_and_after_and_past_the_limit_on_demand()
    {
        await using var browser = await Browser.StartAsync();
        var page = browser.Page;
        await page.GotoAsync(site.Address(LiveSite.Lesson));
        await page.GetByLabel("Oil on yesterday's oil").FillAsync("1");
        await page.WaitForFunctionAsync("document.querySelector('.sp-state .sp-chart').data?.[2]?.y.at(-1) === 1");

        var live = await LivePage.StartAsync(page, site.Address(LiveSite.Blank));
        await live.RunAsync(live.Cells.Last, ControlTests.Cell);
        await ControlTests.MoveAsync(page);

        await live.RunAsync(live.Cells.Last, ControlTests.TooMany);
        await page.GetByLabel("Rows").FillAsync("37");
        await page.GetByLabel("Columns").FillAsync("59");
        Assert.Equal("2183", await page.Locator("[data-change='+2182']").TextContentAsync());
        Assert.Empty(browser.Faults);
    }

    [Fact]
    public async Task The_editor_completes_our_members_and_marks_an_error_at_its_place()
    {
        await using var browser = await Browser.StartAsync();
        var live = await LivePage.StartAsync(browser.Page, site.Address(LiveSite.Blank));
        await live.PressAsync("Add a cell at the end");
        var cell = live.Cells.Last;
        var suggestions = live.Page.Locator(".suggest-widget .monaco-list-row");
        await live.WriteAsync(cell, "Paper");
        await live.Page.Keyboard.TypeAsync(".");
        Assert.StartsWith("Assets", await suggestions.First.InnerTextAsync());

        await live.Page.Keyboard.PressAsync("Escape");
        await live.WriteAsync(cell, "analysis.Table");
        await live.Page.Keyboard.TypeAsync(".NetN");
        var suggestion = live.Page.Locator(
            ".suggest-widget .monaco-list-row.focused",
            new() { HasText = "NetNetwork" }
        );
        Assert.Matches(@"NetNetwork\s*\w+ \w+ ", await suggestion.InnerTextAsync());

        await live.Page.Keyboard.PressAsync("Tab");
        await live.Page.Keyboard.TypeAsync("();\n  nonsense ");
        await live.Page.Keyboard.PressAsync("ControlOrMeta+Enter");
        await live.IdleAsync();
        Assert.Matches(@"^\(2,3\): error CS0103", await LivePage.OutputAsync(cell));
        await cell.Locator(".view-overlays > div:nth-child(2) .squiggly-error").WaitForAsync();

        await live.Page.Keyboard.PressAsync("Escape");
        Assert.Equal("Run", await live.Page.EvaluateAsync<string>("document.activeElement.textContent"));
    }

    [Fact]
    public async Task A_dropped_workbook_gives_the_command_lines_TCI_and_its_names_stay_text()
    {
        var sample = File.ReadLines(Path.Combine(Places.Repository, "data", "simulated-prices.csv")).Skip(2).Take(300);
        scratch.Write(
            "mine.csv",
            Prices + string.Join('\n', sample.Select(row => string.Join(',', row.Split(',')[..3])))
        );
        await using var browser = await Browser.StartAsync();
        var live = await LivePage.StartAsync(browser.Page, site.Address(LiveSite.Blank));
        var cell = live.Cells.Last;
        await live.DropAsync(scratch["mine.csv"]);
        await live.Status.GetByText("PriceFiles.Read(\"mine.csv\")").WaitForAsync();
        await live.RunAsync(cell, "PriceFiles.Read(\"mine.csv\").Close.SaveExcel(\"results/book.xlsx\");");
        string book = await live.DownloadAsync(() => cell.GetByRole(AriaRole.Link).ClickAsync(), scratch.Root);

        await live.DropAsync(book);
        await live.Status.GetByText("book.xlsx").WaitForAsync();
        string output = await live.RunAsync(
            cell,
            "var analysis = new Scenario().Run(PriceFiles.Read(\"book.xlsx\"));\nanalysis.Display();\n"
                + "Plot.Lines(analysis.Rolling.Net).Display();\nShow.Explorer(analysis.Rolling).Display();\n"
                + "analysis.Table.Tci"
        );

        double expected = (double)new Shell(scratch.Root).Spillover("analyze", book, "--json").Json["tci"]!;
        Assert.Equal(expected, double.Parse(output.Split('\n')[^1], CultureInfo.InvariantCulture), 1e-9);
        await cell.Locator(".sp-chart").GetByText("</script><b>A</b>").First.WaitForAsync();
        Assert.Contains("</script><b>A</b>", await cell.Locator("th").AllTextContentsAsync());
        Assert.Contains("TCI", await cell.Locator(".sp-player output").InnerTextAsync());
        Assert.Equal(0, await cell.Locator(".outputs b:text-is('A')").CountAsync());
        Assert.Empty(browser.Faults);
    }

    [Fact]
    public async Task The_seven_files_switch_the_paper_to_the_readers_prices_on_every_page()
    {
        var shell = new Shell(scratch.Root);
        using (var server = FakeYahoo.OfRandomWalks())
        {
            shell.Variables["SPILLOVER_YAHOO_URL"] = server.Address.AbsoluteUri;
            shell.Spillover("fetch", "--out", "prices").Succeeded();
        }

        await using var browser = await Browser.StartAsync();
        var live = await LivePage.StartAsync(browser.Page, site.Address(LiveSite.Lesson));
        await live.DropAsync(Directory.GetFiles(scratch["prices"]));
        await live.Status.GetByText("now read your prices").WaitForAsync();

        live = await LivePage.StartAsync(browser.Page, site.Address(LiveSite.Blank));
        Assert.Equal("False", await live.RunAsync(live.Cells.Last, "Paper.Prices().IsSimulated"));
        Assert.Contains("read from your price files", await LivePage.OutputAsync(live.Cells.First));

        await live.PressAsync("Remove GC=F.csv");
        await live.RunAllAsync();
        Assert.Equal("True", await LivePage.OutputAsync(live.Cells.Last));
        Assert.Contains("from its record", await LivePage.OutputAsync(live.Cells.First));
    }

    [Fact]
    public async Task The_readers_own_notebook_opens_without_running_and_downloads_for_the_tool()
    {
        const string Text = "# Mine\n\n$x^2$ <img src=x onerror=\"window.ran = 1\"> [a](javascript:0) ![b](b.png)";
        scratch.Write("mine.dib", $"#!md\r\n\r\n{Text}\r\n\r\n{Notebooks.Dib("\"</script>\"")}");
        await using var browser = await Browser.StartAsync();
        var live = await LivePage.StartAsync(browser.Page, site.Address(LiveSite.Blank));
        await live.Page.Locator("#live-open").SetInputFilesAsync(scratch["mine.dib"]);
        await live.Page.Locator("main math").WaitForAsync();
        Assert.Equal(0, await live.Page.Locator("main img, main a[href^=javascript], .outputs *").CountAsync());

        await live.PressAsync("Add cell");
        Assert.Equal("7", await live.RunAsync(live.Cells.Last, "$\"{Paper.Assets.Count}\""));
        string saved = await live.DownloadAsync(() => live.PressAsync("Download .dib"), scratch["downloads"]);

        new Shell(scratch.Root).Spillover("run", saved).Succeeded();
        Assert.Equal(["</script>", "7"], Notebooks.Outputs(scratch["out/mine.ipynb"])[^2..]);
        Assert.Contains(Text, File.ReadAllText(saved));
    }

    [Fact]
    public async Task Edits_outlast_a_new_edition_of_the_site()
    {
        Shell.RequireFullRun();
        var shell = new Shell(scratch.Root);
        scratch.Write("n.dib", Notebooks.Dib("\"kept\"", "\"deleted\"", "\"changed\"", "\"last\""));
        shell.Spillover("run", "n.dib", "--live").Succeeded();
        using var host = new StaticHost(scratch["out"]);
        await using var browser = await Browser.StartAsync();
        var live = await LivePage.StartAsync(browser.Page, host.PageAddress("n"));
        await live.WriteAsync(live.Cells.Nth(0), "\"kept, mine\"");
        await live.WriteAsync(live.Cells.Nth(2), "\"changed, mine\"");
        await live.PressAsync("Delete", live.Cells.Nth(1));

        scratch.Write("n.dib", Notebooks.Dib("\"new\"", "\"kept\"", "\"deleted\"", "\"changed, theirs\"", "\"last\""));
        shell.Spillover("run", "n.dib", "--live").Succeeded();
        live = await LivePage.StartAsync(browser.Page, host.PageAddress("n"));
        await live.RunAllAsync();

        Assert.Equal(
            ["new", "kept, mine", "changed, theirs", "changed, mine", "last"],
            await live.Cells.Locator(".outputs").AllInnerTextsAsync()
        );
    }

    [Fact]
    public async Task An_answer_stays_with_its_exercise_when_the_teacher_mends_a_hint()
    {
        Shell.RequireFullRun();
        void Publish(string hint)
        {
            const string Solution = "// Solution\ndouble answer = 1;\n// End of solution";
            scratch.Write(
                "n.dib",
                Notebooks.Dib("#!import setup.dib", $"{Solution}\nExercise.Check(answer, 1, \"{hint}\")")
            );
            new Shell(scratch.Root).Spillover("run", "n.dib", "--live", "--student").Succeeded();
        }

        Publish("Old hint.");
        using var host = new StaticHost(scratch["out"]);
        await using var browser = await Browser.StartAsync();
        var live = await LivePage.StartAsync(browser.Page, host.PageAddress("n"));
        await live.RunAsync(live.Cells.Last, "double answer = 2;");

        Publish("New hint.");
        live = await LivePage.StartAsync(browser.Page, host.PageAddress("n"));
        await live.RunAllAsync();

        Assert.Equal(2, await live.Cells.CountAsync());
        Assert.Equal("Not yet: 2. New hint.", await LivePage.OutputAsync(live.Cells.Last));
    }

    [Fact]
    public async Task Files_dropped_before_the_editor_is_ready_count_and_noon_rates_are_the_papers()
    {
        await using var browser = await Browser.StartAsync();
        var live = new LivePage(browser.Page);
        await live.Page.GotoAsync(site.Address(LiveSite.Blank));
        await live.DropAsync(scratch.Write("before.txt", "one"));
        await live.Status.GetByText("Kept before.txt").WaitForAsync();
        await live.PressAsync("Edit and run");
        await live.DropAsync(scratch.Write("during.txt", "two"));
        await live.Page.Locator(".live-files").GetByText("during.txt").WaitForAsync();
        await live.LoadedAsync();

        const string Read = "using System.IO;\nFile.ReadAllText(\"before.txt\") + File.ReadAllText(\"during.txt\")";
        Assert.Equal("onetwo", await live.RunAsync(live.Cells.Last, Read));
        await live.RunAsync(live.Cells.Last, "1");

        await live.DropAsync(scratch.Write("JPY.csv", "Date,Close\n"), scratch.Write("GBP.csv", "Date,Close\n"));
        await live.Status.GetByText("noon rates still lack EUR.csv, CNY.csv").WaitForAsync();
        Assert.Contains("stale", await live.Cells.Last.GetAttributeAsync("class"));
        Assert.Empty(browser.Faults);
    }

    [Fact]
    public async Task Every_notebook_gives_the_tables_that_the_tool_gave()
    {
        Shell.RequireFullRun();
        new Shell(scratch.Root).Spillover("run", "notebooks", "--live").Succeeded();
        using var host = new StaticHost(scratch["out"]);
        await using var browser = await Browser.StartAsync();
        int compared = 0;
        foreach (string notebook in Directory.GetFiles(scratch["out"], "*.ipynb").Except([scratch["out/fsharp.ipynb"]]))
        {
            var live = await LivePage.StartAsync(
                browser.Page,
                host.PageAddress(Path.GetFileNameWithoutExtension(notebook))
            );
            string[] saved = [.. (await live.TablesAsync()).Select(WithoutResidues)];
            await live.Page.EvaluateAsync("document.querySelectorAll('.outputs').forEach(o => o.replaceChildren())");
            await live.RunAllAsync();

            Assert.Empty(await live.Page.Locator("pre.error").AllTextContentsAsync());
            Assert.Equal(saved, (await live.TablesAsync()).Select(WithoutResidues));
            compared += saved.Length;
        }

        Assert.InRange(compared, 80, 1000);
        Assert.Empty(browser.Faults);
    }

    /// <summary>A difference that should be zero shows rounding, which depends on fused multiply-add.</summary>
    private static string WithoutResidues(string table) => Regex.Replace(table, @"-?\d(\.\d+)?[eE]-0?1\d", "0");
}
