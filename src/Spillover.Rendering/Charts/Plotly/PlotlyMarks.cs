using System.Collections;
using Plotly.NET;
using static Spillover.Rendering.PlotlyAttributes;

namespace Spillover.Rendering;

/// <summary>Events and periods as Plotly's shapes, on any dated chart, whoever made it.</summary>
internal static class PlotlyMarks
{
    private const string LineColour = "rgba(128,128,128,0.9)";
    private const string ShadeColour = "rgba(128,128,128,0.18)";

    /// <summary>A copy of the chart with the mark.</summary>
    public static GenericChart Add(GenericChart chart, DateMark mark) =>
        mark.To is { } to ? WithPeriod(chart, mark.Name, mark.From, to) : WithEvent(chart, mark.Name, mark.From);

    /// <summary>The first and the last date along the bottom of a chart.</summary>
    public static (DateOnly First, DateOnly Last) Span(GenericChart chart)
    {
        var horizontal = Get(GenericChart.getLayout(chart), "xaxis") as DynamicObj.DynamicObj;
        object? range = horizontal is null ? null : Get(horizontal, "range");
        var keys = GenericChart.getTraces(chart).Select(trace => Get(trace, "x")).Append(range);
        if (Extent.Of(keys.OfType<IEnumerable>().Distinct().SelectMany(DaysIn)) is not { } days)
        {
            throw new SpilloverException(
                "The chart has no dates along its bottom, so no date can be marked on it. Draw dated series."
            );
        }

        return (DateOnly.FromDayNumber((int)days.Low), DateOnly.FromDayNumber((int)days.High));
    }

    private static GenericChart WithEvent(GenericChart chart, string name, DateOnly date)
    {
        var look = new
        {
            type = "line",
            line = new
            {
                color = LineColour,
                width = 1,
                dash = "dot",
            },
        };
        var label = new
        {
            text = Text(name),
            textangle = -90,
            textposition = "end",
            xanchor = "right",
            yanchor = "bottom",
            font = new { size = 11 },
        };
        return WithShapes(chart, date, date, look, label);
    }

    private static GenericChart WithPeriod(GenericChart chart, string name, DateOnly from, DateOnly to)
    {
        var look = new
        {
            type = "rect",
            fillcolor = ShadeColour,
            line = new { width = 0 },
        };
        var label = new
        {
            text = Text(name),
            textposition = "bottom center",
            font = new { size = 11 },
        };
        return WithShapes(chart, from, to, look, label);
    }

    private static GenericChart WithShapes(GenericChart chart, DateOnly from, DateOnly to, object look, object label)
    {
        var layout = new Layout();
        GenericChart.getLayout(chart).ShallowCopyDynamicPropertiesTo(layout, overWrite: true);
        List<object> shapes = [.. (Get(layout, "shapes") as IEnumerable)?.Cast<object>() ?? []];

        var cells = GenericChart.getTraces(chart).Select(AxesOf).Distinct();
        foreach (var (position, (horizontal, vertical)) in cells.Index())
        {
            var place = new
            {
                xref = horizontal,
                x0 = from.Iso(),
                x1 = to.Iso(),
                yref = $"{vertical} domain",
                y0 = 0,
                y1 = 1,
                label = position == 0 ? label : null,
            };
            shapes.Add(Filled(new Plotly.NET.LayoutObjects.Shape(), look, place));
        }

        layout.SetProperty("shapes", shapes.Cast<Plotly.NET.LayoutObjects.Shape>().ToArray());
        return GenericChart.setLayout(layout, chart);
    }

    private static (string Horizontal, string Vertical) AxesOf(Trace trace) =>
        (Get(trace, "xaxis")?.ToString() ?? "x", Get(trace, "yaxis")?.ToString() ?? "y");

    private static double[] DaysIn(IEnumerable keys)
    {
        var along = KeyAxis.Of([.. keys.Cast<object>()]);
        return along.Axis.Kind == AxisKind.Date ? along.Positions : [];
    }
}
