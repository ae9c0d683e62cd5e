namespace Spillover.Data;

/// <summary>One series as read, with where it came from.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Table">Its file and sheet.</param>
/// <param name="Source">Those and its column, in short.</param>
/// <param name="Close">One value a day.</param>
/// <param name="Locate">The file, line and column of a day's value, as the start of a message.</param>
internal sealed record LoadedSeries(
    string Name,
    string Table,
    string Source,
    Panel Close,
    Func<DateOnly, string> Locate
)
{
    public Panel? High { get; init; }

    public Panel? Low { get; init; }

    /// <summary>Its stamps and prices, where it has several a day.</summary>
    public IntradayRows? Intraday { get; init; }

    /// <summary>The series side by side, on every date that any of them has.</summary>
    /// <param name="series">The series.</param>
    /// <param name="reading">The options and the notes.</param>
    /// <param name="read">Reads the same files under other options.</param>
    public static MarketData Combine(List<LoadedSeries> series, ReadContext reading, Func<ReadOptions, MarketData> read)
    {
        var options = reading.Options;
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
        var close = Join(one => one.Close)!.Between(options.From, options.To);
        return new(close, Join(one => one.High), Join(one => one.Low))
        {
            Notes = reading.Notes,
            Files = reading.Files,
            ReadWith = reading.Options.Given(),
            ReadAgain = Rereader([.. byName.Keys], reading, read),
            LeftOut = [.. reading.Names.Except(byName.Keys)],
            Source = name => byName[name].Source,
            Locate = (name, date) => byName[name].Locate(date),
            Realized = name => byName[name].Intraday?.LogRealizedVariance,
        };
    }

    /// <summary>
    /// What the reader set aside on its own, or called by another name, a scenario may still ask for.
    /// </summary>
    private static Func<IReadOnlyList<string>, IReadOnlyList<string>, MarketData?> Rereader(
        string[] loaded,
        ReadContext reading,
        Func<ReadOptions, MarketData> read
    )
    {
        var options = reading.Options;
        var anyCase = StringComparer.OrdinalIgnoreCase;
        HashSet<string> Unread(List<string> names) =>
            names.Where(options.Wants).Except(loaded, anyCase).ToHashSet(anyCase);

        var setAside = Unread(reading.Names);
        var otherNames = Unread(reading.OtherNames);
        return (assets, without) =>
            assets.Any(setAside.Contains) || assets.Concat(without).Any(otherNames.Contains)
                ? read(options with { Columns = assets, Without = [.. options.Without, .. without] })
                : null;
    }
}
