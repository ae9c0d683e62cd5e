using System.Text;

namespace Spillover.Data;

/// <summary>In a long table, the column that says which asset a row is about, and the rows of each asset.</summary>
internal static class TickerColumn
{
    private const int DatesJudged = 100;

    /// <summary>The column that tells apart the rows of one date, or null where dates do not repeat.</summary>
    public static Column? Find(Column[] columns, List<int> rows, RowTimes? times)
    {
        Column[] codes = Array.FindAll(columns, CanHoldCodes);
        if (times is null)
        {
            // Without dates only a heading can tell codes from a series of small whole numbers.
            bool Repeats(Column column) =>
                2 * column.Sample.DistinctBy(cell => cell.Text).Count() <= column.Sample.Length;

            return codes.FirstOrDefault(column => column.Kind.IsCode() && Repeats(column));
        }

        var stamps = rows.Spread(DatesJudged).Where(times.Has).Select(row => times[row]).ToHashSet();
        var judged = codes.Length == 0 ? [] : rows.FindAll(row => times.Has(row) && stamps.Contains(times[row]));
        int repeats = judged.Count - stamps.Count;
        if (repeats <= 0)
        {
            return null;
        }

        int RepeatsLeft(Column column) =>
            judged.Count - judged.DistinctBy(row => (times[row], column[row].Text)).Count();

        bool Explains(Column column, int left)
        {
            if (column.Kind.IsCode())
            {
                return left < repeats;
            }

            // A volume tells rows apart too, but a code comes back date after date.
            int variety = judged.DistinctBy(row => column[row].Text).Count();
            int leastRows = column.Content == Content.Text ? 2 : 4;
            return 10 * repeats >= judged.Count && 10 * left <= repeats && leastRows * variety <= judged.Count;
        }

        return codes
            .Select(column => (Column: column, Left: RepeatsLeft(column)))
            .Where(code => Explains(code.Column, code.Left))
            .OrderBy(code => code.Left)
            .ThenByDescending(code => code.Column.Kind == Heading.Ticker)
            .ThenByDescending(code => code.Column.Content == Content.Text)
            .Select(code => code.Column)
            .FirstOrDefault();
    }

    /// <summary>
    /// The rows of each asset, under its first spelling. Case and the coding of accents do not count.
    /// </summary>
    public static List<(string Name, List<int> Rows)> Group(Column tickers, IEnumerable<int> rows)
    {
        OrderedDictionary<string, List<int>> groups = new(StringComparer.OrdinalIgnoreCase);
        foreach (int row in rows)
        {
            string name = tickers[row].Text;
            if (!groups.TryGetValue(name, out var group))
            {
                group = [];
                groups.Add(name, group);
            }

            group.Add(row);
        }

        foreach (string loose in groups.Keys.Where(HasLooseAccent).ToList())
        {
            string plain = HeadingVocabulary.Plain(loose);
            bool IsSame(string name) =>
                !HasLooseAccent(name) && !Ascii.IsValid(name) && HeadingVocabulary.Plain(name) == plain;

            string composed = loose.Normalize();
            string? twin =
                composed != loose && groups.ContainsKey(composed) ? composed : groups.Keys.FirstOrDefault(IsSame);
            if (twin is not null)
            {
                groups[twin] = [.. groups[twin].Concat(groups[loose]).Order()];
                groups.Remove(loose);
            }
        }

        return [.. groups.OrderBy(group => group.Value[0]).Select(group => (group.Key, group.Value))];
    }

    private static bool HasLooseAccent(string name) => name.AsSpan().ContainsAnyInRange('\u0300', '\u036F');

    private static bool CanHoldCodes(Column column) =>
        column.Role == ColumnRole.Open
        && (column.Content == Content.Text || (column.IsWhole && !column.Kind.IsField()));
}
