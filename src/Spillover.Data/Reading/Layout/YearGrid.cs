namespace Spillover.Data;

/// <summary>
/// A series with a row for each year and a column for each month or quarter, as statistical offices print it.
/// </summary>
internal sealed class YearGrid
{
    private const int ColumnsSearched = 20;
    private const int Months = 12;

    // The marks of headings that have none of their own.
    private const string MonthName = "(name)";
    private const string PlainNumber = "(number)";

    /// <summary>
    /// In a random walk the next quarter is half as far as the next year, and the next month nearer still.
    /// </summary>
    private const double Nearer = 0.75;
    private const int FewestValues = 32;

    private readonly Sheet sheet;
    private readonly int yearColumn;

    /// <summary>The rows that have a year, from the top down.</summary>
    private readonly int[] rows;

    /// <summary>The columns of the periods, the year's first one first; none in a sheet that is no grid.</summary>
    private readonly int[] periods;

    private YearGrid(Sheet sheet, int yearColumn, int[] rows)
    {
        this.sheet = sheet;
        this.yearColumn = yearColumn;
        this.rows = rows;
        periods = ByHeadings() ?? ByValues(Months) ?? ByValues(4) ?? [];
    }

    private int HeadingRow => rows[0] - 1;

    private IEnumerable<int> OtherColumns =>
        Enumerable.Range(0, sheet.ColumnCount).Where(column => column != yearColumn);

    /// <summary>The same values with a row for each period; null for a sheet that is no such grid.</summary>
    public static Sheet? Unfold(Sheet sheet, DataBlock block, ReadContext reading)
    {
        if (block.Anchor >= 0 || Find(sheet, block) is not { } grid)
        {
            return null;
        }

        // Columns that the user asks for are series, whatever they look like.
        string[] headings = [.. grid.periods.Select(column => grid.Heading(column).Short)];
        if (headings.Any(reading.Options.Asks))
        {
            return null;
        }

        reading.Note(
            $"{sheet.Origin.Short} has years one way and {PeriodText.Plural(headings.Length)} the other, "
                + $"so '{headings[0]}' to '{headings[^1]}' were read as one series, without any totals beside them."
        );
        return grid.Unfolded();
    }

    /// <summary>True where the cells name the twelve months in order.</summary>
    public static bool NameMonths(IEnumerable<SheetCell> cells) =>
        cells
            .Select(cell => DateText.MonthNamed(cell.Text) ?? 0)
            .Take(Months)
            .SequenceEqual(Enumerable.Range(1, Months));

    private static YearGrid? Find(Sheet sheet, DataBlock block)
    {
        for (int column = 0; column < Math.Min(ColumnsSearched, sheet.ColumnCount); column++)
        {
            bool HasYear(int row) => row > 0 && YearIn(sheet[row, column]) is not null;

            if (!block.Rows.Spread(Sheet.TopRows).Most(HasYear))
            {
                continue;
            }

            var grid = new YearGrid(sheet, column, [.. block.Rows.Where(HasYear)]);
            if (grid.periods.Length > 0)
            {
                return grid;
            }
        }

        return null;
    }

    /// <summary>A provisional year may carry a mark, as in 2024* or 2024 (p).</summary>
    private static int? YearIn(SheetCell cell)
    {
        double? number = NumberText.Ungrouped(cell);
        if (number is null && DateText.Parse(cell.Text) is { Second: 1, Third: 1, Order: not null } marked)
        {
            number = marked.First;
        }

        return number is double year && double.IsInteger(year) && DateNumbers.IsYear(year) ? (int)year : null;
    }

    /// <summary>The period that a heading names or numbers.</summary>
    private static PeriodText? PeriodIn(SheetCell heading)
    {
        if (NumberText.Ungrouped(heading) is double number)
        {
            return double.IsInteger(number) ? new((int)number, PlainNumber) : null;
        }

        int? month = DateText.MonthNamed(heading.Text);
        return PeriodText.Parse(heading.Text) ?? (month is null ? null : new(month.Value, MonthName));
    }

    /// <summary>
    /// True where so many headings with this mark can only be periods. P1 to P4 and M1 to M4 may be assets.
    /// </summary>
    private static bool ArePlainlyPeriods(int count, string mark) =>
        count switch
        {
            Months => mark is MonthName or PlainNumber or "m" or "" or "月" or "월",
            4 => mark is "" or "q" or "t" or "k" or "qtr" or "quarter",
            _ => mark is "h",
        };

    /// <summary>R prints no heading above the years.</summary>
    private SheetCell Heading(int column)
    {
        bool lacksCorner = yearColumn == 0 && PeriodIn(sheet[HeadingRow, 0])?.Number == 1;
        return sheet[HeadingRow, lacksCorner ? column - 1 : column];
    }

    /// <summary>Columns that are numbered through a year under one mark.</summary>
    private int[]? ByHeadings()
    {
        var byMark = OtherColumns
            .Select(column => (Column: column, Period: PeriodIn(Heading(column))))
            .Where(one => one.Period is not null)
            .GroupBy(one => one.Period!.Value.Mark, one => (one.Column, one.Period!.Value.Number));
        foreach (var alike in byMark.OrderByDescending(alike => alike.Count()))
        {
            // A thirteenth month is the year's mean.
            var inOrder = alike.Where(one => one.Number != Months + 1).OrderBy(one => one.Number).ToList();
            int[] columns = [.. inOrder.Select(one => one.Column)];
            bool runFromOne = inOrder.Select(one => one.Number).SequenceEqual(Enumerable.Range(1, columns.Length));
            bool fillYear = runFromOne && columns.Length is 2 or 4 or Months;
            if (fillYear && (ArePlainlyPeriods(columns.Length, alike.Key) || RunOn(columns)))
            {
                RequireCalendarYears(columns);
                return columns;
            }
        }

        return null;
    }

    private void RequireCalendarYears(int[] columns)
    {
        if (columns[0] != columns.Min() && columns[0] != columns.Max())
        {
            throw new SpilloverException(
                $"{sheet.Origin.Full}, {sheet.NameOf(HeadingRow)}: "
                    + $"each year starts with '{Heading(columns.Min()).Short}', "
                    + "so nothing shows to which calendar year a value belongs. Give each value a row with its date."
            );
        }
    }

    /// <summary>
    /// Whatever the headings: the columns after the years, with room for a total or a mean beside them.
    /// </summary>
    private int[]? ByValues(int count)
    {
        bool HoldsNumbers(int column) =>
            rows.Spread(Sheet.TopRows).Most(row => NumberText.IsNumber(sheet[row, column]));

        int[] numbers = [.. OtherColumns.Skip(yearColumn).Where(HoldsNumbers).Take(count + 3)];
        return numbers.Length - count is >= 0 and <= 2 && RunOn(numbers[..count]) ? numbers[..count] : null;
    }

    /// <summary>
    /// True where the values run along each row and on into the next year's. Assets run down their columns.
    /// </summary>
    private bool RunOn(int[] columns)
    {
        double Gap(int row, int column, int otherRow, int otherColumn) =>
            Math.Abs(
                NumberText.Ungrouped(sheet[row, column]) - NumberText.Ungrouped(sheet[otherRow, otherColumn])
                    ?? double.NaN
            );

        static double Mean(IEnumerable<double> gaps) =>
            gaps.Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average();

        int? YearOf(int row) => YearIn(sheet[row, yearColumn]);

        var neighbours = rows.Zip(rows.Skip(1))
            .Take(Sheet.TopRows)
            .SelectMany(pair => new[] { pair, (pair.Second, pair.First) });
        (int Year, int Next)[] years = [.. neighbours.Where(pair => YearOf(pair.Item2) == YearOf(pair.Item1) + 1)];
        double along = Mean(
            years.SelectMany(pair =>
                columns.Zip(columns.Skip(1), (left, right) => Gap(pair.Year, left, pair.Year, right))
            )
        );
        double intoNext = Mean(years.Select(pair => Gap(pair.Year, columns[^1], pair.Next, columns[0])));
        double down = Mean(
            years.SelectMany(pair => columns.Select(column => Gap(pair.Year, column, pair.Next, column)))
        );
        return years.Length * columns.Length >= FewestValues && Math.Max(along, intoNext) < Nearer * down;
    }

    /// <summary>The titles, and then a date, a value and any names that stand before the periods.</summary>
    private Sheet Unfolded()
    {
        int[] names = [.. Enumerable.Range(0, periods.Min()).Where(column => column != yearColumn && IsName(column))];
        List<(int Line, int Column)> sources = [];
        var unfolded = sheet.Reshaped((line, _) => sources[line - 1]);
        void EndRow(int row, int column)
        {
            sources.Add((sheet.Line(row), column));
            unfolded.EndRow(sources.Count, names.Length + 2);
        }

        void PutNames(int row)
        {
            for (int position = 0; position < names.Length; position++)
            {
                unfolded.Put(position + 2, sheet[row, names[position]]);
            }
        }

        for (int title = 0; title < HeadingRow; title++)
        {
            unfolded.Put(0, sheet[title, 0]);
            EndRow(title, 0);
        }

        unfolded.Put(0, "Date");
        unfolded.Put(1, "Value");
        PutNames(HeadingRow);
        EndRow(HeadingRow, yearColumn);
        for (int row = rows[0]; row <= rows[^1]; row++)
        {
            for (int period = 0; period < periods.Length; period++)
            {
                unfolded.Put(0, DateOf(row, period));
                unfolded.Put(1, sheet[row, periods[period]]);
                PutNames(row);
                EndRow(row, periods[period]);
            }
        }

        return unfolded;
    }

    /// <summary>Numbers before the years are codes. Any after them are totals.</summary>
    private bool IsName(int column) =>
        (column < yearColumn && yearColumn < periods.Min())
        || rows.Spread(Sheet.TopRows).Most(row => NumberText.IsWord(sheet[row, column]));

    /// <summary>What is no year stays as it is, to be reported like any faulty date.</summary>
    private string DateOf(int row, int period) =>
        YearIn(sheet[row, yearColumn]) is int year
            ? Invariant($"{year}-{(period * Months / periods.Length) + 1:00}-01")
            : sheet[row, yearColumn].Text;
}
