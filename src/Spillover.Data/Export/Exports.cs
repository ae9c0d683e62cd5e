namespace Spillover.Data;

/// <summary>Saves any result. Each file is written whole or not at all, never over an input, and each method returns the full path.</summary>
public static class Exports
{
    /// <summary>Saves as CSV at full precision. A result's further tables go beside the file, with their titles added to its name.</summary>
    public static IReadOnlyList<string> SaveCsv(this IResult result, string path)
    {
        var tables = result.ToTables();
        string[] paths =
        [
            AtomicFile.Typed(path, ".csv"),
            .. FileNames
                .Distinct(tables.Skip(1).Select(table => FileNames.Slug(table.Title)), 60)
                .Select(slug => $"{Path.ChangeExtension(path, null)}-{slug}.csv"),
        ];
        Array.ForEach(paths, AtomicFile.RequireNotInput);
        return
        [
            .. tables.Zip(paths, (table, file) => AtomicFile.Write(file, stream => CsvExport.Write(table, stream))),
        ];
    }

    /// <summary>Saves as an Excel workbook with real dates and numbers, one sheet for each table.</summary>
    public static string SaveExcel(this IResult result, string path) =>
        AtomicFile.Write(AtomicFile.Typed(path, ".xlsx"), stream =>
            ExcelExport.Write([.. result.ToTables().Select(table => (table.Title.Split(',')[0], table))], stream)
        );

    /// <summary>Saves as booktabs tables, rounded as they display.</summary>
    public static string SaveLatex(this IResult result, string path) =>
        AtomicFile.WriteText(AtomicFile.Typed(path, ".tex"), result.ToLatex());

    /// <summary>The result as booktabs tables, rounded as they display. Where it has summaries, its date-by-date tables are left out.</summary>
    public static string ToLatex(this IResult result)
    {
        var tables = result.ToTables();
        return string.Join(
            '\n',
            tables.Where(table => !table.IsSeries || tables.All(other => other.IsSeries)).Select(LatexExport.Of)
        );
    }

    /// <summary>Saves the positive net edges as GraphML, with weights in percentage points.</summary>
    public static string SaveGraphML(this NetNetwork network, string path) =>
        AtomicFile.Write(AtomicFile.Typed(path, ".graphml"), stream => GraphMLExport.Write(network.Positive, stream));

    /// <summary>Saves a kernel or another weighted graph as GraphML.</summary>
    public static string SaveGraphML(this WeightedGraph graph, string path) =>
        AtomicFile.Write(AtomicFile.Typed(path, ".graphml"), stream => GraphMLExport.Write(graph.Weights, stream));
}
