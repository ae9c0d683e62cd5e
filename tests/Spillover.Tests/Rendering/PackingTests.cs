using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Plotly.NET.CSharp;
using Spillover.Rendering;

namespace Spillover.Tests;

public class PackingTests
{
    [Fact]
    public void Steps_are_written_as_the_format_says()
    {
        // The steps 0, +1, a gap, −2 and +16 have the codes 1, 3, 0, 4 and 33.
        Assert.Equal("BDAEhB", Packing.Pack([0, 1, null, -1, 15]));
    }

    [Fact]
    public void Any_series_comes_back_as_it_was()
    {
        var random = new Random(1);
        long? Next(int position)
        {
            long size = (long)Math.Pow(10, random.Next(16));
            return position % 7 == 0 ? null : random.NextInt64(-size, size);
        }

        long?[] numbers = [.. Enumerable.Range(0, 2000).Select(Next)];
        Assert.Equal(numbers, Packing.Unpack(Packing.Pack(numbers)));
    }

    [Theory]
    [InlineData(1e-20)]
    [InlineData(1e-6)]
    [InlineData(1)]
    [InlineData(1e18)]
    public void A_packed_chart_unpacks_to_Plotly_s_own_figure(double scale)
    {
        var panel = Samples.Returns().Change((row, _, value) => row == 5 ? double.NaN : scale * value);
        var chart = Plot.Panels(panel).WithEvent("Vote", new(2020, 3, 1));
        AssertRoundTrip(chart);
    }

    [Fact]
    public void A_chart_made_and_styled_with_Plotly_NET_is_written_as_that_library_would()
    {
        double[] heights = [1, double.NaN, 1e-9];
        DateTime[] times = [new(2020, 1, 1, 9, 30, 0), new(2020, 1, 2), new(2020, 1, 3)];
        var colour = Plotly.NET.Color.fromHex("#123456");
        var own = Chart.Line<DateTime, double, string>(times, heights, Name: "</script>", LineColor: colour);
        var chart = Chart.Combine([own, Plot.Lines(Samples.Returns())]).WithSize(600, 300);
        AssertRoundTrip(own);
        AssertRoundTrip(chart);
        Assert.DoesNotContain('<', PackedFigure.Json(chart));
    }

    [Fact]
    public void The_traces_of_a_chart_share_one_copy_of_their_dates()
    {
        string json = PackedFigure.Json(Plot.Panels(Samples.Returns(n: 4)));
        Assert.Equal(4, Regex.Count(json, "\"x\":{\"packed\":0}"));
        Assert.Equal(5, JsonNode.Parse(json)!["series"]!.AsArray().Count);
    }

    private static void AssertRoundTrip(Plotly.NET.GenericChart chart)
    {
        var expected = ChartTests.Json(chart);
        var unpacked = JsonNode.Parse(PackedFigure.Unpacked(PackedFigure.Json(chart)).ToJsonString())!;
        Assert.True(JsonNode.DeepEquals(expected["data"], unpacked["data"]), "The traces differ.");
        Assert.True(JsonNode.DeepEquals(expected["layout"], unpacked["layout"]), "The layouts differ.");
    }
}
