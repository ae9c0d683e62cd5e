namespace Spillover.Rendering;

/// <summary>Charts with one mark for each asset.</summary>
internal static class AssetCharts
{
    private const int Crowded = 12;

    public static Figure Scatter(AssetValues x, AssetValues y, string? title)
    {
        string[] assets = [.. x.Assets.Where(asset => double.IsFinite(x[asset] + y.OrMissing(asset)))];
        if (assets.Length == 0)
        {
            throw new SpilloverException(
                $"Nothing has a value of both '{x.Name}' and '{y.Name}'. Choose two measures of the same assets."
            );
        }

        var points = Array.ConvertAll(assets, asset => new NamedPoint(asset, x[asset], y[asset], Palette.Of(asset)));
        var layer = new PointLayer(points) { Size = assets.Length > Crowded ? 8 : 12 };

        // The axes leave room for labels beyond the outermost points.
        var across = Axis.Measuring(x.Name, x.Unit) with { Range = Extent.Of(layer.Xs)?.Padded(0.16) };
        var up = Axis.Measuring(y.Name, y.Unit) with { Range = Extent.Of(layer.Ys)?.Padded(0.12) };
        string caption = Caption(title ?? $"{y.Name} against {x.Name}", [x, y]);
        return Figure.Of(caption, across, up, [layer]) with { RowHeight = 352 };
    }

    public static Figure Bars(string title, params AssetValues[] measures)
    {
        Require.InRange(measures.Length, 1, 20, "The number of measures");
        string[] assets = [.. measures.SelectMany(measure => measure.Assets).Distinct()];
        BarLayer BarsOf(AssetValues measure, int position)
        {
            string ColourOf(string asset) => measures.Length == 1 ? Palette.Of(asset) : Palette.Nth(position);
            return new(measure.Name, Array.ConvertAll(assets, measure.OrMissing), Array.ConvertAll(assets, ColourOf));
        }

        var heights = new Axis { Title = measures[0].Unit, Unit = measures[0].Unit };
        var figure = Figure.Of(Caption(title, measures), Axis.Categories(assets), heights, measures.Select(BarsOf));
        return figure with { HasLegend = measures.Length > 1 };
    }

    public static Figure Across(Comparison comparison, Measure measure, string? title)
    {
        var columns = comparison.Columns(measure);
        double[] positions = Dense.Fill(comparison.Names.Count, position => position);
        LineLayer LineOf(string asset) =>
            new(asset, positions, [.. columns.Select(column => column.OrMissing(asset))], Palette.Of(asset))
            {
                Width = 2,
                HasMarkers = true,
            };

        var figure = Figure.Of(
            comparison.Names.Caption(title ?? $"{measure.Label()} by scenario"),
            Axis.Categories(comparison.Names),
            Axis.Measuring(measure.Label(), measure.Unit()),
            comparison.Assets().Select(LineOf)
        );
        return figure with { RowHeight = 332, HasLegend = true };
    }

    public static Figure Intervals(string title, AssetValues estimate, AssetValues lower, AssetValues upper)
    {
        IntervalLayer IntervalOf(string asset, int row) =>
            new(asset, row, estimate[row], new(lower[row], upper[row]), Palette.Of(asset));

        var figure = Figure.Of(
            estimate.Labels.Caption(title),
            Axis.Measuring(estimate.Name, estimate.Unit),
            Axis.Categories(estimate.Assets) with
            {
                IsReversed = true,
            },
            estimate.Assets.Select(IntervalOf)
        );
        int pixelsPerAsset = estimate.Count > Crowded ? 16 : 34;
        return figure with { RowHeight = 42 + (estimate.Count * pixelsPerAsset) };
    }

    /// <summary>The title with the mark of where the measures came from.</summary>
    private static string Caption(string title, AssetValues[] measures) =>
        DataSources.Of(measures.Select(measure => measure.Labels.Source)).Caption(title);
}
