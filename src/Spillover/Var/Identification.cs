namespace Spillover;

/// <summary>How shocks that come together are told apart.</summary>
public enum Identification
{
    /// <summary>Pesaran and Shin's generalized decomposition, as in the paper. It ignores the series' order.</summary>
    Generalized,

    /// <summary>Orthogonal shocks in the order of the series (Diebold and Yilmaz 2009).</summary>
    Cholesky,

    /// <summary>The generalized table, with each row scaled to the joint share of all other series.</summary>
    /// <remarks>After Balcilar, Gabauer and Umar (2021).</remarks>
    ExtendedJoint,
}
