namespace Spillover.Rendering;

/// <summary>Marks events and periods on a dated chart. In a grid, the first cell alone names them.</summary>
/// <remarks>What lies outside the chart's dates is left out, so that one list of events serves any sample.</remarks>
public static class ChartDates
{
    /// <summary>Marks an event on a dated chart.</summary>
    /// <param name="chart">A chart whose horizontal axis has dates.</param>
    /// <param name="name">The words beside the line.</param>
    /// <param name="date">The date of the event.</param>
    /// <returns>A copy of the chart with a dotted line at that date.</returns>
    /// <exception cref="SpilloverException">The chart has no dates.</exception>
    public static GenericChart WithEvent(this GenericChart chart, string name, DateOnly date)
    {
        var (first, last) = PlotlyMarks.Span(chart);
        return date < first || date > last ? chart : PlotlyChart.Marked(chart, new(name, date));
    }

    /// <summary>Shades a period on a dated chart.</summary>
    /// <param name="chart">A chart whose horizontal axis has dates.</param>
    /// <param name="name">The words above the shade.</param>
    /// <param name="from">The first date.</param>
    /// <param name="to">The last date.</param>
    /// <returns>A copy of the chart with that period shaded.</returns>
    /// <exception cref="SpilloverException">The chart has no dates, or the period ends before it starts.</exception>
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
