using System.Text.RegularExpressions;

namespace Spillover.Tests;

public partial class FlagTests
{
    private static readonly Dictionary<string, IReadOnlyList<Flag>> Lists = new()
    {
        ["scenario"] = ScenarioFlags.All,
        ["output"] = OutputOptions.Flags,
        ["comparison"] = [.. ComparisonFlags.All, ComparisonFlags.Scenario],
        ["reading"] = ReadFlags.All,
    };

    /// <summary>With SPILLOVER_REWRITE=1 it writes the tables first.</summary>
    [Fact]
    public void The_manual_lists_the_flags_as_they_are_declared()
    {
        string path = Path.Combine(Places.Repository, "docs", "command-line.md");
        string expected = FlagTable().Replace(File.ReadAllText(path), found => TableOf(found.Groups["list"].Value));
        if (Environment.GetEnvironmentVariable("SPILLOVER_REWRITE") == "1")
        {
            File.WriteAllText(path, expected);
        }

        Assert.Equal(
            Lists.Keys.Order(),
            FlagTable().Matches(expected).Select(found => found.Groups["list"].Value).Order()
        );
        Assert.True(expected == File.ReadAllText(path), $"Run this test with SPILLOVER_REWRITE=1 to renew {path}.");
    }

    [Fact]
    public void A_flag_at_its_stated_default_changes_nothing()
    {
        foreach (var flag in ScenarioFlags.All.Where(flag => flag.Default is not null))
        {
            string needed = flag.Needs is null ? "" : $"{flag.Needs.Flag} {flag.Needs.Value ?? "5"} ";

            var without = ScenarioFlags.Apply(new(), FlagLine.Parse(needed));
            var with = ScenarioFlags.Apply(new(), FlagLine.Parse($"{needed}{flag.Name} {flag.Default}"));

            Assert.Equal(without, with);
        }
    }

    [Theory]
    [InlineData("--block 5", "--block: It needs --bootstrap.")]
    [InlineData("--weights free", "--weights: It needs --portfolios.")]
    [InlineData("--band-convention full-cycle", "--band-convention: It needs --bands.")]
    [InlineData("--model r2 --kappa1 0.9", "--kappa1: It needs --model tvp.")]
    [InlineData("--horizon 0", "--horizon: The horizon is 0.")]
    [InlineData("--closure shut", "--closure: 'shut' is not one of the choices. Use uniform, others,")]
    [InlineData("--pairs --no-rolling", "--pairs needs rolling results.")]
    public void A_wrong_flag_is_named_with_its_remedy(string flags, string message) =>
        Refused(() => new AnalysisRequest(new(), FlagLine.Parse(flags)), message);

    private static string TableOf(string list)
    {
        var rows = Lists[list].Select(Row);
        return $"<!-- flags: {list} -->\n\n| flag | meaning | needs | default |\n|---|---|---|---|\n{string.Concat(rows)}";
    }

    private static string Row(Flag flag)
    {
        static string Code(object? text) => text is null ? "" : $"`{text}`".Replace("|", "\\|");
        string usage = $"{flag.Name} {flag.Value}".TrimEnd();
        return $"| {Code(usage)} | {flag.Purpose} | {Code(flag.Needs)} | {Code(flag.Default)} |\n";
    }

    [GeneratedRegex(@"<!-- flags: (?<list>\w+) -->\n\n(\|.*\n)+")]
    private static partial Regex FlagTable();
}
