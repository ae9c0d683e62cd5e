using System.Text.RegularExpressions;

namespace Spillover;

/// <summary>A table's cells as every display shows them: rounded alike down a column, and cut when long.</summary>
internal sealed partial class ShownTable
{
    public const int Gap = -1;
    private const int LongestSeries = 20;
    private const int LongestTable = 600;
    private const int EndsOfSeries = 5;
    private const int EndsOfTable = 50;

    private readonly ResultTable table;
    private readonly string[] formats;

    public ShownTable(ResultTable table, bool whole = false)
    {
        this.table = table;
        int count = table.RowCount;
        int longest = table.IsSeries ? LongestSeries : LongestTable;
        if (whole || count <= longest)
        {
            Rows = [.. Enumerable.Range(0, count)];
            Notes = table.Notes;
        }
        else
        {
            int kept = table.IsSeries ? EndsOfSeries : EndsOfTable;
            Rows = [.. Enumerable.Range(0, kept), Gap, .. Enumerable.Range(count - kept, kept)];
            Notes = [Invariant($"{count:N0} rows, of which the first and last {kept} are shown."), .. table.Notes];
        }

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
        bool roundsToZero = !text.AsSpan().ContainsAnyExcept("-0.");
        return roundsToZero ? text.TrimStart('-') : text;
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

    public static bool IsNumber(object? cell) => cell is double or float or decimal or int or long;

    /// <summary>True for a column that aligns right: numbers, or figures with stars or in brackets.</summary>
    public bool IsNumeric(int column)
    {
        static bool IsFigure(object? cell) => IsNumber(cell) || (cell is string text && MarkedFigure().IsMatch(text));
        return column > 0 && Cells(column).Any(IsFigure);
    }

    public string Text(int row, int column)
    {
        if (row == Gap)
        {
            return "…";
        }

        object? cell = table[row, column];
        return cell is double value ? Number(value, formats[column]) : Exact(cell);
    }

    [GeneratedRegex(@"^(-?\d+\.\d+\*{0,3}|\(\d+\.\d+\))$")]
    private static partial Regex MarkedFigure();

    private IEnumerable<object?> Cells(int column) => Rows.Where(row => row != Gap).Select(row => table[row, column]);

    private string FormatOf(int column)
    {
        if (table.Decimals(column) is int decimals)
        {
            return Invariant($"F{decimals}");
        }

        var sizes = Cells(column).OfType<double>().Where(double.IsFinite).Select(Math.Abs);
        return sizes.DefaultIfEmpty().Max() switch
        {
            >= 1e12 or (> 0 and < 0.002) => "0.0#E+0",
            >= 10 => "F2",
            > 0 and < 0.02 => "F4",
            _ => "F3",
        };
    }
}
