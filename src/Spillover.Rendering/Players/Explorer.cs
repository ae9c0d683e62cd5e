namespace Spillover.Rendering;

/// <summary>A series of tables under a date slider. The markup is that of the first window, and a script refills it.</summary>
internal static class Explorer
{
    public const int MostAssets = 25;

    /// <summary>At five characters a number, this keeps the display under 2 MB.</summary>
    private const int MostNumbers = 320_000;

    private static readonly Measure[] Roles =
    [
        Measure.Net,
        Measure.OutFlow,
        Measure.ViralCentrality,
        Measure.PageRankOutFlow,
    ];

    public static string Html(ConnectednessSeries series)
    {
        int n = series.Assets.Count;
        if (n > MostAssets)
        {
            throw new SpilloverException(
                $"The explorer draws every edge, so it takes up to {MostAssets} assets, and there are {n}. Explore series.Grouped(...), or fewer assets."
            );
        }

        int every = 1 + (series.Count * n * (n + Measures.All.Length) / MostNumbers);
        int[] positions = [.. Enumerable.Range(0, series.Count).Where(position => position % every == 0)];
        var (labels, first) = (
            series.Tables.Labels,
            series.Table(Enumerable.Range(0, series.Count).Except(series.Missing).First())
        );
        var roles = first.Roles(series.Kernel);
        var data = new
        {
            names = series.Assets,
            colours = new[] { Palette.Receiver, Palette.Transmitter },
            dates = positions.Select(series.Tables.Timeline.Label),
            unstable = positions
                .Index()
                .Where(shown => series.Tables.States[shown.Item] == WindowState.Unstable)
                .Select(shown => shown.Index),
            windows = positions.Select(position => Window(series, position)),
        };
        string below =
            $"<div class=\"sp-columns\"><div class=\"sp-graph\">{Graph(labels)}</div>"
            + $"<div data-roles>{TableHtml.Of(ResultTable.ByAsset("Roles", Array.ConvertAll(Roles, measure => roles[measure])))}</div></div>"
            + TableHtml.Of(new ConnectednessTable(labels, first.Percent, "Connectedness").ToTable())
            + Notes([
                GraphPictures.NetworkLegend,
                "Drag the slider, click the chart, or use the arrow, Page, Home and End keys."
                    + (every > 1 ? $" One window in {every} is included." : ""),
                .. series.Tables.Warnings,
            ]);
        return Player.Html(
            "explorer.js",
            data,
            positions.Length,
            "Date",
            Caption(labels.Caption($"TCI, percent. {series.Summary.TrimEnd('.')}")) + TciLine(series, positions),
            below
        );
    }

    /// <summary>Whole numbers: percents in hundredths, the rest in thousandths.</summary>
    private static int[][]? Window(ConnectednessSeries series, int position)
    {
        static int[] Scaled(IEnumerable<double> values, int by) =>
            [.. values.Select(value => (int)Math.Round(by * value))];
        return series.Tables.States[position] == WindowState.Missing
            ? null
            :
            [
                Scaled(series.Tables[position].ToArray(), 100),
                Scaled(series.Tci.Row(position), 100),
                Scaled(series.To.Row(position), 100),
                Scaled(series.From.Row(position), 100),
                .. Roles.Select(measure => Scaled(series[measure].Row(position), measure == Measure.Net ? 100 : 1000)),
            ];
    }

    private static string Graph(Labels labels)
    {
        var all = Enumerable.Range(0, labels.Count);
        return new RingSvg(
            [.. labels.Select(name => new GraphNode(name, "NET +000.00", Palette.Neutral, 0, name))],
            [.. all.SelectMany(i => all.Where(j => j != i).Select(j => new GraphEdge(i, j, 0.6, "", "")))]
        )
        {
            FixedEnds = true,
        }.Draw(labels.Caption("Net spillover network"));
    }

    private static string TciLine(ConnectednessSeries series, int[] positions)
    {
        double low = Math.Floor(series.Tci.Min()[0]),
            high = Math.Floor(series.Tci.Max()[0]) + 1;
        string path = string.Concat(
            positions.Select(
                (position, x) =>
                    series.Tci[position, 0] is var tci && double.IsNaN(tci)
                        ? ""
                        : Invariant(
                            $"{(x == 0 || double.IsNaN(series.Tci[positions[x - 1], 0]) ? 'M' : 'L')}{x},{100 * (high - tci) / (high - low):0.#}"
                        )
            )
        );
        return Invariant(
                $"<div class=\"sp-strip\"><span>{high}</span><span>{low}</span><svg viewBox=\"0 0 {Math.Max(1, positions.Length - 1)} 100\" preserveAspectRatio=\"none\" role=\"img\" aria-label=\"TCI over time\">"
            )
            + $"<path d=\"{path}\" stroke=\"{Palette.Neutral}\"/><line y2=\"100\" stroke=\"{Palette.Transmitter}\"/></svg></div>";
    }
}
