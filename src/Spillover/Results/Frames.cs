using Deedle;

namespace Spillover;

/// <summary>Conversions to and from Deedle.</summary>
internal static class Frames
{
    public static Frame<TRow, string> FromColumns<TRow, TValue>(
        IReadOnlyList<TRow> rows,
        IEnumerable<string> columns,
        Func<int, int, TValue> cell
    )
    {
        Series<TRow, TValue> SeriesOf(int column)
        {
            TValue[] values = [.. Enumerable.Range(0, rows.Count).Select(row => cell(row, column))];
            return new(rows, values);
        }

        return Frame.FromColumns(columns.Select((name, column) => KeyValuePair.Create(name, SeriesOf(column))));
    }

    public static Frame<string, string> FromTable(ResultTable table)
    {
        string[] keys = [.. Enumerable.Range(0, table.RowCount).Select(row => ShownTable.Exact(table[row, 0]))];
        bool keysAreDistinct = keys.Distinct().Count() == keys.Length;
        IReadOnlyList<string> rows = keysAreDistinct ? keys : Labels.Numbered(keys.Length, 1);
        int firstColumn = keysAreDistinct ? 1 : 0;
        var frame = new Frame<string, string>(Array.Empty<string>(), Array.Empty<ISeries<string>>());
        for (int column = firstColumn; column < table.Columns.Count; column++)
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
        object? Cell(int row, int column)
        {
            if (column == 0)
            {
                return rows[row];
            }

            return columns[column - 1].TryGetAt(row).ValueOrDefault ?? double.NaN;
        }

        string[] headings = ["", .. frame.ColumnKeys.Select(key => ShownTable.Exact(key))];
        return new("", headings, rows.Length, Cell) { IsSeries = true };
    }

    public static ResultTable SeriesTable<TKey, TValue>(Series<TKey, TValue> series)
    {
        object? Cell(int row, int column)
        {
            if (column == 0)
            {
                return series.GetKeyAt(row);
            }

            var found = series.TryGetAt(row);
            return found.HasValue ? found.Value : double.NaN;
        }

        return new("", ["", "Value"], series.KeyCount, Cell) { IsSeries = true };
    }
}
