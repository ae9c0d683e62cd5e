namespace Spillover;

/// <summary>A step between the returns and the VAR, such as turning returns into volatilities.</summary>
public abstract record SeriesTransform
{
    /// <summary>Gets whether a row of its result also depends on later rows.</summary>
    public abstract bool LooksAhead { get; }

    /// <summary>Turns the returns into the series that the VAR is fitted to.</summary>
    /// <param name="returns">Complete returns on common dates.</param>
    /// <param name="control">Cancellation, progress and threads.</param>
    /// <returns>The series, without gaps. Notes on them become warnings of the analysis.</returns>
    /// <exception cref="SpilloverException">The returns do not suit the transform.</exception>
    public abstract Panel Apply(Panel returns, RunControl control);
}
