namespace Spillover;

// Dates that an analysis leaves out.
public sealed partial record Scenario
{
    /// <summary>Gets the dates to leave out of the prices, such as that of a bad quote.</summary>
    /// <remarks>They go before returns are taken, so the next return spans the date that was left out.</remarks>
    public IReadOnlyList<DateOnly> SkipDates
    {
        get;
        init => field = new ValueList<DateOnly>(value);
    } = new ValueList<DateOnly>([]);

    private Panel WithoutSkippedDates(Panel prices)
    {
        if (SkipDates.Count == 0)
        {
            return prices;
        }

        if (!prices.Timeline.IsDated)
        {
            throw new SpilloverException(
                $"The data have no dates, so none can be skipped. Add a date column, or leave {Setting.SkipDates} out."
            );
        }

        var skipped = SkipDates.ToHashSet();
        var kept = prices.Where(row => !skipped.Contains(prices.Timeline.Dates[row]));
        if (kept.RowCount == 0)
        {
            throw new SpilloverException($"{Setting.SkipDates} leaves no date of the period. Skip fewer.");
        }

        return kept;
    }

    /// <summary>A date that the data lack is probably mistyped, and the row that was meant is still in them.</summary>
    private IEnumerable<string> AbsentSkippedDates(MarketData data)
    {
        DateOnly[] absent = [.. SkipDates.Except(data.Close.Dates)];
        if (absent.Length > 0)
        {
            yield return $"{Setting.SkipDates} has no effect for {Wording.List(absent.Select(Wording.Iso))}: "
                + "the data have no such date. Check it against the file.";
        }
    }
}
