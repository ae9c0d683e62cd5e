using System.Collections;
using Plotly.NET;

namespace Spillover.Rendering;

/// <summary>Marks events and periods on a dated chart. In a grid, the first cell alone names them.</summary>
/// <remarks>What lies outside the chart's dates is left out, so that one list of events serves any sample.</remarks>
public static class ChartDates
{
    private const string LineColour = "rgba(128,128,128,0.9)";
    private const string ShadeColour = "rgba(128,128,128,0.18)";

    /// <summary>A copy of the chart with a named, dotted line at a date.</summary>
    public static GenericChart WithEvent(this GenericChart chart, string name, DateOnly date)
    {
        var (first, last) = Span(chart);
        if (date < first || date > last)
        {
            return chart;
        }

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
            text = Figure.Text(name),
            textangle = -90,
            textposition = "end",
            xanchor = "right",
            yanchor = "bottom",
            font = new { size = 11 },
        };
        return WithShapes(chart, date, date, look, label);
    }

    /// <summary>A copy of the chart with a named period shaded, from one date to another.</summary>
    public static GenericChart WithPeriod(this GenericChart chart, string name, DateOnly from, DateOnly to)
    {
        if (to < from)
        {
            throw new SpilloverException(
                $"The period '{name}' ends on {to.Iso()}, before it starts on {from.Iso()}. Swap the dates."
            );
        }

        var (first, last) = Span(chart);
        if (to < first || from > last)
        {
            return chart;
        }

        var look = new
        {
            type = "rect",
            fillcolor = ShadeColour,
            line = new { width = 0 },
        };
        var label = new
        {
            text = Figure.Text(name),
            textposition = "bottom center",
            font = new { size = 11 },
        };
        return WithShapes(chart, from < first ? first : from, to > last ? last : to, look, label);
    }

    private static GenericChart WithShapes(GenericChart chart, DateOnly from, DateOnly to, object look, object label)
    {
        var layout = new Layout();
        GenericChart.getLayout(chart).ShallowCopyDynamicPropertiesTo(layout, overWrite: true);
        List<object> shapes = [.. (Figure.Get(layout, "shapes") as IEnumerable)?.Cast<object>() ?? []];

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
            shapes.Add(Figure.Filled(new Plotly.NET.LayoutObjects.Shape(), look, place));
        }

        layout.SetProperty("shapes", shapes.Cast<Plotly.NET.LayoutObjects.Shape>().ToArray());
        return GenericChart.setLayout(layout, chart);
    }

    private static (string Horizontal, string Vertical) AxesOf(Trace trace) =>
        (Figure.Get(trace, "xaxis")?.ToString() ?? "x", Figure.Get(trace, "yaxis")?.ToString() ?? "y");

    private static (DateOnly First, DateOnly Last) Span(GenericChart chart)
    {
        var horizontal = Figure.Get(GenericChart.getLayout(chart), "xaxis") as DynamicObj.DynamicObj;
        object? range = horizontal is null ? null : Figure.Get(horizontal, "range");
        var keys = GenericChart.getTraces(chart).Select(trace => Figure.Get(trace, "x")).Append(range);
        DateOnly[] dates = [.. keys.OfType<IEnumerable>().Distinct().SelectMany(DatesIn)];
        if (dates.Length == 0)
        {
            throw new SpilloverException(
                "The chart has no dates along its bottom, so no date can be marked on it. Draw dated series."
            );
        }

        return (dates.Min(), dates.Max());
    }

    private static IEnumerable<DateOnly> DatesIn(IEnumerable keys) =>
        KeyAxis.Of([.. keys.Cast<object>()]).Keys switch
        {
            DateOnly[] dates => dates,
            DateTime[] times => times.Select(DateOnly.FromDateTime),
            _ => [],
        };
}
