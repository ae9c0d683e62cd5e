namespace Spillover.EndToEnd;

public sealed class AnalyzeTests : IDisposable
{
    private static readonly string[] PerAsset = ["to", "from", "net", "fout", "vc", "prout"];

    private readonly Scratch scratch = new();
    private readonly Shell shell;

    public AnalyzeTests()
    {
        shell = new(scratch.Root);

        // Simulated prices under awkward names; the second is pegged for a while.
        var rows = File.ReadLines(Path.Combine(Places.Repository, "data", "simulated-prices.csv"))
            .Skip(2)
            .Take(400)
            .Select(line => line.Split(','));
        scratch.Write(
            "p.csv",
            "Date,=1+1,S&P_500,</script><img src=x onerror=alert(1)>,금\n"
                + string.Join(
                    '\n',
                    rows.Select(
                        (row, i) => $"{row[0]},{row[1]},{(i is >= 150 and < 270 ? "100" : row[2])},{row[5]},{row[6]}"
                    )
                )
        );
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Json_has_the_promised_keys_nulls_for_what_failed_and_writes_no_file()
    {
        shell.Variables["LC_ALL"] = "de_DE.UTF-8";
        var outcome = shell.Spillover("analyze", "p.csv", "--lags", "1", "--json");
        var (json, rolling) = (outcome.Json, outcome.Json["rolling"]!);
        Assert.Equal(
            [399, 1, 10, 100, 300, 4],
            new[]
            {
                (int)json["observations"]!,
                (int)json["lags"]!,
                (int)json["horizon"]!,
                (int)rolling["window"]!,
                rolling["dates"]!.AsArray().Count,
                json["assets"]!.AsArray().Count,
            }
        );
        Assert.Equal(100, json["table"]![0]!.AsArray().Sum(cell => (double)cell!), 1e-10);
        Assert.All(PerAsset, key =>
            Assert.Equal(
                [4, 4, 300],
                new[] { json[key]!.AsArray().Count, rolling[key]![0]!.AsArray().Count, rolling[key]!.AsArray().Count }
            )
        );
        Assert.Equal([null, null], new[] { rolling["tci"]![155], rolling["vc"]![155]![0] });
        Assert.Contains("windows could not be estimated", outcome.Errors, StringComparison.Ordinal);
        Assert.Single(Directory.GetFileSystemEntries(scratch.Root));
    }

    [Fact]
    public async Task The_report_and_its_files_keep_awkward_names_as_text()
    {
        var json = shell
            .Spillover(
                "analyze",
                "p.csv",
                "--out",
                "out",
                "--json",
                "--bootstrap",
                "20",
                "--reach",
                "simulated",
                "--diffusion",
                "3",
                "--states-from-past",
                "50",
                "--group",
                "Pair==1+1,금",
                "--bands",
                "5",
                "--horizon",
                "20"
            )
            .Json;
        Assert.Equal(
            [4, 4, 300, 3, 2, 4],
            new[]
            {
                json["reach"],
                json["reach_se"],
                json["rolling"]!["reach"],
                json["groups"]!["names"],
                json["bands"],
                json["bootstrap"]!["first"]!["net"],
            }.Select(node => node!.AsArray().Count)
        );
        Assert.StartsWith("'=1+1,", File.ReadLines(scratch["out/roles.csv"]).ElementAt(1), StringComparison.Ordinal);
        Assert.Equal(
            (double)json["tci"]!,
            (double)shell.Spillover("analyze", "p.csv", "--scenario", "out/scenario.json", "--json").Json["tci"]!
        );

        await using var browser = await Browser.StartAsync();
        Assert.True(await browser.OpenAsync(scratch["out/report.html"]) >= 10);
        Assert.Equal(0, await browser.Page.Locator("img").CountAsync());
        Assert.Contains(
            "</script><img src=x onerror=alert(1)>",
            await browser.Page.Locator(".annotation-text").AllTextContentsAsync()
        );
        Assert.Empty(await browser.LabelFaultsAsync());
    }

    [Fact]
    public void The_files_hold_what_the_JSON_does_and_those_of_an_earlier_run_are_named()
    {
        var json = shell
            .Spillover("analyze", "p.csv", "--out", "out", "--json", "--bootstrap", "20", "--group", "Pair==1+1,금")
            .Json;
        string external = File.ReadLines(scratch["out/totals.csv"])
            .Single(line => line.Contains("External", StringComparison.Ordinal));
        Assert.Equal(
            (double)json["groups"]!["external_tci"]!,
            double.Parse(external.Split(',')[^1], CultureInfo.InvariantCulture)
        );
        Assert.Matches(
            "not from this run.*bootstrap-net.csv.*rolling-groups.csv",
            shell.Spillover("analyze", "p.csv", "--out", "out").Succeeded().Errors
        );
    }

    [Fact]
    public void The_results_replace_no_file_of_the_users_own()
    {
        scratch.Write("mine/results.xlsx", "mine");
        shell.Spillover("analyze", "p.csv", "--out", "mine").Failed(1, "overwrite results.xlsx in 'mine'");
        Assert.Equal("mine", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch["mine"]))));
    }

    [Theory]
    [InlineData("dy2009", "2")]
    [InlineData("gghm2022", "1")]
    public async Task Reports_of_wide_systems_draw(string name, string lags)
    {
        shell
            .Spillover(
                "analyze",
                Places.Reference($"peers/data/{name}.csv"),
                "--transform",
                "none",
                "--lags",
                lags,
                "--out",
                "out"
            )
            .Succeeded();
        await using var browser = await Browser.StartAsync();
        Assert.True(await browser.OpenAsync(scratch["out/report.html"]) >= 10);
        Assert.Empty(await browser.LabelFaultsAsync());
    }

    [Fact]
    public void Diebold_and_Yilmaz_2009_comes_out_from_two_digit_years() =>
        Assert.Equal(
            35.5281546002,
            (double)
                shell
                    .Spillover(
                        "analyze",
                        Places.Reference("peers/data/spillover_dy2009.csv"),
                        "--transform",
                        "none",
                        "--lags",
                        "2",
                        "--identification",
                        "cholesky",
                        "--no-rolling",
                        "--json"
                    )
                    .Json["tci"]!,
            1e-8
        );

    [Theory]
    [InlineData(2, "analyze", "your files, or --paper")]
    [InlineData(2, "analyse p.csv", "analyse")]
    [InlineData(2, "analyze p.csv --horizont 5", "'--horizont' is not an option")]
    [InlineData(2, "analyze p.csv --horizon 0", "--horizon: The horizon is 0")]
    [InlineData(2, "analyze p.csv --from yesterday", "--from: 'yesterday' is not a date")]
    [InlineData(2, "analyze p.csv --window 50 --no-rolling", "contradict")]
    [InlineData(2, "analyze p.csv --quantile 0.05", "--model quantile")]
    [InlineData(2, "fetch ../x", "not a ticker")]
    [InlineData(1, "analyze q.csv", "no file or folder 'q.csv'")]
    [InlineData(1, "analyze p.csv --columns 금,Silver", "Nothing is named 'Silver'")]
    [InlineData(1, "analyze p.csv --columns 금", "at least two series")]
    [InlineData(1, "analyze p.csv --window 1000", "The window has 1000 rows")]
    [InlineData(1, "analyze p.csv --bands 5,20", "horizon of at least 12")]
    [InlineData(1, "analyze . --out .", "input folder")]
    [InlineData(1, "analyze p.csv --out p.csv", "Cannot write")]
    [InlineData(1, "verify --data nowhere", "no folder 'nowhere'")]
    [InlineData(1, "run p.csv", "not a .dib or .ipynb")]
    public void Wrong_usage_exits_with_2_and_failed_work_with_1(int exitCode, string line, string message) =>
        shell.Spillover(line.Split(' ')).Failed(exitCode, message);
}
