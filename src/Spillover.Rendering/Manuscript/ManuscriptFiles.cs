namespace Spillover.Rendering;

/// <summary>Saves what a paper needs of an analysis, as <c>spillover analyze --manuscript</c> does.</summary>
/// <remarks>
/// The folder gets the figures as SVG and PDF, the tables as LaTeX, a methods paragraph with its references, a
/// main.tex that includes them all, and results.docx. A letter that some file cannot show gets a warning on the
/// standard error stream.
/// </remarks>
public static class ManuscriptFiles
{
    /// <summary>Saves the figures, tables, methods and references of an analysis. All are written, or none.</summary>
    /// <param name="analysis">The analysis.</param>
    /// <param name="folder">Where the files go. Those of an earlier run are replaced.</param>
    /// <returns>The full path of main.tex.</returns>
    /// <exception cref="SpilloverException">The folder holds a paper of your own, or a file cannot be written.</exception>
    public static string SaveManuscript(this Analysis analysis, string folder) =>
        Save(Manuscript.Of(AnalysisReport.InFull(analysis)), folder);

    /// <summary>Saves the figures, tables, methods and references of a comparison. All are written, or none.</summary>
    /// <param name="comparison">The comparison.</param>
    /// <param name="folder">Where the files go. Those of an earlier run are replaced.</param>
    /// <returns>The full path of main.tex.</returns>
    /// <exception cref="SpilloverException">The folder holds a paper of your own, or a file cannot be written.</exception>
    public static string SaveManuscript(this Comparison comparison, string folder)
    {
        var tables = ((IResult)comparison).ToTables().Select(table => (table.Title, table));
        var variants = comparison.Names.Zip(comparison.Analyses, (name, analysis) =>
            (name, new AnalysisReport(analysis))
        );
        return Save(Manuscript.OfComparison(comparison, tables, [.. variants]), folder);
    }

    private static string Save(Manuscript manuscript, string folder)
    {
        var batch = new FileBatch();
        manuscript.AddTo(batch, folder);
        batch.Write();
        foreach (string warning in manuscript.Warnings)
        {
            Console.Error.WriteLine(Wording.Warning(warning));
        }

        return Path.GetFullPath(Path.Combine(folder, Manuscript.MainName));
    }
}
