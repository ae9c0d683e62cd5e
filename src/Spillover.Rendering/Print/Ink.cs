using OxyPlot;

namespace Spillover.Rendering;

/// <summary>The look of one series in print. Any two of the first twelve differ in greyscale too.</summary>
internal sealed record Ink(OxyColor Colour, double[]? Dashes, MarkerType Marker, OxyColor Fill)
{
    public static readonly Stroke Outline = new(OxyColors.Black, 0.4);

    /// <summary>Dark, middling and light. Their number and that of the dashes have no common factor.</summary>
    private static readonly string[] Colours = ["#000000", "#c8500a", "#5db7ea"];

    private static readonly double[]?[] DashPatterns = [null, [4, 1.2], [5, 1, 1, 1], [1.2, 1]];

    private static readonly MarkerType[] Markers =
    [
        MarkerType.Circle,
        MarkerType.Square,
        MarkerType.Triangle,
        MarkerType.Diamond,
    ];

    /// <summary>For bars: neighbours differ most in lightness, and no two are alike in it.</summary>
    private static readonly string[] Fills = ["#1f4e79", "#f6cf8f", "#c8500a", "#ffffff", "#5db7ea", "#000000"];

    /// <summary>The colour of a band or an area under this line.</summary>
    public OxyColor Shade => OxyColor.FromAColor(48, Colour);

    /// <summary>The ink of each layer of a subplot, with a leading line first.</summary>
    public static IEnumerable<(Layer Layer, Ink Ink)> For(Subplot subplot)
    {
        var leadingFirst = subplot.Layers.OrderByDescending(layer => layer is LineLayer { Leads: true });
        return leadingFirst.Select((layer, rank) => (layer, Nth(rank)));
    }

    private static Ink Nth(int rank) =>
        new(
            OxyColor.Parse(Colours[rank % Colours.Length]),
            DashPatterns[rank % DashPatterns.Length],
            Markers[(rank + (rank / DashPatterns.Length)) % Markers.Length],
            OxyColor.Parse(Fills[rank % Fills.Length])
        );
}
