using System.Drawing;

namespace Spillover.Rendering;

/// <summary>Puts each label on a side of its point where it covers nothing.</summary>
internal static class ScatterLabels
{
    // A modest plot area, in pixels: on a larger one the labels only move further apart.
    private const float Width = 620;
    private const float Height = 340;
    private const float Character = 7;
    private const float Line = 14;
    private const float Gap = 7;

    private static readonly (string Name, int Right, int Up)[] Sides =
    [
        ("top center", 0, 1),
        ("bottom center", 0, -1),
        ("middle right", 1, 0),
        ("middle left", -1, 0),
        ("top right", 1, 1),
        ("bottom left", -1, -1),
        ("top left", -1, 1),
        ("bottom right", 1, -1),
    ];

    /// <summary>The positions run from 0 to 1 along each axis. A label that finds no room gets null.</summary>
    public static string?[] Place(IReadOnlyList<string> names, double[] x, double[] y)
    {
        PointF[] points = [.. x.Select((across, i) => new PointF((float)across * Width, (float)y[i] * Height))];
        List<RectangleF> taken = [.. points.Select(point => new RectangleF(point.X - 5, point.Y - 5, 10, 10))];
        var placed = new string?[points.Length];
        for (int i = 0; i < points.Length; i++)
        {
            float width = Character * PlainText.Width(names[i]);
            foreach (var (side, right, up) in Sides)
            {
                float middleX = points[i].X + (right * (Gap + (width / 2)));
                float middleY = points[i].Y + (up * (Gap + (Line / 2)));
                var box = new RectangleF(middleX - (width / 2), middleY - (Line / 2), width, Line);
                if (!taken.Any(box.IntersectsWith))
                {
                    taken.Add(box);
                    placed[i] = side;
                    break;
                }
            }
        }

        return placed;
    }
}
