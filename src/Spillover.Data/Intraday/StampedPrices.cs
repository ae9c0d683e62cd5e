namespace Spillover.Data;

/// <summary>One asset's prices in the order of their instants, which are UTC ticks.</summary>
internal sealed class StampedPrices
{
    public static readonly TimeSpan EndOfDay = TimeSpan.FromTicks(TimeSpan.TicksPerDay - 1);

    private const int FirstYear = 1800;
    private const int LastYear = 2200;

    private StampedPrices(string name, long[] instants, double[] prices, IReadOnlyList<DateTime> skipped)
    {
        Name = name;
        Instants = instants;
        Prices = prices;
        Skipped = skipped;
    }

    public string Name { get; }

    public long[] Instants { get; }

    public double[] Prices { get; }

    /// <summary>Stamps in an hour that their zone skipped, which suggest that they are in another zone.</summary>
    public IReadOnlyList<DateTime> Skipped { get; }

    public int Count => Prices.Length;

    /// <summary>Copies the rows that have a price. Of rows with the same stamp, the last recorded stays last.</summary>
    public static StampedPrices Of(string name, DateTime[] stamps, double[] prices, Zone zone)
    {
        RequireUsable(name, stamps, prices);
        int[] rows = [.. Enumerable.Range(0, prices.Length).Where(row => !double.IsNaN(prices[row]))];
        if (rows.Length > 0 && stamps[rows[0]] > stamps[rows[^1]])
        {
            Array.Reverse(rows);
        }

        long[] instants = zone.Instants(Array.ConvertAll(rows, row => stamps[row]), out var skipped);
        if (!IsAscending(instants))
        {
            int[] order = [.. Enumerable.Range(0, rows.Length).OrderBy(position => instants[position])];
            rows = Array.ConvertAll(order, position => rows[position]);
            Array.Sort(instants);
        }

        return new(name, instants, Array.ConvertAll(rows, row => prices[row]), skipped);
    }

    /// <summary>The position of the last price at or before an instant; −1 where there is none.</summary>
    public int LastAtOrBefore(long instant)
    {
        int low = 0;
        int high = Count;
        while (low < high)
        {
            int middle = low + ((high - low) / 2);
            if (Instants[middle] <= instant)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low - 1;
    }

    /// <summary>Each day that has prices, with the positions of its first and last.</summary>
    /// <param name="zone">Whose days they are.</param>
    /// <param name="end">The last time of day that belongs to a date; later prices belong to the next.</param>
    public IEnumerable<(DateOnly Date, int First, int Last)> Days(Zone zone, TimeSpan end)
    {
        int first = 0;
        while (first < Count)
        {
            var wallClock = zone.WallClock(Instants[first]);
            var midnight = wallClock.Date;
            if (Instants[first] > zone.LastInstantAt(midnight + end))
            {
                midnight = midnight.AddDays(1);
            }

            int last = LastAtOrBefore(zone.LastInstantAt(midnight + end));
            yield return (DateOnly.FromDateTime(midnight), first, last);
            first = last + 1;
        }
    }

    /// <summary>Each day's last price at or before a time of day, and how old it is by then.</summary>
    public IEnumerable<(DateOnly Date, double Price, TimeSpan Age)> At(Zone zone, TimeSpan time)
    {
        foreach (var (date, first, _) in Days(zone, EndOfDay))
        {
            long instant = zone.LastInstantAt(date.ToDateTime(default) + time);
            int last = LastAtOrBefore(instant);
            if (last >= first)
            {
                yield return (date, Prices[last], TimeSpan.FromTicks(instant - Instants[last]));
            }
        }
    }

    private static void RequireUsable(string name, DateTime[] stamps, double[] prices)
    {
        if (stamps.Length != prices.Length)
        {
            throw new SpilloverException(
                $"'{name}' has {Wording.Count(prices.Length, "price")} for {Wording.Count(stamps.Length, "stamp")}. "
                    + "Give one price for each stamp, with NaN for a gap."
            );
        }

        int stray = Array.FindIndex(stamps, stamp => stamp.Year is < FirstYear or > LastYear);
        if (stray >= 0)
        {
            throw new SpilloverException(
                Invariant($"'{name}' has the stamp {stamps[stray]:yyyy-MM-dd HH:mm}, ")
                    + $"outside the years {FirstYear} to {LastYear}. Correct or remove that row."
            );
        }

        int infinite = Array.FindIndex(prices, double.IsInfinity);
        if (infinite >= 0)
        {
            throw new SpilloverException(
                Invariant($"'{name}' is infinite at {stamps[infinite]:yyyy-MM-dd HH:mm}. Correct or blank that price.")
            );
        }
    }

    private static bool IsAscending(long[] instants)
    {
        for (int row = 1; row < instants.Length; row++)
        {
            if (instants[row] < instants[row - 1])
            {
                return false;
            }
        }

        return true;
    }
}
