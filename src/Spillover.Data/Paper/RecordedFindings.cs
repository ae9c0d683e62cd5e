namespace Spillover.Data;

/// <summary>
/// What the notebooks find on the real prices, recorded so that the index can say it when only the sample is at hand.
/// The tests compute each value again.
/// </summary>
internal static class RecordedFindings
{
    private static readonly Dictionary<string, string> Texts = Embedded
        .Rows("recorded-findings.csv")
        .Skip(1)
        .ToDictionary(cells => cells[0], cells => cells[1]);

    /// <summary>Full-sample NET as the paper prints it, from the highest down.</summary>
    public static AssetValues PrintedNet
    {
        get
        {
            var figures = PrintedFigure.All.Where(figure => figure is { Where: "Table 6", Measure: "net" }).ToArray();
            var assets = figures.Select(figure => figure.Row);
            return new(assets, figures.Select(figure => figure.Value), "The paper: Yahoo's currencies", Units.Percent);
        }
    }

    /// <summary>Full-sample NET with the Federal Reserve's noon rates in place of Yahoo's currencies.</summary>
    public static AssetValues NoonNet
    {
        get
        {
            var assets = PrintedNet.Assets;
            var values = assets.Select(asset => double.Parse(Text($"noon NET {asset}"), CultureInfo.InvariantCulture));
            return new(assets, values, "Currencies at noon in New York", Units.Percent);
        }
    }

    /// <summary>A value with the digits that it was recorded to.</summary>
    public static string Text(string name) => Texts[name];
}
