using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Spillover.Data;

internal static class ExcelExport
{
    private const int RowsPerSheet = 1_000_000;
    private const int LongestSheetName = 31;

    public static void Write(IReadOnlyList<(string Name, ResultTable Table)> tables, Stream stream) =>
        Task.Run(() => WriteAsync(tables, stream)).GetAwaiter().GetResult();

    private static async Task WriteAsync(IReadOnlyList<(string Name, ResultTable Table)> tables, Stream stream)
    {
        await using var book = await Spreadsheet.CreateNewAsync(
            stream,
            new() { DefaultDateTimeFormat = NumberFormat.Custom("yyyy-mm-dd") }
        );
        var bold = book.AddStyle(new Style { Font = { Bold = true } });

        // Each sheet starts with its headings, so that programs can read it; titles and notes have a sheet of their own.
        var parts = tables
            .SelectMany(entry =>
                Enumerable
                    .Range(0, 1 + (Math.Max(0, entry.Table.RowCount - 1) / RowsPerSheet))
                    .Select(part => (entry.Name, entry.Table, First: part * RowsPerSheet))
            )
            .ToArray();
        string[] names =
        [
            .. FileNames.Distinct(
                parts
                    .Select(part =>
                        string.Concat(part.Name.Where(c => char.IsLetterOrDigit(c) || c is ' ' or '_' or '-')).Trim()
                    )
                    .Append("About"),
                LongestSheetName
            ),
        ];
        foreach (var ((_, table, first), name) in parts.Zip(names))
        {
            var options = new WorksheetOptions { FrozenRows = 1, FrozenColumns = 1 };
            for (int column = 0; column < table.Columns.Count; column++)
            {
                options.Column(column + 1).Width = Math.Clamp(
                    table.Columns[column].Length + 3,
                    column == 0 ? 18 : 14,
                    50
                );
            }

            await book.StartWorksheetAsync(name, options);
            await book.AddHeaderRowAsync(table.Columns.Select(PlainText.Printable).ToArray(), bold);
            var cells = new DataCell[table.Columns.Count];
            for (int row = first; row < Math.Min(table.RowCount, first + RowsPerSheet); row++)
            {
                for (int column = 0; column < cells.Length; column++)
                {
                    cells[column] = Cell(table[row, column]);
                }

                await book.AddRowAsync(cells);
            }
        }

        await book.StartWorksheetAsync(names[^1]);
        foreach (var (part, name) in parts.Zip(names))
        {
            await book.AddRowAsync(
                new[] { Cell(name), Cell(string.Join(" ", [$"{part.Table.Title}.", .. part.Table.Notes])) }
            );
        }

        await book.FinishAsync();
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
}
