using Deedle;

namespace Spillover;

// To and from Deedle.
public sealed partial class Panel
{
    /// <summary>Makes a panel from a Deedle frame of numbers.</summary>
    /// <typeparam name="TRow">The type of the frame's row keys.</typeparam>
    /// <param name="frame">A column for each series.</param>
    /// <returns>A panel, dated if the row keys are dates, and numbered otherwise.</returns>
    /// <exception cref="SpilloverException">A cell is not a number.</exception>
    public static Panel FromFrame<TRow>(Frame<TRow, string> frame)
    {
        var table = Frames.ToTable(frame);
        (string, double[]) Numbers(int column) =>
            (table.Columns[column], Dense.Fill(table.RowCount, row => NumberAt(table, row, column)));

        DateOnly[] dates = [.. frame.RowKeys.Select(key => DateOf(key)).OfType<DateOnly>()];
        bool isDated = dates.Length > 0 && dates.Length == table.RowCount;
        return FromColumns(Enumerable.Range(1, frame.ColumnCount).Select(Numbers), isDated ? dates : null);
    }

    /// <summary>Copies the panel to a Deedle frame.</summary>
    /// <returns>A new frame, keyed by date. Data without dates count days from 0001-01-01.</returns>
    public Frame<DateTime, string> ToFrame()
    {
        var keys = Array.ConvertAll(Timeline.Dates, date => date.ToDateTime(default));
        return Frames.FromColumns(keys, Assets, (row, column) => this[row, column]);
    }

    private static DateOnly? DateOf(object? key) =>
        key switch
        {
            DateOnly date => date,
            DateTime time => DateOnly.FromDateTime(time),
            DateTimeOffset stamp => DateOnly.FromDateTime(stamp.DateTime),
            string text when DateOnly.TryParseExact(text, "O", out var date) => date,
            _ => null,
        };

    private static double NumberAt(ResultTable table, int row, int column)
    {
        object? cell = table[row, column];
        if (cell is not (double or float or decimal or int or long))
        {
            throw new SpilloverException(
                $"Column '{table.Columns[column]}' of the frame holds '{ShownTable.Exact(cell)}' in row {row + 1}, "
                    + "which is not a number. Drop that column, or index the rows by it if it holds the dates."
            );
        }

        return Convert.ToDouble(cell, CultureInfo.InvariantCulture);
    }
}
