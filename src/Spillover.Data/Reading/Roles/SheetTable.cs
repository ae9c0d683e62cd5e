namespace Spillover.Data;

/// <summary>
/// One sheet, taken through the stages: its block, its headings, what each column is, and its series.
/// </summary>
/// <remarks>Each stage leaves its findings here, so an inspection can show them when a later stage fails.</remarks>
internal sealed class SheetTable
{
    private const int RowsInRun = 250;

    private readonly ReadContext reading;
    private readonly List<RowTimes> otherTimes = [];

    public SheetTable(Sheet sheet, ReadContext reading)
    {
        this.reading = reading;
        Sheet = sheet;
        Block = new(sheet);
        if (DatesAcross.FindRow(sheet, Block) is >= 0 and int dates)
        {
            reading.Note(
                $"{sheet.Origin.Short}: the dates run across {sheet.NameOf(dates)}, "
                    + $"so each {sheet.Origin.LineNoun} is a series."
            );
            Sheet = DatesAcross.Transpose(sheet, dates);
            Block = new(Sheet);
        }

        if (YearGrid.Unfold(Sheet, Block, reading) is { } unfolded)
        {
            Sheet = unfolded;
            Block = new(Sheet);
        }
    }

    public Sheet Sheet { get; }

    public DataBlock Block { get; }

    public Column[] Columns { get; private set; } = [];

    public HeadingRows? Headings { get; private set; }

    /// <summary>Null in a table without dates.</summary>
    public RowTimes? Times { get; private set; }

    /// <summary>In a long table, the column that says which asset a row is about.</summary>
    public Column? Tickers { get; private set; }

    /// <summary>The rows of each ticker; any other table has one group without a name.</summary>
    public List<(string Name, List<int> Rows)> Groups { get; private set; } = [];

    public DecimalMarks? Marks { get; private set; }

    public List<SeriesColumns> Series { get; private set; } = [];

    /// <summary>A title above the table, or the last column of an export, says that the data are simulated.</summary>
    public bool IsSimulated
    {
        get
        {
            var titles = Enumerable.Range(0, Math.Max(0, Headings!.TitleRow)).Select(row => Sheet[row, 0].Text);
            return titles.Any(DataSources.DeclaresSimulated)
                || Sheet.Cells(Block.First).Any(cell => cell.Text == "simulated");
        }
    }

    /// <summary>Finds the headings, and what each column is.</summary>
    public void Understand()
    {
        RequireData();
        Columns = [.. Enumerable.Range(0, Sheet.ColumnCount).Select(ColumnAt)];
        Headings = new(Sheet, Block, Columns);
        FindTimes();
        new SubtotalRows(this).LeaveOut(reading);
        FindTickers();
        Column[] values = new NonSeriesColumns(this, reading).LeaveOut();
        Marks = new(Sheet, Block.Rows, values, reading.Options.DecimalMark);
        int[] run = Run();
        // A 0 or a −999 that marks a gap would outweigh every true price.
        double Price(Column column, int row) =>
            NumberText.Parse(column[row], Marks.Of(column)) is > 0 and double price ? price : double.NaN;

        double[] Prices(Column column) => Array.ConvertAll(run, row => Price(column, row));

        var fields = new AssetFields(Sheet.Origin, Tickers is not null, Prices, reading);
        Series = new SeriesLayout(this, fields, reading).Arrange(values);
    }

    /// <summary>The dates of a series: the nearest to its left, where several downloads stand side by side.</summary>
    public RowTimes? TimesOf(SeriesColumns series)
    {
        var nearest = otherTimes.LastOrDefault(times => times.Column.Index < series.Close.Index);
        bool followsSeries = Series.Any(other => other.Close.Index < nearest?.Column.Index);
        return followsSeries ? nearest : Times;
    }

    private Column ColumnAt(int index)
    {
        reading.Cancellation.ThrowIfCancellationRequested();
        return new(Sheet, Block.Rows, index);
    }

    private void RequireData()
    {
        if (Block.First < 0)
        {
            string found =
                Sheet.RowCount == 0 ? "nothing in it" : $"no row of numbers among its first {Sheet.MostTitleRows}";
            throw new SpilloverException(
                $"{Sheet.Origin.Full} has {found}. Expected a row of headings, then a date and prices on each line, "
                    + "separated by commas, semicolons or tabs."
            );
        }
    }

    private void FindTimes()
    {
        var finder = new DateFinder(Sheet, Block.Rows, Columns, reading.Options);
        if (finder.Main() is not { } dates)
        {
            return;
        }

        Array.ForEach(dates.Columns, column => column.Assign(ColumnRole.Dates));
        var clock = TimeColumn.Find(Columns, dates, Block.Rows);
        clock?.Column.Assign(ColumnRole.Times);
        Times = new(Sheet, Block.Rows, dates, clock, reading);
        Array.ForEach(dates.Columns, column => column.Assign(ColumnRole.Dates, Times.Form));
        foreach (var other in finder.Others(dates).ToList())
        {
            // An expiry or a date of publication repeats from row to row. The dates of another download do not.
            var column = other.Columns[0];
            bool IsValue(Column one) => one.Content == Content.Numbers && one.Role == ColumnRole.Open;

            bool isBetween = Columns[..column.Index].Any(IsValue) && Columns[(column.Index + 1)..].Any(IsValue);
            bool isOwn =
                column.Sample.DistinctBy(cell => cell.Text).Count() >= MajorityVote.NearlyAll * column.Sample.Length;
            column.Assign(ColumnRole.LeftOut, "other dates");
            if (isBetween && isOwn)
            {
                otherTimes.Add(new(Sheet, Block.Rows, other, null, reading));
            }
        }
    }

    private void FindTickers()
    {
        Tickers = Headings!.AssetRow < 0 ? TickerColumn.Find(Columns, Block.Rows, Times) : null;
        Tickers?.Assign(ColumnRole.Tickers);
        if (Tickers is not null && !Tickers.Kind.IsCode())
        {
            reading.Note(
                $"{Sheet.Origin.Short} repeats its dates, so "
                    + $"each entry of '{Tickers.Label}' is taken for an asset."
            );
        }

        var dated = Block.Rows.Where(row => Times?.Has(row) != false);
        Groups = Tickers is null ? [("", Block.Rows)] : TickerColumn.Group(Tickers, dated);
    }

    /// <summary>
    /// Consecutive rows of one asset, oldest first. Early rows are often flat, so they come from the middle.
    /// </summary>
    private int[] Run()
    {
        var longest = Groups.Select(group => group.Rows).MaxBy(rows => rows.Count) ?? [];
        var middle = longest.Skip(Math.Max(0, (longest.Count - RowsInRun) / 2)).Take(RowsInRun);
        return Times is { } times ? [.. middle.Where(times.Has).OrderBy(row => times[row])] : [.. middle];
    }
}
