namespace Spillover.Data;

// The workbook of an analysis holds its report's tables, so this call stands with the report.
public static partial class Exports
{
    /// <summary>Saves a result as an Excel workbook with real dates and numbers, one sheet for each table.</summary>
    /// <param name="result">The result. An analysis gives the results.xlsx of <c>spillover analyze --out</c>.</param>
    /// <param name="path">The file to write. Its folder is created, and an existing file is replaced.</param>
    /// <returns>The full path of the file.</returns>
    /// <exception cref="SpilloverException">The file cannot be written, or is one that was read as input.</exception>
    public static string SaveExcel(this IResult result, string path)
    {
        string file = AtomicFile.Typed(path, ".xlsx");
        (string Name, ResultTable Table)[] sheets = result is Analysis analysis
            ? [.. StandardSections.InFull(analysis).SelectMany(section => section.Files)]
            : [.. result.ToTables().Select(table => (table.Title.Split(',')[0], table))];
        return AtomicFile.Write(file, stream => ExcelExport.Write(sheets, stream));
    }
}
