using static Spillover.Rendering.Figure;

namespace Spillover.Rendering;

/// <summary>The ways to draw series along an axis.</summary>
internal static class CurveCharts
{
    private const string BandColour = "rgba(110,140,190,0.28)";
    private const int FewRows = 60;
    private const int MostLines = 12;
    private const int MostPanels = 64;
    private const int LongestAxisTitle = 36;

    /// <summary>One chart while its lines can be told apart, then a grid, and for very many a heat map.</summary>
    public static Figure Fitting(Curves curves, bool sharedAxis = true)
    {
        if (curves.Count > MostPanels)
        {
            return HeatMap(curves, null);
        }

        bool fewPoints = curves.Length <= FewRows && curves.Count <= MostLines;
        bool comparable = sharedAxis && (fewPoints || !curves.NamesAssets);
        bool fitsOne = curves.IsBand || curves.Count == 1 || comparable;
        return fitsOne ? Lines(curves, null) : Panels(curves, null, sharedAxis);
    }

    public static Figure Lines(Curves curves, string? title)
    {
        bool legend = curves.Count > 1 && !curves.IsBand;
        var figure = Empty(curves, title, legend);
        if (curves.IsBand)
        {
            AddShade(figure, curves, BandColour);
            return figure.Add("scatter", Points(curves, 0), Stroke(curves, 0));
        }

        for (int series = 0; series < curves.Count; series++)
        {
            figure.Add("scatter", Points(curves, series), Stroke(curves, series));
        }

        return figure;
    }

    /// <summary>Shades a band, whose second and third series are its two ends.</summary>
    public static void AddShade(Figure figure, Curves band, string colour, params object[] attributes)
    {
        var edge = new { mode = "lines", line = new { width = 0, color = Palette.Neutral } };
        var fill = new { fill = "tonexty", fillcolor = colour };
        figure.Add("scatter", [Points(band, 1), edge, .. attributes]);
        figure.Add("scatter", [Points(band, 2), edge, fill, .. attributes]);
    }

    /// <summary>The axes of a chart of lines, with nothing on them yet.</summary>
    public static Figure Empty(Curves curves, string? title, bool legend)
    {
        string fullTitle = Wording.WithUnit(curves.Title, curves.Unit);
        return new Figure(title ?? curves.Title, curves.IsSimulated, height: 380, legend)
            .Axis("xaxis", curves.Axis.Title, curves.Axis.Attributes)
            .Axis("yaxis", fullTitle.Length <= LongestAxisTitle ? fullTitle : curves.Unit);
    }

    public static Figure Panels(Curves curves, string? title, bool sharedAxis)
    {
        int columns = curves.Count switch
        {
            1 => 1,
            <= 10 => 2,
            <= 24 => 3,
            _ => 4,
        };
        var grid = new SmallMultiples(curves.Names, columns, cellHeight: curves.Count > 10 ? 125 : 165);
        string caption = title ?? Wording.WithUnit(curves.Title, curves.Unit);
        var figure = grid.NewFigure(caption, curves.IsSimulated, new { type = curves.Axis.Type });
        string? colour = curves.ArePairs ? Palette.Neutral : null;
        var shading = new { fill = curves.AreDirected ? "tozeroy" : null };
        for (int cell = 0; cell < curves.Count; cell++)
        {
            var scale = new { matches = sharedAxis && cell > 0 ? "y" : null };
            var stroke = Stroke(curves, cell, colour);
            figure.Add("scatter", Points(curves, cell), stroke, shading, SmallMultiples.Place(cell));
            figure.Axis($"yaxis{Suffix(cell)}", "", grid.Vertical(cell), scale);
        }

        return figure;
    }

    public static Figure HeatMap(Curves curves, string? title)
    {
        double?[][] rows = [.. Enumerable.Range(0, curves.Count).Select(series => Numbers(curves.Values(series)))];
        bool signed = rows.Any(row => row.Min() < 0);
        var cells = new
        {
            x = curves.Axis.Keys,
            z = rows,
            hoverinfo = "x+y+z",
            colorbar = new
            {
                thickness = 12,
                outlinewidth = 0,
                title = new { text = Text(Wording.WithUnit(curves.Title, curves.Unit)), side = "right" },
            },
        };
        object colours = signed ? new { colorscale = Palette.Diverging, zmid = 0 } : new { colorscale = "Viridis" };

        int height = Math.Max(340, 100 + (16 * curves.Count));
        return new Figure(title ?? curves.Title, curves.IsSimulated, height)
            .Add("heatmap", cells, colours)
            .Axis("xaxis", curves.Axis.Title, curves.Axis.Attributes)
            .Categories("yaxis", curves.Names);
    }

    /// <summary>For each asset, a row of marks for each indicator on the dates where it holds.</summary>
    public static Figure Timelines(string title, Panel[] indicators)
    {
        var first = indicators[0];
        var axis = KeyAxis.Of(first.Timeline);
        object?[]? span = first.RowCount > 1 ? [axis.Keys.GetValue(0), axis.Keys.GetValue(first.RowCount - 1)] : null;
        var grid = new SmallMultiples(first.Assets, columns: 1, cellHeight: 52 + (15 * indicators.Length));
        var figure = grid.NewFigure(title, first.IsSimulated, new { type = axis.Type, range = span });

        string[] rowNames = Array.ConvertAll(indicators, indicator => indicator.Title);
        var firstRowOnTop = new { range = new[] { indicators.Length - 0.5, -0.5 }, showgrid = true };
        foreach (var (cell, asset) in first.Assets.Index())
        {
            figure.Add("scatter", SmallMultiples.Place(cell), Ticks(indicators, asset));
            figure.Categories($"yaxis{Suffix(cell)}", rowNames, grid.Vertical(cell), firstRowOnTop);
        }

        return figure;
    }

    /// <summary>The name and the points of one series.</summary>
    public static object Points(Curves curves, int series) =>
        new
        {
            name = Text(curves.Names[series]),
            x = curves.Axis.Keys,
            y = Numbers(curves.Values(series)),
        };

    public static object Stroke(Curves curves, int series, string? colour = null)
    {
        bool few = curves.Length <= FewRows;
        return new
        {
            mode = few ? "lines+markers" : "lines",
            line = new { width = few ? 2 : 1.2, color = colour ?? curves.Colour(series) },
        };
    }

    private static object Ticks(Panel[] indicators, string asset)
    {
        List<DateOnly> dates = [];
        List<int> rows = [];
        foreach (var (row, indicator) in indicators.Index())
        {
            foreach (var (day, _) in indicator[asset].Index().Where(value => value.Item == 1))
            {
                dates.Add(indicator.Timeline.Dates[day]);
                rows.Add(row);
            }
        }

        return new
        {
            name = Text(asset),
            x = KeyAxis.Of(new Timeline([.. dates], indicators[0].Timeline.IsDated)).Keys,
            y = rows.ToArray(),
            mode = "markers",
            hoverinfo = "x+name",
            marker = new
            {
                symbol = "line-ns-open",
                size = 8,
                color = Palette.Of(asset),
                line = new { width = 1.5 },
            },
        };
    }
}
