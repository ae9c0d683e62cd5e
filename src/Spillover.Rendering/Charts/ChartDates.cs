namespace Spillover.Rendering;

/// <summary>Marks events and periods on a dated chart. In a grid, the first cell alone names them.</summary>
/// <remarks>What lies outside the chart's dates is left out, so that one list of events serves any sample.</remarks>
public static class ChartDates
{
    /// <summary>A copy of the chart with a named, dotted line at a date.</summary>
    public static GenericChart WithEvent(this GenericChart chart, string name, DateOnly date)
    {
        var (first, last) = PlotlyMarks.Span(chart);
        return date < first || date > last ? chart : PlotlyChart.Marked(chart, new(name, date));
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

        var (first, last) = PlotlyMarks.Span(chart);
        if (to < first || from > last)
        {
            return chart;
        }

        return PlotlyChart.Marked(chart, new(name, from < first ? first : from, to > last ? last : to));
    }
}
