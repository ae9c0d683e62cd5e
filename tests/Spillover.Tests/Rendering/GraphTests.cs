using System.Drawing;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Spillover.Rendering;

namespace Spillover.Tests;

public class GraphTests
{
    [Fact]
    public void The_network_follows_the_caption_of_figure_2()
    {
        string svg = Samples.Energy.NetNetwork().ToSvg();
        var circles = Elements(svg, "circle");
        Assert.Equal(
            [Palette.Transmitter, Palette.Transmitter, Palette.Receiver],
            circles.Select(circle => (string?)circle.Attribute("fill"))
        );
        Assert.True((double)circles[0].Attribute("r")! > (double)circles[^1].Attribute("r")!);

        var thinnestFirst = Elements(svg, "path").OrderBy(path => (double)path.Attribute("stroke-width")!);
        Assert.Equal(["0,2", "0,1", "1,2"], thinnestFirst.Select(EdgeOf));
        Assert.Equal(3, Elements(svg, "polygon").Length);
    }

    [Fact]
    public void Restarts_are_dashed_and_include_the_self_loop()
    {
        string svg = Samples.Energy.NetNetwork().SourceTracingKernel().ToSvg();
        Assert.Equal(["0,0", "0,1", "0,2"], DashedEdges(svg));
    }

    [Theory]
    [InlineData(10, 0)]
    [InlineData(11, 11)]
    public void Layers_take_over_from_the_ring_past_ten_nodes(int nodes, int boxes) =>
        Assert.Equal(boxes, Boxes(Samples.Market(nodes).Connectedness(10).NetNetwork().ToSvg()).Length);

    [Fact]
    public void Upstream_is_up_whichever_way_the_walk_runs()
    {
        var network = Samples.Energy.NetNetwork();
        var forward = new KernelOptions { Orientation = Orientation.Forward };
        GraphPicture[] pictures =
        [
            GraphPictures.Of(network, GraphLayout.Layered),
            GraphPictures.Of(network.Graph(), GraphLayout.Layered),
            GraphPictures.Of(network.SourceTracingKernel(), GraphLayout.Layered),
            GraphPictures.Of(network.SourceTracingKernel(forward), GraphLayout.Layered),
        ];
        Assert.All(pictures, picture =>
        {
            var boxes = Boxes(picture.Svg);
            Assert.True(boxes[0].Bottom < boxes[1].Top, "Oil is above Gas.");
            Assert.True(boxes[1].Bottom < boxes[2].Top, "Gas is above Power.");
        });
    }

    [Fact]
    public void In_a_dense_network_no_receiver_is_above_the_largest_transmitter_and_no_node_is_adrift()
    {
        var table = Samples.Market(30).Connectedness(10);
        string svg = table.NetNetwork().ToSvg();
        var boxes = Boxes(svg);
        float leader = boxes[table.Labels.IndexOf(table.Net.Highest)].Top;
        Assert.All(boxes.Where((_, asset) => table.Net[asset] < 0), box => Assert.True(box.Top > leader));

        var ends = Elements(svg, "path").SelectMany(path => EdgeOf(path).Split(','));
        Assert.Equal(30, ends.Distinct().Count());
    }

    [Fact]
    public void In_any_layered_graph_boxes_stay_apart_and_each_arrow_ends_on_its_own()
    {
        // A layout takes some milliseconds, so a fifth of the usual tables must do.
        List<ConnectednessTable> tables = [];
        Samples.ForAllTables(tables.Add);
        foreach (var table in tables.Take(tables.Count / 5))
        {
            var network = table.NetNetwork();
            var everyCell = WeightedGraph.Checked(table.Labels, [.. table.Percent.Select(cell => cell / 100)], "");
            CheckGeometry(GraphPictures.Of(network, GraphLayout.Layered).Svg);
            CheckGeometry(GraphPictures.Of(network.SourceTracingKernel(), GraphLayout.Layered).Svg);
            CheckGeometry(GraphPictures.Of(everyCell, GraphLayout.Layered).Svg);
        }
    }

    [Theory]
    [InlineData(GraphLayout.Ring)]
    [InlineData(GraphLayout.Layered)]
    public void A_graph_is_displayed_as_an_image_whose_names_stay_text(GraphLayout layout)
    {
        var table = new ConnectednessTable(new(["</svg>", "R&D \"€\"", "黄金"]), Samples.Energy.Percent, "");
        string html = Show.Graph(table.NetNetwork(), layout).Html;
        Assert.DoesNotContain("<svg", html, StringComparison.Ordinal);

        var labels = Elements(ImagesIn(html)[0], "text").Select(text => ((XText)text.FirstNode!).Value);
        Assert.Superset(table.Assets.ToHashSet(), labels.ToHashSet());
    }

    internal static string[] ImagesIn(string html)
    {
        var sources = Regex.Matches(html, "src=\"data:image/svg\\+xml;base64,([^\"]+)\"");
        return [.. sources.Select(source => Encoding.UTF8.GetString(Convert.FromBase64String(source.Groups[1].Value)))];
    }

    internal static IEnumerable<string> DashedEdges(string svg) =>
        Elements(svg, "path").Where(path => path.Attribute("stroke-dasharray") is not null).Select(EdgeOf).Order();

    private static void CheckGeometry(string svg)
    {
        var boxes = Boxes(svg);
        Assert.All(boxes, box => Assert.Single(boxes, box.IntersectsWith));
        foreach (var head in Elements(svg, "polygon"))
        {
            var target = boxes[(int)Numbers(EdgeOf(head))[1]];
            float[] tip = Numbers(head.Attribute("points")!.Value);
            Assert.True(RectangleF.Inflate(target, 2, 2).Contains(tip[0], tip[1]), svg);
        }
    }

    private static float[] Numbers(string text) =>
        [.. text.Split(',', ' ').Select(number => float.Parse(number, CultureInfo.InvariantCulture))];

    private static XElement[] Elements(string svg, string name) =>
        [.. XElement.Parse(svg).Descendants().Where(element => element.Name.LocalName == name)];

    private static string EdgeOf(XElement part) => part.Parent!.Attribute("data-edge")!.Value;

    private static RectangleF[] Boxes(string svg)
    {
        static RectangleF BoxOf(XElement rect)
        {
            float Value(string name) => (float)rect.Attribute(name)!;
            return new(Value("x"), Value("y"), Value("width"), Value("height"));
        }

        return Array.ConvertAll(Elements(svg, "rect"), BoxOf);
    }
}
