namespace Spillover.Rendering;

/// <summary>A node to draw.</summary>
/// <param name="Name">Its label.</param>
/// <param name="Detail">A few characters under the label.</param>
/// <param name="Colour">As CSS.</param>
/// <param name="Size">From 0 to 1.</param>
/// <param name="Tooltip">Shown on pointing, and read out on focusing.</param>
internal sealed record GraphNode(string Name, string Detail, string Colour, double Size, string Tooltip)
{
    /// <summary>True where a walk restarts, having no edge to follow.</summary>
    public bool Restarts { get; init; }
}

internal enum EdgeLook
{
    Solid,

    /// <summary>A step of a walk that is no spillover.</summary>
    Restart,

    /// <summary>An edge that cannot be told from zero.</summary>
    Doubtful,

    /// <summary>There for a script to show later.</summary>
    Hidden,
}

/// <summary>An edge to draw, between the nodes at two positions. Its strength runs from 0 to 1.</summary>
internal sealed record GraphEdge(int From, int To, double Strength, string Label, string Tooltip)
{
    public EdgeLook Look { get; init; }

    public bool IsLoop => From == To;
}
