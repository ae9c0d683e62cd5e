using Deedle;

namespace Spillover.Rendering;

// Charts of Deedle's frames and series. Their keys may be dates, numbers such as years, or names.
public static partial class Plot
{
    /// <summary>Draws each column of a frame as a line along its row keys.</summary>
    /// <typeparam name="TRow">The type of the frame's row keys.</typeparam>
    /// <typeparam name="TColumn">The type of the frame's column keys.</typeparam>
    /// <param name="frame">A Deedle frame of numbers.</param>
    /// <param name="title">The title; null makes one from the result.</param>
    /// <returns>A line chart.</returns>
    public static GenericChart Lines<TRow, TColumn>(Frame<TRow, TColumn> frame, string? title = null) =>
        CurveCharts.Lines(Curves.Of(frame), title).ToChart();

    /// <summary>Draws a series as a line along its keys.</summary>
    /// <typeparam name="TKey">The type of the series' keys.</typeparam>
    /// <typeparam name="TValue">The type of the series' values.</typeparam>
    /// <param name="series">A Deedle series of numbers.</param>
    /// <param name="title">The title; null makes one from the result.</param>
    /// <returns>A line chart.</returns>
    public static GenericChart Lines<TKey, TValue>(Series<TKey, TValue> series, string? title = null) =>
        CurveCharts.Lines(Curves.Of(series), title).ToChart();

    /// <summary>Draws one small chart for each column of a frame.</summary>
    /// <typeparam name="TRow">The type of the frame's row keys.</typeparam>
    /// <typeparam name="TColumn">The type of the frame's column keys.</typeparam>
    /// <param name="frame">A Deedle frame of numbers.</param>
    /// <param name="title">The title; null makes one from the result.</param>
    /// <param name="sharedAxis">True puts all the charts on one vertical scale.</param>
    /// <returns>A grid of line charts.</returns>
    public static GenericChart Panels<TRow, TColumn>(
        Frame<TRow, TColumn> frame,
        string? title = null,
        bool sharedAxis = true
    ) => CurveCharts.Panels(Curves.Of(frame), title, sharedAxis).ToChart();

    /// <summary>Draws a frame as a heat map, with its row keys running across.</summary>
    /// <typeparam name="TRow">The type of the frame's row keys.</typeparam>
    /// <typeparam name="TColumn">The type of the frame's column keys.</typeparam>
    /// <param name="frame">A Deedle frame of numbers.</param>
    /// <param name="title">The title; null makes one from the result.</param>
    /// <returns>A heat map, whose colours centre on zero if the values have both signs.</returns>
    public static GenericChart HeatMap<TRow, TColumn>(Frame<TRow, TColumn> frame, string? title = null) =>
        CurveCharts.HeatMap(Curves.Of(frame), title).ToChart();

    /// <summary>Draws a group of bars for each row of a frame, with a bar for each column.</summary>
    /// <typeparam name="TRow">The type of the frame's row keys.</typeparam>
    /// <typeparam name="TColumn">The type of the frame's column keys.</typeparam>
    /// <param name="title">The chart's title.</param>
    /// <param name="frame">A Deedle frame of numbers.</param>
    /// <returns>A bar chart.</returns>
    public static GenericChart Bars<TRow, TColumn>(string title, Frame<TRow, TColumn> frame) =>
        Bars(title, MeasuresOf(Frames.ToTable(frame)));

    /// <summary>Draws a bar for each key of a series.</summary>
    /// <typeparam name="TKey">The type of the series' keys.</typeparam>
    /// <typeparam name="TValue">The type of the series' values.</typeparam>
    /// <param name="title">The chart's title.</param>
    /// <param name="series">A Deedle series of numbers.</param>
    /// <returns>A bar chart.</returns>
    public static GenericChart Bars<TKey, TValue>(string title, Series<TKey, TValue> series) =>
        Bars(title, MeasuresOf(Frames.SeriesTable(series)));

    /// <summary>Draws two series against each other.</summary>
    /// <typeparam name="TKey">The type of the series' keys.</typeparam>
    /// <param name="x">The values along the bottom.</param>
    /// <param name="y">The values up the side.</param>
    /// <param name="title">The chart's title.</param>
    /// <param name="xName">The title of the horizontal axis, since a series has no name.</param>
    /// <param name="yName">The title of the vertical axis.</param>
    /// <returns>A scatter chart, with a labelled point for each key that has a value in both.</returns>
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
