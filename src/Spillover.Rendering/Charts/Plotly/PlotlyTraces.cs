using Plotly.NET;
using static Spillover.Rendering.PlotlyAttributes;

namespace Spillover.Rendering;

/// <summary>The layers of a figure as Plotly's traces.</summary>
internal sealed class PlotlyTraces
{
    /// <summary>Labels are placed for a modest plot area, in pixels.</summary>
    private static readonly ScatterLabels Labeller = new(
        area: new(620, 340),
        sizeOf: label => new(7 * PlainText.Width(label), 14),
        radius: 5
    );

    /// <summary>Layers that share their positions get one array of keys, so that a page holds it once.</summary>
    private readonly Dictionary<double[], Array> keys = [];

    private static object Faint =>
        new
        {
            opacity = 0.3,
            showlegend = false,
            hoverinfo = "skip",
        };

    public static List<Trace> Of(Figure figure)
    {
        var drawing = new PlotlyTraces();
        List<Trace> traces = [];
        foreach (var (cell, subplot) in figure.Subplots.Index())
        {
            object place = figure.IsGrid ? PlotlyGrid.Place(cell) : new { };

            // A faint bar goes on top, as an outline, since a taller bar would hide it.
            foreach (var layer in subplot.Layers.OrderBy(layer => layer is BarLayer { IsFaint: true }))
            {
                object look = layer.IsFaint ? Faint : new { };
                traces.AddRange(drawing.Draw(layer, subplot).Select(trace => Filled(trace, place, look)));
            }
        }

        return traces;
    }

    /// <summary>Positions of a date axis as days, or as times if any has a time of day.</summary>
    public static Array Dates(double[] positions) =>
        Array.TrueForAll(positions, double.IsInteger)
            ? Array.ConvertAll(positions, day => DateOnly.FromDayNumber((int)day))
            : Array.ConvertAll(positions, Axis.TimeAt);

    private static Trace Scatter(params object[] attributes) => Filled(new Trace("scatter"), attributes);

    /// <summary>A faint bar stands in the place of the bar of its rank.</summary>
    private static Trace Bars(BarLayer bars, Subplot subplot)
    {
        var itsKind = subplot.Layers.Where(layer => layer.IsFaint == bars.IsFaint);
        int rank = itsKind.TakeWhile(layer => !ReferenceEquals(layer, bars)).Count();
        object outline = new { color = "rgba(128,128,128,0.35)", line = new { color = "#555", width = 2 } };
        object color = bars.Colours.Distinct().Count() == 1 ? bars.Colours[0] : bars.Colours;
        var attributes = new
        {
            name = Text(bars.Name),
            y = Numbers(bars.Heights),
            offsetgroup = Invariant($"{rank}"),
            marker = bars.IsFaint ? outline : new { color },
        };
        return Filled(new Trace("bar"), attributes);
    }

    private static Trace Points(PointLayer layer, Subplot subplot)
    {
        var points = layer.Points;
        var sides = Labeller.Place(points, subplot.X.Range!.Value, subplot.Y.Range!.Value);
        var attributes = new
        {
            x = Numbers(layer.Xs),
            y = Numbers(layer.Ys),
            mode = layer.IsFaint ? "markers" : "markers+text",
            text = points.Select((point, i) => sides[i] is null ? "" : Text(point.Name)).ToArray(),
            textposition = Array.ConvertAll(sides, side => NameOf(side ?? default)),
            hovertext = points.Select(point => Text(point.Name)).ToArray(),
            hoverinfo = "text+x+y",
            cliponaxis = false,
            marker = new { size = layer.Size, color = points.Select(point => point.Colour).ToArray() },
        };
        return Scatter(attributes);
    }

    private static string NameOf(Side side)
    {
        string[] vertical = ["bottom", "middle", "top"];
        string[] horizontal = ["left", "center", "right"];
        return $"{vertical[side.Up + 1]} {horizontal[side.Right + 1]}";
    }

    private static Trace[] Interval(IntervalLayer layer)
    {
        var interval = new
        {
            name = Text(layer.Name),
            x = Numbers([layer.Interval.Low, layer.Interval.High]),
            y = new[] { layer.Row, layer.Row },
            mode = "lines",
            line = new { color = layer.Colour, width = 3 },
        };
        var point = new
        {
            name = Text(layer.Name),
            x = Numbers([layer.Estimate]),
            y = new[] { layer.Row },
            mode = "markers",
            marker = new { color = layer.Colour, size = 10 },
        };
        return [Scatter(interval), Scatter(point)];
    }

    private static Trace Rug(RugLayer rug, Array x)
    {
        var attributes = new
        {
            name = Text(rug.Name),
            x,
            y = rug.Rows,
            mode = "markers",
            hoverinfo = "x+name",
            marker = new
            {
                symbol = "line-ns-open",
                size = 8,
                color = rug.Colour,
                line = new { width = 1.5 },
            },
        };
        return Scatter(attributes);
    }

    private static Trace Heat(HeatLayer heat, Array x)
    {
        var cells = new
        {
            x,
            z = Array.ConvertAll(heat.Rows, Numbers),
            hoverinfo = "x+y+z",
            colorbar = new
            {
                thickness = 12,
                outlinewidth = 0,
                title = new { text = Text(heat.Name), side = "right" },
            },
        };
        double reach = Math.Max(-heat.Scale.Low, heat.Scale.High);
        object colours = heat.IsSigned
            ? new
            {
                colorscale = Palette.Diverging,
                zmin = -reach,
                zmid = 0,
                zmax = reach,
            }
            : new
            {
                colorscale = "Viridis",
                zmin = heat.Scale.Low,
                zmax = heat.Scale.High,
            };
        return Filled(new Trace("heatmap"), cells, colours);
    }

    private static Trace[] Line(LineLayer layer, Array x)
    {
        object Series(string name, double[] values) =>
            new
            {
                name = Text(name),
                x,
                y = Numbers(values),
            };

        var stroke = new
        {
            mode = layer.HasMarkers ? "lines+markers" : "lines",
            line = new
            {
                width = layer.Width,
                color = layer.Colour,
                dash = layer.IsDashed ? "dash" : null,
            },
            fill = layer.FillsToZero ? "tozeroy" : null,
            legendrank = layer.Leads ? 1 : (int?)null,
        };
        if (layer.Band is not { } band)
        {
            return [Scatter(Series(layer.Name, layer.Y), stroke)];
        }

        // One entry of the legend names the line and its shade, and hides both on a click.
        var group = new { legendgroup = Text(layer.Name) };
        var edge = new
        {
            mode = "lines",
            line = new { width = 0, color = Palette.Neutral },
            showlegend = false,
        };
        var shade = new { fill = "tonexty", fillcolor = band.Colour };
        return
        [
            Scatter(Series(band.LowerName, band.Lower), edge, group),
            Scatter(Series(band.UpperName, band.Upper), edge, shade, group),
            Scatter(Series(layer.Name, layer.Y), stroke, group),
        ];
    }

    private Trace[] Draw(Layer layer, Subplot subplot) =>
        layer switch
        {
            LineLayer line => Line(line, Keys(line.X, subplot.X)),
            BarLayer bars => [Bars(bars, subplot)],
            PointLayer points => [Points(points, subplot)],
            IntervalLayer interval => Interval(interval),
            RugLayer rug => [Rug(rug, Keys(rug.X, subplot.X))],
            HeatLayer heat => [Heat(heat, Keys(heat.X, subplot.X))],
            _ => throw new NotSupportedException($"{layer.GetType().Name} has no Plotly drawing."),
        };

    private Array Keys(double[] positions, Axis axis)
    {
        if (!keys.TryGetValue(positions, out var known))
        {
            known = axis.Kind switch
            {
                AxisKind.Date => Dates(positions),
                AxisKind.Text => Array.ConvertAll(positions, position => Text(axis.Names[(int)position])),
                _ => Array.ConvertAll(positions, position => (double?)position),
            };
            keys[positions] = known;
        }

        return known;
    }
}
