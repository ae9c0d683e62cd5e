using Plotly.NET.LayoutObjects;
using static Spillover.Rendering.PlotlyAttributes;

namespace Spillover.Rendering;

/// <summary>Places the subplots of a figure in a grid, where they zoom together in time.</summary>
internal sealed class PlotlyGrid(Figure figure)
{
    private const double HeadingPixels = 20;
    private const double TickPixels = 26;

    /// <summary>The gap between columns, as a share of the width.</summary>
    private const double Gutter = 0.075;

    /// <summary>The attributes that put a trace in a cell.</summary>
    public static object Place(int cell) => new { xaxis = $"x{Suffix(cell)}", yaxis = $"y{Suffix(cell)}" };

    public Annotation[] Headings() =>
        [.. figure.Subplots.Select((subplot, cell) => Filled(new Annotation(), Heading(subplot.Heading!, cell)))];

    /// <summary>The attributes that place a cell's vertical axis.</summary>
    public object Vertical(int cell) =>
        new
        {
            domain = Down(cell),
            anchor = $"x{Suffix(cell)}",
            matches = figure.SharesY && cell > 0 ? "y" : null,
            nticks = 5,
            tickfont = new { size = 10 },
        };

    /// <summary>The attributes that place a cell's horizontal axis.</summary>
    public object Horizontal(int cell) =>
        new
        {
            domain = Across(cell),
            anchor = $"y{Suffix(cell)}",
            matches = cell > 0 ? "x" : null,
            automargin = false,
            tickangle = 0,
            tickfont = new { size = 10 },
        };

    private object Heading(string name, int cell) =>
        new
        {
            text = $"<b>{Text(name)}</b>",
            xref = "paper",
            yref = "paper",
            x = Across(cell)[0],
            y = Down(cell)[1],
            xanchor = "left",
            yanchor = "bottom",
            showarrow = false,
        };

    private double[] Across(int cell)
    {
        double pitch = (1 + Gutter) / figure.Columns;
        double left = cell % figure.Columns * pitch;
        return [left, Math.Min(1, left + pitch - Gutter)];
    }

    private double[] Down(int cell)
    {
        double height = figure.Rows * figure.RowHeight;
        double top = height - (cell / figure.Columns * figure.RowHeight);
        return [(top - figure.RowHeight + TickPixels) / height, (top - HeadingPixels) / height];
    }
}
