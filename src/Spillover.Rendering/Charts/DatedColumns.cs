namespace Spillover.Rendering;

/// <summary>Finds the series in a table that we know nothing else about.</summary>
internal static class DatedColumns
{
    public static bool StartsWithDates(ResultTable table) =>
        table.RowCount > 0 && Rows(table).All(row => table[row, 0] is DateOnly or DateTime or DateTimeOffset);

    public static bool IsNumber(object? cell) => cell is double or float or decimal or int or long;

    /// <summary>
    /// A table with a row for each date gives one set of curves. One in long form, where a column of names tells the
    /// rows of a date apart, gives a set for each column of numbers. Any other gives none.
    /// </summary>
    public static IReadOnlyList<Curves> Find(ResultTable table)
    {
        if (!StartsWithDates(table))
        {
            return [];
        }

        var columns = Enumerable.Range(1, table.Columns.Count - 1);
        int[] numeric = [.. columns.Where(column => Rows(table).Any(row => IsNumber(table[row, column])))];
        object?[] dates = [.. Rows(table).Select(row => table[row, 0]).Distinct().Order()];
        if (numeric.Length == 0 || dates.Length < 2)
        {
            return [];
        }

        if (dates.Length == table.RowCount)
        {
            return [Curves.Of(table, numeric)];
        }

        return OfLongForm(table, dates, [.. columns.Except(numeric)], numeric);
    }

    private static Curves[] OfLongForm(ResultTable table, object?[] dates, int[] naming, int[] numeric)
    {
        string NameOf(int row) => string.Join(", ", naming.Select(column => ShownTable.Exact(table[row, column])));
        var rowsByName = Rows(table).GroupBy(NameOf).ToArray();
        if (rowsByName.Any(rows => rows.DistinctBy(row => table[row, 0]).Count() < rows.Count()))
        {
            return [];
        }

        var positions = dates.Index().ToDictionary(date => date.Item!, date => date.Index);
        double[] Values(IEnumerable<int> rows, int column)
        {
            double[] values = Dense.Fill(dates.Length, _ => double.NaN);
            foreach (int row in rows)
            {
                values[positions[table[row, 0]!]] = Curves.Number(table[row, column]);
            }

            return values;
        }

        var axis = KeyAxis.Of(dates);
        string[] names = [.. rowsByName.Select(rows => rows.Key)];
        Curves OfColumn(int column) =>
            new(axis, names, series => Values(rowsByName[series], column))
            {
                Title = table.Title.Length == 0 ? table.Columns[column] : $"{table.Title}: {table.Columns[column]}",
            };
        return Array.ConvertAll(numeric, OfColumn);
    }

    private static IEnumerable<int> Rows(ResultTable table) => Enumerable.Range(0, table.RowCount);
}
