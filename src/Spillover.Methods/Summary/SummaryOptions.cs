namespace Spillover.Methods;

/// <summary>The choices behind a table of summary statistics.</summary>
public sealed record SummaryOptions
{
    /// <summary>Gets the lags of the two portmanteau tests, from 1 to 1,000; 20 by default.</summary>
    public int Lags
    {
        get;
        init => field = Require.InRange(value, 1, 1000, "SummaryOptions.Lags");
    } = 20;

    /// <summary>Gets the correlation to print; Kendall's by default.</summary>
    public CorrelationKind Correlation
    {
        get;
        init => field = Require.Defined(value, "SummaryOptions.Correlation");
    } = CorrelationKind.Kendall;

    /// <summary>Prints Q² of the squared values, as ConnectednessApproach does, not of squared deviations.</summary>
    /// <remarks>For a series far from zero, such as a log variance, that only repeats Q.</remarks>
    public bool RawSquares { get; init; }
}
