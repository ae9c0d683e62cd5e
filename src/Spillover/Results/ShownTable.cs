namespace Spillover;

/// <summary>A table's cells as the text that every display shows: rounded alike down a column, and cut in the middle when long.</summary>
internal sealed class ShownTable
{
    public const int Gap = -1;
    private const int LongestSeries = 20;
    private const int LongestTable = 600;

    private readonly ResultTable table;
    private readonly string[] formats;

    public ShownTable(ResultTable table, bool whole = false)
    {
        this.table = table;
        int count = table.RowCount;
        int kept =
            whole || count <= (table.IsSeries ? LongestSeries : LongestTable) ? count
            : table.IsSeries ? 5
            : 50;
        Rows =
            kept == count
                ? [.. Enumerable.Range(0, count)]
                : [.. Enumerable.Range(0, kept), Gap, .. Enumerable.Range(count - kept, kept)];
        Notes =
            kept == count
                ? table.Notes
                : [Invariant($"{count:N0} rows, of which the first and last {kept} are shown."), .. table.Notes];
        formats = [.. Enumerable.Range(0, table.Columns.Count).Select(FormatOf)];
    }

    /// <summary>The rows to show, with <see cref="Gap"/> where some are left out.</summary>
    public IReadOnlyList<int> Rows { get; }

    public IReadOnlyList<string> Notes { get; }

    public static string Number(double value, string format)
    {
        if (double.IsNaN(value))
        {
            return "n/a";
        }

        string text = value == 0 && format.Contains('E') ? "0" : value.ToString(format, CultureInfo.InvariantCulture);
        return text.AsSpan().ContainsAnyExcept("-0.") ? text : text.TrimStart('-');
    }

    public static string Exact(object? value) =>
        value switch
        {
            null => "",
            bool flag => flag ? "yes" : "no",
            DateOnly date => date.Iso(),
            DateTime time => time.ToString(
                time.TimeOfDay == default ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss",
                CultureInfo.InvariantCulture
            ),
            IEnumerable<string> names => Wording.List(names, int.MaxValue),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

    public bool IsNumeric(int column) =>
        column > 0 && Cells(column).Any(cell => cell is double or float or decimal or int or long);

    public string Text(int row, int column) =>
        row == Gap ? "…"
        : table[row, column] is double value ? Number(value, formats[column])
        : Exact(table[row, column]);

    private IEnumerable<object?> Cells(int column) => Rows.Where(row => row != Gap).Select(row => table[row, column]);

    private string FormatOf(int column)
    {
        double largest = Cells(column).OfType<double>().Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max();
        return table.Decimals(column) is int decimals
            ? Invariant($"F{decimals}")
            : largest switch
            {
                >= 1e12 or (> 0 and < 0.002) => "0.0#E+0",
                >= 10 => "F2",
                > 0 and < 0.02 => "F4",
                _ => "F3",
            };
    }
}
