namespace Spillover.Rendering;

/// <summary>The matrix at the top left of a table. Other rows and columns are margins.</summary>
/// <param name="Rows">The rows of the block.</param>
/// <param name="Columns">Its columns, not counting the one that labels the rows.</param>
internal sealed record MatrixShape(int Rows, int Columns)
{
    /// <summary>True for variance shares, whose diagonal would outshine the rest if it were tinted with them.</summary>
    public bool IsConnectedness { get; private init; }

    /// <summary>
    /// A square of numbers whose rows and columns have the same names, if the table starts with one. Going by shape
    /// lets a table keep its look after a trip through a Deedle frame or a user's own result.
    /// </summary>
    public static MatrixShape? Find(ResultTable table)
    {
        int most = Math.Min(table.RowCount, table.Columns.Count - 1);
        int size = Enumerable.Range(0, most).TakeWhile(i => IsNamedAlike(table, i)).Count();
        if (size < 2)
        {
            return null;
        }

        var square = new MatrixShape(size, size);
        if (!square.Cells(table).All(cell => cell is double or null))
        {
            return null;
        }

        return square with
        {
            IsConnectedness = HasFromMargin(table, size) || RowsAddUpTo100(table, size),
        };
    }

    /// <summary>The cells of the block, row by row.</summary>
    public IEnumerable<object?> Cells(ResultTable table) =>
        from row in Enumerable.Range(0, Rows)
        from column in Enumerable.Range(1, Columns)
        select table[row, column];

    private static bool IsNamedAlike(ResultTable table, int position) =>
        table[position, 0] is string name && name == table.Columns[position + 1];

    private static bool HasFromMargin(ResultTable table, int size) =>
        table.Columns.ElementAtOrDefault(size + 1) == "FROM";

    private static bool RowsAddUpTo100(ResultTable table, int size)
    {
        double Sum(int row) => Enumerable.Range(1, size).Sum(column => table[row, column] as double? ?? 0);
        return Enumerable.Range(0, size).All(row => Math.Abs(Sum(row) - 100) < 1);
    }
}
