using System.Diagnostics.CodeAnalysis;

namespace Spillover.Rendering;

/// <summary>Saves charts and graphs for print, as SVG and PDF, with no browser or other program.</summary>
/// <remarks>
/// A file is as wide as a journal's column, can be read in greyscale, and carries its font, which has Latin, Greek and
/// Cyrillic letters. A character that the font lacks gets a warning on the standard error stream.
/// </remarks>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in their first, required argument.")]
public static class FigureFiles
{
    private const int LongestName = 60;

    /// <summary>Saves a chart as SVG, whose text stays text.</summary>
    /// <param name="chart">A chart from <see cref="Plot"/>, with any events and periods.</param>
    /// <param name="path">The file, whose name ends in .svg.</param>
    /// <param name="millimetres">The width, from 50 to 500. By default 84, or 174 for a grid or a heat map.</param>
    /// <returns>The full path of the file.</returns>
    /// <exception cref="SpilloverException">Plotly.NET made or restyled the chart, or the file cannot be written.</exception>
    public static string SaveSvg(this GenericChart chart, string path, double? millimetres = null)
    {
        var artwork = ArtworkOf(chart, millimetres);
        Warn([artwork]);
        return AtomicFile.WriteText(AtomicFile.Typed(path, ".svg"), artwork.ToSvg());
    }

    /// <summary>Saves a chart as a PDF of one page, which is as large as the chart.</summary>
    /// <param name="chart">A chart from <see cref="Plot"/>, with any events and periods.</param>
    /// <param name="path">The file, whose name ends in .pdf.</param>
    /// <param name="millimetres">The width, from 50 to 500. By default 84, or 174 for a grid or a heat map.</param>
    /// <returns>The full path of the file.</returns>
    /// <exception cref="SpilloverException">Plotly.NET made or restyled the chart, or the file cannot be written.</exception>
    public static string SavePdf(this GenericChart chart, string path, double? millimetres = null) =>
        SavePdf(ArtworkOf(chart, millimetres), path);

    /// <summary>Saves the net network as a PDF of one page, 84 mm wide, or 174 mm if it is large.</summary>
    /// <param name="network">The network.</param>
    /// <param name="path">The file, whose name ends in .pdf.</param>
    /// <param name="layout">How its nodes are placed.</param>
    /// <returns>The full path of the file.</returns>
    /// <exception cref="SpilloverException">The file cannot be written.</exception>
    public static string SavePdf(this NetNetwork network, string path, GraphLayout layout = GraphLayout.Automatic) =>
        SavePdf(GraphArtwork.Of(GraphPictures.Of(network, layout)), path);

    /// <summary>Saves a kernel or another weighted graph as a PDF of one page, 84 mm wide, or 174 mm if it is large.</summary>
    /// <param name="graph">The graph.</param>
    /// <param name="path">The file, whose name ends in .pdf.</param>
    /// <param name="layout">How its nodes are placed.</param>
    /// <returns>The full path of the file.</returns>
    /// <exception cref="SpilloverException">The file cannot be written.</exception>
    public static string SavePdf(this WeightedGraph graph, string path, GraphLayout layout = GraphLayout.Automatic) =>
        SavePdf(GraphArtwork.Of(GraphPictures.Of(graph, layout)), path);

    /// <summary>Saves every chart and graph that a result shows as SVG and PDF: for an analysis, those of its report.</summary>
    /// <param name="result">The result.</param>
    /// <param name="folder">Where the files go, named after their titles. All are written, or none.</param>
    /// <returns>The full paths of the files.</returns>
    /// <exception cref="SpilloverException">The result shows no chart or graph, or a file cannot be written.</exception>
    public static IReadOnlyList<string> SaveFigures(this IResult result, string folder)
    {
        var artworks = ArtworksOf(result);
        if (artworks.Count == 0)
        {
            throw new SpilloverException(
                "This result shows as tables alone. Draw it with a Plot call, and save that chart."
            );
        }

        Warn(artworks);
        var batch = new FileBatch();
        foreach (
            var (name, write) in NamesOf(artworks).Zip(artworks).SelectMany(named => Files(named.First, named.Second))
        )
        {
            batch.Add(Path.Combine(folder, name), write);
        }

        return batch.Write();
    }

    /// <summary>The charts and graphs of a result's display, in its order.</summary>
    internal static List<Artwork> ArtworksOf(IResult result)
    {
        List<Artwork> artworks = [];
        string Keep(Artwork artwork)
        {
            artworks.Add(artwork);
            return "";
        }

        var collector = new ResultHtml(chart => Keep(ArtworkOf(chart, millimetres: null)))
        {
            Graph = picture => Keep(GraphArtwork.Of(picture)),
        };
        var report = result is Analysis analysis ? AnalysisReport.InFull(analysis) : result as AnalysisReport;
        _ = report is null ? collector.Of(result) : string.Concat(new ReportHtml(report, collector).Sections);
        return artworks;
    }

    internal static IEnumerable<string> NamesOf(IEnumerable<Artwork> artworks)
    {
        // The names stay the same when real prices take the place of a record or a simulation.
        var slugs = artworks.Select(artwork => FileNames.AsciiSlug(artwork.UnmarkedTitle));
        return FileNames.Distinct(slugs.Select(slug => slug.Length > 0 ? slug : "figure"), LongestName);
    }

    internal static (string Name, Action<Stream> Write)[] Files(string stem, Artwork artwork) =>
        [($"{stem}.svg", AtomicFile.Text(artwork.ToSvg)), ($"{stem}.pdf", artwork.WritePdf)];

    /// <summary>Null if the font has every character of these figures.</summary>
    internal static string? FontWarning(IEnumerable<Artwork> artworks)
    {
        string[] missing = [.. artworks.SelectMany(artwork => artwork.MissingCharacters()).Distinct()];
        if (missing.Length == 0)
        {
            return null;
        }

        return $"The figures' font lacks {Wording.List(missing, 12)}. A PDF shows an empty box for each, and an SVG "
            + "whatever font its viewer has. Rename those series in Latin, Greek or Cyrillic letters.";
    }

    private static Artwork ArtworkOf(GenericChart chart, double? millimetres)
    {
        if (millimetres is < 50 or > 500 or double.NaN)
        {
            throw new SpilloverException(Invariant($"A figure is from 50 to 500 millimetres wide, not {millimetres}."));
        }

        var figure = PlotlyChart.FigureOf(chart)
            ?? throw new SpilloverException(
                "This chart was made or restyled by Plotly.NET's own calls, which only a browser can draw. "
                    + "Save what the Plot call returned, or use the camera in the chart's toolbar."
            );
        return FigureArtwork.Of(figure, millimetres * Artwork.Millimetre);
    }

    private static string SavePdf(Artwork artwork, string path)
    {
        Warn([artwork]);
        return AtomicFile.Write(AtomicFile.Typed(path, ".pdf"), artwork.WritePdf);
    }

    private static void Warn(IEnumerable<Artwork> artworks)
    {
        if (FontWarning(artworks) is { } warning)
        {
            Console.Error.WriteLine(Wording.Warning(warning));
        }
    }
}
