namespace Spillover;

/// <summary>What the series of a panel are of, which decides how they are drawn.</summary>
internal enum SeriesKind
{
    /// <summary>One series for each asset or group.</summary>
    Assets,

    /// <summary>One measure of the whole system, such as TCI, alone or by scenario, band or part.</summary>
    Variants,

    /// <summary>One series for each flow from one asset to another.</summary>
    DirectedPairs,

    /// <summary>Anything else, such as pairs without a direction.</summary>
    Other,
}
