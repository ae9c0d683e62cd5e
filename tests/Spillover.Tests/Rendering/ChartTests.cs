using System.Text.Json.Nodes;
using Deedle;
using Spillover.Rendering;
using GenericChart = Plotly.NET.GenericChart;

namespace Spillover.Tests;

public class ChartTests
{
    private static readonly Panel Returns = Samples.Returns(n: 3, rows: 200);

    [Fact]
    public void A_frame_draws_as_the_panel_that_it_came_from()
    {
        var frame = Returns.ToFrame();
        Assert.Equal(Traces(Plot.Lines(Returns)), Traces(Plot.Lines(frame)));
        Assert.Equal(Traces(Plot.Panels(Returns)), Traces(Plot.Panels(frame)));
        Assert.Equal("2020-01-01", (string?)Json(Plot.Lines(frame["S1"]))["data"]![0]!["x"]![0]);
    }

    [Fact]
    public void An_asset_whose_name_has_an_arrow_is_not_drawn_as_a_pair()
    {
        var rates = Panel.FromColumns([("EUR → USD", Returns["S1"]), ("GBP → USD", Returns["S2"])]);
        var line = FirstLine(Plot.Panels(rates));
        Assert.False(line.FillsToZero);
        Assert.Equal(Palette.Of("EUR → USD"), line.Colour);
    }

    [Fact]
    public void Flows_between_assets_are_shaded_to_zero_even_after_they_are_cut()
    {
        var rolling = ReportTests.Analysed(Returns).Rolling;
        Assert.True(FirstLine(Plot.Panels(rolling.NetPairwise().Slice(0, 10))).FillsToZero);
        Assert.False(FirstLine(Plot.Panels(rolling.PairwiseIndex())).FillsToZero);
    }

    [Fact]
    public void Variants_of_the_index_share_one_chart_and_assets_get_one_each_whatever_the_title()
    {
        var tci = ReportTests.Analysed(Samples.Returns(rows: 400)).Rolling.Tci;
        var variants = Panel.Join(("One", tci), ("Another", tci));
        var assets = Returns.WithColumns([("S1", Returns["S1"]), ("S2", Returns["S2"])], "TCI Fund's holdings");
        Assert.False(CurveCharts.Fitting(Curves.Of(variants)).IsGrid);
        Assert.True(CurveCharts.Fitting(Curves.Of(assets)).IsGrid);
    }

    [Fact]
    public void Years_are_put_in_order_and_get_whole_ticks()
    {
        var chart = Json(Plot.Lines(new Series<int, double>([2021, 2019, 2020], [3.0, 1.0, 2.0])));
        Assert.Equal([2019, 2020, 2021], Numbers(chart["data"]![0]!["x"]));
        Assert.Equal([1, 2, 3], Numbers(chart["data"]![0]!["y"]));
        Assert.Equal(1, (int?)chart["layout"]!["xaxis"]!["dtick"]);
    }

    [Fact]
    public void Names_as_keys_stay_text_and_keep_their_order()
    {
        var chart = Json(Plot.Lines(new Series<string, double>(["2020-1", "<b>"], [1.0, 2.0])));
        Assert.Equal("category", (string?)chart["layout"]!["xaxis"]!["type"]);
        Assert.Equal(["2020-1", "&lt;b&gt;"], chart["data"]![0]!["x"]!.AsArray().Select(key => (string?)key));
    }

    [Fact]
    public void Two_series_are_scattered_by_key_and_not_by_position()
    {
        var x = new Series<string, double>(["A", "B", "C"], [1.0, 2.0, 3.0]);
        var y = new Series<string, double>(["C", "A"], [30.0, 10.0]);
        var points = Json(Plot.Scatter(x, y))["data"]![0]!;
        Assert.Equal([1, 3], Numbers(points["x"]));
        Assert.Equal([10, 30], Numbers(points["y"]));
    }

    [Fact]
    public void A_column_of_text_is_refused_by_name()
    {
        var frame = Frame.FromRecords(new[] { new { Market = "Gold", Value = 1.0 } });
        var error = Assert.Throws<SpilloverException>(() => Plot.Bars("", frame));
        Assert.StartsWith("Column 'Market' holds 'Gold'", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Only_a_signed_heat_map_centres_on_zero()
    {
        var sizes = Returns.Change((_, _, value) => Math.Abs(value));
        Assert.Equal(0, (int?)Json(Plot.HeatMap(Returns))["data"]![0]!["zmid"]);
        Assert.Null(Json(Plot.HeatMap(sizes))["data"]![0]!["zmid"]);
    }

    [Fact]
    public void An_event_marks_every_cell_of_a_copy_and_is_named_once()
    {
        var plain = Plot.Panels(Returns);
        var shapes = Shapes(plain.WithEvent("<Vote>", new(2020, 3, 1)));
        Assert.Equal(["x", "x2", "x3"], shapes.Select(shape => (string?)shape!["xref"]));
        Assert.Equal(["&lt;Vote&gt;", null, null], shapes.Select(shape => (string?)shape!["label"]?["text"]));
        Assert.Empty(Shapes(plain));
    }

    [Fact]
    public void Events_and_periods_do_not_stretch_the_chart_past_its_dates()
    {
        var chart = Plot.Lines(Returns)
            .WithEvent("Earlier", new(2008, 9, 15))
            .WithPeriod("Overlapping", new(2019, 1, 1), new(2020, 2, 1))
            .WithPeriod("Later", new(2030, 1, 1), new(2031, 1, 1));
        var shade = Assert.Single(Shapes(chart))!;
        Assert.Equal("2020-01-01", (string?)shade["x0"]);
        Assert.Equal("2020-02-01", (string?)shade["x1"]);
    }

    [Fact]
    public void A_chart_without_dates_and_a_backward_period_are_refused()
    {
        var bars = Plot.Bars("NET", Samples.Energy.Net);
        var lines = Plot.Lines(Returns);
        Assert.Throws<SpilloverException>(() => bars.WithEvent("Vote", new(2020, 3, 1)));
        Assert.Throws<SpilloverException>(() => lines.WithPeriod("Spring", new(2020, 6, 1), new(2020, 3, 1)));
    }

    internal static JsonNode Json(GenericChart chart) => JsonNode.Parse(GenericChart.toFigureJson(chart))!;

    internal static double[] Numbers(JsonNode? array) => [.. array!.AsArray().Select(number => (double)number!)];

    private static LineLayer FirstLine(GenericChart chart) =>
        (LineLayer)PlotlyChart.FigureOf(chart)!.Subplots[0].Layers[0];

    private static string Traces(GenericChart chart) => Json(chart)["data"]!.ToJsonString();

    private static JsonArray Shapes(GenericChart chart) => Json(chart)["layout"]!["shapes"]?.AsArray() ?? [];
}
