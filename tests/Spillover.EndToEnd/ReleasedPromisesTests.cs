namespace Spillover.EndToEnd;

/// <summary>Holds today's build to what an earlier release offered, printed and saved.</summary>
public sealed class ReleasedPromisesTests : IDisposable
{
    /// <summary>The flags with which each release ran its scenario named everything.</summary>
    private static readonly Dictionary<string, string> FurtherResults = new()
    {
        ["8861fe5"] = "--reach simulated --diffusion 3 --bootstrap 20 --block 2 --seed 3 --states-from-past 3",
        ["ca40242"] =
            "--summary --pairs --chance 20 --jackknife --bootstrap 20 --whole-equations --portfolios "
            + "--reach exact --diffusion 3 --seed 3 --states-from-past 3",
    };

    private readonly Scratch scratch = new();
    private readonly Shell shell;

    public ReleasedPromisesTests()
    {
        shell = new(scratch.Root);
        var sample = File.ReadLines(Path.Combine(Places.Repository, "data", "simulated-prices.csv"));
        var lines = sample.Skip(2).Prepend("Date,JPY,GBP,EUR,CNY,Gold,BTC,DXY");
        scratch.Write("prices.csv", string.Join('\n', lines));
    }

    public static TheoryData<string> Releases => [.. FurtherResults.Keys];

    public static TheoryData<string, string> Scenarios
    {
        get
        {
            TheoryData<string, string> scenarios = [];
            foreach (string release in FurtherResults.Keys)
            {
                foreach (string file in Directory.GetFiles(PathOf(release, ""), "*.scenario.json"))
                {
                    scenarios.Add(release, Path.GetFileName(file).Split('.')[0]);
                }
            }

            return scenarios;
        }
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Releases))]
    public void Every_released_member_is_still_public(string release)
    {
        // The strict build holds these lists to the code.
        var lists = Directory
            .GetDirectories(Path.Combine(Places.Repository, "src"))
            .SelectMany(project => Directory.GetFiles(project, "PublicAPI.*.txt"));
        string[] listed = [.. lists.SelectMany(File.ReadLines)];
        var removed = listed.Where(line => line.StartsWith("*REMOVED*", StringComparison.Ordinal));

        Assert.Empty(removed);
        Assert.Empty(Lines(release, "public-surface.txt").Except(listed));
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void Every_released_flag_is_still_offered(string release)
    {
        var flagsByCommand = Lines(release, "flags.txt")
            .Select(line => line.Split(' '))
            .ToLookup(pair => pair[0], pair => pair[1]);

        foreach (var flags in flagsByCommand)
        {
            string[] help = shell.Spillover(flags.Key, "--help").Succeeded().Output.Split([' ', ',', '\n']);
            Assert.Empty(flags.Except(help));
        }
    }

    [Theory]
    [MemberData(nameof(Scenarios))]
    public void A_saved_scenario_gives_the_released_keys_and_numbers(string release, string name)
    {
        string flags = name == "everything" ? FurtherResults[release] : "";
        var released = JsonNode.Parse(File.ReadAllText(PathOf(release, $"{name}.results.json")))!.AsObject();
        var today = Analyze(release, name, $"--json {flags}").Json;

        // Warnings are prose, which may improve.
        Assert.IsType<JsonArray>(today["warnings"]);
        released.Remove("warnings");
        AssertKept(released, today);
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void The_released_files_are_still_written(string release)
    {
        Analyze(release, "everything", $"--out results {FurtherResults[release]}").Succeeded();

        var written = Directory.GetFiles(scratch["results"]).Select(Path.GetFileName);
        Assert.Empty(Lines(release, "files.txt").Except(written));
    }

    private static string PathOf(string release, string file) =>
        Path.Combine(Places.Repository, "tests", "Released", release, file);

    private static string[] Lines(string release, string file) => File.ReadAllLines(PathOf(release, file));

    /// <summary>Today's JSON may have more keys, and nothing else may differ.</summary>
    private static void AssertKept(JsonNode? released, JsonNode? today)
    {
        switch (released)
        {
            case JsonObject members:
                foreach (var (key, value) in members)
                {
                    Assert.True(today!.AsObject().ContainsKey(key), $"{members.GetPath()}.{key} is gone.");
                    AssertKept(value, today[key]);
                }

                break;
            case JsonArray items:
                Assert.Equal(items.Count, today!.AsArray().Count);
                foreach (var (position, item) in items.Index())
                {
                    AssertKept(item, today[position]);
                }

                break;
            case JsonValue value when value.TryGetValue(out double number):
                Assert.True(Math.Abs(number - (double)today!) < 1e-8, $"{value.GetPath()} was {number}, is {today}.");
                break;
            default:
                Assert.Equal(released?.ToJsonString(), today?.ToJsonString());
                break;
        }
    }

    private Outcome Analyze(string release, string name, string flags)
    {
        string scenario = PathOf(release, $"{name}.scenario.json");
        string[] words = flags.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return shell.Spillover(["analyze", "prices.csv", "--scenario", scenario, .. words]);
    }
}
