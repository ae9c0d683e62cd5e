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

    /// <summary>The date of a row. In data without dates, its number, which a slice keeps from the whole.</summary>
    public static string Row(Panel data, int row) =>
        data.Dates.Count > 0
            ? data.Dates[row].ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)
            : Invariant($"row {data.AsTable()[row, 0]}");

    public static string Span(Panel data) => $"{Row(data, 0)} to {Row(data, data.RowCount - 1)}";

    /// <summary>The notes that display as warnings.</summary>
    public static IEnumerable<string> AsNotes(IEnumerable<string> warnings) =>
        warnings.Select(warning => $"Warning: {warning}");

    public static string Text(params IEnumerable<ResultTable> tables) => string.Join("\n\n", tables);
}
