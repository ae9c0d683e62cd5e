using System.Text.Json;
using System.Text.Json.Nodes;

namespace Spillover.Data;

/// <summary>Reads the answer of Yahoo's chart service.</summary>
internal static class YahooChart
{
    /// <summary>The closes by date; the adjusted ones where they differ.</summary>
    public static (SortedDictionary<DateOnly, double> Closes, bool Adjusted) Parse(
        string json,
        DateOnly from,
        DateOnly to
    )
    {
        try
        {
            var root = JsonNode.Parse(json);
            if ((root?["chart"] ?? root?["finance"])?["error"]?["description"] is { } description)
            {
                throw new SpilloverException(
                    $"Yahoo says: {PlainText.Printable(description.ToString()).TrimEnd('.')}. Check the ticker and the dates."
                );
            }

            var result = root?["chart"]?["result"]?[0] ?? throw new JsonException();
            var stamps = result["timestamp"]?.AsArray() ?? [];
            double?[]? Series(string name, string field) =>
                result["indicators"]?[name]?[0]?[field]?.AsArray().Select(value => value?.GetValue<double>()).ToArray();
            double?[] close = Series("quote", "close") ?? [];
            var adjusted =
                Series("adjclose", "adjclose") is { } other
                && other.Any(value => value is not null)
                && !other.SequenceEqual(close)
                    ? other
                    : null;
            var closes =
                stamps.Count == 0
                    ? []
                    : ByDate(
                        stamps,
                        adjusted ?? close,
                        Zone(result["meta"]?["exchangeTimezoneName"]?.ToString()),
                        from,
                        to
                    );
            return closes.Count > 0
                ? (closes, adjusted is not null)
                : throw new SpilloverException(
                    $"Yahoo has no prices from {from.Iso()} to {to.Iso()}. Check the ticker and the dates."
                );
        }
        catch (Exception error)
            when (error is JsonException or InvalidOperationException or FormatException or ArgumentException)
        {
            throw new SpilloverException(
                "Yahoo's answer is incomplete, or not in the expected form. Try again later.",
                error
            );
        }
    }

    private static SortedDictionary<DateOnly, double> ByDate(
        JsonArray stamps,
        double?[] values,
        TimeZoneInfo zone,
        DateOnly from,
        DateOnly to
    )
    {
        var closes = new SortedDictionary<DateOnly, double>();
        foreach (var (stamp, value) in stamps.Zip(values.Length == stamps.Count ? values : throw new JsonException()))
        {
            var local = TimeZoneInfo.ConvertTime(
                DateTimeOffset.FromUnixTimeSeconds(stamp?.GetValue<long>() ?? throw new JsonException()),
                zone
            );

            // A bar at exactly 22:00 or 23:00 opens the next day. While a market is open a day can come twice, and the later row counts.
            var date = DateOnly
                .FromDateTime(local.DateTime)
                .AddDays(local is { Hour: >= 22, Minute: 0, Second: 0 } ? 1 : 0);
            if (value is double price && double.IsFinite(price) && date >= from && date <= to)
            {
                closes[date] = price;
            }
        }

        return closes;
    }

    private static TimeZoneInfo Zone(string? name) =>
        name is not null && TimeZoneInfo.TryFindSystemTimeZoneById(name, out var zone)
            ? zone
            : throw new SpilloverException(
                $"The exchange's time zone '{name}' is unknown on this machine, so the bars cannot be dated. Install the system's time-zone data (tzdata)."
            );
}
