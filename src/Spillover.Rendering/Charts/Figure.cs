using System.Collections;
using System.Runtime.CompilerServices;
using Microsoft.FSharp.Collections;
using Plotly.NET;
using Plotly.NET.LayoutObjects;

namespace Spillover.Rendering;

/// <summary>A Plotly.NET chart in the house style, built from anonymous objects of plotly.js's attributes.</summary>
internal sealed class Figure
{
    public const int TopMargin = 44;
    public const int BottomMargin = 44;

    private const string GridColour = "rgba(128,128,128,0.2)";
    private const string Clear = "rgba(0,0,0,0)";

    /// <summary>Reads on light and dark pages. Where charts.js draws the chart, text takes the page's colour.</summary>
    private const string TextColour = "#888";

    private readonly List<Trace> traces = [];
    private readonly Layout layout = new();

    /// <param name="title">As plain text.</param>
    /// <param name="simulated">True to say in the title that the data are simulated.</param>
    /// <param name="height">In pixels.</param>
    /// <param name="legend">True to name the traces under the chart.</param>
    public Figure(string title, bool simulated, int height, bool legend = false)
    {
        var heading = new
        {
            text = Text(Wording.Caption(title, simulated)),
            x = 0,
            xref = "container",
            y = 1,
            yref = "container",
            yanchor = "top",
            pad = new { t = 16, l = 2 },
            font = new { size = 14 },
        };
        var own = new
        {
            title = heading,
            height,
            showlegend = legend,
        };
        Filled(layout, HouseStyle, own);
    }

    private static object HouseStyle =>
        new
        {
            meta = "spillover",
            font = new
            {
                family = "system-ui, sans-serif",
                size = 12,
                color = TextColour,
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
                color = TextColour,
                activecolor = Palette.Neutral,
            },
            hoverlabel = new { namelength = -1 },
        };

    /// <summary>plotly.js reads some HTML in every label.</summary>
    public static string Text(string text) =>
        text.Replace("&", "&amp;", StringComparison.Ordinal)
            .Replace("<", "&lt;", StringComparison.Ordinal)
            .Replace(">", "&gt;", StringComparison.Ordinal);

    /// <summary>Rounds to five digits of the values' spread, which is more than a chart shows. Null is a gap.</summary>
    public static double?[] Numbers(IEnumerable<double> values)
    {
        const int MostDecimals = 15;
        double[] all = [.. values];
        double[] finite = Array.FindAll(all, double.IsFinite);
        double spread = finite.Length == 0 ? 0 : finite.Max() - finite.Min();
        int decimals = spread > 0 ? Math.Max(0, 4 - (int)Math.Floor(Math.Log10(spread))) : 12;

        double Rounded(double value) => decimals > MostDecimals ? value : Math.Round(value, decimals);
        return Array.ConvertAll(all, value => double.IsFinite(value) ? Rounded(value) : (double?)null);
    }

    /// <summary>plotly.js calls the first axes x and y, and the next x2 and y2.</summary>
    public static string Suffix(int cell) => cell == 0 ? "" : Invariant($"{cell + 1}");

    /// <summary>An attribute of one of Plotly.NET's objects, or null.</summary>
    public static object? Get(DynamicObj.DynamicObj target, string name) => target.Properties.GetValueOrDefault(name);

    /// <summary>Copies the properties of anonymous objects, unless null, into one of Plotly.NET's.</summary>
    public static T Filled<T>(T target, params object[] attributes)
        where T : DynamicObj.DynamicObj
    {
        foreach (object part in attributes)
        {
            foreach (var property in part.GetType().GetProperties())
            {
                if (property.GetValue(part) is { } value)
                {
                    target.Properties[property.Name] = IsAnonymous(value) ? Nested(property.Name, value) : value;
                }
            }
        }

        return target;
    }

    public Figure Add(string type, params object[] attributes)
    {
        traces.Add(Filled(new Trace(type), attributes));
        return this;
    }

    public Figure Axis(string name, string title = "", params object[] attributes)
    {
        var usual = new
        {
            gridcolor = GridColour,
            zerolinecolor = "rgba(128,128,128,0.6)",
            automargin = true,
            title = new
            {
                text = Text(title),
                font = new { size = 12 },
                standoff = 8,
            },
        };
        layout.Properties[name] = Filled(new LinearAxis(), [usual, .. attributes]);
        return this;
    }

    /// <summary>An axis of names, which are placed by number so that none is taken for a date.</summary>
    public Figure Categories(string name, IReadOnlyList<string> names, params object[] attributes)
    {
        var ticks = new
        {
            tickvals = Enumerable.Range(0, names.Count).ToArray(),
            ticktext = names.Select(Text).ToArray(),
            showgrid = false,
            zeroline = false,
        };
        return Axis(name, "", [ticks, .. attributes]);
    }

    public Figure With(object attributes)
    {
        Filled(layout, attributes);
        return this;
    }

    public GenericChart ToChart()
    {
        var chart = GenericChart.ofTraceObjects(useDefaults: false, ListModule.OfSeq(traces));
        return GenericChart.setLayout(layout, chart);
    }

    private static bool IsAnonymous(object value) =>
        value is not IEnumerable && value.GetType().IsDefined(typeof(CompilerGeneratedAttribute), inherit: false);

    /// <summary>Nested attributes take Plotly.NET's own types, so that its styling calls can add to them.</summary>
    private static DynamicObj.DynamicObj Nested(string name, object attributes)
    {
        var target = name switch
        {
            "title" => new Title(),
            "legend" => new Legend(),
            "font" => new Font(),
            _ => new DynamicObj.DynamicObj(),
        };
        return Filled(target, attributes);
    }
}
