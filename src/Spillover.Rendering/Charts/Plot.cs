using static Spillover.Rendering.Figure;

namespace Spillover.Rendering;

/// <summary>Charts of results. Each is a Plotly.NET chart, which can be styled further.</summary>
public static partial class Plot
{
    private const int FewRows = 60,
        LongestAxisTitle = 36;

    /// <summary>The series as lines in one chart; a bootstrap band as a shaded one.</summary>
    public static GenericChart Lines(Panel panel, string? title = null)
    {
        var figure = new Figure(title ?? panel.Title, panel.IsSimulated, 380, legend: panel.Width > 1 && !panel.IsBand)
            .Axis("xaxis", StepsTitle(panel))
            .Axis("yaxis", ValuesTitle(panel));
        object[] x = Dates(panel);
        foreach (int column in panel.IsBand ? [1, 2, 0] : Enumerable.Range(0, panel.Width))
        {
            bool edge = panel.IsBand && column > 0;
            figure.Add(
                "scatter",
                Line(panel, column, x),
                edge
                    ? new
                    {
                        mode = "lines",
                        line = new { width = 0, color = Palette.Neutral },
                        fill = column == 2 ? "tonexty" : "none",
                        fillcolor = "rgba(110,140,190,0.28)",
                    }
                    : new { }
            );
        }

        return figure.ToChart();
    }

    /// <summary>One small chart for each series, by default on one vertical scale.</summary>
    public static GenericChart Panels(Panel panel, string? title = null, bool sharedAxis = true)
    {
        object[] x = Dates(panel);
        var grid = new SmallMultiples(
            title ?? Wording.WithUnit(panel.Title, panel.Unit),
            panel.Labels,
            panel.Width switch
            {
                1 => 1,
                <= 10 => 2,
                <= 24 => 3,
                _ => 4,
            },
            panel.Width > 10 ? 125 : 165
        );
        for (int column = 0; column < panel.Width; column++)
        {
            grid.Figure.Add("scatter", Line(panel, column, x), SmallMultiples.Place(column))
                .Axis(
                    $"yaxis{Suffix(column)}",
                    "",
                    grid.Vertical(column),
                    new { matches = sharedAxis && column > 0 ? "y" : null }
                );
        }

        return grid.Figure.ToChart();
    }

    /// <summary>For each asset, a row of marks for each indicator on the dates where it holds.</summary>
    public static GenericChart Timelines(string title, params Panel[] indicators)
    {
        Require.InRange(indicators.Length, 1, 20, "The number of indicators");
        var first = indicators[0];
        var grid = new SmallMultiples(
            title,
            first.Labels,
            1,
            52 + (15 * indicators.Length),
            Dates(first) is { Length: > 1 } all ? [all[0], all[^1]] : null
        );
        object[][] dates = Array.ConvertAll(indicators, Dates);
        foreach (var (cell, asset) in first.Assets.Index())
        {
            (object Date, int Row)[] marks =
            [
                .. indicators.SelectMany(
                    (indicator, row) =>
                        indicator[asset].Index().Where(day => day.Item == 1).Select(day => (dates[row][day.Index], row))
                ),
            ];
            grid.Figure.Add(
                    "scatter",
                    SmallMultiples.Place(cell),
                    new
                    {
                        name = Text(asset),
                        x = marks.Select(mark => mark.Date).ToArray(),
                        y = marks.Select(mark => mark.Row).ToArray(),
                        mode = "markers",
                        hoverinfo = "x+name",
                        marker = new
                        {
                            symbol = "line-ns-open",
                            size = 8,
                            color = Palette.Of(asset),
                            line = new { width = 1.5 },
                        },
                    }
                )
                .Categories(
                    $"yaxis{Suffix(cell)}",
                    [.. indicators.Select(indicator => indicator.Title)],
                    grid.Vertical(cell),
                    new { range = new[] { indicators.Length - 0.5, -0.5 }, showgrid = true }
                );
        }

        return grid.Figure.ToChart();
    }

    /// <summary>The series as rows of a heat map over time, such as TCI by quantile.</summary>
    public static GenericChart HeatMap(Panel panel, string? title = null) =>
        new Figure(title ?? panel.Title, panel.IsSimulated, Math.Max(340, 100 + (16 * panel.Width)))
            .Add(
                "heatmap",
                new
                {
                    x = Dates(panel),
                    z = Enumerable.Range(0, panel.Width).Select(column => Numbers(panel.Column(column))).ToArray(),
                    colorscale = "Viridis",
                    hoverinfo = "x+y+z",
                    colorbar = new
                    {
                        thickness = 12,
                        outlinewidth = 0,
                        title = new { text = Text(Wording.WithUnit(panel.Title, panel.Unit)), side = "right" },
                    },
                }
            )
            .Axis("xaxis", StepsTitle(panel))
            .Categories("yaxis", panel.Assets)
            .ToChart();

    private static string ValuesTitle(Panel panel) =>
        Wording.WithUnit(panel.Title, panel.Unit) is { Length: <= LongestAxisTitle } title ? title : panel.Unit;

    private static string StepsTitle(Panel panel) => panel.Timeline.IsDated ? "" : panel.Timeline.Heading;

    private static object Line(Panel panel, int column, object[] x) =>
        new
        {
            name = Text(panel.Assets[column]),
            x,
            y = Numbers(panel.Column(column)),
            mode = panel.RowCount <= FewRows ? "lines+markers" : "lines",
            line = new
            {
                width = panel.RowCount <= FewRows ? 2 : 1.2,
                color = panel.Title == "TCI"
                    ? Palette.Nth(panel.IsBand ? 0 : column)
                    : Palette.Of(panel.Assets[column]),
            },
        };
}
