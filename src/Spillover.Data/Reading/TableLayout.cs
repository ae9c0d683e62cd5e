using System.Text.RegularExpressions;

namespace Spillover.Data;

/// <summary>The columns that hold one series; −1 for one that it lacks.</summary>
internal sealed record SeriesColumns(string Name, int Close, int Adjusted = -1, int High = -1, int Low = -1)
{
    public IEnumerable<int> All => new[] { Close, Adjusted, High, Low }.Where(column => column >= 0);
}

/// <summary>Decides what a table is: wide, long, or the price bars of one or more assets.</summary>
internal sealed partial class TableLayout
{
    private const int RowsSearchedForRepeats = 100_000;

    private readonly Sheet sheet;
    private readonly TableShape shape;

    public TableLayout(Sheet sheet, TableShape shape, List<string> notes)
    {
        (this.sheet, this.shape) = (sheet, shape);
        RequireOneColumnOfDates();
        int[] all =
        [
            .. Enumerable
                .Range(0, shape.Titles.Length)
                .Where(column => column != shape.DateColumn && !shape.CountsRows(column)),
        ];
        int[] otherDates = Array.FindAll(all, HoldsOtherDates),
            columns = [.. all.Except(otherDates)],
            text = Array.FindAll(columns, HoldsText);
        TickerColumn = shape.Tickers is null ? FindTickers(columns, text) : -1;
        int[] values =
        [
            .. columns
                .Except(text)
                .Where(column =>
                    column != TickerColumn
                    && (Title(column).Length > 0 || shape.Sample.Any(row => !NumberText.IsMissing(row[column])))
                ),
        ];
        notes.AddRange(
            text.Where(column => column != TickerColumn && !Headings.IsField(Title(column)))
                .Select(column =>
                    $"{sheet.FileName}: column {column + 1} ('{Title(column)}') holds text, and was left out."
                )
        );
        Series = Arrange(values);
        PairedDates = Array.FindAll(otherDates, column =>
            Series.Any(series => series.Close < column) && Series.Any(series => series.Close > column)
        );
        if (
            Series is [var only]
            && values.Except(only.All).Where(column => !Headings.IsField(Title(column))).ToArray()
                is { Length: > 0 } unknown
        )
        {
            notes.Add(
                $"{sheet.FileName} was read as one asset, priced in '{Title(only.Close)}', without {Wording.List(unknown.Select(Title))}. If those are assets too, rename '{Title(only.Close)}'."
            );
        }

        if (TickerColumn >= 0 && Series.Count > 1 && shape.Sample.DistinctBy(row => row.Text(TickerColumn)).Count() > 1)
        {
            throw new SpilloverException(
                $"{sheet.Path} is a long table with several columns of numbers ({Wording.List(values.Select(Title))}). Name the one to use 'Close', or delete the others."
            );
        }
    }

    /// <summary>In a long table, the column that says which asset a row is about; otherwise −1.</summary>
    public int TickerColumn { get; }

    public IReadOnlyList<SeriesColumns> Series { get; }

    /// <summary>Columns of dates between the series, as when several downloads are pasted side by side.</summary>
    public int[] PairedDates { get; }

    public string Title(int column) => shape.Titles[column];

    private Heading Kind(int column) => Headings.Kind(Title(column));

    private void RequireOneColumnOfDates()
    {
        if (
            shape.DateColumn < 0
            && 2 * shape.Titles.Count(title => DateText.Parse(title) is not null) > shape.Titles.Length
        )
        {
            throw new SpilloverException(
                $"In {sheet.Path} the dates run across the headings. Transpose the table, so that each date has a row."
            );
        }

        if (
            shape.DateColumn >= 0
            && Headings.Plain(Title(shape.DateColumn)) == "year"
            && shape.Titles.Any(title => Headings.Plain(title) == "month")
        )
        {
            throw new SpilloverException(
                $"In {sheet.Path} the year and the month have a column each. Join the parts into one column of dates such as 2024-01-31."
            );
        }
    }

    private bool HoldsOtherDates(int column) =>
        shape.DateColumn >= 0
        && 2
            * shape.Sample.Count(row =>
                DateText.Parse(row[column], numbers: Title(column) == Title(shape.DateColumn)) is not null
            )
            > shape.Sample.Count(row => !NumberText.IsMissing(row[column]));

    /// <summary>By its heading, where a code beats a name; else the first column of varying text in a table whose dates repeat.</summary>
    private int FindTickers(int[] columns, int[] text)
    {
        int headed = columns
            .Where(column => Kind(column) == Heading.Ticker && (text.Contains(column) || HoldsCodes(column)))
            .OrderBy(column => Headings.Plain(Title(column)) is "name" or "company")
            .FirstOrDefault(-1);

        // A table sorted by ticker repeats no date among its first rows.
        var body = sheet.Rows.Where(row => row.Line >= shape.FirstLine).Take(RowsSearchedForRepeats);
        return headed >= 0 || text.Length == 0 || !Repeats(body, shape.DateColumn)
            ? headed
            : text.FirstOrDefault(column => body.DistinctBy(row => row.Text(column)).Skip(1).Any(), -1);
    }

    private bool HoldsText(int column) =>
        !shape.Sample.Any(row => NumberText.IsNumber(row[column]))
        && 2 * shape.Sample.Count(row => !NumberText.IsMissing(row[column])) > shape.Sample.Length;

    /// <summary>Tickers can be numbers, as in Tokyo; but ID is also Idaho.</summary>
    private bool HoldsCodes(int column) =>
        Repeats(shape.Sample, column)
        && shape.Sample.All(row => row.Text(column).Length == 0 || row.Text(column).All(char.IsAsciiLetterOrDigit));

    private static bool Repeats(IEnumerable<SheetRow> rows, int column) =>
        column >= 0
        && rows.CountBy(row => row.Text(column)).Select(group => group.Value).ToArray() is var counts
        && 3 * counts.Length < 2 * counts.Sum();

    private SeriesColumns[] Arrange(int[] values)
    {
        string file = Path.GetFileNameWithoutExtension(sheet.Path);
        if (shape.Tickers is { } tickers)
        {
            return
            [
                .. values
                    .GroupBy(column => tickers.ElementAtOrDefault(column) ?? "")
                    .Select(group => Bar(group.Key, [.. group], Kind)),
            ];
        }

        if (values.Length == 1)
        {
            return [new(file, values[0])];
        }

        if (values.Length == 0 || !shape.HasTitles)
        {
            throw new SpilloverException(
                values.Length == 0
                    ? $"{sheet.Path} has no column of numbers from line {shape.FirstLine} on. Check that its cells are separated by commas, semicolons or tabs."
                    : $"{sheet.Path} has several columns of numbers and no headings above line {shape.FirstLine}. Add a row that names them."
            );
        }

        // LOW and OPEN are tickers too, so one such heading among others does not make a price bar.
        int fields = values.Count(column => Kind(column) >= Heading.Close);
        if (
            (
                fields > 1
                && (
                    fields == values.Length
                    || (fields > 2 && 2 * fields > values.Length)
                    || values.Any(column => Kind(column) is Heading.Close or Heading.AdjustedClose or Heading.Price)
                )
            )
            || (
                fields == 1
                && values.Any(column =>
                    Kind(column) == Heading.Close
                    || (TickerColumn >= 0 && Kind(column) is Heading.Price or Heading.AdjustedClose)
                )
            )
        )
        {
            return [Bar(file, values, Kind)];
        }

        // Headings such as AAPL.Close and Close_AAPL.
        var joined = values.ToDictionary(column => column, column => FieldWithTicker().Match(Title(column)).Groups);
        if (
            joined.Values.All(parts => parts[0].Success)
            && joined.Values.DistinctBy(parts => parts["ticker"].Value).Count() < values.Length
        )
        {
            return
            [
                .. values
                    .GroupBy(column => joined[column]["ticker"].Value)
                    .Select(group =>
                        Bar(group.Key, [.. group], column => Headings.Kind(joined[column]["field"].Value))
                    ),
            ];
        }

        return
        [
            .. values.Select(column => new SeriesColumns(
                Title(column).Length > 0
                    ? Title(column)
                    : throw new SpilloverException(
                        $"{sheet.Place(shape.FirstLine, column, "")}this column has numbers and no heading. Name it, or delete it."
                    ),
                column
            )),
        ];
    }

    private SeriesColumns Bar(string name, int[] columns, Func<int, Heading> kind)
    {
        int Find(Heading wanted) =>
            Array.FindAll(columns, column => kind(column) == wanted) switch
            {
                [] => -1,
                [var only] => only,
                var several => throw new SpilloverException(
                    $"{sheet.Path} has the heading '{Title(several[0])}' in columns {several[0] + 1} and {several[1] + 1}. Give each column the name of its asset."
                ),
            };
        int close = new[] { Heading.Close, Heading.Price, Heading.AdjustedClose }
            .Select(Find)
            .FirstOrDefault(column => column >= 0, -1);
        return close >= 0
            ? new(name, close, Find(Heading.AdjustedClose), Find(Heading.High), Find(Heading.Low))
            : throw new SpilloverException(
                $"{sheet.Path} has no closing price for '{name}' among {Wording.List(columns.Select(Title))}. Name that column 'Close'."
            );
    }

    private const string Field = "(?<field>adj[ ._]?close|adjusted|close|open|high|low|volume)";

    [GeneratedRegex(
        $"^(?:{Field}[ ._](?<ticker>.+)|(?<ticker>.+?)[ ._]{Field})$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex FieldWithTicker();
}
