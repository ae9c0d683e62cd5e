using System.Collections;
using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;

namespace Spillover.Rendering;

/// <summary>What shows at one setting of the controls.</summary>
/// <param name="Html">With an empty element for each chart.</param>
/// <param name="Charts">The charts for those elements, in order.</param>
internal sealed record ControlState(string Html, IReadOnlyList<GenericChart> Charts)
{
    private const int MostParts = 100;

    /// <summary>Roughly the bytes that it takes in memory.</summary>
    public long Size =>
        (sizeof(char) * Html.Length)
        + (sizeof(double) * Charts.Select(PlotlyChart.FigureOf).Sum(figure => figure?.ValueCount ?? 0));

    /// <summary>Calls the reader's function and draws what it returns, or else says why that failed.</summary>
    /// <param name="compute">The function, at this setting.</param>
    /// <param name="isScripted">False for the state that must show where no script runs.</param>
    public static ControlState Of(Func<object?> compute, bool isScripted = true)
    {
        List<GenericChart> charts = [];
        string PlaceFor(GenericChart chart)
        {
            charts.Add(chart);
            return $"<div {ChartHtml.Marker}>{(isScripted ? "" : Escape(ChartHtml.StandIn(chart)))}</div>";
        }

        // On a ring, a node's place does not depend on the edges.
        var html = new ResultHtml(PlaceFor)
        {
            UsualLayout = GraphLayout.Ring,
            Graph = graph => isScripted ? graph.ToInlineHtml() : graph.ToHtml(),
        };
        try
        {
            var drawn = Parts(compute()).Select(part => Displays.Html(part, html) ?? Paragraph(part));
            return new(string.Concat(drawn), charts);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return new(Callout("wrong", MessageOf(error)), []);
        }
    }

    /// <summary>What the function returns as plain text, or why it failed.</summary>
    public static string Text(Func<object?> compute)
    {
        try
        {
            return string.Join("\n\n", Parts(compute()).Select(part => Displays.Text(part) ?? ShownTable.Exact(part)));
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return MessageOf(error);
        }
    }

    private static string MessageOf(Exception error) =>
        error is SpilloverException ? error.Message : $"{error.GetType().Name}: {error.Message}";

    private static string Paragraph(object value) => $"<p>{Escape(ShownTable.Exact(value))}</p>";

    /// <summary>The things to show, one under another. Numbers go into tables, where their change is marked.</summary>
    private static IEnumerable<object> Parts(object? value) =>
        value switch
        {
            null => [],
            _ when ShownTable.IsNumber(value) =>
            [
                new ResultTable(
                    "",
                    ["", ""],
                    [
                        ["Value", value],
                    ]
                ),
            ],
            string or IResult or Vector<double> => [value],
            ITuple tuple => Enumerable.Range(0, tuple.Length).SelectMany(position => Parts(tuple[position])),
            IEnumerable items => Few(items).SelectMany(Parts),
            _ => [value],
        };

    private static object?[] Few(IEnumerable items)
    {
        object?[] few = [.. items.Cast<object?>().Take(MostParts + 1)];
        if (few.Length > MostParts)
        {
            throw new SpilloverException(
                $"The function returned over {MostParts} things to show. Make one table of them with ResultTable.Of."
            );
        }

        return few;
    }
}
