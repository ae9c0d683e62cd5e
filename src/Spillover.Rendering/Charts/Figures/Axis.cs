namespace Spillover.Rendering;

/// <summary>What the positions along an axis stand for.</summary>
internal enum AxisKind
{
    Number,

    /// <summary>A <see cref="DateOnly.DayNumber"/>, with the time of day as its fraction.</summary>
    Date,

    /// <summary>An index into <see cref="Axis.Names"/>. Where they crowd, some go unlabelled.</summary>
    Text,

    /// <summary>An index into <see cref="Axis.Names"/>, each of which is labelled.</summary>
    Category,
}

internal sealed record Axis(AxisKind Kind = AxisKind.Number)
{
    public string Title { get; init; } = "";

    /// <summary>The unit of the values, whether or not the title has room for it.</summary>
    public string Unit { get; init; } = "";

    public IReadOnlyList<string> Names { get; init; } = [];

    /// <summary>The two ends; null fits them to the data.</summary>
    public Extent? Range { get; init; }

    /// <summary>True to put the lowest position on top, as in a list.</summary>
    public bool IsReversed { get; init; }

    /// <summary>True for a few whole numbers, such as years, which get no ticks between them.</summary>
    public bool HasUnitTicks { get; init; }

    /// <summary>True to rule a line along each category.</summary>
    public bool IsRuled { get; init; }

    public bool IsNamed => Kind is AxisKind.Text or AxisKind.Category;

    /// <summary>True when a position on either means the same on the other.</summary>
    public bool IsLike(Axis other) => Kind == other.Kind && Unit == other.Unit && Names.SequenceEqual(other.Names);

    public static Axis Measuring(string name, string unit) =>
        new() { Title = Wording.WithUnit(name, unit), Unit = unit };

    public static Axis Categories(IReadOnlyList<string> names) => new(AxisKind.Category) { Names = names };

    public static double PositionOf(DateTime time) => (double)time.Ticks / TimeSpan.TicksPerDay;

    /// <summary>The time at a position of a date axis, to the millisecond.</summary>
    public static DateTime TimeAt(double position) =>
        new((long)Math.Round(position * TimeSpan.MillisecondsPerDay) * TimeSpan.TicksPerMillisecond);
}

/// <summary>A stretch of an axis.</summary>
internal readonly record struct Extent(double Low, double High)
{
    public double Length => High - Low;

    /// <summary>From the least to the greatest finite value; null if there is none.</summary>
    public static Extent? Of(IEnumerable<double> values)
    {
        double[] finite = [.. values.Where(double.IsFinite)];
        return finite.Length == 0 ? null : new(finite.Min(), finite.Max());
    }

    /// <summary>The least extent that holds all of these; null if there is none.</summary>
    public static Extent? Around(params IEnumerable<Extent?> extents) =>
        Of(extents.OfType<Extent>().SelectMany(extent => new[] { extent.Low, extent.High }));

    /// <summary>With room at both ends: a share of the length, or 1 around a single value.</summary>
    public Extent Padded(double share)
    {
        double room = Length > 0 ? share * Length : 1;
        return new(Low - room, High + room);
    }

    /// <summary>Where a value lies: 0 at the low end, and 1 at the high end.</summary>
    public double ShareOf(double value) => (value - Low) / Length;
}
