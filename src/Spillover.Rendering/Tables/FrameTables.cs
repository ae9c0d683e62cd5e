using Deedle;

namespace Spillover.Rendering;

/// <summary>Deedle's frames and series as tables that read like our own.</summary>
internal static class FrameTables
{
    public static ResultTable Of<TRow, TColumn>(Frame<TRow, TColumn> frame, string title = "", int? decimals = null) =>
        Polished(Frames.ToTable(frame), title, decimals);

    public static ResultTable Of<TKey, TValue>(Series<TKey, TValue> series, string title = "", int? decimals = null) =>
        Polished(Frames.SeriesTable(series), title, decimals);

    /// <summary>A frame's bare cells with a title, and with the rounding that a frame does not carry.</summary>
    public static ResultTable Polished(ResultTable table, string title = "", int? decimals = null)
    {
        if (decimals is int given)
        {
            Require.InRange(given, 0, 15, "The number of decimals");
        }

        bool dated = DatedColumns.StartsWithDates(table);
        string[] headings = [dated ? "Date" : "", .. table.Columns.Skip(1)];
        int? shared = decimals ?? MatrixDecimals(table);
        return new(title, headings, table.RowCount, (row, column) => table[row, column])
        {
            Decimals = column => column == 0 ? null : shared ?? WholeNumberDecimals(table, column),

            // The middle of a long run of dates can go, but every row of a table of names is wanted.
            IsSeries = dated,
        };
    }

    /// <summary>The cells of a matrix are compared across columns, so all are rounded alike.</summary>
    private static int? MatrixDecimals(ResultTable table)
    {
        var cells = MatrixShape.Find(table)?.Cells(table).OfType<double>() ?? [];
        return cells.Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max() switch
        {
            < 0.02 or >= 1e9 => null,
            < 2 => 3,
            _ => 2,
        };
    }

    /// <summary>Deedle keeps counts and ranks as doubles.</summary>
    private static int? WholeNumberDecimals(ResultTable table, int column)
    {
        var numbers = Enumerable.Range(0, table.RowCount).Select(row => table[row, column]).OfType<double>();
        bool whole = numbers.Where(double.IsFinite).All(number => double.IsInteger(number) && Math.Abs(number) < 1e12);
        return whole ? 0 : null;
    }
}
