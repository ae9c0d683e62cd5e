namespace Spillover.Rendering;

/// <summary>What a chart shows, in no library's terms. <see cref="PlotlyChart"/> is one drawing of it.</summary>
/// <param name="Title">As plain text, with any mark of where the data came from.</param>
/// <param name="Subplots">One, or the cells of a grid row by row.</param>
internal sealed record Figure(string Title, IReadOnlyList<Subplot> Subplots)
{
    /// <summary>The height of one row of subplots on a screen, in pixels.</summary>
    public int RowHeight { get; init; } = 292;

    public int Columns { get; init; } = 1;

    public bool HasLegend { get; init; }

    /// <summary>True when all subplots have one vertical scale. They always share the horizontal one.</summary>
    public bool SharesY { get; init; }

    public IReadOnlyList<DateMark> Marks { get; init; } = [];

    /// <summary>True for small multiples, which have a heading each.</summary>
    public bool IsGrid => Subplots[0].Heading is not null;

    public int Rows => ((Subplots.Count - 1) / Columns) + 1;

    public long ValueCount => Subplots.SelectMany(subplot => subplot.Layers).Sum(layer => layer.ValueCount);

    /// <summary>A figure of one subplot.</summary>
    public static Figure Of(string title, Axis x, Axis y, IEnumerable<Layer> layers) =>
        new(title, [new Subplot(x, y, [.. layers])]);
}

/// <summary>A pair of axes, and what is drawn between them, the lowest layer first.</summary>
internal sealed record Subplot(Axis X, Axis Y, IReadOnlyList<Layer> Layers)
{
    public string? Heading { get; init; }

    /// <summary>What the layers cover from left to right; null if they hold no value.</summary>
    public Extent? XExtent => Extent.Of(Layers.SelectMany(layer => layer.Xs));

    /// <summary>What the layers cover from bottom to top; null if they hold no value.</summary>
    public Extent? YExtent => Extent.Of(Layers.SelectMany(layer => layer.Ys));
}

/// <summary>A named event, or with an end a named period, across every subplot.</summary>
internal sealed record DateMark(string Name, DateOnly From, DateOnly? To = null);
