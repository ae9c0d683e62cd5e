namespace Spillover.Rendering;

/// <summary>Gives the charts of all states the same axes, and draws the start faintly behind each.</summary>
/// <remarks>A chart that was made or restyled with Plotly.NET has no figure, and is left as it is.</remarks>
/// <param name="start">The state at which the controls start.</param>
internal sealed class SteadyCharts(ControlState start)
{
    private const double Room = 0.05;

    private readonly Dictionary<Scale, Reach> reaches = [];

    /// <summary>Widens the axes, where needed, to hold a state.</summary>
    public void Include(ControlState state)
    {
        foreach (var (position, chart) in state.Charts.Index())
        {
            var figure = PlotlyChart.FigureOf(chart);
            foreach (var subplot in figure?.Subplots ?? [])
            {
                var scale = Scale.Of(position, figure!, subplot);
                reaches[scale] = Reach.Of(subplot).With(reaches.GetValueOrDefault(scale));
            }
        }
    }

    /// <summary>The charts of a state that has been included.</summary>
    public GenericChart[] ChartsOf(ControlState state)
    {
        GenericChart Steadied(GenericChart chart, int position)
        {
            if (PlotlyChart.FigureOf(chart) is not { } figure)
            {
                return chart;
            }

            var before = ReferenceEquals(state, start) ? null : StartAt(position);
            var subplots = figure.Subplots.Select(subplot =>
                Within(reaches[Scale.Of(position, figure, subplot)], WithStart(subplot, before))
            );
            return (figure with { Subplots = [.. subplots] }).ToChart();
        }

        return [.. state.Charts.Select(Steadied)];
    }

    private static Subplot WithStart(Subplot subplot, Figure? start)
    {
        var before = start?.Subplots.FirstOrDefault(other => other.Heading == subplot.Heading);
        if (before is null || !before.X.IsLike(subplot.X) || !before.Y.IsLike(subplot.Y))
        {
            return subplot;
        }

        var faint = before.Layers.Select(layer => layer.Faint()).OfType<Layer>();
        return subplot with { Layers = [.. faint, .. subplot.Layers] };
    }

    private static Subplot Within(Reach reach, Subplot subplot)
    {
        Layer Recoloured(Layer layer) => layer is HeatLayer heat ? heat with { Scale = reach.Colours!.Value } : layer;

        // Lines along dates run from edge to edge, as they do without controls.
        bool fillsWidth =
            subplot.X.Kind == AxisKind.Date && !subplot.Layers.Any(layer => layer is LineLayer { HasMarkers: true });
        return subplot with
        {
            X = Fixed(subplot.X, reach.X, fillsWidth ? 0 : Room),
            Y = Fixed(subplot.Y, reach.Y, Room),
            Layers = [.. subplot.Layers.Select(Recoloured)],
        };
    }

    /// <summary>An axis that came with a range has its room already.</summary>
    private static Axis Fixed(Axis axis, Extent? extent, double room) =>
        axis.IsNamed ? axis : axis with { Range = extent?.Padded(axis.Range is null ? room : 0) };

    private Figure? StartAt(int position) =>
        position < start.Charts.Count ? PlotlyChart.FigureOf(start.Charts[position]) : null;

    /// <summary>Subplots share their axes from state to state when they agree in all of this.</summary>
    private sealed record Scale(int Chart, string? Cell, (AxisKind, string Unit) X, (AxisKind, string Unit) Y)
    {
        public static Scale Of(int chart, Figure figure, Subplot subplot) =>
            new(
                chart,
                figure.SharesY ? null : subplot.Heading,
                (subplot.X.Kind, subplot.X.Unit),
                (subplot.Y.Kind, subplot.Y.Unit)
            );
    }

    /// <summary>What the axes, and the colours of a heat map, must cover.</summary>
    private sealed record Reach(Extent? X, Extent? Y, Extent? Colours)
    {
        public static Reach Of(Subplot subplot) =>
            new(
                subplot.X.Range ?? subplot.XExtent,
                subplot.Y.Range ?? subplot.YExtent,
                subplot.Layers.OfType<HeatLayer>().FirstOrDefault()?.Scale
            );

        public Reach With(Reach? other) =>
            new(Extent.Around(X, other?.X), Extent.Around(Y, other?.Y), Extent.Around(Colours, other?.Colours));
    }
}
