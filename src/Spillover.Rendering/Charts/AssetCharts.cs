using static Spillover.Rendering.Figure;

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

        double[] across = Array.ConvertAll(assets, asset => x[asset]);
        double[] up = Array.ConvertAll(assets, asset => y[asset]);
        double[] xRange = Padded(across, share: 0.16);
        double[] yRange = Padded(up, share: 0.12);
        string?[] sides = ScatterLabels.Place(assets, SharesOf(xRange, across), SharesOf(yRange, up));
        var points = new
        {
            x = Numbers(across),
            y = Numbers(up),
            mode = "markers+text",
            text = assets.Select((asset, i) => sides[i] is null ? "" : Text(asset)).ToArray(),
            textposition = Array.ConvertAll(sides, side => side ?? "top center"),
            hovertext = Array.ConvertAll(assets, Text),
            hoverinfo = "text+x+y",
            cliponaxis = false,
            marker = new { size = assets.Length > Crowded ? 8 : 12, color = Array.ConvertAll(assets, Palette.Of) },
        };

        bool simulated = x.Labels.IsSimulated || y.Labels.IsSimulated;
        return new Figure(title ?? $"{y.Name} against {x.Name}", simulated, height: 440)
            .Add("scatter", points)
            .Axis("xaxis", Wording.WithUnit(x.Name, x.Unit), new { range = xRange })
            .Axis("yaxis", Wording.WithUnit(y.Name, y.Unit), new { range = yRange });
    }

    public static Figure Bars(string title, params AssetValues[] measures)
    {
        Require.InRange(measures.Length, 1, 20, "The number of measures");
        string[] assets = [.. measures.SelectMany(measure => measure.Assets).Distinct()];
        bool simulated = measures.Any(measure => measure.Labels.IsSimulated);
        var figure = new Figure(title, simulated, height: 380, legend: measures.Length > 1)
            .Categories("xaxis", assets)
            .Axis("yaxis", measures[0].Unit);
        foreach (var (position, measure) in measures.Index())
        {
            object color = measures.Length == 1 ? Array.ConvertAll(assets, Palette.Of) : Palette.Nth(position);
            var bars = new
            {
                name = Text(measure.Name),
                y = Numbers(assets.Select(measure.OrMissing)),
                marker = new { color },
            };
            figure.Add("bar", bars);
        }

        return figure;
    }

    public static Figure Across(Comparison comparison, Measure measure, string? title)
    {
        title ??= $"{measure.Label()} by scenario";
        var figure = new Figure(title, comparison.Names.IsSimulated, height: 420, legend: true)
            .Categories("xaxis", comparison.Names)
            .Axis("yaxis", Wording.WithUnit(measure.Label(), measure.Unit()));
        var columns = comparison.Columns(measure);
        foreach (string asset in comparison.Assets())
        {
            var line = new
            {
                name = Text(asset),
                y = Numbers(columns.Select(column => column.OrMissing(asset))),
                mode = "lines+markers",
                line = new { color = Palette.Of(asset) },
                marker = new { size = 8 },
            };
            figure.Add("scatter", line);
        }

        return figure;
    }

    public static Figure Intervals(string title, AssetValues estimate, AssetValues lower, AssetValues upper)
    {
        int rowHeight = estimate.Count > Crowded ? 16 : 34;
        var figure = new Figure(title, estimate.Labels.IsSimulated, height: 130 + (estimate.Count * rowHeight))
            .Axis("xaxis", Wording.WithUnit(estimate.Name, estimate.Unit))
            .Categories("yaxis", estimate.Assets, new { autorange = "reversed" });
        foreach (var (row, asset) in estimate.Assets.Index())
        {
            string color = Palette.Of(asset);
            var interval = new
            {
                name = Text(asset),
                x = Numbers([lower[row], upper[row]]),
                y = new[] { row, row },
                mode = "lines",
                line = new { color, width = 3 },
            };
            var point = new
            {
                name = Text(asset),
                x = Numbers([estimate[row]]),
                y = new[] { row },
                mode = "markers",
                marker = new { color, size = 10 },
            };
            figure.Add("scatter", interval).Add("scatter", point);
        }

        return figure;
    }

    /// <summary>The ends of an axis that leaves room for labels beyond the outermost points.</summary>
    private static double[] Padded(double[] values, double share)
    {
        double spread = values.Max() - values.Min();
        double room = spread > 0 ? share * spread : 1;
        return [values.Min() - room, values.Max() + room];
    }

    private static double[] SharesOf(double[] range, double[] values) =>
        Array.ConvertAll(values, value => (value - range[0]) / (range[1] - range[0]));
}
