using System.Text.Json;
using System.Text.Json.Nodes;

namespace Spillover.Data;

/// <summary>Reads the answer of Yahoo's chart service.</summary>
internal static class YahooChart
{
    private const string Remedy = "Check the ticker and the dates.";

    private static readonly string[] OtherPrices = ["open", "high", "low"];

    /// <summary>The closes of the finished trading days in a period; the adjusted ones where they differ.</summary>
    public static Closes Parse(string json, DateSpan period, DateTimeOffset now)
    {
        try
        {
            var closes = Read(Result(JsonNode.Parse(json)), period, now);
            if (closes.ByDate.Count == 0)
            {
                string why = string.Concat(closes.Remarks().Select(remark => $"; {remark}"));
                throw new SpilloverException($"Yahoo has no prices from {period}{why}. {Remedy}");
            }

            return closes;
        }
        catch (Exception error) when (IsMalformed(error))
        {
            throw new SpilloverException(
                "Yahoo's answer is incomplete, or not in the expected form. Try again later.",
                error
            );
        }
    }

    private static bool IsMalformed(Exception error) =>
        error is JsonException or InvalidOperationException or FormatException or ArgumentException;

    private static JsonNode Result(JsonNode? root)
    {
        var body = root?["chart"] ?? root?["finance"];
        if (body?["error"]?["description"] is { } description)
        {
            string said = PlainText.Printable(description.ToString()).TrimEnd('.');
            throw new SpilloverException($"Yahoo says: {said}. {Remedy}");
        }

        return Required(body?["result"]?[0]);
    }

    private static Closes Read(JsonNode result, DateSpan period, DateTimeOffset now)
    {
        var stamps = result["timestamp"]?.AsArray() ?? [];
        if (stamps.Count == 0)
        {
            return new([], "close", Missing: 0);
        }

        double[] close = Prices(result, "quote", "close");
        double[] adjusted = Prices(result, "adjclose", "adjclose");
        bool isAdjusted = adjusted.Any(double.IsFinite) && !adjusted.SequenceEqual(close);
        double[] prices = isAdjusted ? adjusted : close;
        if (prices.Length != stamps.Count || close.Length > stamps.Count)
        {
            throw new JsonException();
        }

        foreach (int row in RowsOfZeros(result, close))
        {
            prices[row] = double.NaN;
        }

        var exchange = new Exchange(Required(result["meta"]), now);
        var bars = stamps
            .Zip(prices, (stamp, price) => exchange.Bar(Instant(stamp), price))
            .Where(bar => period.Contains(bar.Date));
        return Finished(bars, isAdjusted ? "adjusted close" : "close");
    }

    /// <summary>While a market is open a day can come twice, and the later row counts.</summary>
    private static Closes Finished(IEnumerable<Bar> bars, string noun)
    {
        var byDate = new SortedDictionary<DateOnly, double>();
        int missing = 0;
        DateOnly? unfinished = null;
        foreach (var day in bars.GroupBy(bar => bar.Date))
        {
            if (day.Any(bar => bar.IsLive))
            {
                unfinished = day.Key;
            }
            else if (day.LastOrDefault(bar => double.IsFinite(bar.Price)) is { } last)
            {
                byDate[day.Key] = last.Price;
            }
            else
            {
                missing++;
            }
        }

        return new(byDate, noun, missing, unfinished);
    }

    /// <summary>Yahoo fills some gaps with zeros. A yield that traded and closed at zero is a real close.</summary>
    private static IEnumerable<int> RowsOfZeros(JsonNode result, double[] close)
    {
        double[][] others = [.. OtherPrices.Select(field => Prices(result, "quote", field))];
        bool Traded(int row) => others.Any(prices => Math.Abs(prices.ElementAtOrDefault(row)) > 0);
        return Enumerable.Range(0, close.Length).Where(row => close[row] == 0 && !Traded(row));
    }

    private static double[] Prices(JsonNode result, string indicator, string field)
    {
        var values = result["indicators"]?[indicator]?[0]?[field]?.AsArray() ?? [];
        return [.. values.Select(Price)];
    }

    private static double Price(JsonNode? value)
    {
        if (value is null)
        {
            return double.NaN;
        }

        bool isText = value.GetValueKind() == JsonValueKind.String;
        return isText && value.ToString() is "Infinity" or "-Infinity" or "NaN" ? double.NaN : value.GetValue<double>();
    }

    private static DateTimeOffset Instant(JsonNode? seconds) =>
        DateTimeOffset.FromUnixTimeSeconds(Required(seconds).GetValue<long>());

    private static JsonNode Required(JsonNode? node) => node ?? throw new JsonException();

    private sealed record Bar(DateOnly Date, double Price, bool IsLive);

    /// <summary>Dates the bars of one market, and knows which are still being traded.</summary>
    private sealed class Exchange
    {
        private readonly Zone zone;
        private readonly DateOnly firstLiveDate;
        private readonly DateTimeOffset liveSince = DateTimeOffset.MaxValue;

        public Exchange(JsonNode meta, DateTimeOffset now)
        {
            zone = ZoneNamed(Required(meta["exchangeTimezoneName"]).ToString());
            firstLiveDate = DateOnly.FromDateTime(zone.WallClock(now.UtcTicks));
            if (meta["currentTradingPeriod"]?["regular"] is not { } session)
            {
                return;
            }

            // A session that ends at midnight belongs to the day before.
            var end = Instant(session["end"]);
            var sessionDate = DateOnly.FromDateTime(zone.WallClock(end.AddSeconds(-1).UtcTicks));
            if (now < end)
            {
                firstLiveDate = sessionDate;
                liveSince = Instant(session["start"]);
            }
            else if (sessionDate == firstLiveDate)
            {
                firstLiveDate = sessionDate.AddDays(1);
            }
        }

        public Bar Bar(DateTimeOffset stamp, double price)
        {
            var local = zone.WallClock(stamp.UtcTicks);
            bool opensNextDay = local is { Hour: >= 22, Minute: 0, Second: 0 };
            var date = DateOnly.FromDateTime(local).AddDays(opensNextDay ? 1 : 0);
            return new(date, price, IsLive: date >= firstLiveDate || stamp >= liveSince);
        }

        private static Zone ZoneNamed(string name) =>
            SpilloverException.Prefixed("Yahoo's bars cannot be dated: ", () => Zone.Named(name));
    }
}
