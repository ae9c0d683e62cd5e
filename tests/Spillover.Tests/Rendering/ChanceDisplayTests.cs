using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Spillover.Rendering;

namespace Spillover.Tests;

public class ChanceDisplayTests
{
    private static readonly Analysis Analysis = ReportTests.Analysed(Samples.Returns(rows: 600));

    [Fact]
    public void The_rolling_chart_has_the_floor_in_its_band_and_the_corrected_line()
    {
        var floor = Analysis.ChanceFloor(new() { Draws = 20 });
        var jackknife = Analysis.JackknifeRolling();
        var traces = ChartTests.Json(Plot.AgainstChance(Analysis.Rolling, floor, jackknife))["data"]!.AsArray();
        double First(string name)
        {
            var trace = traces.Last(trace => ((string)trace!["name"]!).StartsWith(name, StringComparison.Ordinal));
            return (double)trace!["y"]![0]!;
        }

        Assert.Equal(floor.RollingTci!.Value, First("Chance floor, with"), tolerance: 0.001);
        Assert.Equal(floor.RollingTci95!.Value, First("Chance floor, 95%"), tolerance: 0.001);
        Assert.Equal(jackknife.Corrected.Tci[0, 0], First("Corrected"), tolerance: 0.001);
        Assert.Equal(Analysis.Rolling.Tci[0, 0], First("TCI"), tolerance: 0.001);
    }

    [Fact]
    public void The_graph_dots_the_doubtful_edges_and_the_table_stars_the_others()
    {
        var jackknife = Analysis.Jackknife();
        var edges = GraphPictures.Edges(Analysis.Network.Positive, "");
        var bySignificance = edges.ToLookup(edge => jackknife.IsSignificant(edge.From, edge.To));
        Assert.Equal(2, bySignificance.Count);

        string svg = GraphTests.ImagesIn(Show.Graph(jackknife).Html)[0];
        Assert.Equal(bySignificance[false].Select(edge => $"{edge.From},{edge.To}"), GraphTests.DashedEdges(svg));

        var starred = EdgeWarnings.Of(jackknife).Starred(Analysis.Table);
        Assert.All(bySignificance[true], edge => Assert.NotNull(starred.Mark(edge.To, edge.From + 1)));
        Assert.Equal(bySignificance[true].Count(), Regex.Count(TableHtml.Of(starred), @">\*</small>"));
    }

    [Fact]
    public void The_explorer_knows_each_window_s_doubtful_edges()
    {
        var jackknife = Analysis.JackknifeRolling();
        string html = Show.Explorer(Analysis.Rolling, jackknife).Html;
        var data = JsonNode.Parse(Regex.Match(html, @"explorer\(root, (\{.*\})\)\);").Groups[1].Value)!;
        double[][] doubtful =
        [
            .. data["doubtful"]!.AsArray().Select(cell => ChartTests.Numbers(PackedSeries.Read(cell!))),
        ];

        // Each trusted edge clears two cells.
        var trusted = Enumerable
            .Range(0, Analysis.Rolling.Count)
            .Select(date => doubtful.Count(cell => cell[date] == 0) / 2.0);
        Assert.Equal(jackknife.EdgeCount.Values, trusted);
    }

    [Fact]
    public void The_jackknife_of_another_analysis_is_refused()
    {
        var other = ReportTests.Analysed(Samples.Returns(rows: 150)).JackknifeRolling();
        Assert.Throws<SpilloverException>(() => Show.Explorer(Analysis.Rolling, other));
    }
}
