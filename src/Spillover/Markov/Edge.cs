namespace Spillover;

/// <summary>An edge of a cascade: where it leads, and the chance that it passes the cascade on.</summary>
internal readonly record struct Edge(int To, double Weight);
