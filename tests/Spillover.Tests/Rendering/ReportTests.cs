using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Spillover.Rendering;

namespace Spillover.Tests;

public class ReportTests
{
    private static readonly DateOnly Start = new(2020, 1, 1);

    [Fact]
    public void The_report_has_a_section_for_each_finding_in_the_order_of_the_list()
    {
        var analysis = Analysed(Samples.Returns());
        var outputs = new OutputOptions(FlagLine.Parse("--diffusion 3 --states-from-past 50"));
        var report = new AnalysisReport(analysis, outputs.Sections(analysis, withCheapFloor: false));
        var headings = Regex.Matches(report.ToHtml(), "<h2>(.*?)</h2>").Select(match => match.Groups[1].Value);
        Assert.Equal(report.Sections.Select(section => Markup.Escape(section.Heading)), headings);
    }

    [Fact]
    public void The_report_of_the_paper_s_size_stays_under_five_megabytes() =>
        Assert.InRange(Analysed(Samples.Returns(n: 6, rows: 2914)).ToHtml().Length, 3_700_000, 5_000_000);

    [Fact]
    public void A_notebook_shows_an_analysis_without_the_report_s_long_parts()
    {
        string html = ResultHtml.Offline.Of(Analysed(Samples.Returns()));
        Assert.Contains("Asset roles", html, StringComparison.Ordinal);
        Assert.Equal(["TCI"], Charts(html).Select(TitleOf));
        Assert.DoesNotContain("sp-player", html, StringComparison.Ordinal);
    }

    [Fact]
    public void An_unknown_result_shows_a_dated_table_as_a_chart()
    {
        var rows = Enumerable.Range(0, 200).Select(day => new object?[] { Start.AddDays(day), day / 2.0 });
        var table = ResultTable.FromRows("Stress", ["Date", "Level"], rows).WithNotes("Made up.");
        string html = ResultHtml.Offline.Of(new OwnResult(table));

        var line = Assert.Single(Charts(html))["data"]![0]!;
        Assert.Equal("2020-01-04", (string?)line["x"]![3]);
        Assert.Equal(1.5, (double?)line["y"]![3]);
        Assert.Contains("Made up.", html, StringComparison.Ordinal);
    }

    [Fact]
    public void An_unknown_result_in_long_form_gets_a_chart_for_each_column_of_numbers()
    {
        var returns = Samples.Returns(n: 2, rows: 80);
        var squares = new Panel(returns.Labels, returns.Timeline, [.. returns.Values.Select(r => r * r)], "Square");
        var charts = Charts(ResultHtml.Offline.Of(new OwnResult(ResultTable.ByDate("Mine", [returns, squares]))));

        Assert.Equal(["Mine: Data", "Mine: Square"], charts.Select(TitleOf));
        var second = charts[1]["data"]![1]!;
        Assert.Equal("S1", (string?)second["name"]);
        Assert.Equal(squares[7, 1], (double)second["y"]![7]!, tolerance: 0.01);
    }

    [Fact]
    public void A_list_of_dated_events_stays_a_table()
    {
        var rows = Enumerable.Range(0, 40).Select(row => new object?[] { Start.AddDays(row / 2), "Gold", row });
        var events = ResultTable.FromRows("Trades", ["Date", "Asset", "Size"], rows);
        Assert.Equal(TableHtml.Of(events), ResultHtml.Offline.Of(new OwnResult(events)));
    }

    [Fact]
    public void The_grid_of_pairs_shows_each_pair_s_net_spillover()
    {
        var rolling = ConnectednessSeries.Rolling(Samples.Returns(), window: 100, lags: 1);
        var traces = ChartTests.Json(Plot.Pairs(rolling, [("S2", "S0")]))["data"]!;
        double expected = rolling.Table(0)["S0", "S2"] - rolling.Table(0)["S2", "S0"];
        Assert.Equal("S2 → S0", (string?)traces[0]!["name"]);
        Assert.Equal(expected, (double)traces[0]!["y"]![0]!, tolerance: 0.001);
        Assert.Equal(4, ChartTests.Json(Plot.Pairs(rolling, count: 4))["data"]!.AsArray().Count);
    }

    internal static Analysis Analysed(Panel returns) =>
        new Scenario { Transform = Transform.None, Lags = 1 }.Run(returns);

    internal static JsonNode[] Charts(string html)
    {
        var queued = Regex.Matches(html, @"\.push\(\[""sp\w+"", (.*?)\]\);</script>");
        return [.. queued.Select(chart => PackedFigure.Unpacked(chart.Groups[1].Value))];
    }

    private static string? TitleOf(JsonNode chart) => (string?)chart["layout"]!["title"]!["text"];

    private sealed class OwnResult(params ResultTable[] tables) : IResult
    {
        public IReadOnlyList<ResultTable> ToTables() => tables;
    }
}
