namespace Spillover.Data;

/// <summary>Where the table lies in a sheet: its headings, its first row and its column of dates. Found from the first rows.</summary>
internal sealed class TableShape
{
    private const int SampleRows = 400;

    public TableShape(Sheet sheet)
    {
        SheetRow[] rows = [.. sheet.Rows.Take(SampleRows)];
        DateColumn = FindDateColumn(rows);
        int first = FirstDataRow(rows);
        if (first < 0)
        {
            throw new SpilloverException(
                $"{sheet.Path} has {(rows.Length == 0 ? "nothing in it" : "no row of numbers near its top")}. Expected a row of headings, then a date and prices on each line, separated by commas, semicolons or tabs."
            );
        }

        (FirstLine, Sample) = (rows[first].Line, rows[first..]);
        int width = Sample.CountBy(row => row.Width).MaxBy(group => (group.Value, group.Key)).Key;
        int heading = HeadingRow(rows, first);
        Titles = heading < 0 ? [.. Enumerable.Repeat("", width)] : Texts(rows[heading], width);
        HasTitles = heading >= 0;
        if (heading > 0 && IsSecondLevel(Texts(rows[heading - 1], width), Titles))
        {
            // Merged cells leave a name above the first of its columns only.
            string[] upper = Texts(rows[heading - 1], Titles.Length);
            upper =
            [
                .. upper.Select((_, column) => upper[..(column + 1)].LastOrDefault(text => text.Length > 0) ?? ""),
            ];
            (Titles, Tickers) = AllFields(upper) ? (upper, Titles) : (Titles, upper);
        }

        IsSimulated =
            rows[..Math.Max(heading, 0)]
                .Any(row => row.Text(0).Contains("simulated", StringComparison.OrdinalIgnoreCase))
            || Sample[0].Cells.Contains("simulated");
        if (DateColumn < 0)
        {
            DateColumn = Enumerable.Range(0, Titles.Length).FirstOrDefault(HoldsUnusualDates, -1);
        }
    }

    /// <summary>−1 in a table without dates.</summary>
    public int DateColumn { get; }

    public int FirstLine { get; }

    public bool HasTitles { get; }

    public string[] Titles { get; }

    /// <summary>The second level of headings, as in yfinance's wide download.</summary>
    public string[]? Tickers { get; }

    public SheetRow[] Sample { get; }

    /// <summary>A title above the table, or the last column of an export, says that the data are simulated.</summary>
    public bool IsSimulated { get; }

    public bool CountsRows(int column) =>
        (Titles[column].Length == 0 || Headings.Kind(Titles[column]) is Heading.RowNumber or Heading.Date)
        && Sample.Take(20).TakeWhile(row => NumberText.IsNumber(row[column])).ToArray() is { Length: > 1 } rows
        && rows[0].Text(column) is "0" or "1"
        && rows.Select((row, i) => row.Text(column) == Invariant($"{i + (rows[0].Text(column) == "0" ? 0 : 1)}"))
            .All(counts => counts);

    private static int FindDateColumn(SheetRow[] rows)
    {
        int numeric = rows.Count(row => row.Cells.Any(NumberText.IsNumber));
        var counts = Enumerable
            .Range(0, Math.Min(20, rows.Select(row => row.Width).DefaultIfEmpty().Max()))
            .Select(column => (column, count: rows.Count(row => DateText.Parse(row[column]) is not null)));
        return counts.Where(found => 2 * found.count > numeric).Select(found => found.column).FirstOrDefault(-1);
    }

    private static bool IsNumeric(SheetRow row) =>
        2 * row.Cells.Count(NumberText.IsNumber) >= Math.Max(1, row.Cells.Count(cell => !NumberText.IsMissing(cell)));

    private int FirstDataRow(SheetRow[] rows)
    {
        bool IsData(int row) =>
            row >= rows.Length
            || (
                DateColumn >= 0
                    ? DateText.Parse(rows[row][DateColumn]) is not null
                    : IsNumeric(rows[row]) && !IsDateHeading(rows[row], 0)
            );
        int first = Enumerable
            .Range(0, rows.Length)
            .FirstOrDefault(
                row => IsData(row) && IsData(row + 1) && (IsData(row + 2) || IsData(row + 3) || IsNumeric(rows[row])),
                -1
            );

        // A first row with a slip in it is data still, and must be reported rather than taken for the headings.
        while (
            first > 1
            && (IsData(first - 1) || IsNumeric(rows[first - 1]))
            && !IsDateHeading(rows[first - 1], DateColumn)
            && rows[first - 2].Width >= rows[first - 1].Width
        )
        {
            first--;
        }

        return first;
    }

    private static bool IsDateHeading(SheetRow row, int column) => Headings.Kind(row.Text(column)) == Heading.Date;

    /// <summary>The row above the data, unless that is yfinance's lone "Date", a rule of dashes, a remark or a row of units.</summary>
    private int HeadingRow(SheetRow[] rows, int first)
    {
        int above = first - 1;
        if (above < 1)
        {
            return above;
        }

        bool lone = rows[above].Width == 1 && Sample[0].Width > 1,
            rule = rows[above].Cells.All(cell => cell is string text && text.Trim('-', '=').Length == 0);
        bool units =
            IsDateHeading(rows[above - 1], DateColumn)
            && !IsDateHeading(rows[above], DateColumn)
            && rows[above - 1].Width >= Sample[0].Width
            && !IsSecondLevel(Texts(rows[above - 1], 0), Texts(rows[above], 0));
        return lone || rule || units ? above - 1 : above;
    }

    private string[] Texts(SheetRow row, int width)
    {
        // R writes no heading above its row names.
        string[] corner =
            DateColumn == 0 && row.Cells.Length == width - 1 && row.Text(0).Length > 0 && !IsDateHeading(row, 0)
                ? [""]
                : [];
        return
        [
            .. corner,
            .. Enumerable
                .Range(0, row.Width)
                .Select(column =>
                    string.Join(' ', row.Text(column).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
                ),
        ];
    }

    private bool AllFields(string[] level) =>
        level.Where((text, column) => column != DateColumn && text.Length > 0).ToArray() is { Length: > 0 } texts
        && 2 * texts.Count(Headings.IsField) > texts.Length;

    /// <summary>Two rows of headings count as such when one names fields and the other tickers; otherwise the upper is a title.</summary>
    private bool IsSecondLevel(string[] upper, string[] lower) =>
        DateColumn == 0
        && upper.Length > 1
        && AllFields(upper) != AllFields(lower)
        && (
            AllFields(upper)
            || Headings.Kind(upper[0]) == Heading.Ticker && upper.Length == lower.Length
            || lower.Skip(1).Distinct().Count() < lower.Length - 1
        );

    /// <summary>Dates written as numbers; or ones under a date's heading that cannot be read, which must be reported rather than dropped.</summary>
    private bool HoldsUnusualDates(int column)
    {
        if (CountsRows(column))
        {
            return false;
        }

        if (Headings.Kind(Titles[column]) == Heading.Date)
        {
            return Sample.Any(row => row.Text(column).Any(char.IsAsciiDigit));
        }

        double[] numbers =
        [
            .. Sample
                .Select(row =>
                    NumberText.TryParse(row[column], DecimalMark.Point, out double number) ? number : double.NaN
                )
                .Where(double.IsFinite),
        ];
        bool spelledOut = numbers.Length >= 10 && numbers.All(number => number is >= 1.8e7 and < 2.2e7);
        return numbers.Length > 0
            && Titles.Length > 1
            && numbers.All(number =>
                double.IsInteger(number) && DateText.Parse(number, numbers: true)?.In(DateOrder.Ymd) is not null
            )
            && (spelledOut || (column == 0 && (Titles[0].Length == 0 || Headings.MentionsDate(Titles[0]))));
    }
}
