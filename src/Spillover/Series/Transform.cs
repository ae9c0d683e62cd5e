namespace Spillover;

/// <summary>How prices become the series that the VAR is fitted to.</summary>
public enum Transform
{
    /// <summary>100 (P[t] − P[t−1]) / P[t−1], as in the paper.</summary>
    Simple,

    /// <summary>100 ln(P[t] / P[t−1]).</summary>
    Log,

    /// <summary>The values as they are: they already are returns or volatilities.</summary>
    None,

    /// <summary>The log of Parkinson's daily variance, (ln High − ln Low)² / (4 ln 2).</summary>
    Parkinson,

    /// <summary>P[t] − P[t−1], for yields, spreads and other levels that may be zero or negative.</summary>
    Difference,

    /// <summary>The log of the day's sum of squared intraday log returns, without the overnight return.</summary>
    Realized,
}
