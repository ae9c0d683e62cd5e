namespace Spillover.Rendering;

/// <summary>The rolling TCI above what chance alone gives, and beside its value less bias.</summary>
internal static class ChanceChart
{
    private const string FloorColour = "#8a9099";
    private const string FloorShade = "rgba(128,128,128,0.22)";
    private const string CorrectedShade = "rgba(228,112,58,0.14)";

    public static Figure Of(ConnectednessSeries rolling, ChanceFloor? floor, RollingJackknife? jackknife, string? title)
    {
        List<Layer> layers = [];
        if (floor is not null)
        {
            var line = Banded(floor.Band(), "Chance floor, with 90% of its windows", FloorColour, FloorShade);
            layers.Add(line with { Width = 1.5, IsDashed = true });
        }

        if (jackknife is not null)
        {
            const string Name = "Corrected for bias, with its 95% interval";
            layers.Add(Banded(jackknife.Tci, Name, Palette.Transmitter, CorrectedShade) with { Width = 1 });
        }

        var tci = Curves.Of(rolling.Tci);
        layers.Add(tci.Line(0) with { Leads = true });
        return CurveCharts.Holding(layers, tci, title);
    }

    private static LineLayer Banded(Panel band, string name, string colour, string shade) =>
        Curves.Of(band).BandedLine(shade) with
        {
            Name = name,
            Colour = colour,
            HasMarkers = false,
        };
}
