using System.Collections;
using System.Runtime.CompilerServices;
using Plotly.NET;
using Plotly.NET.LayoutObjects;

namespace Spillover.Rendering;

/// <summary>plotly.js's attributes, written as anonymous objects and copied into Plotly.NET's.</summary>
internal static class PlotlyAttributes
{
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
