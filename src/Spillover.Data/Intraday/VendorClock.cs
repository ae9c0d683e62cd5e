using MathNet.Numerics.Statistics;

namespace Spillover.Data;

/// <summary>The hour at which a vendor takes its daily price: where its returns best match a feed's.</summary>
public sealed class VendorClock : IResult
{
    /// <summary>Half a day either side of the row's date, for a vendor that keeps another zone's calendar.</summary>
    private const int FirstHour = -12;
    private const int LastHour = 36;
    private const int FewestReturns = 30;
    private const double CloseMatch = 0.9;

    /// <summary>A price stands over a long weekend, but not over a hole in the feed.</summary>
    private const long LongestStanding = 4 * TimeSpan.TicksPerDay;

    private readonly string title;
    private readonly string zone;
    private readonly (int Hour, double Correlation, int Returns)[] hours;
    private readonly int bestReturns;

    internal VendorClock(Panel daily, StampedPrices feed, Zone zone, DataSource source)
    {
        title = source.Caption($"Returns of the daily {daily.Assets[0]} against the intraday {feed.Name}");
        this.zone = zone.Name;
        hours =
        [
            .. Enumerable.Range(FirstHour, LastHour - FirstHour + 1).Select(hour => Match(daily, feed, zone, hour)),
        ];
        var usable = Array.FindAll(hours, one => !double.IsNaN(one.Correlation));
        if (usable.Length == 0)
        {
            throw new SpilloverException(
                $"The daily '{daily.Assets[0]}' and the intraday '{feed.Name}' share fewer than {FewestReturns} "
                    + "returns that vary. Give series that cover the same months."
            );
        }

        // After a market closes every hour matches as well, and the first of them is the close.
        (BestHour, BestCorrelation, bestReturns) = usable.MaxBy(one => Math.Round(Math.Abs(one.Correlation), 9));
    }

    /// <summary>
    /// Gets the best hour, counted from the midnight that opens the row's date. 24 is that day's end.
    /// </summary>
    public int BestHour { get; }

    /// <summary>Gets the correlation at that hour; negative where one series is the other upside down.</summary>
    public double BestCorrelation { get; }

    IReadOnlyList<ResultTable> IResult.ToTables()
    {
        var rows = hours.Select(one => new object?[] { one.Hour, one.Correlation });
        return [ResultTable.FromRows(title, [$"Hour in {zone}", "Correlation"], rows, decimals: 3).WithNotes(Notes())];
    }

    /// <summary>Formats the correlation at each hour, and the best hour, as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Of(this);

    private static (int, double, int) Match(Panel daily, StampedPrices feed, Zone zone, int hour)
    {
        double FeedPrice(DateOnly date)
        {
            long instant = zone.LastInstantAt(date.ToDateTime(default).AddHours(hour));
            int last = feed.LastAtOrBefore(instant);
            return last >= 0 && instant - feed.Instants[last] <= LongestStanding ? feed.Prices[last] : double.NaN;
        }

        double[] ofVendor = LogReturns(daily.Values);
        double[] ofFeed = LogReturns(Array.ConvertAll(daily.Timeline.Dates, FeedPrice));
        var pairs = ofVendor.Zip(ofFeed).Where(pair => double.IsFinite(pair.First + pair.Second)).ToList();
        if (pairs.Count < FewestReturns)
        {
            return (hour, double.NaN, pairs.Count);
        }

        double correlation = Correlation.Pearson(pairs.Select(pair => pair.First), pairs.Select(pair => pair.Second));
        return (hour, correlation, pairs.Count);
    }

    private static double[] LogReturns(double[] prices) =>
        [.. prices.Zip(prices.Skip(1), (before, after) => Math.Log(after / before))];

    private string BestTime() =>
        BestHour switch
        {
            < 0 => $"{BestHour + 24:00}:00 on the day before the row's date",
            0 => "00:00, the start of the row's date",
            24 => "24:00, the end of the row's date",
            > 24 => $"{BestHour - 24:00}:00 on the day after the row's date",
            _ => $"{BestHour:00}:00 on the row's date",
        };

    private IEnumerable<string> Notes()
    {
        yield return $"The best hour in {zone} is {BestTime()}: "
            + Invariant($"a correlation of {BestCorrelation:F3} over {Wording.Count(bestReturns, "return")}.");
        if (Math.Abs(BestCorrelation) < CloseMatch)
        {
            yield return Wording.Warning(
                "No hour matches closely, so the clock is not settled. Check that both series are of the same asset."
            );
        }
        else if (BestCorrelation < 0)
        {
            yield return "The correlation is negative because one series is quoted upside down.";
        }
    }
}
