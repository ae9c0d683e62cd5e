using System.Drawing;

namespace Spillover.Rendering;

/// <summary>A side of a point. Each part is −1, 0 or 1.</summary>
internal readonly record struct Side(int Right, int Up);

/// <summary>Puts each label on a side of its point where it covers nothing.</summary>
/// <param name="area">The size of the plot area. On a larger one the labels only move further apart.</param>
/// <param name="sizeOf">The size of a label.</param>
/// <param name="radius">The radius of a point. All lengths are in one unit.</param>
internal sealed class ScatterLabels(SizeF area, Func<string, SizeF> sizeOf, float radius)
{
    private static readonly Side[] Sides =
    [
        new(0, 1),
        new(0, -1),
        new(1, 0),
        new(-1, 0),
        new(1, 1),
        new(-1, -1),
        new(-1, 1),
        new(1, -1),
    ];

    /// <summary>From the middle of a point to the edge of its label.</summary>
    public float Gap => 1.4f * radius;

    /// <summary>The side for each point, between the ends of the two axes. A label that finds no room gets null.</summary>
    public Side?[] Place(IReadOnlyList<NamedPoint> points, Extent x, Extent y)
    {
        PointF CentreOf(NamedPoint point) =>
            new((float)x.ShareOf(point.X) * area.Width, (float)y.ShareOf(point.Y) * area.Height);

        var dot = new SizeF(2 * radius, 2 * radius);
        List<RectangleF> taken = [.. points.Select(point => Around(CentreOf(point), dot))];
        var placed = new Side?[points.Count];
        foreach (var (i, point) in points.Index())
        {
            var size = sizeOf(point.Name);
            foreach (var side in Sides)
            {
                var offset = new SizeF(side.Right * (Gap + (size.Width / 2)), side.Up * (Gap + (size.Height / 2)));
                var box = Around(CentreOf(point) + offset, size);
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

    private static RectangleF Around(PointF centre, SizeF size) => new(centre - (size / 2), size);
}
