using Microsoft.Playwright;

namespace Spillover.EndToEnd;

/// <summary>A lesson on a live site, as its students use it.</summary>
public sealed class ClassTests(LiveSite site) : IClassFixture<LiveSite>, IDisposable
{
    private const string Explanation = "Gas *follows* oil. <img src=x onerror=\"window.ran = 1\">\n#!csharp\n1 + 1";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task A_lesson_is_published_answered_reloaded_handed_in_and_marked()
    {
        await using var browser = await Browser.StartAsync();
        var page = browser.Page;
        await page.AddInitScriptAsync("navigator.storage.persist = async () => window.askedToPersist = true");
        var live = await LivePage.StartAsync(page, site.Address(LiveSite.Lesson));
        var exercises = live.Exercises;
        Assert.DoesNotMatch(@"Exercise\.Check|column\sfor\sa\srow", await page.Locator("main").InnerTextAsync());

        Assert.Equal("Correct: 0.183.", await live.RunAsync(exercises.Nth(0), "double answer = 0.183;"));
        Assert.StartsWith("Not yet: 0.3. You read", await live.RunAsync(exercises.Nth(1), "double answer = 0.3;"));
        Assert.Contains("C# has no **", await live.RunAsync(exercises.Nth(2), "double answer = 2 ** 3;"));
        Assert.StartsWith("Not answered", await live.RunAsync(exercises.Nth(3), "// 0.3, I think"));
        await live.WriteAsync(exercises.Nth(3), "double answer = 0.3 / (0.5 * 0.6);");
        await live.PressAsync("Add text", exercises.Nth(0));
        await page.Keyboard.InsertTextAsync(Explanation);
        await page.Keyboard.PressAsync("Shift+Enter");
        await page.Locator(".prose em", new() { HasText = "follows" }).WaitForAsync();
        Assert.Equal(0, await page.Locator(".prose img").CountAsync());
        Assert.True(await page.EvaluateAsync<bool>("window.askedToPersist"));

        await page.GotoAsync(site.Address("index"));
        await page.GetByText("1 of 4 exercises done").WaitForAsync();
        await page.GetByText("Learn the method").ClickAsync();
        await page.GetByText("1 of 4 exercises done").WaitForAsync();
        await AssertKeptVerdictsAsync(exercises);
        await live.PressAsync("Edit and run");
        await live.LoadedAsync();
        await AssertKeptVerdictsAsync(exercises);

        int questions = 0;
        page.Dialog += async (_, dialog) =>
        {
            questions++;
            await dialog.AcceptAsync("Zoë O'Neil");
        };
        await live.DownloadAsync(() => live.PressAsync("Hand in"), scratch["first"]);
        string handIn = await live.DownloadAsync(() => live.PressAsync("Hand in"), scratch["class"]);
        Assert.Equal(1, questions);
        Assert.Equal($"Zoë-O-Neil-{LiveSite.Lesson}.ipynb", Path.GetFileName(handIn));
        Assert.Equal("2 of 4 exercises done", await page.Locator(".progress").InnerTextAsync());
        var cells = JsonNode.Parse(File.ReadAllText(handIn))!["cells"]!.AsArray();
        Assert.Contains(Explanation, cells.Select(cell => (string?)cell!["source"]));
        Assert.Contains(Notebooks.Outputs(handIn, "text/html"), html => html.Contains("sp-chart\""));
        var shell = new Shell(scratch.Root);
        var converted = shell.Run(Shell.Require("jupyter"), "nbconvert", "--to", "notebook", "--stdout", handIn);
        Assert.DoesNotContain("valid", converted.Succeeded().Errors, StringComparison.OrdinalIgnoreCase);

        // The downloaded .dib gives the same marks from the shell, and its text has not become code.
        string dib = await live.DownloadAsync(() => live.PressAsync("Download .dib"), scratch.Root);
        shell.Spillover("run", dib, "--keep-going").Failed(1);
        Assert.DoesNotContain("2", Notebooks.Outputs(scratch[$"out/{LiveSite.Lesson}.ipynb"]));
        File.Copy(scratch[$"out/{LiveSite.Lesson}.ipynb"], scratch["class/shell.ipynb"]);

        shell.Spillover("mark", "class", "--against", "notebooks/lessons", "--out", "marks.csv").Succeeded();
        const string Marks = $"{LiveSite.Lesson},2,4,right,wrong,error,right";
        Assert.Equal(
            [$"{Path.GetFileName(handIn)},Zoë O'Neil,{Marks},", $"shell.ipynb,,{Marks},It names no student."],
            File.ReadAllLines(scratch["marks.csv"])[1..]
        );

        // The .dib is also a student's copy for safe keeping, from which they can go on.
        await page.Locator("#live-open").SetInputFilesAsync(dib);
        await Assertions
            .Expect(page.GetByText("The check, with its hints"))
            .ToHaveCountAsync(4, new() { Timeout = 240_000 });
        await page.GetByRole(AriaRole.Button, new() { Name = "Hand in" }).WaitForAsync();
        Assert.Empty(browser.Faults);
    }

    [Fact]
    public async Task Habits_from_R_and_Python_are_explained_and_a_stopped_loop_is_passed_over()
    {
        await using var browser = await Browser.StartAsync();
        var live = await LivePage.StartAsync(browser.Page, site.Address(LiveSite.Lesson));
        var (first, second) = (live.Exercises.Nth(0), live.Exercises.Nth(1));
        (string Code, string Pattern)[] cases =
        [
            ("double answer = 2^3;", @"^Line 1: 2\^3 is not a power"),
            ("double answer = 0.5^2;", @"^\(1,20\): error: In C# \^ is not a power[^\n]*$"),
            ("double answer <- 3", @"^\(1,15\): error: C# has no <-[^\n]*$"),
            ("answer <- 0.3", "^False\\s+Line 1: .*C# has no <-"),
            ("# my answer\ndouble answer = 0;", @"^\(1,1\): error: In C# a comment starts with //[^\n]*$"),
            ("double answer = response['Gas'][0];", @"^\(1,26\): error: .*double quotes[^\n]*$"),
            ("double answer = \"#'a b'**\";", "error CS0029"),
            ("int n = 4;\ndouble answer = 0 * (3 / n) + 10 / 5 - 2;", @"^Line 2: 3 / n divides[^\n]*\s+Correct"),
            ("double answer = 3/10;", @"^Line 1: 3/10 divides whole numbers.*3\.0 / 10\.\s+Correct"),
        ];
        foreach (var (code, pattern) in cases)
        {
            Assert.Matches(pattern, await live.RunAsync(second, code));
        }

        await second.Locator(".squiggly-warning").WaitForAsync();

        await live.WriteAsync(first, "Console.Write(\"looping\"); while (true) { }");
        await live.PressAsync("Run", first);
        await first.Locator(".outputs").GetByText("looping").WaitForAsync();
        await live.PressAsync("Stop");
        await live.IdleAsync();
        Assert.Equal("Correct: 0.", await live.RunAsync(second, "double answer = 0;"));
        Assert.Empty(browser.Faults);
    }

    [Fact]
    public async Task A_shared_link_shows_the_edits_runs_nothing_and_leaves_the_readers_own()
    {
        await using var browser = await Browser.StartAsync();
        var page = browser.Page;
        var live = await LivePage.StartAsync(page, site.Address(LiveSite.Lesson));
        var exercise = live.Exercises.First;
        await live.WriteAsync(exercise, "double answer = 0.183; // Ann's");
        await page.Locator(".edit-text").First.ClickAsync();
        await page.Locator("textarea.live-text").First.FillAsync("# Ann's **title** <script>window.ran = 1</script>");
        await live.PressAsync("Share");
        string link = await page.Locator("#live-link").InputValueAsync();
        Assert.InRange(link.Length, 100, 2000);
        await live.PressAsync("Reset");
        await live.WriteAsync(exercise, "double answer = 7; // mine");
        const string Stored = "JSON.stringify(localStorage)";
        string own = await page.EvaluateAsync<string>(Stored);

        await page.GotoAsync(link);
        await page.Locator("#live-shared", new() { HasText = "someone else's" }).WaitForAsync();
        await live.LoadedAsync();
        await page.Locator("h1 strong").WaitForAsync();
        Assert.Equal(0, await page.Locator(".outputs [data-kind], .prose script").CountAsync());
        await live.PressAsync("Run", exercise);
        await live.IdleAsync();
        Assert.Equal("Correct: 0.183.", await LivePage.OutputAsync(exercise));
        await live.WriteAsync(exercise, "double answer = 8;");
        await live.PressAsync("Reset");
        Assert.Equal(own, await page.EvaluateAsync<string>(Stored));

        await page.GotoAsync(link[..^20]);
        await live.Status.GetByText("cut short").WaitForAsync();
        Assert.Empty(browser.Faults);
    }

    private static async Task AssertKeptVerdictsAsync(ILocator exercises)
    {
        string[] starts = ["Correct: 0.183.", "Not yet: 0.3.", "Not yet: the cell failed.", "Your answer is kept"];
        var shown = await exercises.Locator(".sp-callout:visible").AllInnerTextsAsync();
        Assert.Equal(starts, shown.Select((text, i) => text[..starts[i].Length]));
    }
}
