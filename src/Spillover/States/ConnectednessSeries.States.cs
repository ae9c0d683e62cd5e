namespace Spillover;

// From measures over time to the dates on which they are unusual.
public sealed partial class ConnectednessSeries
{
    /// <summary>Finds the paper's diffusion states, with bounds from the whole sample.</summary>
    /// <param name="tail">The probability beyond each bound of VC and F_out, above 0 and below 0.5.</param>
    /// <param name="scoreTail">The same for the score.</param>
    /// <returns>An indicator of each state, for each asset and date.</returns>
    /// <exception cref="SpilloverException">A tail is not above 0 and below 0.5.</exception>
    public DiffusionStates States(double tail = 0.025, double scoreTail = 0.05) =>
        new(this, tail, scoreTail, history: null);

    /// <summary>Finds the diffusion states without look-ahead: each date is judged by the dates before it.</summary>
    /// <remarks>If the series itself <see cref="LooksAhead"/>, so do these states, and they say so.</remarks>
    /// <param name="history">The number of dates needed before the first is judged, at least 2.</param>
    /// <param name="tail">The probability beyond each bound of VC and F_out, above 0 and below 0.5.</param>
    /// <param name="scoreTail">The same for the score.</param>
    /// <returns>An indicator of each state, for each asset and date; NaN until the history is long enough.</returns>
    /// <exception cref="SpilloverException">
    /// The history leaves no date to judge, or a tail is not above 0 and below 0.5.
    /// </exception>
    public DiffusionStates StatesFromPast(int history = 250, double tail = 0.025, double scoreTail = 0.05)
    {
        Require.InRange(history, 2, Math.Max(2, Count - 1), "The history");
        return new(this, tail, scoreTail, history);
    }
}
