namespace Spillover.Data;

/// <summary>The dates from one to another, both included.</summary>
internal readonly record struct DateSpan(DateOnly From, DateOnly To)
{
    public bool Contains(DateOnly date) => date >= From && date <= To;

    public DateSpan Including(DateOnly date) => new(date < From ? date : From, date > To ? date : To);

    public override string ToString() => $"{From.Iso()} to {To.Iso()}";
}

/// <summary>What a source gave for one series.</summary>
/// <param name="ByDate">The prices.</param>
/// <param name="Noun">What one of them is called, such as "adjusted close".</param>
/// <param name="Missing">How many days the source listed without a price.</param>
/// <param name="Unfinished">The trading day that was left out because it has not ended.</param>
internal sealed record Closes(
    SortedDictionary<DateOnly, double> ByDate,
    string Noun,
    int Missing,
    DateOnly? Unfinished = null
)
{
    /// <summary>What was left out, as clauses.</summary>
    public IEnumerable<string> Remarks()
    {
        if (Missing > 0)
        {
            yield return $"dropped {Wording.Count(Missing, "day")} without a price";
        }

        if (Unfinished is DateOnly day)
        {
            yield return $"dropped {day.Iso()}, whose trading has not ended";
        }
    }
}
