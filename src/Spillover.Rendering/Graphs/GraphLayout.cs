namespace Spillover.Rendering;

/// <summary>How the nodes of a graph are placed.</summary>
public enum GraphLayout
{
    /// <summary>A ring for up to ten nodes, and layers for more.</summary>
    Automatic,

    /// <summary>On a ring, in the order of the assets, so that two graphs can be compared place by place.</summary>
    Ring,

    /// <summary>In layers, with the sources on top and the sinks below.</summary>
    Layered,
}
