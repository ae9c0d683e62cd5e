namespace Spillover.Methods;

/// <summary>What a portfolio does about short positions.</summary>
public enum WeightRule
{
    /// <summary>The best portfolio among those without a short position.</summary>
    LongOnly,

    /// <summary>The best of all portfolios, short positions included.</summary>
    Free,

    /// <summary>
    /// The free weights cut to lie from 0 to 1 and rescaled, as in ConnectednessApproach. No optimum.
    /// </summary>
    Clipped,
}

/// <summary>The choices behind hedges and portfolios.</summary>
public sealed record PortfolioOptions
{
    /// <summary>Gets what the three portfolios do about short positions. By default they hold none.</summary>
    public WeightRule Weights
    {
        get;
        init => field = Require.Defined(value, $"{Setting.Of<PortfolioOptions>(nameof(Weights))}");
    }

    /// <summary>Lets each date's weights earn that date's return, as ConnectednessApproach does.</summary>
    /// <remarks>
    /// Weights from a window or a TVP-VAR have already seen that return, so nobody could have earned it.
    /// </remarks>
    public bool EarnSameRow { get; init; }
}
