namespace Spillover.Data;

/// <summary>Saves any result, whole or not at all, and never over an input.</summary>
public static partial class Exports
{
    private const int LongestTitleInName = 60;

    /// <summary>Saves a result as CSV at full precision.</summary>
    /// <remarks>
    /// A result's further tables go beside the file, with their titles added to its name. If one of the files cannot be
    /// written, none is.
    /// </remarks>
    /// <param name="result">Any result.</param>
    /// <param name="path">The file to write. Its folder is created, and an existing file is replaced.</param>
    /// <returns>The full path of each file, the main table's first.</returns>
    /// <exception cref="SpilloverException">A file cannot be written, or is one that was read as input.</exception>
    public static IReadOnlyList<string> SaveCsv(this IResult result, string path)
    {
        var tables = result.ToTables();
        string first = AtomicFile.Typed(path, ".csv");
        var slugs = FileNames.Distinct(tables.Skip(1).Select(table => FileNames.Slug(table.Title)), LongestTitleInName);
        string[] paths = [first, .. slugs.Select(slug => $"{Path.ChangeExtension(path, null)}-{slug}.csv")];
        var batch = new FileBatch();
        foreach (var (table, file) in tables.Zip(paths))
        {
            batch.Add(file, stream => CsvExport.Write(table, stream));
        }

        return batch.Write();
    }

    /// <summary>Saves a result as LaTeX booktabs tables, rounded as they display.</summary>
    /// <param name="result">Any result.</param>
    /// <param name="path">The file to write. Its folder is created, and an existing file is replaced.</param>
    /// <returns>The full path.</returns>
    /// <exception cref="SpilloverException">The file cannot be written.</exception>
    public static string SaveLatex(this IResult result, string path) =>
        AtomicFile.WriteText(AtomicFile.Typed(path, ".tex"), result.ToLatex());

    /// <summary>Formats a result as booktabs tables that fit the page of an article, rounded as they display.</summary>
    /// <remarks>Where it has summaries, its date-by-date tables are left out.</remarks>
    /// <param name="result">Any result.</param>
    /// <returns>LaTeX source, without a preamble.</returns>
    public static string ToLatex(this IResult result)
    {
        var tables = result.ToTables();
        bool hasSummaries = tables.Any(table => !table.IsSeries);
        var printed = hasSummaries ? tables.Where(table => !table.IsSeries) : tables;
        return string.Join('\n', printed.Select(LatexExport.Of));
    }

    /// <summary>Saves the positive net edges as GraphML, with weights in percentage points.</summary>
    /// <param name="network">The net network.</param>
    /// <param name="path">The file to write. Its folder is created, and an existing file is replaced.</param>
    /// <returns>The full path.</returns>
    /// <exception cref="SpilloverException">The file cannot be written.</exception>
    public static string SaveGraphML(this NetNetwork network, string path) =>
        AtomicFile.Write(AtomicFile.Typed(path, ".graphml"), stream => GraphMLExport.Write(network.Positive, stream));

    /// <summary>Saves a kernel or another weighted graph as GraphML.</summary>
    /// <param name="graph">A kernel, or another weighted graph.</param>
    /// <param name="path">The file to write. Its folder is created, and an existing file is replaced.</param>
    /// <returns>The full path.</returns>
    /// <exception cref="SpilloverException">The file cannot be written.</exception>
    public static string SaveGraphML(this WeightedGraph graph, string path) =>
        AtomicFile.Write(AtomicFile.Typed(path, ".graphml"), stream => GraphMLExport.Write(graph.Weights, stream));
}
