namespace Spillover.Data;

/// <summary>Turns the rows of one sheet into series, and reports the first cell that cannot be trusted.</summary>
internal sealed class SheetReader
{
    private readonly Sheet sheet;
    private readonly ReadOptions options;
    private readonly List<string> notes;
    private readonly TableShape shape;
    private readonly TableLayout layout;
    private readonly DateColumn dates = new();
    private readonly List<int> lines = [];
    private readonly Dictionary<int, List<double>> numbers = [];

    /// <summary>The rows of each ticker of a long table, under its first spelling; any other table has one entry.</summary>
    private readonly Dictionary<string, List<int>> rowsOf = new(StringComparer.OrdinalIgnoreCase);

    public SheetReader(Sheet sheet, ReadOptions options, List<string> notes)
    {
        (this.sheet, this.options, this.notes, shape) = (sheet, options, notes, new(sheet));
        layout = new(sheet, shape, notes);
    }

    private bool IsLong => layout.TickerColumn >= 0;

    private IEnumerable<SheetRow> Body => sheet.Rows.Where(row => row.Line >= shape.FirstLine);

    public static void RequireFewEnough(int series, string path)
    {
        if (series > Require.MaxSeries)
        {
            throw new SpilloverException(
                $"With {path} there are more than {Require.MaxSeries} series, which is the limit. Choose some with --columns (ReadOptions.Columns)."
            );
        }
    }

    /// <summary>Reads the wanted series, and adds the name of every series in the file to a list.</summary>
    public List<LoadedSeries> Read(List<string> names)
    {
        SeriesColumns[] wanted = [.. layout.Series.Where(series => IsLong || options.Wants(series.Name))];
        RequireFewEnough(wanted.Length, sheet.Path);
        foreach (int column in wanted.SelectMany(series => series.All))
        {
            numbers[column] = [];
        }

        if (wanted.Length > 0)
        {
            Collect(options.DecimalMark ?? InferDecimalMark());
        }

        var days =
            shape.DateColumn < 0
                ? null
                : dates.Resolve(options.DateOrder, row =>
                    Quote(Body.First(found => found.Line == lines[row]), shape.DateColumn)
                );
        string NameOf(string ticker, SeriesColumns series) =>
            rowsOf.Count > 1 || (IsLong && options.Wants(ticker) && !options.Wants(series.Name)) ? ticker : series.Name;
        names.AddRange(
            rowsOf.Count > 1
                ? rowsOf.Keys
                : layout.Series.Select(series => series.Name).Concat(rowsOf.Keys.Where(ticker => ticker.Length > 0))
        );
        return
        [
            .. rowsOf.SelectMany(group =>
            {
                var builder = new SeriesBuilder(sheet, shape, numbers, lines, days, group.Value, notes);
                return wanted
                    .Select(series => series with { Name = NameOf(group.Key, series) })
                    .Where(series => options.Wants(series.Name))
                    .Select(builder.Build);
            }),
        ];
    }

    private string Quote(SheetRow row, int column)
    {
        string text = row.Text(column);
        return $"{sheet.Place(row.Line, column, shape.Titles.ElementAtOrDefault(column) ?? "")}'{(text.Length > 40 ? text[..40] + "…" : text)}'";
    }

    /// <summary>The first cells that can be read in only one way vote for the whole file, so that one slip is reported as such.</summary>
    private DecimalMark InferDecimalMark()
    {
        const int Enough = 25;
        var votes = new int[2];
        string? ambiguous = null;
        foreach (
            var row in Body.Where(row =>
                    shape.DateColumn < 0 || DateText.Parse(row[shape.DateColumn], numbers: true) is not null
                )
                .TakeWhile(_ => votes.Max() < Enough)
        )
        {
            for (int column = 0; column < row.Cells.Length; column++)
            {
                if (
                    column == shape.DateColumn
                    || row[column] is not string text
                    || !text.AsSpan().ContainsAny('.', ',')
                )
                {
                    continue;
                }

                if (NumberText.Proves(text) is { } mark)
                {
                    votes[(int)mark]++;
                }
                else if (
                    ambiguous is null
                    && numbers.ContainsKey(column)
                    && (sheet.SemicolonSeparated || text.Contains(','))
                    && NumberText.IsAmbiguous(text)
                )
                {
                    ambiguous = Quote(row, column);
                }
            }
        }

        return votes.Max() > 0 || ambiguous is null
            ? (votes[1] > votes[0] ? DecimalMark.Comma : DecimalMark.Point)
            : throw new SpilloverException(
                $"{ambiguous} is ambiguous: nothing in the file shows whether that mark separates thousands or decimals. Choose with --decimal point or --decimal comma (ReadOptions.DecimalMark)."
            );
    }

    private void Collect(DecimalMark mark)
    {
        SheetRow? stray = null;
        KeyValuePair<int, List<double>>[] columns = [.. numbers];
        foreach (var row in Body)
        {
            var date = shape.DateColumn < 0 ? null : DateText.Parse(row[shape.DateColumn], numbers: true);
            if (date is null && (shape.DateColumn >= 0 || IsRemark(row)))
            {
                // Below the table this is a note or a total. With data after it, it was a faulty row.
                bool faulty = shape.DateColumn < 0 || HasNumbers(row);
                stray ??= faulty ? row : null;
                bool setApart =
                    lines.Count > 0 && row.Line > lines[^1] + 1 && row.Text(shape.DateColumn).Count(char.IsLetter) > 3;
                if (!setApart && HasNumbers(row) && row.Text(shape.DateColumn).Any(char.IsAsciiDigit))
                {
                    throw NotData(row);
                }

                continue;
            }

            if (stray is { } earlier)
            {
                throw NotData(earlier);
            }

            Add(row, date, columns, mark);
        }

        if (lines.Count == 0)
        {
            throw NotData(shape.Sample[0]);
        }

        if (stray is { } last && HasNumbers(last))
        {
            notes.Add($"{sheet.FileName}: line {last.Line} and what follows have no date, and were left out.");
        }
    }

    private void Add(SheetRow row, DateText? date, KeyValuePair<int, List<double>>[] columns, DecimalMark mark)
    {
        if (row.Width > shape.Titles.Length && NumberText.IsNumber(row[shape.Titles.Length]))
        {
            throw new SpilloverException(
                $"{Quote(row, shape.Titles.Length)} has no heading above it. Name the column; or, if commas occur inside numbers, quote the numbers or separate the cells by semicolons."
            );
        }

        foreach (int column in layout.PairedDates)
        {
            if (DateText.Parse(row[column], numbers: true) is { } other && other != date)
            {
                throw new SpilloverException(
                    $"{Quote(row, column)} is another date than '{row.Text(shape.DateColumn)}' in the same row, so its prices belong to another day. Save each pair of date and price as a file of its own, and name their folder."
                );
            }
        }

        string ticker = row.Text(layout.TickerColumn);
        if (!rowsOf.TryGetValue(ticker, out var rows))
        {
            rowsOf[ticker] = rows =
                IsLong && ticker.Length == 0
                    ? throw new SpilloverException(
                        $"{Quote(row, layout.TickerColumn)} names no asset. Fill in the ticker."
                    )
                    : [];
            RequireFewEnough(options.Columns.Count > 0 ? 0 : rowsOf.Count, sheet.Path);
        }

        rows.Add(lines.Count < Require.MaxRows ? lines.Count : throw Sheet.TooManyRows(sheet.Path));
        lines.Add(row.Line);
        if (date is { } day)
        {
            dates.Add(day);
        }

        if (lines.Count % 10_000 == 0)
        {
            Require.Memory(
                4.0 * lines.Count * columns.Length,
                $"Reading {sheet.Path}",
                "Choose fewer series with --columns, or keep fewer rows."
            );
        }

        foreach (var (column, values) in columns)
        {
            values.Add(
                NumberText.TryParse(row[column], mark, out double value) ? value
                : IsLong && options.Columns.Count > 0 && rowsOf.Count > 1 && !options.Wants(ticker) ? double.NaN
                : throw new SpilloverException(
                    $"{Quote(row, column)} is not a number{(NumberText.IsNumber(row[column]) ? $" with a decimal {mark.ToString().ToLowerInvariant()}, as the others are" : "")}. Correct it, or leave the cell empty to mark it missing."
                )
            );
        }
    }

    private bool HasNumbers(SheetRow row) => numbers.Keys.Any(column => NumberText.IsNumber(row[column]));

    private static bool IsRemark(SheetRow row) =>
        !row.Cells.Any(NumberText.IsNumber) && !row.Cells.All(NumberText.IsMissing);

    private SpilloverException NotData(SheetRow row) =>
        new(
            shape.DateColumn >= 0
                ? $"{Quote(row, shape.DateColumn)} is not a date. Write it like 2024-01-31, or delete the row."
                : $"{Quote(row, Array.FindIndex(row.Cells, cell => !NumberText.IsMissing(cell)))} is not a number. Correct it, or delete the row."
        );
}
