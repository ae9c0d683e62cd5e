using System.IO.Compression;
using System.Text.RegularExpressions;

namespace Spillover.EndToEnd;

public sealed class RecordTests : IDisposable
{
    private static readonly string Prices = Places.Input("unwarned/clean.csv");

    private readonly Scratch scratch = new();
    private readonly Shell shell;

    public RecordTests() => shell = new(scratch.Root);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_referee_reruns_the_authors_analysis_and_is_told_what_needs_the_prices()
    {
        string[] choices = ["--transform", "log", "--from", "2005-06-01", "--window", "150"];
        var authors = shell.Spillover(["analyze", Prices, "--json", "--record", "study.record", .. choices]).Json;

        var referees = shell.Spillover("analyze", "study.record", "--json", "--out", "results").Json;

        Assert.Equal(("prices", "record"), ((string?)authors["source"], (string?)referees["source"]));
        Assert.Equal((double)authors["tci"]!, (double)referees["tci"]!, 1e-10);
        Assert.Equal((double)authors["rolling"]!["tci"]![0]!, (double)referees["rolling"]!["tci"]![0]!, 1e-6);
        Assert.EndsWith(",record", File.ReadLines(scratch["results/rolling.csv"]).Last(), StringComparison.Ordinal);
        shell.Spillover("analyze", "study.record", "--transform", "simple").Failed(1, "--transform needs the prices");
        shell.Spillover("analyze", "study.record", "--window", "60").Failed(1, "W = 60", "W = 150");
        shell.Spillover("analyze", "study.record", "--summary").Failed(1, "The summary table needs the prices");
    }

    [Fact]
    public void With_no_prices_the_paper_comes_from_its_record_unless_the_sample_is_asked_for()
    {
        const int Gold = 4;
        var sameDay = shell.Spillover("analyze", "--paper", "--horizon", "1", "--json").Json;
        var simulated = shell.Spillover("analyze", "--paper", "--simulated", "--json").Json;
        var verified = shell.Spillover("verify", "--json").Json;

        Assert.Equal(-0.40, (double)sameDay["net"]![Gold]!, 5e-3);
        Assert.Equal(
            ["record", "simulated", "record"],
            new[] { sameDay, simulated, verified }.Select(json => (string?)json["source"])
        );
        var sources = verified["figures"]!.AsArray().CountBy(figure => (string)figure!["source"]!);
        Assert.Equal([("recorded", 49), ("recomputed", 195)], sources.Select(count => (count.Key, count.Value)));
        shell.Spillover("analyze").Failed(2, "your files, or --paper");
        shell.Spillover("analyze", Prices, "--simulated").Failed(2, "need --paper");
    }

    [Theory]
    [InlineData("python", "/usr/bin/python3")]
    [InlineData("r", "Rscript")]
    public void The_manuals_lines_read_a_record(string language, string program)
    {
        Shell.RequireFullRun();
        var ours = shell.Spillover("analyze", Prices, "--lags", "1", "--json", "--record", "study.record").Json;
        string manual = File.ReadAllText(Path.Combine(Places.Repository, "docs", "records.md"));
        string lines = Regex.Match(manual, $"```{language}\n(.*?)```", RegexOptions.Singleline).Groups[1].Value;

        string printed = shell.Run(program, scratch.Write("read.txt", lines)).Succeeded().Output;

        double meanTci = double.Parse(printed.Split(' ')[^1], CultureInfo.InvariantCulture);
        Assert.Equal(ours["rolling"]!["tci"]!.AsArray().Average(tci => (double)tci!), meanTci, 1e-6);
    }

    [Fact]
    public void The_recorded_results_are_those_that_the_notebooks_give_on_the_prices()
    {
        shell.Spillover("record", "--data", Places.Reference("prices"), "--out", "fresh").Succeeded();

        var shipped = RecordedCells(Path.Combine(Places.Repository, "data", "paper.record"));
        var fresh = RecordedCells(scratch["fresh/paper.record"]);

        Assert.InRange(shipped.Count, 500, int.MaxValue);
        Assert.Equal(fresh.Count, shipped.Count);
        foreach (var (expected, cell) in fresh.Zip(shipped))
        {
            if (expected is JsonValue value && value.TryGetValue(out double number))
            {
                Assert.Equal(number, (double)cell!, 1e-4);
            }
            else
            {
                Assert.Equal((string?)expected, (string?)cell);
            }
        }
    }

    private static List<JsonNode?> RecordedCells(string path)
    {
        using var zip = ZipFile.OpenRead(path);
        var results = JsonNode.Parse(zip.GetEntry("record.json")!.Open())!["samples"]![0]!["results"]!.AsArray();
        var rows = results.SelectMany(result => result!["rows"]!.AsArray().Prepend(result["columns"]));
        return [.. rows.SelectMany(row => row!.AsArray())];
    }
}
