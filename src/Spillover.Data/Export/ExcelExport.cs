using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Spillover.Data;

/// <summary>Each sheet starts with its headings, for programs to read. Titles and notes go on the last.</summary>
internal static class ExcelExport
{
    private const int RowsPerSheet = 1_000_000;
    private const int ColumnsPerSheet = 16_384;
    private const int LongestText = 32_767;
    private const int LongestSheetName = 31;
    private const int WidestColumn = 50;

    public static void Write(IReadOnlyList<(string Name, ResultTable Table)> tables, Stream stream)
    {
        // In memory every await completes at once, so nothing blocks: a browser has no second thread to wait for.
        using var memory = new MemoryStream();
        WriteAsync([.. tables.SelectMany(Parts)], memory).GetAwaiter().GetResult();
        memory.WriteTo(stream);
    }

    /// <summary>A table that is too long or too wide goes on over further sheets.</summary>
    private static IEnumerable<Part> Parts((string Name, ResultTable Table) entry)
    {
        var (name, table) = entry;
        int[][] runs = [.. Enumerable.Range(0, table.Columns.Count).Skip(1).Chunk(ColumnsPerSheet - 1)];
        for (int first = 0; first == 0 || first < table.RowCount; first += RowsPerSheet)
        {
            int rows = Math.Min(RowsPerSheet, table.RowCount - first);

            // Each sheet repeats the first column, which holds the dates or names.
            foreach (int[] run in runs.DefaultIfEmpty([]))
            {
                yield return new(name, table, first, rows, [0, .. run]);
            }
        }
    }

    private static async Task WriteAsync(Part[] parts, MemoryStream memory)
    {
        var options = new SpreadCheetahOptions { DefaultDateTimeFormat = NumberFormat.Custom("yyyy-mm-dd") };
        await using var book = await Spreadsheet.CreateNewAsync(memory, options);
        var bold = book.AddStyle(new Style { Font = { Bold = true } });
        string[] names = SheetNames([.. parts.Select(part => part.Name), "About"]);
        foreach (var (part, name) in parts.Zip(names))
        {
            await book.StartWorksheetAsync(name, Layout(part));
            await book.AddHeaderRowAsync(part.Headings.Select(Text).ToArray(), bold);
            await AddRowsAsync(book, part);
        }

        await book.StartWorksheetAsync(names[^1]);
        foreach (var (part, name) in parts.Zip(names))
        {
            string about = string.Join(" ", [$"{part.Table.Title}.", .. part.Table.Notes]);
            await book.AddRowAsync(new[] { Cell(name), Cell(about), Cell(part.Origin) });
        }

        await book.FinishAsync();
    }

    /// <summary>A long name keeps its start, and its end too where the start alone would be another's.</summary>
    private static string[] SheetNames(string[] wanted)
    {
        static bool IsAllowed(char letter) => char.IsLetterOrDigit(letter) || letter is ' ' or '_' or '-';
        static string Start(string name) => name[..Math.Min(name.Length, LongestSheetName)];
        const int Half = LongestSheetName / 2;

        string[] names = [.. wanted.Select(name => string.Concat(name.Where(IsAllowed)).Trim())];
        bool IsAmbiguous(string name) =>
            name.Length > LongestSheetName && names.Any(other => other != name && Start(other) == Start(name));

        var shortened = names.Select(name => IsAmbiguous(name) ? $"{name[..Half]}~{name[^Half..]}" : name);
        return [.. FileNames.Distinct(shortened, LongestSheetName)];
    }

    private static WorksheetOptions Layout(Part part)
    {
        var options = new WorksheetOptions { FrozenRows = 1, FrozenColumns = 1 };
        foreach (var (column, heading) in part.Headings.Index())
        {
            int narrowest = column == 0 ? 18 : 14;
            options.Column(column + 1).Width = Math.Clamp(heading.Length + 3, narrowest, WidestColumn);
        }

        return options;
    }

    private static async Task AddRowsAsync(Spreadsheet book, Part part)
    {
        var cells = new DataCell[part.Columns.Length];
        foreach (int row in Enumerable.Range(part.FirstRow, part.RowCount))
        {
            for (int place = 0; place < cells.Length; place++)
            {
                cells[place] = Cell(part.Table[row, part.Columns[place]]);
            }

            await book.AddRowAsync(cells);
        }
    }

    /// <summary>Excel calls a workbook damaged if one cell holds more.</summary>
    private static string Text(string text) =>
        PlainText.Printable(text.Length <= LongestText ? text : $"{text[..(LongestText - 1)]}…");

    private static DataCell Cell(object? value) =>
        value switch
        {
            null => default,
            double number => double.IsFinite(number) ? new DataCell(number) : default,
            int or long or float or decimal => new DataCell(Convert.ToDouble(value, CultureInfo.InvariantCulture)),
            DateOnly { Year: > 1900 } date => new DataCell(date.ToDateTime(default)),
            DateTime { Year: > 1900 } time => new DataCell(time),
            _ => new DataCell(Text(ShownTable.Exact(value))),
        };

    /// <summary>As much of a table as one sheet holds.</summary>
    private sealed record Part(string Name, ResultTable Table, int FirstRow, int RowCount, int[] Columns)
    {
        public IEnumerable<string> Headings => Columns.Select(column => Table.Columns[column]);

        /// <summary>The table's whole name, and which piece of it this is.</summary>
        public string Origin
        {
            get
            {
                bool hasAllRows = RowCount == Table.RowCount;
                bool hasAllColumns = Columns.Length == Table.Columns.Count;
                string rows = hasAllRows ? "" : Invariant($", rows {FirstRow + 1} to {FirstRow + RowCount}");
                string columns = hasAllColumns ? "" : Invariant($", columns {Columns[1] + 1} to {Columns[^1] + 1}");
                return Name + rows + columns;
            }
        }
    }
}
