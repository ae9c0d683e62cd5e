using System.Runtime.CompilerServices;
using Microsoft.FSharp.Collections;

namespace Spillover.Rendering;

/// <summary>Draws a figure as a Plotly.NET chart, and remembers which figure each such chart shows.</summary>
internal static class PlotlyChart
{
    private static readonly ConditionalWeakTable<GenericChart, Figure> Figures = [];

    public static GenericChart ToChart(this Figure figure)
    {
        var traces = GenericChart.ofTraceObjects(useDefaults: false, ListModule.OfSeq(PlotlyTraces.Of(figure)));
        var unmarked = GenericChart.setLayout(PlotlyLayout.Of(figure), traces);
        var chart = figure.Marks.Aggregate(unmarked, PlotlyMarks.Add);
        Figures.Add(chart, figure);
        return chart;
    }

    /// <summary>Null for a chart that was made or restyled with Plotly.NET, which no figure describes.</summary>
    public static Figure? FigureOf(GenericChart chart) => Figures.TryGetValue(chart, out var figure) ? figure : null;

    /// <summary>A copy of any chart with an event or a period marked.</summary>
    public static GenericChart Marked(GenericChart chart, DateMark mark)
    {
        var marked = PlotlyMarks.Add(chart, mark);
        if (FigureOf(chart) is { } figure)
        {
            Figures.Add(marked, figure with { Marks = [.. figure.Marks, mark] });
        }

        return marked;
    }
}
