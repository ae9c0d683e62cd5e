using Plotly.NET.LayoutObjects;
using static Spillover.Rendering.Figure;

namespace Spillover.Rendering;

/// <summary>A grid of small charts, one for each name, that zoom together in time.</summary>
/// <param name="names">The heading of each cell.</param>
/// <param name="columns">The cells in a row.</param>
/// <param name="cellHeight">In pixels, with the heading and the ticks.</param>
internal sealed class SmallMultiples(IReadOnlyList<string> names, int columns, int cellHeight)
{
    private const double HeadingPixels = 20;
    private const double TickPixels = 26;

    /// <summary>The gap between columns, as a share of the width.</summary>
    private const double Gutter = 0.075;

    private int Height => (((names.Count - 1) / columns) + 1) * cellHeight;

    /// <summary>The attributes that put a trace in a cell.</summary>
    public static object Place(int cell) => new { xaxis = $"x{Suffix(cell)}", yaxis = $"y{Suffix(cell)}" };

    /// <summary>A figure with the headings and the horizontal axes, which all get the attributes given.</summary>
    public Figure NewFigure(string title, bool simulated, object horizontal)
    {
        var figure = new Figure(title, simulated, Height + TopMargin + BottomMargin);
        for (int cell = 0; cell < names.Count; cell++)
        {
            figure.Axis($"xaxis{Suffix(cell)}", "", Horizontal(cell), horizontal);
        }

        var headings = names.Select((name, cell) => Filled(new Annotation(), Heading(name, cell)));
        return figure.With(new { annotations = headings.ToArray() });
    }

    /// <summary>The attributes that place a cell's vertical axis.</summary>
    public object Vertical(int cell) =>
        new
        {
            domain = Down(cell),
            anchor = $"x{Suffix(cell)}",
            nticks = 5,
            tickfont = new { size = 10 },
        };

    private object Horizontal(int cell) =>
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
        double pitch = (1 + Gutter) / columns;
        double left = cell % columns * pitch;
        return [left, Math.Min(1, left + pitch - Gutter)];
    }

    private double[] Down(int cell)
    {
        double top = Height - (cell / columns * cellHeight);
        return [(top - cellHeight + TickPixels) / Height, (top - HeadingPixels) / Height];
    }
}
