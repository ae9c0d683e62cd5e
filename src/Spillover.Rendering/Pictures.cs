namespace Spillover.Rendering;

/// <summary>Turns results into HTML pages and SVG files, outside a notebook.</summary>
public static class Pictures
{
    /// <summary>Renders a result as a complete page that works offline.</summary>
    /// <param name="result">Any result.</param>
    /// <returns>The page's HTML. For an <see cref="Analysis"/> it is the report.</returns>
    public static string ToHtml(this IResult result) =>
        result switch
        {
            Analysis analysis => AnalysisReport.InFull(analysis).ToPage(),
            IReport report => report.ToPage(),
            _ => Page.SelfContained(TitleOf(result), Output(ResultHtml.Offline.Of(result))),
        };

    /// <summary>Saves the page of <see cref="ToHtml"/>.</summary>
    /// <param name="result">Any result.</param>
    /// <param name="path">The file to write. Its folder is created, and an existing file is replaced.</param>
    /// <returns>The full path.</returns>
    /// <exception cref="SpilloverException">The file cannot be written.</exception>
    public static string SaveHtml(this IResult result, string path) =>
        AtomicFile.WriteText(AtomicFile.Typed(path, ".html"), result.ToHtml());

    /// <summary>Saves a chart as a page that works offline. Its toolbar saves SVG.</summary>
    /// <param name="chart">Any chart.</param>
    /// <param name="path">The file to write. Its folder is created, and an existing file is replaced.</param>
    /// <returns>The full path.</returns>
    /// <exception cref="SpilloverException">The file cannot be written.</exception>
    public static string SaveOffline(this GenericChart chart, string path) =>
        AtomicFile.WriteText(AtomicFile.Typed(path, ".html"), Page.SelfContained("Chart", Output(ChartHtml.Of(chart))));

    /// <summary>Saves a view, such as the explorer, as a page that works offline.</summary>
    /// <param name="view">The view.</param>
    /// <param name="path">The file to write. Its folder is created, and an existing file is replaced.</param>
    /// <returns>The full path.</returns>
    /// <exception cref="SpilloverException">The file cannot be written.</exception>
    public static string SaveHtml(this View view, string path) =>
        AtomicFile.WriteText(AtomicFile.Typed(path, ".html"), Page.SelfContained("Spillover", Output(view.Html)));

    /// <summary>Draws the net network.</summary>
    /// <param name="network">The net network.</param>
    /// <returns>An SVG document.</returns>
    public static string ToSvg(this NetNetwork network) => GraphPictures.Of(network).Svg;

    /// <summary>Draws a kernel or another weighted graph.</summary>
    /// <param name="graph">A kernel, or another weighted graph.</param>
    /// <returns>An SVG document.</returns>
    public static string ToSvg(this WeightedGraph graph) => GraphPictures.Of(graph).Svg;

    /// <summary>Saves the net network as SVG.</summary>
    /// <param name="network">The net network.</param>
    /// <param name="path">The file to write. Its folder is created, and an existing file is replaced.</param>
    /// <returns>The full path.</returns>
    /// <exception cref="SpilloverException">The file cannot be written.</exception>
    public static string SaveSvg(this NetNetwork network, string path) =>
        AtomicFile.WriteText(AtomicFile.Typed(path, ".svg"), network.ToSvg());

    /// <summary>Saves a kernel or another weighted graph as SVG.</summary>
    /// <param name="graph">A kernel, or another weighted graph.</param>
    /// <param name="path">The file to write. Its folder is created, and an existing file is replaced.</param>
    /// <returns>The full path.</returns>
    /// <exception cref="SpilloverException">The file cannot be written.</exception>
    public static string SaveSvg(this WeightedGraph graph, string path) =>
        AtomicFile.WriteText(AtomicFile.Typed(path, ".svg"), graph.ToSvg());

    /// <summary>Saves the net network as SVG, in a chosen layout.</summary>
    /// <param name="network">The net network.</param>
    /// <param name="path">The file to write. Its folder is created, and an existing file is replaced.</param>
    /// <param name="layout">How the nodes are placed.</param>
    /// <returns>The full path.</returns>
    /// <exception cref="SpilloverException">The file cannot be written.</exception>
    public static string SaveSvg(this NetNetwork network, string path, GraphLayout layout) =>
        AtomicFile.WriteText(AtomicFile.Typed(path, ".svg"), GraphPictures.Of(network, layout).Svg);

    /// <summary>Saves a kernel or another weighted graph as SVG, in a chosen layout.</summary>
    /// <param name="graph">A kernel, or another weighted graph.</param>
    /// <param name="path">The file to write. Its folder is created, and an existing file is replaced.</param>
    /// <param name="layout">How the nodes are placed.</param>
    /// <returns>The full path.</returns>
    /// <exception cref="SpilloverException">The file cannot be written.</exception>
    public static string SaveSvg(this WeightedGraph graph, string path, GraphLayout layout) =>
        AtomicFile.WriteText(AtomicFile.Typed(path, ".svg"), GraphPictures.Of(graph, layout).Svg);

    private static string TitleOf(IResult result) => result.ToTables() is [var main, ..] ? main.Title : "Spillover";
}
