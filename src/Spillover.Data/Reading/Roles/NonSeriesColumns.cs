namespace Spillover.Data;

/// <summary>
/// Leaves out the columns that hold no series, and says so: empty ones, text, counts and side tables.
/// </summary>
internal sealed class NonSeriesColumns(SheetTable table, ReadContext reading)
{
    private const string Empty = "no values";
    private const string Text = "text";
    private const string Count = "a count of rows or of time";
    private const string Code = "a code";
    private const string Unheaded = "numbers without a heading";
    private const string SideTable = "a side table";

    private Sheet Sheet => table.Sheet;

    private List<int> Rows => table.Block.Rows;

    /// <summary>Gives the columns that remain.</summary>
    public Column[] LeaveOut()
    {
        RequireRowsToFitHeadings();
        Column[] open = [.. table.Columns.Where(column => column.Role == ColumnRole.Open)];
        var reasons = open.ToDictionary(column => column, Reason);
        // A table's only numbers are its series, even if they go up by one or lack a heading.
        var last = open.LastOrDefault(column => reasons[column] is Count or Unheaded);
        if (last is not null && !reasons.ContainsValue(null))
        {
            reasons[last] = null;
        }

        Column[] spare = Array.FindAll(open, column => reasons[column] is not null);
        foreach (var column in spare)
        {
            column.Assign(ColumnRole.LeftOut, reasons[column]!);
        }

        reading.Names.AddRange(spare.Select(column => column.Title).Where(title => title.Length > 0));
        foreach (var alike in spare.Where(IsWorthNote).GroupBy(column => column.Detail))
        {
            Note([.. alike], alike.Key);
        }

        WarnOfUnreadLabels(spare);
        Column[] values = [.. open.Except(spare)];
        if (values.Length == 0)
        {
            throw NoNumbers(spare);
        }

        return values;
    }

    /// <summary>Nobody misses an index, an empty margin, a file's one ticker, or a volume written as 12.5K.</summary>
    private static bool IsWorthNote(Column column)
    {
        bool isMargin = column.Title.Length == 0 && column.Detail is Empty or Count;
        bool isOneTicker = column.Kind.IsCode() && column.Sample.DistinctBy(cell => cell.Text).Count() == 1;
        return !isMargin && !isOneTicker && !column.Kind.IsField();
    }

    private string? Reason(Column column)
    {
        var options = reading.Options;
        bool isChosen = options.ValueColumn is string name && column.IsCalled(name);
        if (isChosen || (table.Tickers is null && options.Asks(column.Title)))
        {
            return null;
        }

        if (column.Content == Content.Empty)
        {
            // An asset whose close is empty has no values. Its open must not take that place.
            bool IsOtherPrice(Column other) =>
                other.Asset == column.Asset && other.Kind.IsPrice() && other.Content == Content.Numbers;

            return column.Kind.IsPrice() && !table.Columns.Any(IsOtherPrice) ? null : Empty;
        }

        if (column.Content != Content.Numbers)
        {
            // A close that cannot be read must be reported, or another field would take its place.
            return column.Kind.IsPrice() && column.Sample.Any(cell => cell.HasDigit) ? null : Text;
        }

        return ReasonForNumbers(column);
    }

    private string? ReasonForNumbers(Column column)
    {
        bool followsDates = table.Times is { } times && CounterColumns.FollowsDates(column, times, Rows);
        if (followsDates || CounterColumns.CountsRows(column, Rows))
        {
            return Count;
        }

        if (IsCode(column) || IsCodeBesidePrices(column))
        {
            return Code;
        }

        if (table.Headings!.TitleRow < 0)
        {
            return null;
        }

        if (column.IsSparse && (column.Title.Length == 0 || StandsApart(column)))
        {
            return SideTable;
        }

        return column.Title.Length == 0 ? Unheaded : null;
    }

    /// <summary>
    /// True for one whole number an asset, as 000300 or 7203, which is headed, placed or spelled as a code.
    /// </summary>
    private bool IsCode(Column column)
    {
        bool isPadded = column.Sample.All(cell => cell.Text is ['0', >= '0' and <= '9', ..]);
        bool isBeforeDates = column.Index < table.Times?.Column.Index && Rows.Count >= MajorityVote.EnoughRows;
        bool isOneEach = column.IsWhole && column.Numbers.Distinct().Count() <= table.Groups.Count;
        return isOneEach && (column.Kind.IsCode() || isPadded || isBeforeDates);
    }

    /// <summary>
    /// True for a dummy or a code where the other columns are one price, which it must not compete with. Among the
    /// columns of several assets it is judged as a series.
    /// </summary>
    private bool IsCodeBesidePrices(Column column)
    {
        bool IsPrice(Column other) => other is { Content: Content.Numbers, IsWhole: false, Role: ColumnRole.Open };

        if (!column.IsWhole || column.Kind.IsField() || table.Headings!.AssetRow >= 0)
        {
            return false;
        }

        var prices = Array.FindAll(table.Columns, IsPrice);
        bool isOnePrice = table.Tickers is null ? prices is [var only] && only.Kind.IsPrice() : prices.Length > 0;
        bool IsConstant(List<int> rows) =>
            rows.Count > 1 && rows.Spread(5).DistinctBy(row => column[row].Text).Count() == 1;

        bool isOneForEachTicker = table.Groups.Count > 1 && table.Groups.AlmostAll(group => IsConstant(group.Rows));
        return isOnePrice
            && (isOneForEachTicker || CodeSeries.Describe(column.Title, Rows.Select(row => column[row])) is not null);
    }

    /// <summary>True for a column that an empty one parts from all the dates on its left.</summary>
    private bool StandsApart(Column column)
    {
        var leftwards = table.Columns.Take(column.Index).Reverse();
        return leftwards
            .TakeWhile(other => other.Content != Content.Dates && other.Role != ColumnRole.Dates)
            .Any(other => other.Content == Content.Empty && other.Title.Length == 0 && other.Index > 0);
    }

    private void Note(Column[] columns, string reason)
    {
        string Called(Column column) => column.Title.Length > 0 ? $"'{column.Title}'" : column.Label;

        string verb = columns.Length == 1 ? "holds" : "hold";
        string were = columns.Length == 1 ? "was" : "were";
        string note =
            $"{Sheet.Origin.Short}: {Wording.List(columns.Select(Called))} {verb} {reason}, and {were} left out.";

        // Text with digits in it may be a series in a spelling that is not known here.
        bool mayBeSeries = reason == Text && columns.Any(column => column.Numbers.Length > 2 && !column.IsSparse);
        if (reason == Unheaded || mayBeSeries)
        {
            reading.Warn(note + (mayBeSeries ? " Some cells are numbers." : " Name any that is a series."));
        }
        else
        {
            reading.Note(note);
        }
    }

    /// <summary>Labels that were not understood may be dates, and may run from new to old.</summary>
    private void WarnOfUnreadLabels(Column[] spare)
    {
        if (
            table.Times is null
            && spare is [{ Index: 0, Detail: Text } first, ..]
            && first.Sample.AlmostAll(cell => cell.HasDigit)
        )
        {
            reading.Warn(
                $"{Sheet.Origin.Short}: '{first.Sample[0].Short}' and the rest of the first column were not understood "
                    + "as dates. Check that the rows run from old to new, or write the dates like 2024-01-31."
            );
        }
    }

    /// <summary>A comma inside a number splits it, and pushes the rest of its row under the wrong headings.</summary>
    private void RequireRowsToFitHeadings()
    {
        int room = table.Headings!.Length;
        if (table.Headings.TitleRow < 0 || Sheet.Delimiter is null)
        {
            return;
        }

        bool IsInPeriod(int row) =>
            table.Times is not { } times || (times.Has(row) && reading.Options.Covers(times[row]));

        bool Overflows(int row) => Sheet.Width(row) > room && NumberText.IsNumber(Sheet[row, room]) && IsInPeriod(row);

        int row = Rows.FirstOrDefault(Overflows, -1);
        if (row >= 0)
        {
            throw new SpilloverException(
                $"{table.Columns[room].Quote(row)} has no heading above it. Name the column; or, if commas occur "
                    + "inside numbers, quote the numbers or separate the cells by semicolons."
            );
        }
    }

    private SpilloverException NoNumbers(Column[] spare)
    {
        if (
            spare.FirstOrDefault(column => column.Detail == Text && column.Sample.Most(cell => cell.HasDigit)) is
            { } text
        )
        {
            return new($"{text.Quote(Rows.First(row => text[row].HasDigit))} is not a number. Write it like 1234.5.");
        }

        return new(
            $"{Sheet.Origin.Full} has no column of numbers from {Sheet.NameOf(table.Block.First)} on. "
                + "Check that its cells are separated by commas, semicolons or tabs."
        );
    }
}
