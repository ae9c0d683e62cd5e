using System.Xml.Linq;
using Plotly.NET.CSharp;
using Spillover.Rendering;

namespace Spillover.Tests;

public sealed class PrintTests : IDisposable
{
    private static readonly string[] Names = ["Łódź", "Αθήνα", "Москва", "<b>&x_{1}"];
    private static readonly Panel Returns = Samples.Returns(rows: 200);

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_bar_is_as_high_as_its_value_on_the_axis_and_names_stay_text()
    {
        var values = new AssetValues(new Labels(Names), [4, 1, 2, 3], "NET", "percent");
        var svg = Svg(Plot.Bars("Leaders", values));
        Assert.Equal("84mm", (string?)svg.Attribute("width"));
        Assert.Superset(
            new HashSet<string>([.. Names, "Leaders", "percent"]),
            Texts(svg).Select(text => text.Value).ToHashSet()
        );

        double HeightOfTick(string label) => (double)Texts(svg).Single(text => text.Value == label).Attribute("y")!;
        double pointsPerUnit = (HeightOfTick("0") - HeightOfTick("4")) / 4;
        var bars = Paths(svg).Where(path => (string?)path.Attribute("fill") == "#1f4e79");
        Assert.Equal([4, 1, 2, 3], bars.Select(bar => Math.Round(HeightOf(bar) / pointsPerUnit, 2)));
    }

    [Fact]
    public void Twelve_lines_differ_in_dashes_or_in_their_shade_of_grey()
    {
        var lines = Paths(Svg(Plot.Lines(Samples.Returns(n: 12, rows: 200)))).Where(path => Corners(path).Length > 100);
        (string? Dashes, int Grey) LookOf(XElement line)
        {
            byte[] rgb = Convert.FromHexString(line.Attribute("stroke")!.Value[1..]);
            double grey = (0.299 * rgb[0]) + (0.587 * rgb[1]) + (0.114 * rgb[2]);
            return ((string?)line.Attribute("stroke-dasharray"), (int)(grey / 64));
        }

        Assert.Equal(12, lines.Select(LookOf).Distinct().Count());
    }

    [Fact]
    public void Every_kind_of_chart_is_saved_with_its_mark_of_simulated_data_and_its_events()
    {
        var analysis = ReportTests.Analysed(Returns.AsSimulated());
        var rolling = analysis.Rolling;
        Plotly.NET.GenericChart[] dated =
        [
            Plot.Lines(rolling.Tci),
            Plot.Pairs(rolling),
            Plot.HeatMap(rolling.Net),
            Plot.AgainstChance(rolling, analysis.ChanceFloor(new() { Draws = 10 })),
            Plot.Timelines("States", rolling.States().ViralUpper),
        ];
        Plotly.NET.GenericChart[] undated =
        [
            Plot.Scatter(analysis.Roles.Net, analysis.Roles.OutFlow),
            Plot.Intervals(analysis.Jackknife(), Measure.Net),
        ];

        Assert.All(dated, chart => Assert.Contains("Vote", Words(chart.WithEvent("Vote", rolling.Dates[50]))));
        Assert.All([.. dated, .. undated], chart =>
            Assert.Contains("(simulated data)", Words(chart), StringComparison.Ordinal)
        );
        Assert.All([.. dated, .. undated], chart =>
            Assert.True(new FileInfo(chart.SavePdf(scratch["chart.pdf"])).Length > 5000)
        );
    }

    [Fact]
    public void A_heat_map_has_a_colour_bar_that_is_wide_enough_to_see()
    {
        var topColour = Paths(Svg(Plot.HeatMap(Returns))).Where(path => (string?)path.Attribute("fill") == "#fde725");
        double WidthOf(XElement path) =>
            Extent.Of(Corners(path).Select(corner => Peers.Number(corner.Split(',')[0])))!.Value.Length;
        Assert.InRange(topColour.Max(WidthOf), 6, 12);
    }

    [Fact]
    public void Flat_and_empty_series_and_a_single_date_still_get_axes()
    {
        Panel[] odd = [Returns.Change((_, _, _) => 3), Returns.Change((_, _, _) => double.NaN), Returns.Slice(0, 1)];
        Assert.All(odd, panel => Assert.Contains("S3", Words(Plot.Lines(panel)), StringComparison.Ordinal));
        Assert.All(odd, panel => Assert.Contains("S3", Words(Plot.HeatMap(panel)), StringComparison.Ordinal));
    }

    [Fact]
    public void A_PDF_embeds_its_font_and_gives_back_the_names_of_a_network()
    {
        var table = ConnectednessTable.FromPercent(Names[..3], Samples.Rows([85, 10, 5], [30, 60, 10], [15, 40, 45]));
        string pdf = table.NetNetwork().SavePdf(scratch["network.pdf"]);
        string text = Programs.Run("pdftotext", scratch.Root, pdf, "-");
        Assert.All(Names[..3], name => Assert.Contains(name, text, StringComparison.Ordinal));
        Assert.Matches("Liberation Sans.* yes yes yes", Programs.Run("pdffonts", scratch.Root, pdf));
    }

    [Fact]
    public void Only_a_letter_that_the_font_lacks_gets_a_warning()
    {
        string? WarningFor(params string[] names)
        {
            var bars = AssetCharts.Bars("", new AssetValues(new Labels(names), names.Select(_ => 1.0), "NET"));
            return FigureFiles.FontWarning([FigureArtwork.Of(bars)]);
        }

        Assert.Null(WarningFor(Names));
        Assert.StartsWith("The figures' font lacks 京, 東.", WarningFor("Oslo", "東京"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_restyled_chart_and_an_absurd_width_are_refused()
    {
        var chart = Plot.Lines(Returns);
        Assert.Throws<SpilloverException>(() => chart.SavePdf(scratch["chart.pdf"], millimetres: 8.4));
        Assert.Throws<SpilloverException>(() => chart.WithSize(600, 300).SavePdf(scratch["chart.pdf"]));
        Assert.Empty(Directory.GetFiles(scratch.Root));
    }

    private static IEnumerable<XElement> Texts(XElement svg) => svg.Descendants(svg.Name.Namespace + "text");

    private static IEnumerable<XElement> Paths(XElement svg) => svg.Descendants(svg.Name.Namespace + "path");

    private static string[] Corners(XElement path) => path.Attribute("d")!.Value.Trim('M', 'Z').Split(' ');

    private static double HeightOf(XElement path)
    {
        double[] heights = [.. Corners(path).Select(corner => Peers.Number(corner.Split(',')[1]))];
        return heights.Max() - heights.Min();
    }

    private XElement Svg(Plotly.NET.GenericChart chart) => XElement.Load(chart.SaveSvg(scratch["chart.svg"]));

    private string Words(Plotly.NET.GenericChart chart) =>
        string.Join(' ', Texts(Svg(chart)).Select(text => text.Value));
}
