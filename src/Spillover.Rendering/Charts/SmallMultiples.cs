using static Spillover.Rendering.Figure;

namespace Spillover.Rendering;

/// <summary>A grid of small charts, one for each name, that zoom together in time.</summary>
internal sealed class SmallMultiples
{
    private const double Heading = 20,
        Ticks = 26,
        Gutter = 0.075;

    private readonly int columns;
    private readonly double cellHeight,
        height;

    public SmallMultiples(string title, Labels names, int columns, int cellHeight, object[]? range = null)
    {
        (this.columns, this.cellHeight, height) = (
            columns,
            cellHeight,
            (((names.Count - 1) / columns) + 1) * cellHeight
        );
        Figure = new(title, names.IsSimulated, (int)height + TopMargin + BottomMargin);
        for (int cell = 0; cell < names.Count; cell++)
        {
            Figure.Axis(
                $"xaxis{Suffix(cell)}",
                "",
                new
                {
                    domain = Across(cell),
                    anchor = $"y{Suffix(cell)}",
                    matches = cell > 0 ? "x" : null,
                    range,
                    automargin = false,
                    tickangle = 0,
                    tickfont = new { size = 10 },
                }
            );
        }

        Figure.With(
            new
            {
                annotations = names
                    .Select(
                        (name, cell) =>
                            new
                            {
                                text = $"<b>{Text(name)}</b>",
                                xref = "paper",
                                yref = "paper",
                                x = Across(cell)[0],
                                y = Down(cell)[1],
                                xanchor = "left",
                                yanchor = "bottom",
                                showarrow = false,
                            }
                    )
                    .ToArray(),
            }
        );
    }

    public Figure Figure { get; }

    public static object Place(int cell) => new { xaxis = $"x{Suffix(cell)}", yaxis = $"y{Suffix(cell)}" };

    public object Vertical(int cell) =>
        new
        {
            domain = Down(cell),
            anchor = $"x{Suffix(cell)}",
            nticks = 5,
            tickfont = new { size = 10 },
        };

    private double[] Across(int cell)
    {
        double pitch = (1 + Gutter) / columns,
            left = cell % columns * pitch;
        return [left, Math.Min(1, left + pitch - Gutter)];
    }

    private double[] Down(int cell)
    {
        double top = height - (cell / columns * cellHeight);
        return [(top - cellHeight + Ticks) / height, (top - Heading) / height];
    }
}
