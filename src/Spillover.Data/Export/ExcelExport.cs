using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Spillover.Data;

/// <summary>Each sheet starts with its headings, for programs to read. Titles and notes go on the last.</summary>
internal static class ExcelExport
{
    private const int RowsPerSheet = 1_000_000;
    private const int LongestSheetName = 31;
    private const int WidestColumn = 50;

    public static void Write(IReadOnlyList<(string Name, ResultTable Table)> tables, Stream stream)
    {
        // In memory every await completes at once, so nothing blocks: a browser has no second thread to wait for.
        using var memory = new MemoryStream();
        WriteAsync([.. tables.SelectMany(Parts)], memory).GetAwaiter().GetResult();
        memory.WriteTo(stream);
    }

    private static IEnumerable<Part> Parts((string Name, ResultTable Table) entry)
    {
        static bool IsAllowed(char letter) => char.IsLetterOrDigit(letter) || letter is ' ' or '_' or '-';
        string name = string.Concat(entry.Name.Where(IsAllowed)).Trim();
        for (int first = 0; first == 0 || first < entry.Table.RowCount; first += RowsPerSheet)
        {
            yield return new(name, entry.Table, first);
        }
    }

    private static async Task WriteAsync(Part[] parts, MemoryStream memory)
    {
        var options = new SpreadCheetahOptions { DefaultDateTimeFormat = NumberFormat.Custom("yyyy-mm-dd") };
        await using var book = await Spreadsheet.CreateNewAsync(memory, options);
        var bold = book.AddStyle(new Style { Font = { Bold = true } });
        string[] names = [.. FileNames.Distinct([.. parts.Select(part => part.Name), "About"], LongestSheetName)];
        foreach (var (part, name) in parts.Zip(names))
        {
            await book.StartWorksheetAsync(name, Layout(part.Table));
            await book.AddHeaderRowAsync(part.Table.Columns.Select(PlainText.Printable).ToArray(), bold);
            await AddRowsAsync(book, part);
        }

        await book.StartWorksheetAsync(names[^1]);
        foreach (var (part, name) in parts.Zip(names))
        {
            string about = string.Join(" ", [$"{part.Table.Title}.", .. part.Table.Notes]);
            await book.AddRowAsync(new[] { Cell(name), Cell(about) });
        }

        await book.FinishAsync();
    }

    private static WorksheetOptions Layout(ResultTable table)
    {
        var options = new WorksheetOptions { FrozenRows = 1, FrozenColumns = 1 };
        foreach (var (column, heading) in table.Columns.Index())
        {
            int narrowest = column == 0 ? 18 : 14;
            options.Column(column + 1).Width = Math.Clamp(heading.Length + 3, narrowest, WidestColumn);
        }

        return options;
    }

    private static async Task AddRowsAsync(Spreadsheet book, Part part)
    {
        var cells = new DataCell[part.Table.Columns.Count];
        int end = Math.Min(part.Table.RowCount, part.FirstRow + RowsPerSheet);
        for (int row = part.FirstRow; row < end; row++)
        {
            for (int column = 0; column < cells.Length; column++)
            {
                cells[column] = Cell(part.Table[row, column]);
            }

            await book.AddRowAsync(cells);
        }
    }

    private static DataCell Cell(object? value) =>
        value switch
        {
            null => default,
            double number => double.IsFinite(number) ? new DataCell(number) : default,
            int or long or float or decimal => new DataCell(Convert.ToDouble(value, CultureInfo.InvariantCulture)),
            DateOnly { Year: > 1900 } date => new DataCell(date.ToDateTime(default)),
            DateTime { Year: > 1900 } time => new DataCell(time),
            _ => new DataCell(PlainText.Printable(ShownTable.Exact(value))),
        };

    /// <summary>As much of a table as one sheet holds.</summary>
    private sealed record Part(string Name, ResultTable Table, int FirstRow);
}
