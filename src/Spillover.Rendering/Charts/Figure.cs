using System.Collections;
using System.Runtime.CompilerServices;
using Plotly.NET;
using Plotly.NET.LayoutObjects;

namespace Spillover.Rendering;

/// <summary>Builds a Plotly.NET chart in the house style, from anonymous objects that mirror plotly.js's own attributes.</summary>
internal sealed class Figure
{
    public const int TopMargin = 44,
        BottomMargin = 44;
    private const string Grid = "rgba(128,128,128,0.2)",
        Clear = "rgba(0,0,0,0)";

    private readonly List<Trace> traces = [];
    private readonly Layout layout = new();

    public Figure(string title, bool simulated, int height, bool legend = false) =>
        Set(
            layout,
            new
            {
                meta = "spillover",
                title = new
                {
                    text = Text(Wording.Caption(title, simulated)),
                    x = 0,
                    xref = "container",
                    y = 1,
                    yref = "container",
                    yanchor = "top",
                    pad = new { t = 16, l = 2 },
                    font = new { size = 14 },
                },
                height,
                font = new
                {
                    family = "system-ui, sans-serif",
                    size = 12,
                    color = "#888",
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
                showlegend = legend,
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
                    color = "#888",
                    activecolor = Palette.Neutral,
                },
                hoverlabel = new { namelength = -1 },
            }
        );

    /// <summary>plotly.js reads some HTML in every label.</summary>
    public static string Text(string text) =>
        text.Replace("&", "&amp;", StringComparison.Ordinal)
            .Replace("<", "&lt;", StringComparison.Ordinal)
            .Replace(">", "&gt;", StringComparison.Ordinal);

    /// <summary>Five digits of the values' spread are more than a chart shows, and halve its size. Null is a gap.</summary>
    public static double?[] Numbers(IEnumerable<double> values)
    {
        double[] all = [.. values],
            finite = Array.FindAll(all, double.IsFinite);
        double spread = finite.Length == 0 ? 0 : finite.Max() - finite.Min();
        int decimals = spread > 0 ? Math.Max(0, 4 - (int)Math.Floor(Math.Log10(spread))) : 12;
        return Array.ConvertAll(all, value => !double.IsFinite(value) ? (double?)null
            : decimals > 15 ? value
            : Math.Round(value, decimals));
    }

    public static object[] Dates(Panel panel) =>
        [
            .. Enumerable
                .Range(0, panel.RowCount)
                .Select(row => panel.Timeline.IsDated ? panel.Timeline.Label(row) : panel.Timeline.Key(row)),
        ];

    /// <summary>plotly.js calls the first axes x and y, and the next x2 and y2.</summary>
    public static string Suffix(int cell) => cell == 0 ? "" : Invariant($"{cell + 1}");

    public Figure Add(string type, params object[] attributes)
    {
        traces.Add(new(type));
        Array.ForEach(attributes, part => Set(traces[^1], part));
        return this;
    }

    public Figure Axis(string name, string title = "", params object[] attributes)
    {
        var axis = new LinearAxis();
        Set(
            axis,
            new
            {
                gridcolor = Grid,
                zerolinecolor = "rgba(128,128,128,0.6)",
                automargin = true,
                title = new
                {
                    text = Text(title),
                    font = new { size = 12 },
                    standoff = 8,
                },
            }
        );
        Array.ForEach(attributes, part => Set(axis, part));
        layout.SetProperty(name, axis);
        return this;
    }

    /// <summary>An axis of names, which are placed by number so that none is taken for a date.</summary>
    public Figure Categories(string name, IReadOnlyList<string> names, params object[] attributes) =>
        Axis(
            name,
            "",
            [
                new
                {
                    tickvals = Enumerable.Range(0, names.Count).ToArray(),
                    ticktext = names.Select(Text).ToArray(),
                    showgrid = false,
                    zeroline = false,
                },
                .. attributes,
            ]
        );

    public Figure With(object attributes)
    {
        Set(layout, attributes);
        return this;
    }

    public GenericChart ToChart() =>
        GenericChart.setLayout(
            layout,
            GenericChart.ofTraceObjects(false, Microsoft.FSharp.Collections.ListModule.OfSeq(traces))
        );

    /// <summary>Nested attributes take Plotly.NET's own types, so that its styling calls can add to them.</summary>
    private static DynamicObj.DynamicObj Set(DynamicObj.DynamicObj target, object attributes)
    {
        foreach (var property in attributes.GetType().GetProperties())
        {
            if (property.GetValue(attributes) is { } value)
            {
                bool nested =
                    value.GetType().IsDefined(typeof(CompilerGeneratedAttribute), inherit: false)
                    && value is not IEnumerable;
                target.SetProperty(
                    property.Name,
                    nested
                        ? Set(
                            property.Name switch
                            {
                                "title" => new Title(),
                                "legend" => new Legend(),
                                "font" => new Font(),
                                _ => new DynamicObj.DynamicObj(),
                            },
                            value
                        )
                        : value
                );
            }
        }

        return target;
    }
}
