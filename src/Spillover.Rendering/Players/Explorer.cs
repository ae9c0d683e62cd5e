using System.Text;

namespace Spillover.Rendering;

/// <summary>A series of tables under a date slider. The markup shows one window, and a script refills it.</summary>
internal sealed class Explorer
{
    public const int MostAssets = 25;

    /// <summary>At up to three characters a number, this keeps the display under 2 MB.</summary>
    private const int MostNumbers = 450_000;

    private static readonly Measure[] Roles =
    [
        Measure.Net,
        Measure.OutFlow,
        Measure.ViralCentrality,
        Measure.PageRankOutFlow,
    ];

    private readonly ConnectednessSeries series;
    private readonly int size;
    private readonly int stride;

    /// <summary>The positions of the windows that are included.</summary>
    private readonly int[] windows;

    /// <summary>For each included window; null if it is not known which edges differ from zero.</summary>
    private readonly EdgeWarnings[]? doubts;

    public Explorer(ConnectednessSeries series, RollingJackknife? jackknife = null)
    {
        size = series.Assets.Count;
        if (size > MostAssets)
        {
            throw new SpilloverException(
                $"The explorer draws every edge, so it takes up to {MostAssets} assets, and there are {size}. "
                    + "Explore series.Grouped(...), or fewer assets."
            );
        }

        this.series = series;
        stride = 1 + (int)((long)series.Count * size * (size + Measures.All.Length) / MostNumbers);
        windows = [.. Enumerable.Range(0, series.Count).Where(position => position % stride == 0)];
        doubts = EdgeWarnings.ByWindow(series, jackknife) is { } doubtsOf ? [.. windows.Select(doubtsOf)] : null;
    }

    private Labels Labels => series.Tables.Labels;

    public string ToHtml()
    {
        int first = Enumerable.Range(0, series.Count).Except(series.Missing).First();
        var table = new ConnectednessTable(Labels, series.Table(first).Percent, "Connectedness");
        var roles = Array.ConvertAll(Roles, measure => series[measure].Row(first).Named(measure.Label()));

        string heading = Caption(Labels.Caption($"TCI, percent. {series.Summary.TrimEnd('.')}"));
        string details =
            $"<div class=\"sp-columns\">{Graph(table.NetNetwork()).Image()}"
            + $"<div data-roles>{TableHtml.Of(ResultTable.ByAsset("Roles", roles))}</div></div>"
            + TableHtml.Of(table.ToTable())
            + Notes(Legend());
        var player = new Player("explorer", Data(), windows.Length, "Date", series.Tables.Timeline.Label(first));
        return player.Between(heading + TciLine(), details);
    }

    /// <summary>A ring, whose nodes keep their places, with an edge ready for each direction of every pair.</summary>
    private GraphPicture Graph(NetNetwork network)
    {
        var present = GraphPictures.Edges(network.Positive, " points").ToDictionary(edge => (edge.From, edge.To));
        List<GraphEdge> edges = [];
        for (int from = 0; from < size; from++)
        {
            foreach (int to in Enumerable.Range(0, size).Where(to => to != from))
            {
                var waiting = new GraphEdge(from, to, Strength: 0, "", "") { Look = EdgeLook.Hidden };
                edges.Add(present.GetValueOrDefault((from, to), waiting) with { Label = "" });
            }
        }

        string title = Labels.Caption(GraphPictures.NetworkTitle);
        var ring = new RingSvg(GraphPictures.Nodes(network), edges) { FixedEnds = true, FixedHeads = true };
        return new(title, ring.Draw(title), []);
    }

    private IEnumerable<string> Legend()
    {
        string doubt = doubts is null ? "" : $" {EdgeWarnings.Legend}";
        string weak = size > RingSvg.Crowded ? " Edges under a fifth of the strongest are not drawn." : "";
        string thinning = stride > 1 ? $" One window in {stride} is included." : "";
        return
        [
            GraphPictures.NetworkLegend(layered: false) + doubt + weak,
            "Drag the slider, click the chart, or use the arrow, Page, Home and End keys." + thinning,
            .. series.Notes,
        ];
    }

    /// <summary>ExplorerData, in assets/globals.d.ts.</summary>
    private object Data()
    {
        var tables = series.Tables;
        var cells = Enumerable.Range(0, size * size);
        return new
        {
            names = series.Assets,
            receiverColour = Palette.Receiver,
            transmitterColour = Palette.Transmitter,
            dates = windows.Select(tables.Timeline.Label),
            unstable = Enumerable
                .Range(0, windows.Length)
                .Where(i => tables.States[windows[i]] == WindowState.Unstable),
            tci = Packed(series.Tci)[0],
            table = cells.Select(cell => Packed(window => tables[window][cell], decimals: 2)),
            to = Packed(series.To),
            from = Packed(series.From),
            roles = Roles.Select(measure => Packed(series[measure])),
            doubtful = doubts is null ? [] : cells.Select(PackedDoubts),
        };
    }

    private PackedSeries[] Packed(Panel panel)
    {
        int decimals = Units.Decimals(panel.Unit) ?? 3;
        return [.. panel.Assets.Select((_, column) => Packed(window => panel[window, column], decimals))];
    }

    private PackedSeries Packed(Func<int, double> value, int decimals) =>
        PackedSeries.Of(Dense.Fill(windows.Length, position => value(windows[position])), decimals);

    private PackedSeries PackedDoubts(int cell)
    {
        double[] flags = Array.ConvertAll(doubts!, window => window.IsDoubtful(cell / size, cell % size) ? 1.0 : 0);
        return PackedSeries.Of(flags, decimals: 0);
    }

    private string TciLine()
    {
        double low = Math.Floor(series.Tci.Min()[0]);
        double high = Math.Floor(series.Tci.Max()[0]) + 1;
        var path = new StringBuilder();
        bool penIsDown = false;
        foreach (var (x, window) in windows.Index())
        {
            double y = 100 * (high - series.Tci[window, 0]) / (high - low);
            if (!double.IsNaN(y))
            {
                path.Append(CultureInfo.InvariantCulture, $"{(penIsDown ? 'L' : 'M')}{x},{y:0.#}");
            }

            penIsDown = !double.IsNaN(y);
        }

        int width = Math.Max(1, windows.Length - 1);
        return Invariant($"<div class=\"sp-strip\" data-high=\"{high}\" data-low=\"{low}\">")
            + $"<svg viewBox=\"0 0 {width} 100\" preserveAspectRatio=\"none\" "
            + "role=\"img\" aria-label=\"TCI over time\">"
            + $"<path d=\"{path}\" stroke=\"{Palette.Neutral}\"/>"
            + $"<line y2=\"100\" stroke=\"{Palette.Transmitter}\"/></svg></div>";
    }
}
