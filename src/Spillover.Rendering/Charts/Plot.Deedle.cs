using Deedle;

namespace Spillover.Rendering;

// Charts of Deedle's frames and series. Their keys may be dates, numbers such as years, or names.
public static partial class Plot
{
    /// <summary>A line for each column of a frame, along its row keys.</summary>
    public static GenericChart Lines<TRow, TColumn>(Frame<TRow, TColumn> frame, string? title = null) =>
        CurveCharts.Lines(Curves.Of(frame), title).ToChart();

    /// <summary>A series as a line along its keys.</summary>
    public static GenericChart Lines<TKey, TValue>(Series<TKey, TValue> series, string? title = null) =>
        CurveCharts.Lines(Curves.Of(series), title).ToChart();

    /// <summary>One small chart for each column of a frame, by default on one vertical scale.</summary>
    public static GenericChart Panels<TRow, TColumn>(
        Frame<TRow, TColumn> frame,
        string? title = null,
        bool sharedAxis = true
    ) => CurveCharts.Panels(Curves.Of(frame), title, sharedAxis).ToChart();

    /// <summary>A frame as a heat map, its row keys running across. Signed values centre on zero.</summary>
    public static GenericChart HeatMap<TRow, TColumn>(Frame<TRow, TColumn> frame, string? title = null) =>
        CurveCharts.HeatMap(Curves.Of(frame), title).ToChart();

    /// <summary>A group of bars for each row of a frame, with a bar for each column.</summary>
    public static GenericChart Bars<TRow, TColumn>(string title, Frame<TRow, TColumn> frame) =>
        Bars(title, MeasuresOf(Frames.ToTable(frame)));

    /// <summary>A bar for each key of a series.</summary>
    public static GenericChart Bars<TKey, TValue>(string title, Series<TKey, TValue> series) =>
        Bars(title, MeasuresOf(Frames.SeriesTable(series)));

    /// <summary>Two series against each other, one labelled point for each key that has a value in both.</summary>
    /// <param name="x">The values along the bottom.</param>
    /// <param name="y">The values up the side.</param>
    /// <param name="title">The chart's title.</param>
    /// <param name="xName">The title of the horizontal axis, since a series has no name.</param>
    /// <param name="yName">The title of the vertical axis.</param>
    public static GenericChart Scatter<TKey>(
        Series<TKey, double> x,
        Series<TKey, double> y,
        string? title = null,
        string xName = "x",
        string yName = "y"
    )
    {
        var across = MeasuresOf(Frames.SeriesTable(x))[0].Named(xName);
        var up = MeasuresOf(Frames.SeriesTable(y))[0].Named(yName);
        return Scatter(across, up, title);
    }

    private static AssetValues[] MeasuresOf(ResultTable table)
    {
        int[] columns = Curves.NumericColumns(table);
        var rows = Enumerable.Range(0, table.RowCount);
        var keys = new Labels(rows.Select(row => ShownTable.Exact(table[row, 0])));
        AssetValues MeasureOf(int column) =>
            new(keys, rows.Select(row => Curves.Number(table[row, column])), table.Columns[column]);
        return Array.ConvertAll(columns, MeasureOf);
    }
}
