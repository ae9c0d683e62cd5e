namespace Spillover.Methods;

/// <summary>The choices behind a table of summary statistics.</summary>
public sealed record SummaryOptions
{
    /// <summary>The lags of the two portmanteau tests.</summary>
    public int Lags
    {
        get;
        init => field = Require.InRange(value, 1, 1000, "SummaryOptions.Lags");
    } = 20;

    /// <summary>The correlation to print.</summary>
    public CorrelationKind Correlation
    {
        get;
        init => field = Require.Defined(value, "SummaryOptions.Correlation");
    } = CorrelationKind.Kendall;

    /// <summary>Prints Q² of the squared values, as ConnectednessApproach does, not of squared deviations.</summary>
    /// <remarks>For a series far from zero, such as a log variance, that only repeats Q.</remarks>
    public bool RawSquares { get; init; }
}
