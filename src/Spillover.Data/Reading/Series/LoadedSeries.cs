namespace Spillover.Data;

/// <summary>One series as read, with where it came from.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Source">Its file and column.</param>
/// <param name="Close">One value a day.</param>
/// <param name="Locate">The file, line and column of a day's value, as the start of a message.</param>
internal sealed record LoadedSeries(string Name, string Source, Panel Close, Func<DateOnly, string> Locate)
{
    public Panel? High { get; init; }

    public Panel? Low { get; init; }

    /// <summary>Its stamps and prices, where it has several a day.</summary>
    public IntradayRows? Intraday { get; init; }

    /// <summary>The series side by side, on every date that any of them has.</summary>
    public static MarketData Combine(List<LoadedSeries> series, ReadContext reading)
    {
        Panel? Join(Func<LoadedSeries, Panel?> part)
        {
            (string, Panel)[] parts =
            [
                .. series.Where(one => part(one) is not null).Select(one => (one.Name, part(one)!)),
            ];
            return parts.Length > 0 ? Panel.Join(parts) : null;
        }

        // Only these parts are kept, so that each series' own panels can be freed.
        var byName = series.ToDictionary(one => one.Name, one => (one.Source, one.Locate, one.Intraday));
        return new(Join(one => one.Close)!, Join(one => one.High), Join(one => one.Low))
        {
            Notes = reading.Notes,
            Files = reading.Files,
            ReadWith = reading.Options.Given(),
            LeftOut = [.. reading.Names.Except(byName.Keys)],
            Source = name => byName[name].Source,
            Locate = (name, date) => byName[name].Locate(date),
            Realized = name => byName[name].Intraday?.LogRealizedVariance,
        };
    }
}
