namespace Spillover.Rendering;

/// <summary>Results as HTML pages and SVG files, outside a notebook. Each Save returns the full path.</summary>
public static class Pictures
{
    /// <summary>A complete page that works offline. For an <see cref="Analysis"/> it is the report.</summary>
    public static string ToHtml(this IResult result) =>
        result switch
        {
            Analysis analysis => ReportPage.Of(new AnalysisReport(analysis)),
            IReport report => report.ToPage(),
            _ => Page.SelfContained(TitleOf(result), Output(ResultHtml.Offline.Of(result))),
        };

    /// <summary>Saves the page of <see cref="ToHtml"/>.</summary>
    public static string SaveHtml(this IResult result, string path) =>
        AtomicFile.WriteText(AtomicFile.Typed(path, ".html"), result.ToHtml());

    /// <summary>Saves a chart as a page that works offline. Its toolbar saves SVG.</summary>
    public static string SaveOffline(this GenericChart chart, string path) =>
        AtomicFile.WriteText(AtomicFile.Typed(path, ".html"), Page.SelfContained("Chart", Output(ChartHtml.Of(chart))));

    /// <summary>Saves a view, such as the explorer, as a page that works offline.</summary>
    public static string SaveHtml(this View view, string path) =>
        AtomicFile.WriteText(AtomicFile.Typed(path, ".html"), Page.SelfContained("Spillover", Output(view.Html)));

    /// <summary>The net network as an SVG document.</summary>
    public static string ToSvg(this NetNetwork network) => GraphPictures.Of(network).Svg;

    /// <summary>A kernel or another weighted graph as an SVG document.</summary>
    public static string ToSvg(this WeightedGraph graph) => GraphPictures.Of(graph).Svg;

    /// <summary>Saves the net network as SVG.</summary>
    public static string SaveSvg(this NetNetwork network, string path) =>
        AtomicFile.WriteText(AtomicFile.Typed(path, ".svg"), network.ToSvg());

    /// <summary>Saves a kernel or another weighted graph as SVG.</summary>
    public static string SaveSvg(this WeightedGraph graph, string path) =>
        AtomicFile.WriteText(AtomicFile.Typed(path, ".svg"), graph.ToSvg());

    /// <summary>Saves the net network as SVG, in a chosen layout.</summary>
    public static string SaveSvg(this NetNetwork network, string path, GraphLayout layout) =>
        AtomicFile.WriteText(AtomicFile.Typed(path, ".svg"), GraphPictures.Of(network, layout).Svg);

    /// <summary>Saves a kernel or another weighted graph as SVG, in a chosen layout.</summary>
    public static string SaveSvg(this WeightedGraph graph, string path, GraphLayout layout) =>
        AtomicFile.WriteText(AtomicFile.Typed(path, ".svg"), GraphPictures.Of(graph, layout).Svg);

    private static string TitleOf(IResult result) => result.ToTables() is [var main, ..] ? main.Title : "Spillover";
}
