using System.Text.RegularExpressions;

namespace Spillover.EndToEnd;

/// <summary>The site of the C# notebooks with no prices at hand, built once.</summary>
public sealed class SampleSite : IDisposable
{
    private readonly Scratch scratch = new();

    public SampleSite()
    {
        new Shell(scratch.Root).Spillover("run").Succeeded();
        new Shell(scratch.Root).Spillover("run", "notebooks/what-if", "notebooks/lessons").Succeeded();
    }

    public string Folder => scratch["out"];

    public void Dispose() => scratch.Dispose();
}

public class SiteTests(SampleSite site) : IClassFixture<SampleSite>
{
    [Fact]
    public void The_index_links_a_page_and_an_executed_notebook_from_both_runs()
    {
        string index = File.ReadAllText(Path.Combine(site.Folder, "index.html"));
        string[] parts = ["paper", "what-if", "lessons"];
        var folders = parts.Select(part => Path.Combine(Places.Repository, "notebooks", part));
        var notebooks = folders.SelectMany(folder => Directory.GetFiles(folder, "*.dib"));
        Assert.All(notebooks.Select(Path.GetFileNameWithoutExtension), name =>
        {
            Assert.Contains($"href=\"{name}.html\"", index, StringComparison.Ordinal);
            string greeting = Notebooks.Outputs(Path.Combine(site.Folder, $"{name}.ipynb"))[0];
            Assert.Matches("recomputed here from its record.*spillover fetch", greeting);
        });
    }

    [Fact]
    public async Task Each_finding_on_the_index_links_to_a_cell_that_shows_its_numbers()
    {
        await using var browser = await Browser.StartAsync();
        await browser.OpenAsync(Path.Combine(site.Folder, "index.html"));
        var findings = await browser.Page.Locator("h2:text('What we found') ~ p:has(> b)").AllAsync();
        List<(string Text, string[] Link)> claimed = [];
        foreach (var finding in findings.Take(3))
        {
            string link = (await finding.Locator("a").GetAttributeAsync("href"))!;
            claimed.Add((await finding.InnerTextAsync(), link.Split('#')));
        }

        Assert.Equal(3, claimed.Count);
        foreach (var (text, link) in claimed)
        {
            await browser.OpenAsync(Path.Combine(site.Folder, link[0]));
            var outputsBelow = browser.Page.Locator($".text-cell:has(#{link[1]}) ~ .cell .outputs");
            string shown = await outputsBelow.First.InnerTextAsync();
            var numbers = Regex.Matches(text.Replace('−', '-'), @"-?\d+(\.\d+)?").Select(number => number.Value);
            Assert.NotEmpty(numbers);
            Assert.All(numbers, number => Assert.Contains(number, shown, StringComparison.Ordinal));
        }
    }

    [Fact]
    public async Task Every_table_and_chart_of_the_paper_and_the_what_ifs_names_its_source()
    {
        const string TitlesOfTablesAndCharts =
            ".outputs :is(.sp-title:has(+ * table), .gtitle):not(.sp-beside > div > :first-child)";
        string[] fromNoData = ["Table 1. Series", "What the record holds", "Table 6. Asset roles in the full sample"];
        var pages = Directory.GetFiles(site.Folder, "*.html").Where(IsOfThePaperOrAWhatIf);
        await using var browser = await Browser.StartAsync();
        List<string> titles = [];
        foreach (string page in pages)
        {
            await browser.OpenAsync(page);
            titles.AddRange(await browser.Page.Locator(TitlesOfTablesAndCharts).AllTextContentsAsync());
            Assert.DoesNotContain(
                "<null>",
                await browser.Page.Locator("main").InnerTextAsync(),
                StringComparison.Ordinal
            );
            Assert.DoesNotMatch("`|spillover ", await browser.Page.Locator("[data-spillover-notice]").InnerTextAsync());
        }

        // A chart's title loses a space where it wraps.
        var unmarked = titles.Where(title =>
            !Regex.IsMatch(title, @"\((from ?the ?record|recorded|simulated ?data)\)")
        );
        Assert.InRange(titles.Count, 100, int.MaxValue);
        Assert.All(unmarked, title => Assert.Contains(fromNoData, title.StartsWith));
    }

    [Fact]
    public async Task Every_page_draws_offline_and_fits_a_phone()
    {
        await using var browser = await Browser.StartAsync();
        await browser.Page.SetViewportSizeAsync(390, 800);
        int charts = 0;
        foreach (string page in Directory.GetFiles(site.Folder, "*.html", SearchOption.AllDirectories))
        {
            charts += await browser.OpenAsync(page);
            Assert.Empty(await browser.LabelFaultsAsync());
            int width = await browser.Page.EvaluateAsync<int>("document.documentElement.scrollWidth");
            Assert.True(width <= 390, $"{page} scrolls sideways.");
        }

        Assert.True(charts > 30);
    }

    [Fact]
    public async Task The_explorer_follows_the_keyboard_and_its_nodes_keep_their_places()
    {
        await using var browser = await Browser.StartAsync();
        await browser.OpenAsync(Path.Combine(site.Folder, "05-rolling.html"));
        var explorer = browser.Page.Locator(".sp-player");
        Task<string> NodePlaces() =>
            explorer
                .Locator("circle")
                .EvaluateAllAsync<string>("all => all.map(at => [at.cx.baseVal.value, at.cy.baseVal.value]).join()");
        Task<string?> Shown(string selector, int position = 0) =>
            explorer.Locator(selector).Nth(position).TextContentAsync();

        string places = await NodePlaces();
        await explorer.Locator("input").PressAsync("End");

        var rolling = RollingResultsOfThePaper();
        JsonNode Last(string key) => rolling[key]!.AsArray()[^1]!;
        Assert.Equal(Invariant($"2026-04-30, TCI {(double)Last("tci"):F2}"), await Shown("output"));
        Assert.Equal(Invariant($"{(double)Last("fout")[0]!:F3}"), await Shown("[data-roles] td", 1));
        Assert.Equal(Invariant($"{(double)Last("from")[0]!:F2}"), await Shown(".sp-matrix td", 6));
        Assert.Equal(places, await NodePlaces());

        await explorer.Locator("button").PressAsync("Enter");
        await browser.Page.WaitForFunctionAsync(
            "(at => at > 0 && at < 2000)(document.querySelector('.sp-player input').value)"
        );
        Assert.Equal("Pause", await explorer.Locator("button").TextContentAsync());
    }

    [Fact]
    public async Task The_walk_steps_through_its_probabilities()
    {
        await using var browser = await Browser.StartAsync();
        await browser.OpenAsync(Path.Combine(site.Folder, "4-walking-upstream.html"));
        await browser.Page.Locator(".sp-player input").PressAsync("ArrowRight");
        Assert.Equal(
            ["0.250", "0.750", "0.000"],
            await browser.Page.Locator(".sp-player tspan").AllTextContentsAsync()
        );
    }

    [Fact]
    public void Every_solution_passes_its_check_and_a_wrong_answer_fails_it()
    {
        using var scratch = new Scratch();
        var shell = new Shell(scratch.Root);
        shell.Spillover("new", ".", "--student").Succeeded();
        string[] lessons = Directory.GetFiles(scratch["lessons"]);
        foreach (string lesson in lessons)
        {
            Assert.DoesNotContain("Solution", File.ReadAllText(lesson), StringComparison.Ordinal);
            scratch.Write(
                $"wrong/wrong-{Path.GetFileName(lesson)}",
                File.ReadAllText(lesson).Replace("double.NaN", "-7.7", StringComparison.Ordinal)
            );
        }

        shell.Spillover("run", "lessons", "wrong").Succeeded();
        Assert.Equal(6, lessons.Length);
        Assert.All(lessons.Select(lesson => Path.ChangeExtension(Path.GetFileName(lesson), ".ipynb")), name =>
        {
            int exercises = name.StartsWith('6') ? 5 : 4;
            Assert.Equal(Enumerable.Repeat("Correct", exercises), Verdicts(Path.Combine(site.Folder, name)));
            Assert.Equal(Enumerable.Repeat("Not answered", exercises), Verdicts(scratch[$"out/{name}"]));
            Assert.Equal(Enumerable.Repeat("Not yet", exercises), Verdicts(scratch[$"out/wrong-{name}"]));
        });
    }

    private static bool IsOfThePaperOrAWhatIf(string page)
    {
        string notebook = Path.ChangeExtension(Path.GetFileName(page), ".dib");
        string[] folders = ["paper", "what-if"];
        return folders.Any(folder => File.Exists(Path.Combine(Places.Repository, "notebooks", folder, notebook)));
    }

    private static IEnumerable<string> Verdicts(string notebook) =>
        Notebooks
            .Outputs(notebook)
            .Select(text => Regex.Match(text, "^(Correct|Not yet|Not answered)").Value)
            .Where(verdict => verdict.Length > 0);

    private static JsonNode RollingResultsOfThePaper()
    {
        using var scratch = new Scratch();
        return new Shell(scratch.Root).Spillover("analyze", "--paper", "--json").Json["rolling"]!;
    }
}
