namespace Spillover;

/// <summary>What a result was made from. A result of several inputs takes the last of theirs in this order.</summary>
internal enum DataSource
{
    /// <summary>The user's own data, or a table typed in. It needs no mark.</summary>
    Own,

    /// <summary>Real prices, where a record or a simulated sample might have stood in for them.</summary>
    Prices,

    /// <summary>Recomputed from a record's moments or tables.</summary>
    Record,

    /// <summary>Read back from a record, and not computed at all.</summary>
    Recorded,

    Simulated,
}

/// <summary>How titles and exports name a <see cref="DataSource"/>.</summary>
internal static class DataSources
{
    private static readonly DataSource[] Marked =
    [
        DataSource.Simulated,
        DataSource.Recorded,
        DataSource.Record,
        DataSource.Prices,
    ];

    /// <summary>The source as JSON and CSV files give it.</summary>
    public static string Key(this DataSource source) =>
        source switch
        {
            DataSource.Record => "record",
            DataSource.Recorded => "recorded",
            DataSource.Simulated => "simulated",
            _ => "prices",
        };

    /// <summary>The title with the source's mark, unless it has that or a graver one already.</summary>
    public static string Caption(this DataSource source, string title) =>
        source > MarkedIn(title) ? $"{title} {source.Mark()}".TrimStart() : title;

    public static string Unmarked(this DataSource source, string title) =>
        source == DataSource.Own ? title : title.Replace(source.Mark(), "", StringComparison.Ordinal).Trim();

    /// <summary>True when some text has a title with this source's mark in it.</summary>
    public static bool IsMarkedIn(this DataSource source, string text) =>
        text.Contains(source.Mark(), StringComparison.OrdinalIgnoreCase);

    /// <summary>The source that a title is marked with. That is how a notebook's own table says where it is from.</summary>
    public static DataSource MarkedIn(string title) => Array.Find(Marked, source => source.IsMarkedIn(title));

    /// <summary>True for a file's title that opens with "Simulated" or has that mark. A mere mention is none.</summary>
    public static bool DeclaresSimulated(string title) =>
        title.TrimStart().StartsWith("Simulated", StringComparison.OrdinalIgnoreCase)
        || MarkedIn(title) == DataSource.Simulated;

    public static DataSource Of(params IEnumerable<DataSource> inputs) => inputs.DefaultIfEmpty().Max();

    private static string Mark(this DataSource source) =>
        source switch
        {
            DataSource.Prices => "(from prices)",
            DataSource.Record => "(from the record)",
            DataSource.Recorded => "(recorded)",
            _ => "(simulated data)",
        };
}
