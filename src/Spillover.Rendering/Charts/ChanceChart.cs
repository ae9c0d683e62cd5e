namespace Spillover.Rendering;

/// <summary>The rolling TCI above what chance alone gives, and beside its value less bias.</summary>
internal static class ChanceChart
{
    private const string FloorColour = "#8a9099";
    private const string FloorShade = "rgba(128,128,128,0.22)";
    private const string CorrectedShade = "rgba(228,112,58,0.14)";

    public static Figure Of(ConnectednessSeries rolling, ChanceFloor? floor, RollingJackknife? jackknife, string? title)
    {
        var tci = Curves.Of(rolling.Tci);
        var figure = CurveCharts.Empty(tci, title, legend: floor is not null || jackknife is not null);
        if (floor is not null)
        {
            var line = new
            {
                color = FloorColour,
                width = 1.5,
                dash = "dash",
            };
            AddBand(figure, floor.Band(), "Chance floor, with 90% of its windows", line, FloorShade);
        }

        if (jackknife is not null)
        {
            var line = new { color = Palette.Transmitter, width = 1 };
            AddBand(figure, jackknife.Tci, "Corrected for bias, with its 95% interval", line, CorrectedShade);
        }

        var estimate = new { legendrank = 1 };
        return figure.Add("scatter", CurveCharts.Points(tci, 0), CurveCharts.Stroke(tci, 0), estimate);
    }

    /// <summary>One entry of the legend names the line and its shade, and hides both on a click.</summary>
    private static void AddBand(Figure figure, Panel band, string name, object line, string shade)
    {
        var curves = Curves.Of(band);
        CurveCharts.AddShade(figure, curves, shade, new { legendgroup = name, showlegend = false });
        var middle = new
        {
            name,
            legendgroup = name,
            mode = "lines",
            line,
        };
        figure.Add("scatter", CurveCharts.Points(curves, 0), middle);
    }
}
