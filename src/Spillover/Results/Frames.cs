using Deedle;

namespace Spillover;

/// <summary>Conversions to and from Deedle.</summary>
internal static class Frames
{
    public static Frame<TRow, string> FromColumns<TRow, TValue>(
        IReadOnlyList<TRow> rows,
        IEnumerable<string> columns,
        Func<int, int, TValue> cell
    ) =>
        Frame.FromColumns(
            columns.Select(
                (name, column) =>
                    KeyValuePair.Create(
                        name,
                        new Series<TRow, TValue>(
                            rows,
                            Enumerable.Range(0, rows.Count).Select(row => cell(row, column)).ToArray()
                        )
                    )
            )
        );

    public static Frame<string, string> FromTable(ResultTable table)
    {
        string[] keys = [.. Enumerable.Range(0, table.RowCount).Select(row => ShownTable.Exact(table[row, 0]))];
        int skipped = keys.Distinct().Count() == keys.Length ? 1 : 0;
        IReadOnlyList<string> rows = skipped == 1 ? keys : Labels.Numbered(keys.Length, 1);
        var frame = new Frame<string, string>(Array.Empty<string>(), Array.Empty<ISeries<string>>());
        for (int column = skipped; column < table.Columns.Count; column++)
        {
            object?[] cells = [.. Enumerable.Range(0, table.RowCount).Select(row => table[row, column])];
            ISeries<string> series = cells.All(cell => cell is double or null)
                ? new Series<string, double>(rows, cells.Select(cell => cell as double? ?? double.NaN).ToArray())
                : new Series<string, object?>(rows, cells);
            frame.AddColumn(table.Columns[column], series);
        }

        return frame;
    }

    public static ResultTable ToTable<TRow, TColumn>(Frame<TRow, TColumn> frame)
    {
        TRow[] rows = [.. frame.RowKeys];
        var columns = frame.ColumnKeys.Select(key => frame.Columns[key]).ToArray();
        return new("", ["", .. frame.ColumnKeys.Select(key => ShownTable.Exact(key))], rows.Length, (row, column) =>
            column == 0 ? rows[row] : columns[column - 1].TryGetAt(row).ValueOrDefault ?? double.NaN
        )
        {
            IsSeries = true,
        };
    }

    public static ResultTable SeriesTable<TKey, TValue>(Series<TKey, TValue> series) =>
        new("", ["", "Value"], series.KeyCount, (row, column) => column == 0 ? series.GetKeyAt(row)
            : series.TryGetAt(row) is { HasValue: true } found ? found.Value
            : double.NaN) { IsSeries = true };

    public static Panel ToPanel<TRow>(Frame<TRow, string> frame)
    {
        var table = ToTable(frame);
        DateOnly?[] dates = [.. frame.RowKeys.Select(key => DateOf(key))];
        var columns = Enumerable
            .Range(1, frame.ColumnCount)
            .Select(column => (table.Columns[column], Dense.Fill(table.RowCount, row => NumberAt(table, row, column))));
        return Panel.FromColumns(
            columns,
            dates.Length > 0 && dates.All(date => date is not null) ? dates.Select(date => date!.Value) : null
        );
    }

    private static DateOnly? DateOf(object? key) =>
        key switch
        {
            DateOnly date => date,
            DateTime time => DateOnly.FromDateTime(time),
            DateTimeOffset stamp => DateOnly.FromDateTime(stamp.DateTime),
            string text
                when DateOnly.TryParseExact(
                    text,
                    "yyyy-MM-dd",
                    CultureInfo.InvariantCulture,
                    DateTimeStyles.None,
                    out var date
                ) => date,
            _ => null,
        };

    private static double NumberAt(ResultTable table, int row, int column) =>
        table[row, column] is double or float or decimal or int or long
            ? Convert.ToDouble(table[row, column], CultureInfo.InvariantCulture)
            : throw new SpilloverException(
                $"Column '{table.Columns[column]}' of the frame holds '{ShownTable.Exact(table[row, column])}' in row {row + 1}, which is not a number. "
                    + "Drop that column, or index the rows by it if it holds the dates."
            );
}
