namespace Spillover;

// A panel from a record, which has names and dates but no values.
public sealed partial class Panel
{
    /// <summary>Gets whether the values are at hand. Those of series from a record are withheld.</summary>
    /// <remarks>
    /// Such a panel still gives a least-squares VAR, lag selection and the rolling tables that the record holds.
    /// Whatever needs the values themselves throws a <see cref="SpilloverException"/>.
    /// </remarks>
    public bool HasRows => Withheld is null;

    internal IWithheldRows? Withheld { get; init; }

    /// <param name="choice">What needs them, as the subject of a sentence.</param>
    internal void RequireRows(string choice)
    {
        if (Withheld is not null)
        {
            throw Withheld.Refusal(choice);
        }
    }
}
