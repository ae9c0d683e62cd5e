using Plotly.NET;
using Plotly.NET.LayoutObjects;
using static Spillover.Rendering.PlotlyAttributes;

namespace Spillover.Rendering;

/// <summary>A figure's title, axes and legend as a Plotly layout, in the house style.</summary>
internal static class PlotlyLayout
{
    private const int TopMargin = 44;
    private const int BottomMargin = 44;
    private const string GridColour = "rgba(128,128,128,0.2)";
    private const string Clear = "rgba(0,0,0,0)";

    /// <summary>Reads on light and dark pages. Where charts.js draws the chart, text takes the page's colour.</summary>
    private const string TextColour = "#888";

    private static object HouseStyle =>
        new
        {
            meta = "spillover",
            font = new
            {
                family = "system-ui, sans-serif",
                size = 12,
                color = TextColour,
            },
            paper_bgcolor = Clear,
            plot_bgcolor = Clear,
            margin = new
            {
                l = 50,
                r = 16,
                t = TopMargin,
                b = BottomMargin,
            },
            legend = new
            {
                orientation = "h",
                x = 0,
                y = 0,
                yref = "container",
                yanchor = "bottom",
            },
            modebar = new
            {
                bgcolor = Clear,
                color = TextColour,
                activecolor = Palette.Neutral,
            },
            hoverlabel = new { namelength = -1 },
        };

    public static Layout Of(Figure figure)
    {
        var own = new
        {
            title = Heading(figure.Title),
            height = TopMargin + (figure.Rows * figure.RowHeight) + BottomMargin,
            showlegend = figure.HasLegend,
        };
        var layout = Filled(new Layout(), HouseStyle, own);
        var grid = figure.IsGrid ? new PlotlyGrid(figure) : null;
        foreach (var (cell, subplot) in figure.Subplots.Index())
        {
            layout.Properties[$"xaxis{Suffix(cell)}"] = AxisOf(subplot.X, grid?.Horizontal(cell));
            layout.Properties[$"yaxis{Suffix(cell)}"] = AxisOf(subplot.Y, grid?.Vertical(cell));
        }

        return Filled(layout, new { annotations = grid?.Headings() });
    }

    private static object Heading(string title) =>
        new
        {
            text = Text(title),
            x = 0,
            xref = "container",
            y = 1,
            yref = "container",
            yanchor = "top",
            pad = new { t = 16, l = 2 },
            font = new { size = 14 },
        };

    /// <param name="axis">The axis.</param>
    /// <param name="place">The attributes that place it in a grid, whose cells have no room for a title.</param>
    private static LinearAxis AxisOf(Axis axis, object? place)
    {
        var usual = new
        {
            gridcolor = GridColour,
            zerolinecolor = "rgba(128,128,128,0.6)",
            automargin = true,
            title = new
            {
                text = place is null ? Text(axis.Title) : "",
                font = new { size = 12 },
                standoff = 8,
            },
            dtick = axis.HasUnitTicks && place is null ? 1 : (int?)null,
        };
        return Filled(new LinearAxis(), usual, Scale(axis), Ends(axis), place ?? new { });
    }

    /// <summary>Left to guess the kind of an axis, plotly.js takes some names for dates.</summary>
    private static object Scale(Axis axis) =>
        axis.Kind switch
        {
            AxisKind.Date => new { type = "date" },
            AxisKind.Text => new { type = "category" },
            AxisKind.Category => new
            {
                tickvals = Enumerable.Range(0, axis.Names.Count).ToArray(),
                ticktext = axis.Names.Select(Text).ToArray(),
                showgrid = axis.IsRuled,
                zeroline = false,
            },
            _ => new { type = "linear" },
        };

    private static object Ends(Axis axis)
    {
        if (axis.Range is not { } range)
        {
            return new { autorange = axis.IsReversed ? "reversed" : null };
        }

        double[] ends = axis.IsReversed ? [range.High, range.Low] : [range.Low, range.High];
        return new { range = axis.Kind == AxisKind.Date ? PlotlyTraces.Dates(ends) : ends };
    }
}
