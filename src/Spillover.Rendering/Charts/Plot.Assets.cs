using static Spillover.Rendering.Figure;

namespace Spillover.Rendering;

// Charts with one mark for each asset.
public static partial class Plot
{
    /// <summary>Two measures against each other, one labelled point for each asset.</summary>
    public static GenericChart Scatter(AssetValues x, AssetValues y, string? title = null)
    {
        double[] heights = [.. x.Assets.Select(asset => y[asset])];
        static double[] Padded(double[] values, double share) =>
            share * (values.Max() - values.Min()) is > 0 and var room
                ? [values.Min() - room, values.Max() + room]
                : [values[0] - 1, values[0] + 1];
        double[] across = Padded(x.Values, 0.16),
            up = Padded(heights, 0.12);
        string?[] sides = ScatterLabels.Place(
            x.Assets,
            [.. x.Select(value => (value - across[0]) / (across[1] - across[0]))],
            [.. heights.Select(value => (value - up[0]) / (up[1] - up[0]))]
        );
        return new Figure(title ?? $"{y.Name} against {x.Name}", x.Labels.IsSimulated || y.Labels.IsSimulated, 440)
            .Add(
                "scatter",
                new
                {
                    x = Numbers(x),
                    y = Numbers(heights),
                    mode = "markers+text",
                    text = x.Assets.Select((asset, i) => sides[i] is null ? "" : Text(asset)).ToArray(),
                    textposition = Array.ConvertAll(sides, side => side ?? "top center"),
                    hovertext = x.Assets.Select(Text).ToArray(),
                    hoverinfo = "text+x+y",
                    cliponaxis = false,
                    marker = new { size = x.Count > 12 ? 8 : 12, color = x.Assets.Select(Palette.Of).ToArray() },
                }
            )
            .Axis("xaxis", Wording.WithUnit(x.Name, x.Unit), new { range = across })
            .Axis("yaxis", Wording.WithUnit(y.Name, y.Unit), new { range = up })
            .ToChart();
    }

    /// <summary>Bars for each asset: in the assets' colours for one measure, side by side for several.</summary>
    public static GenericChart Bars(string title, params AssetValues[] measures)
    {
        Require.InRange(measures.Length, 1, 20, "The number of measures");
        string[] assets = [.. measures.SelectMany(measure => measure.Assets).Distinct()];
        var figure = new Figure(
            title,
            measures.Any(measure => measure.Labels.IsSimulated),
            380,
            legend: measures.Length > 1
        )
            .Categories("xaxis", assets)
            .Axis("yaxis", measures[0].Unit);
        foreach (var (i, measure) in measures.Index())
        {
            figure.Add(
                "bar",
                new
                {
                    name = Text(measure.Name),
                    y = Numbers(assets.Select(measure.OrMissing)),
                    marker = new
                    {
                        color = measures.Length == 1 ? assets.Select(Palette.Of).ToArray() : (object)Palette.Nth(i),
                    },
                }
            );
        }

        return figure.ToChart();
    }

    /// <summary>One full-sample measure across the scenarios of a comparison or sweep, a line for each asset.</summary>
    public static GenericChart Across(Comparison comparison, Measure measure, string? title = null)
    {
        var figure = new Figure(
            title ?? $"{measure.Label()} by scenario",
            comparison.Names.IsSimulated,
            420,
            legend: true
        )
            .Categories("xaxis", comparison.Names)
            .Axis("yaxis", Wording.WithUnit(measure.Label(), measure.Unit()));
        var columns = comparison.Columns(measure);
        foreach (string asset in comparison.Assets())
        {
            figure.Add(
                "scatter",
                new
                {
                    name = Text(asset),
                    y = Numbers(columns.Select(column => column.OrMissing(asset))),
                    mode = "lines+markers",
                    line = new { color = Palette.Of(asset) },
                    marker = new { size = 8 },
                }
            );
        }

        return figure.ToChart();
    }

    /// <summary>Each asset's estimate of one measure, with its bootstrap interval.</summary>
    public static GenericChart Intervals(BootstrapResult bootstrap, Measure measure, string? title = null)
    {
        var estimate = bootstrap.Estimate[measure];
        var figure = new Figure(
            title ?? Invariant($"{measure.Label()} with {100 * bootstrap.Options.Level:0.#}% intervals"),
            estimate.Labels.IsSimulated,
            130 + (estimate.Count * (estimate.Count > 12 ? 16 : 34))
        )
            .Axis("xaxis", Wording.WithUnit(estimate.Name, estimate.Unit))
            .Categories("yaxis", estimate.Assets, new { autorange = "reversed" });
        foreach (var (i, asset) in estimate.Assets.Index())
        {
            var (name, color) = (Text(asset), Palette.Of(asset));
            figure
                .Add(
                    "scatter",
                    new
                    {
                        name,
                        x = Numbers([bootstrap.Lower[measure][i], bootstrap.Upper[measure][i]]),
                        y = new[] { i, i },
                        mode = "lines",
                        line = new { color, width = 3 },
                    }
                )
                .Add(
                    "scatter",
                    new
                    {
                        name,
                        x = Numbers([estimate[i]]),
                        y = new[] { i },
                        mode = "markers",
                        marker = new { color, size = 10 },
                    }
                );
        }

        return figure.ToChart();
    }
}
