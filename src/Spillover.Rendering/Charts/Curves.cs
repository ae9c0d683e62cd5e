using Deedle;

namespace Spillover.Rendering;

/// <summary>Named series along one axis: what a chart needs of a panel, a Deedle frame or a table.</summary>
/// <param name="Axis">The dates, or other keys.</param>
/// <param name="Names">The names of the series.</param>
/// <param name="Values">The values of the series at a position, one for each key. NaN is a gap.</param>
internal sealed record Curves(KeyAxis Axis, IReadOnlyList<string> Names, Func<int, double[]> Values)
{
    public string Title { get; init; } = "";

    public string Unit { get; init; } = "";

    public bool IsSimulated { get; init; }

    /// <summary>True when the series are an estimate and the two ends of its interval.</summary>
    public bool IsBand { get; init; }

    /// <summary>False when the names are those of measures or scenarios, which keep no colour of their own.</summary>
    public bool NamesAssets { get; init; } = true;

    /// <summary>True for spillovers from one asset to another, which are shaded to zero to show their sign.</summary>
    public bool AreDirected => Names.All(name => name.Contains(" → ", StringComparison.Ordinal));

    public int Count => Names.Count;

    public int Length => Axis.Keys.Length;

    public static Curves Of(Panel panel) =>
        new(KeyAxis.Of(panel.Timeline), panel.Assets, panel.Column)
        {
            Title = panel.Title,
            Unit = panel.Unit,
            IsSimulated = panel.IsSimulated,
            IsBand = panel.IsBand,
            NamesAssets = !panel.Title.StartsWith("TCI", StringComparison.Ordinal),
        };

    public static Curves Of<TRow, TColumn>(Frame<TRow, TColumn> frame) => OfNumbers(Frames.ToTable(frame));

    public static Curves Of<TKey, TValue>(Series<TKey, TValue> series) =>
        OfNumbers(Frames.SeriesTable(series)) with
        {
            NamesAssets = false,
        };

    public static Curves OfNumbers(ResultTable table) => Of(table, NumericColumns(table));

    /// <summary>Some columns of a table, along its first.</summary>
    public static Curves Of(ResultTable table, int[] columns)
    {
        object?[] keys = [.. Enumerable.Range(0, table.RowCount).Select(row => table[row, 0])];
        var (axis, rows) = KeyAxis.Of(keys).Sorted();
        string[] names = Array.ConvertAll(columns, column => table.Columns[column]);
        double[] Values(int series) => Array.ConvertAll(rows, row => Number(table[row, columns[series]]));
        string heading = axis.Type == KeyAxis.Dates ? "" : table.Columns[0];
        return new(axis with { Title = heading }, names, Values)
        {
            Title = table.Title,
            IsSimulated = Wording.SaysSimulated(table.Title),
        };
    }

    public static double Number(object? cell) =>
        DatedColumns.IsNumber(cell) ? Convert.ToDouble(cell, CultureInfo.InvariantCulture) : double.NaN;

    /// <summary>Every column of a table that must hold nothing but numbers and gaps.</summary>
    public static int[] NumericColumns(ResultTable table)
    {
        if (table.RowCount == 0 || table.Columns.Count < 2)
        {
            throw new SpilloverException(
                "There is nothing to draw: the data are empty. Check the step that made them."
            );
        }

        int[] columns = [.. Enumerable.Range(1, table.Columns.Count - 1)];
        foreach (int column in columns)
        {
            for (int row = 0; row < table.RowCount; row++)
            {
                RequireNumber(table, row, column);
            }
        }

        return columns;
    }

    /// <summary>True when every series is of two assets, and so can take the colour of neither.</summary>
    public bool ArePairs => Names.All(name => name.AsSpan().ContainsAny('→', '↔'));

    public string Colour(int series) => NamesAssets && !ArePairs ? Palette.Of(Names[series]) : Palette.Nth(series);

    private static void RequireNumber(ResultTable table, int row, int column)
    {
        if (table[row, column] is { } cell && !DatedColumns.IsNumber(cell))
        {
            throw new SpilloverException(
                $"Column '{table.Columns[column]}' holds '{ShownTable.Exact(cell)}' in row "
                    + $"'{ShownTable.Exact(table[row, 0])}', and a chart needs numbers. "
                    + "Drop that column, or index the rows by it."
            );
        }
    }
}
