namespace Spillover.Data;

/// <summary>
/// A column whose type its file states, as R's and Stata's do. Such columns make a sheet like any other.
/// </summary>
internal sealed class TypedColumn
{
    private const int MonthsInYear = 12;

    private readonly Func<int, double>? number;
    private readonly Func<int, string?>? text;
    private readonly bool isExact;

    private TypedColumn(Func<int, double>? number, Func<int, string?>? text, bool isExact)
    {
        this.number = number;
        this.text = text;
        this.isExact = isExact;
    }

    /// <summary>NaN is a gap.</summary>
    public static TypedColumn OfNumbers(Func<int, double> number) => new(number, null, isExact: true);

    /// <summary>Null is a gap.</summary>
    public static TypedColumn OfText(Func<int, string?> text) => new(null, text, isExact: false);

    /// <summary>Counts of days from a start.</summary>
    public static TypedColumn OfDays(Func<int, double> days, DateTime start) =>
        OfTimes(
            row => Math.Floor(days(row)) * TimeSpan.SecondsPerDay,
            start,
            time => DateOnly.FromDateTime(time).Iso()
        );

    /// <summary>Counts of months from January of the year 0, each dated at its first day.</summary>
    public static TypedColumn OfMonths(Func<int, double> months)
    {
        static string FirstDay(double count)
        {
            var (year, month) = Math.DivRem((long)Math.Round(count), MonthsInYear);
            return Invariant($"{year:0000}-{month + 1:00}-01");
        }

        return Spelled(months, FirstDay);
    }

    /// <summary>Counts of seconds from midnight.</summary>
    public static TypedColumn OfTimesOfDay(Func<int, double> seconds) =>
        OfTimes(seconds, DateTime.UnixEpoch, time => Invariant($"{time:HH:mm:ss.FFF}"));

    /// <summary>Counts of seconds from a start. One that no calendar reaches stays a word, and is reported.</summary>
    public static TypedColumn OfTimes(Func<int, double> seconds, DateTime start, Func<DateTime, string> spell)
    {
        double earliest = (new DateTime(1000, 1, 1) - start).TotalSeconds;
        double latest = (new DateTime(9999, 1, 1) - start).TotalSeconds;
        string Time(double count) =>
            count >= earliest && count <= latest
                ? spell(start.AddMilliseconds(Math.Round(count * 1000)))
                : Invariant($"{count} seconds from {start.Year}");

        return Spelled(seconds, Time);
    }

    /// <summary>The columns under their names; without names where all are empty.</summary>
    public static Sheet ToSheet(
        Origin origin,
        IReadOnlyList<(string Name, TypedColumn Cells)> columns,
        int rowCount,
        CancellationToken cancellation
    )
    {
        if (rowCount > Sheet.MostRows)
        {
            throw Sheet.TooManyRows(origin.Full, Sheet.MostRows);
        }

        // The headings take the sheet's first line, and are no row of the file.
        var rows = origin with { LineNoun = "row", Position = (line, column) => (line - 1, column + 1) };
        bool hasNames = columns.Any(column => !string.IsNullOrWhiteSpace(column.Name));
        var sheet = new Sheet(rows, cancellation) { HeadingRowCount = hasNames ? 1 : 0 };
        for (int column = 0; column < columns.Count; column++)
        {
            sheet.Put(column, columns[column].Name);
        }

        sheet.EndRow(1, columns.Count);
        TypedColumn[] cells = [.. columns.Select(column => column.Cells)];
        double characters = 0;
        for (int row = 0; row < rowCount; row++)
        {
            for (int column = 0; column < cells.Length; column++)
            {
                characters += cells[column].Put(sheet, column, row);
            }

            // A label is stored once, however long it is and however many rows show it.
            InputFiles.RequireSmallEnough(origin.Full, characters, "unpacks to over");
            sheet.EndRow(row + 2, cells.Length);
        }

        return sheet;
    }

    private static TypedColumn Spelled(Func<int, double> value, Func<double, string> spell) =>
        new(null, row => value(row) is var count && double.IsNaN(count) ? null : spell(count), isExact: true);

    /// <summary>Adds a row's cell to a sheet, and gives the length of its text.</summary>
    private int Put(Sheet sheet, int column, int row)
    {
        if (number is not null)
        {
            sheet.Put(column, number(row));
            return 0;
        }

        string cell = text!(row) ?? "";
        sheet.Put(column, cell, isExact);
        return cell.Length;
    }
}
