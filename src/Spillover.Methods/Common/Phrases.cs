namespace Spillover.Methods;

/// <summary>Wording that titles and messages share, the same in every culture.</summary>
internal static class Phrases
{
    private const int MostListed = 8;

    public static string List(IReadOnlyCollection<string> items)
    {
        string listed = string.Join(", ", items.Take(MostListed));
        return items.Count > MostListed ? $"{listed} and {items.Count - MostListed} more" : listed;
    }

    public static string Date(DateOnly date) => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    /// <summary>The date of a row, or its number in data without dates.</summary>
    public static string Row(Panel data, int row) => data.Dates.Count > 0 ? Date(data.Dates[row]) : $"row {row + 1}";

    public static string Span(Panel data) => $"{Row(data, 0)} to {Row(data, data.RowCount - 1)}";

    public static string Title(string title, Panel data) => data.IsSimulated ? $"{title} (simulated data)" : title;

    /// <summary>The notes that display as warnings.</summary>
    public static IEnumerable<string> AsNotes(IEnumerable<string> warnings) =>
        warnings.Select(warning => $"Warning: {warning}");

    public static string Text(params IEnumerable<ResultTable> tables) => string.Join("\n\n", tables);
}
