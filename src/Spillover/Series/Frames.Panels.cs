using Deedle;

namespace Spillover;

// From a Deedle frame to a panel.
internal static partial class Frames
{
    public static Panel ToPanel<TRow>(Frame<TRow, string> frame)
    {
        var table = ToTable(frame);
        double[] Numbers(int column) => Dense.Fill(table.RowCount, row => NumberAt(table, row, column));
        var columns = Enumerable.Range(1, frame.ColumnCount).Select(column => (table.Columns[column], Numbers(column)));

        DateOnly[] dates = [.. frame.RowKeys.Select(key => DateOf(key)).OfType<DateOnly>()];
        bool allDated = dates.Length > 0 && dates.Length == frame.RowCount;
        return Panel.FromColumns(columns, allDated ? dates : null);
    }

    private static DateOnly? DateOf(object? key) =>
        key switch
        {
            DateOnly date => date,
            DateTime time => DateOnly.FromDateTime(time),
            DateTimeOffset stamp => DateOnly.FromDateTime(stamp.DateTime),
            string text => IsoDate(text),
            _ => null,
        };

    private static DateOnly? IsoDate(string text) =>
        DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? date
            : null;

    private static double NumberAt(ResultTable table, int row, int column)
    {
        object? cell = table[row, column];
        if (!ShownTable.IsNumber(cell))
        {
            throw new SpilloverException(
                $"Column '{table.Columns[column]}' of the frame holds '{ShownTable.Exact(cell)}' in row {row + 1}, "
                    + "which is not a number. Drop that column, or index the rows by it if it holds the dates."
            );
        }

        return Convert.ToDouble(cell, CultureInfo.InvariantCulture);
    }
}
