using Deedle;

namespace Spillover.Rendering;

/// <summary>Named series along one axis: what a chart needs of a panel, a Deedle frame or a table.</summary>
/// <param name="Keys">The dates, or other keys.</param>
/// <param name="Names">The names of the series.</param>
/// <param name="Values">The values of the series at a position, one for each key. NaN is a gap.</param>
internal sealed record Curves(KeyAxis Keys, IReadOnlyList<string> Names, Func<int, double[]> Values)
{
    private const int MostInShortSeries = 60;

    public string Title { get; init; } = "";

    public string Unit { get; init; } = "";

    public DataSource Source { get; init; }

    /// <summary>True when the series are an estimate and the two ends of its interval.</summary>
    public bool IsBand { get; init; }

    public SeriesKind Kind { get; init; }

    public int Count => Names.Count;

    public int Length => Keys.Positions.Length;

    /// <summary>True when there are so few points that each gets a marker.</summary>
    public bool AreShort => Length <= MostInShortSeries;

    /// <summary>The position of each series.</summary>
    public IEnumerable<int> Series => Enumerable.Range(0, Count);

    public static Curves Of(Panel panel) =>
        new(KeyAxis.Of(panel.Timeline), panel.Assets, panel.Column)
        {
            Title = panel.Title,
            Unit = panel.Unit,
            Source = panel.Labels.Source,
            IsBand = panel.IsBand,
            Kind = panel.Kind,
        };

    public static Curves Of<TRow, TColumn>(Frame<TRow, TColumn> frame) => OfNumbers(Frames.ToTable(frame));

    public static Curves Of<TKey, TValue>(Series<TKey, TValue> series) =>
        OfNumbers(Frames.SeriesTable(series)) with
        {
            Kind = SeriesKind.Variants,
        };

    public static Curves OfNumbers(ResultTable table) => Of(table, NumericColumns(table));

    /// <summary>Some columns of a table, along its first.</summary>
    public static Curves Of(ResultTable table, int[] columns)
    {
        object?[] keys = [.. Enumerable.Range(0, table.RowCount).Select(row => table[row, 0])];
        var (axis, rows) = KeyAxis.Of(keys).Sorted();
        string[] names = Array.ConvertAll(columns, column => table.Columns[column]);
        double[] Values(int series) => Array.ConvertAll(rows, row => Number(table[row, columns[series]]));
        return new(axis.Titled(table.Columns[0]), names, Values) { Title = table.Title, Source = table.Source };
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

    /// <summary>One series as a line. Only an asset has a colour that it keeps from chart to chart.</summary>
    public LineLayer Line(int series)
    {
        bool isAsset = Kind == SeriesKind.Assets && !IsBand;
        string colour = isAsset ? Palette.Of(Names[series]) : Palette.Nth(series);
        return new(Names[series], Keys.Positions, Values(series), colour)
        {
            Width = AreShort ? 2 : 1.2,
            HasMarkers = AreShort,
        };
    }

    /// <summary>The first series as a line, in a band between the second and the third.</summary>
    public LineLayer BandedLine(string shade) =>
        Line(0) with
        {
            Band = new(Names[1], Values(1), Names[2], Values(2), shade),
        };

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
