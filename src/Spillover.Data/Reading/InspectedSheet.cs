namespace Spillover.Data;

/// <summary>What was made of a row.</summary>
internal enum RowRole
{
    /// <summary>Reading stopped before it was settled.</summary>
    Open,
    Headings,
    Assets,
    Data,
    LeftOut,
}

/// <summary>One column of an inspected sheet.</summary>
/// <param name="Number">Its number from 1, by which the options can name it.</param>
/// <param name="Heading">Its heading, or nothing.</param>
/// <param name="Content">What most of its cells are.</param>
/// <param name="Role">What was made of it.</param>
/// <param name="Description">The same in words, with its series or the reason.</param>
internal sealed record InspectedColumn(
    int Number,
    string Heading,
    Content Content,
    ColumnRole Role,
    string Description
);

/// <summary>One row of an inspected sheet.</summary>
/// <param name="Line">Its line in the file.</param>
/// <param name="Role">What was made of it.</param>
/// <param name="Description">The same in words, with the date that was read.</param>
/// <param name="Cells">The start of the text in each column.</param>
internal sealed record InspectedRow(int Line, RowRole Role, string Description, IReadOnlyList<string> Cells);

/// <summary>What the reader made of one sheet: of every column, and of the rows at both ends of its data.</summary>
/// <param name="Name">The file, and the sheet where it has several.</param>
/// <param name="RowCount">The number of rows that are not blank.</param>
/// <param name="Columns">Its columns.</param>
/// <param name="Rows">Some of its rows.</param>
internal sealed record InspectedSheet(
    string Name,
    int RowCount,
    IReadOnlyList<InspectedColumn> Columns,
    IReadOnlyList<InspectedRow> Rows
)
{
    private const int RowsAbove = 12;
    private const int FirstRows = 5;
    private const int LastRows = 2;
    private const int ColumnsShown = 8;

    public static InspectedSheet Of(SheetTable table)
    {
        var sheet = table.Sheet;
        var block = table.Block;
        int first = Math.Max(0, block.First);
        int last = block.Rows.LastOrDefault(row => table.Times?.Has(row) != false, first);
        int[] wished =
        [
            .. Enumerable.Range(0, first).TakeLast(RowsAbove),
            .. Enumerable.Range(first, FirstRows),
            .. Enumerable.Range(last - LastRows + 1, 2 * LastRows),
        ];
        var shown = wished.Where(row => row >= 0 && row < sheet.RowCount).Distinct().Order();
        return new(
            sheet.Origin.Short,
            sheet.RowCount,
            [.. Enumerable.Range(0, sheet.ColumnCount).Select(index => ColumnAt(table, index))],
            [.. shown.Select(row => RowAt(table, row))]
        );
    }

    public IEnumerable<ResultTable> ToTables()
    {
        var shown = Columns.Take(ColumnsShown).ToList();
        string[] headings = ["Line", "Read as", .. shown.Select(column => $"{column.Number}")];
        object?[][] rows =
        [
            .. Rows.Select(row => (object?[])[row.Line, row.Description, .. row.Cells.Take(shown.Count)]),
        ];
        string[] cut =
            shown.Count < Columns.Count ? [$"The first {shown.Count} of {Columns.Count} columns are shown."] : [];
        yield return new($"{Name}: the first and last of {Wording.Count(RowCount, "row")}", headings, rows)
        {
            Notes = cut,
        };

        object?[][] columns =
        [
            .. Columns.Select(column => new object?[] { column.Number, column.Heading, column.Description }),
        ];
        yield return new($"{Name}: columns", ["Column", "Heading", "Read as"], columns);
    }

    private static InspectedColumn ColumnAt(SheetTable table, int index)
    {
        if (table.Columns.ElementAtOrDefault(index) is not { } column)
        {
            return new(index + 1, "", Content.Text, ColumnRole.Open, "not reached");
        }

        string description = column.Role switch
        {
            ColumnRole.Dates when column.Detail.Length > 0 => $"dates: {column.Detail}",
            ColumnRole.Dates => "dates",
            ColumnRole.Times => "times of day",
            ColumnRole.Tickers => $"the names of {Wording.Count(table.Groups.Count, "asset")}",
            ColumnRole.Values => $"values of {column.Detail}",
            ColumnRole.High => $"highs of {column.Detail}",
            ColumnRole.Low => $"lows of {column.Detail}",
            ColumnRole.LeftOut => $"left out: {column.Detail}",
            _ => $"{Wording.Word(column.Content)}, not settled",
        };
        return new(index + 1, $"{column.Asset} {column.Title}".Trim(), column.Content, column.Role, description);
    }

    private static InspectedRow RowAt(SheetTable table, int row)
    {
        var (role, description) = Judge(table, row);
        var cells = Enumerable.Range(0, table.Sheet.ColumnCount).Select(column => table.Sheet[row, column].Short);
        return new(table.Sheet.Origin.Number(table.Sheet.Line(row)), role, description, [.. cells]);
    }

    private static (RowRole, string) Judge(SheetTable table, int row)
    {
        var block = table.Block;
        if (table.Headings is not { } headings)
        {
            return (RowRole.Open, "not understood");
        }

        if (row < block.First)
        {
            if (row == headings.AssetRow)
            {
                return (RowRole.Assets, "names of assets");
            }

            return row == headings.TitleRow ? (RowRole.Headings, "headings") : (RowRole.LeftOut, "left out");
        }

        if (row >= block.End)
        {
            return (RowRole.LeftOut, "another table");
        }

        if (block.Rows.BinarySearch(row) < 0 || table.Times?.Has(row) == false)
        {
            return (RowRole.LeftOut, table.Times is null ? "left out" : "no date");
        }

        return (RowRole.Data, table.Times is { } times ? ShownTable.Exact(times[row]) : "data");
    }
}
