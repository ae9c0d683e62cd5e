namespace Spillover.Data;

/// <summary>The date and time of each row of a sheet, as its own clock shows them.</summary>
internal sealed class RowTimes
{
    private const short NoOffset = short.MinValue;
    private const int RowsBetweenChecks = 10_000;

    private readonly Sheet sheet;
    private readonly ReadContext reading;

    /// <summary>The dates in file order, without immediate repeats, and the row in which each first stands.</summary>
    private readonly List<DateText> written = [];
    private readonly List<int> firstRows = [];

    /// <summary>For each row, its position among those dates counted from 1, or 0 for a row without a date.</summary>
    private readonly int[] positions;
    private readonly DateTime[] stamps;
    private readonly short[] offsetMinutes;

    /// <summary>Why a row whose date looks like one has none. It matters only if the row is needed.</summary>
    private readonly Dictionary<int, Func<string>> faults = [];

    public RowTimes(Sheet sheet, List<int> rows, DateSource source, TimeColumn? times, ReadContext reading)
    {
        this.sheet = sheet;
        this.reading = reading;
        Source = source;
        positions = new int[sheet.RowCount];
        stamps = new DateTime[sheet.RowCount];
        offsetMinutes = new short[sheet.RowCount];
        foreach (int row in rows)
        {
            if (row % RowsBetweenChecks == 0)
            {
                reading.Cancellation.ThrowIfCancellationRequested();
            }

            if (source.Read(row) is { } stamp)
            {
                Add(row, stamp, times);
            }
        }

        var (dates, order) = Resolve();
        DateOnly?[] days = [.. dates.Select(date => date.In(order))];
        foreach (int row in rows.Where(Has))
        {
            Settle(row, days[positions[row] - 1], order);
        }

        NoteDayNumbers([.. days.OfType<DateOnly>()]);
    }

    public DateSource Source { get; }

    /// <summary>The first column of the dates.</summary>
    public Column Column => Source.Columns[0];

    /// <summary>How the dates were read, in a few words.</summary>
    public string Form { get; private set; } = "";

    public DateTime this[int row] => stamps[row];

    public bool Has(int row) => positions[row] > 0;

    /// <summary>The message for a row whose day is not in the calendar, or whose time is no time; else null.</summary>
    public string? FaultIn(int row) => faults.GetValueOrDefault(row)?.Invoke();

    /// <summary>The stamp in UTC, and of that kind, where it has an offset; else as it stands.</summary>
    public DateTime Instant(int row)
    {
        bool isPlaced = offsetMinutes[row] != NoOffset;
        return isPlaced
            ? DateTime.SpecifyKind(stamps[row].AddMinutes(-offsetMinutes[row]), DateTimeKind.Utc)
            : stamps[row];
    }

    /// <summary>Null for plain months. 1995:1 to 1995:4 and then 1996:1 are quarters, though.</summary>
    private static int? PartsInYear(IGrouping<string, DateText> alike)
    {
        int highest = alike.Max(date => date.Second);
        if (alike.Key != DateText.Unmarked)
        {
            return PeriodText.InYear(highest);
        }

        int fullYears = alike.GroupBy(date => date.First).Count(year => year.Distinct().Count() == highest);
        return highest is 2 or 4 && fullYears > 1 && alike.All(date => date.Second > 0) ? highest : null;
    }

    private void Add(int row, StampText stamp, TimeColumn? times)
    {
        var time = stamp.Time ?? default;
        if (times is not null && !NumberText.IsMissing(times.Column[row]))
        {
            if (times.Read(times.Column[row]) is not { } separate)
            {
                faults[row] = () => $"{times.Column.Quote(row)} is not a time of day. Write it like 16:30.";
                return;
            }

            time = separate;
        }

        var date = stamp.Date;
        if (written.Count == 0 || written[^1] != date)
        {
            written.Add(date);
            firstRows.Add(row);
        }

        positions[row] = written.Count;
        stamps[row] = new(Math.Min(time.Time.Ticks, TimeSpan.TicksPerDay - 1));
        offsetMinutes[row] = time.Offset is { } offset ? (short)offset.TotalMinutes : NoOffset;
    }

    private void Settle(int row, DateOnly? day, DateOrder order)
    {
        if (day is { } known)
        {
            stamps[row] = known.ToDateTime(TimeOnly.FromDateTime(stamps[row]));
            return;
        }

        string reason = written[positions[row] - 1].Order is null ? $" when read as {Wording.Word(order)}" : "";
        faults[row] = () =>
            $"{Quote(row)} is no day of the calendar{reason}. Correct it, and write all dates in one order.";
        positions[row] = 0;
    }

    private (List<DateText> Dates, DateOrder Order) Resolve()
    {
        Form = Source.Form;
        var dates = WithPeriodsDated();
        var order = DateOrder.Ymd;
        if (written.Exists(date => date.Order is null))
        {
            reading.Used(nameof(ReadOptions.DateOrder));
            order = reading.Options.DateOrder ?? DateOrders.Infer(dates, position => Quote(firstRows[position]));
            Form = $"in the order {Wording.Word(order)}";
            if (sheet.Delimiter is null && DateOrders.Unswapped(dates, order) is { } mended)
            {
                dates = mended;
                reading.Warn(
                    $"{sheet.Origin.Short}: some dates are text, and in the others the spreadsheet had swapped "
                        + "day and month. They were swapped back, which puts the rows in order."
                );
            }
        }

        return (dates, order);
    }

    /// <summary>The dates, with each marked period at its first day.</summary>
    private List<DateText> WithPeriodsDated()
    {
        var byMark = written.Where(date => date.PeriodMark is not null).GroupBy(date => date.PeriodMark!);
        var inYear = byMark.ToDictionary(mark => mark.Key, PartsInYear);
        int? PartsFor(DateText date) => date.PeriodMark is string mark ? inYear[mark] : null;

        int first = written.FindIndex(date => PartsFor(date) is not null);
        if (first < 0)
        {
            return written;
        }

        Form = PeriodText.Plural(PartsFor(written[first])!.Value);
        reading.Note($"{sheet.Origin.Short}: '{Column[firstRows[first]].Short}' and the like were read as {Form}.");
        return written.ConvertAll(date =>
            PartsFor(date) is int parts ? PeriodText.Start(date.First, date.Second, parts) : date
        );
    }

    private string Quote(int row) =>
        $"{Column.Place(row)}'{string.Join(' ', Source.Columns.Select(column => column[row].Short))}'";

    private void NoteDayNumbers(DateOnly[] days)
    {
        if (Source.Numbers?.Days is not { } system || days.Length == 0)
        {
            return;
        }

        reading.Used(nameof(ReadOptions.DayNumbers));
        string span = $"from {days.Min().Iso()} to {days.Max().Iso()}";
        string note = $"{sheet.Origin.Short}: the dates were read as {Source.Form}, {span}.";
        const string Option = "--day-numbers (ReadOptions.DayNumbers)";

        // Stata's count starts 60 years after Excel's, so its recent dates look like old ones.
        bool mayBeStata = system == DayNumbers.Excel && days.Max().Year + 60 <= DateTime.UtcNow.Year + 1;
        if (reading.Options.DayNumbers is not null)
        {
            reading.Note(note);
        }
        else if (mayBeStata)
        {
            var stataStart = DateOnly.FromDateTime(DateNumbers.DayOf(Column.Numbers.Min(), DayNumbers.Stata));
            reading.Warn(
                $"{note} As Stata's they would start on {stataStart.Iso()}. Say whose they are with {Option}."
            );
        }
        else
        {
            reading.Note($"{note} If they are another program's, set {Option}.");
        }
    }
}
