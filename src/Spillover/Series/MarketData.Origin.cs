namespace Spillover;

// What a record must say about where its prices came from.
public sealed partial class MarketData
{
    /// <summary>The paths of the files that were read.</summary>
    internal IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>The options for reading them that were given, each with its value.</summary>
    internal IReadOnlyList<(string Option, string Value)> ReadWith { get; init; } = [];
}
