namespace Spillover;

/// <summary>A step between the returns and the VAR, such as turning returns into volatilities.</summary>
public abstract record SeriesTransform
{
    /// <summary>True when a row of its result also depends on later rows.</summary>
    public abstract bool LooksAhead { get; }

    /// <summary>The series to fit the VAR to. Notes on the result become warnings of the analysis.</summary>
    /// <param name="returns">Complete returns on common dates.</param>
    /// <param name="control">Cancellation, progress and threads.</param>
    public abstract Panel Apply(Panel returns, RunControl control);
}
