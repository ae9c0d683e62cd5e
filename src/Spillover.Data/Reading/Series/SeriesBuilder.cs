namespace Spillover.Data;

/// <summary>Makes series from the rows of one ticker: one value a date, oldest first.</summary>
internal sealed class SeriesBuilder
{
    private readonly SheetTable table;
    private readonly RowTimes? times;
    private readonly ValueReader reader;
    private readonly ReadContext reading;

    /// <summary>The rows in date order, or in file order where they are intraday or have no dates.</summary>
    private readonly int[] rows;

    /// <summary>For each of those rows, the position of its date on the timeline.</summary>
    private readonly int[] positions;
    private readonly Timeline timeline;
    private readonly int[] firstLines;
    private readonly bool isIntraday;

    public SeriesBuilder(SheetTable table, RowTimes? times, List<int> group, ValueReader reader, ReadContext reading)
    {
        this.table = table;
        this.times = times;
        this.reader = reader;
        this.reading = reading;
        int[] inFileOrder = times is null ? [.. group] : [.. group.Where(times.Has)];
        int[] sorted = times is null ? inFileOrder : ByDate(inFileOrder, times);
        List<int> firstRows = [];
        positions = new int[sorted.Length];
        for (int i = 0; i < sorted.Length; i++)
        {
            if (i == 0 || times is null || times[sorted[i]].Date != times[sorted[i - 1]].Date)
            {
                firstRows.Add(sorted[i]);
            }
            else
            {
                isIntraday |= times[sorted[i]] != times[sorted[i - 1]];
            }

            positions[i] = firstRows.Count - 1;
        }

        if (firstRows.Count > Require.MaxRows)
        {
            throw Sheet.TooManyRows(Origin.Full, Require.MaxRows);
        }

        rows = isIntraday ? inFileOrder : sorted;
        firstLines = [.. firstRows.Select(table.Sheet.Line)];
        timeline = times is null
            ? Timeline.Numbered(firstRows.Count)
            : new([.. firstRows.Select(row => DateOnly.FromDateTime(times[row]))], isDated: true);
    }

    private Origin Origin => table.Sheet.Origin;

    /// <summary>The series, or null for one that has no value on any line.</summary>
    public LoadedSeries? Build(string name, SeriesColumns series)
    {
        var (column, values) = CloseOrAdjusted(name, series);
        if (values.All(double.IsNaN))
        {
            return null;
        }

        var label = new Labels([name], table.IsSimulated);
        string source = $"{Origin.Short}, {column.Label}";
        var locate = Locator(Origin, timeline, firstLines, column.Index, column.Title);
        if (isIntraday)
        {
            var intraday = new IntradayRows(label, times!, rows, values, reading.Options);
            NoteIntraday(name, intraday);
            Panel? Extremes(Column? part, Func<IEnumerable<double>, double> extreme) =>
                part is null ? null : intraday.Extremes(Range(part), extreme);

            return new(name, Origin.Full, source, intraday.Daily, DayLocator(Origin, column.Label))
            {
                High = Extremes(series.High, Enumerable.Max),
                Low = Extremes(series.Low, Enumerable.Min),
                Intraday = intraday,
            };
        }

        Panel? Daily(Column? part) => part is null ? null : new(label, timeline, OnePerDate(part, Range(part)), "Data");

        var close = new Panel(label, timeline, OnePerDate(column, values), "Data");
        NoteDaily();
        return new(name, Origin.Full, source, close, locate) { High = Daily(series.High), Low = Daily(series.Low) };
    }

    /// <summary>Most files are in order one way or the other, and need no sort.</summary>
    private static int[] ByDate(int[] rows, RowTimes times)
    {
        var later = Enumerable.Range(1, Math.Max(0, rows.Length - 1));
        bool isAscending = later.All(i => times[rows[i - 1]].Date <= times[rows[i]].Date);
        return isAscending ? rows : [.. rows.OrderBy(row => times[row].Date.Ticks)];
    }

    /// <summary>Static, so that the result does not keep the cells in memory.</summary>
    private static Func<DateOnly, string> Locator(
        Origin origin,
        Timeline dates,
        int[] lines,
        int column,
        string title
    ) => date => origin.Place(lines[dates.OnOrBefore(date)], column, title);

    private static Func<DateOnly, string> DayLocator(Origin origin, string column) => _ => $"{origin.Full}, {column}: ";

    private bool Matters(int row) => times is null || reading.Options.Covers(times[row]);

    private (Column Column, double[] Values) CloseOrAdjusted(string name, SeriesColumns series)
    {
        double[] close = reader.Read(series.Close, rows, Matters);
        if (series.Adjusted is not { } column)
        {
            return (series.Close, close);
        }

        double[] adjusted = reader.Read(column, rows, Matters);
        if (!adjusted.Where((value, i) => !double.IsNaN(value) && value != close[i]).Any())
        {
            return (series.Close, close);
        }

        reading.Note(
            $"'{name}': '{column.Title}' differs from '{series.Close.Label}', so the adjusted close was taken."
        );
        return (column, adjusted);
    }

    /// <summary>Highs or lows. Few analyses need them, so a fault in them must not stop the others.</summary>
    private double[] Range(Column column)
    {
        try
        {
            return reader.Read(column, rows, Matters);
        }
        catch (SpilloverException fault)
        {
            reading.Warn($"{fault.Message} Until then, such days have no high or low.");
            var mark = table.Marks!.Of(column);
            return Array.ConvertAll(rows, row => NumberText.Parse(column[row], mark) ?? double.NaN);
        }
    }

    private double[] OnePerDate(Column column, double[] values)
    {
        if (rows.Length == timeline.Count)
        {
            return values;
        }

        var daily = new double[timeline.Count];
        Array.Fill(daily, double.NaN);
        List<(int Row, int Earlier)> clashes = [];
        int earlier = 0;
        foreach (int i in Enumerable.Range(0, rows.Length).Where(i => !double.IsNaN(values[i])))
        {
            if (!double.IsNaN(daily[positions[i]]) && daily[positions[i]] != values[i] && Matters(rows[i]))
            {
                clashes.Add((i, earlier));
            }

            daily[positions[i]] = values[i];
            earlier = i;
        }

        if (clashes is not [var (first, before), ..])
        {
            return daily;
        }

        string[] dates = [.. clashes.Select(clash => timeline.Label(positions[clash.Row])).Distinct()];
        string likewise = dates.Length > 1 ? $"So it is on {Wording.List(dates.Skip(1))}. " : "";
        throw new SpilloverException(
            $"{column.Place(rows[first])}{dates[0]} has two prices, "
                + Invariant($"{values[first]} here and {values[before]} on {table.Sheet.NameOf(rows[before])}. ")
                + $"{likewise}Keep one row for each date, or add a column with each row's time or ticker."
        );
    }

    private void NoteDaily()
    {
        if (times is null)
        {
            reading.Note($"{Origin.Short} has no dates, so its rows are taken in file order, oldest first.");
        }

        int repeats = Enumerable
            .Range(1, rows.Length - 1)
            .Count(i => positions[i] == positions[i - 1] && Matters(rows[i]));
        if (repeats > 0)
        {
            reading.Note(
                $"{Origin.Short}: {Wording.Count(repeats, "row")} repeated a date "
                    + "without contradicting it, and counted once."
            );
        }
    }

    private void NoteIntraday(string name, IntradayRows intraday)
    {
        reading.Used(nameof(ReadOptions.KeepStubDays));
        reading.Used(nameof(ReadOptions.Zone));
        reading.Used(nameof(ReadOptions.FileZone));
        if (!reading.KeepsEveryPrice)
        {
            reading.Used(nameof(ReadOptions.At));
            reading.Note($"{Origin.Short} has several times a day: {intraday.Rule}.");
            reading.StubDays.AddRange(intraday.StubDates.Select(date => (name, date)));
            intraday.Warnings.ToList().ForEach(reading.Note);
        }

        // Trades may share a stamp. So do the rows of several assets that nothing tells apart.
        var later = Enumerable.Range(1, rows.Length - 1);
        bool Contradicts(int i) =>
            intraday.Instants[i] == intraday.Instants[i - 1]
            && Math.Abs((intraday.Values[i] / intraday.Values[i - 1]) - 1) > 0.02;

        if (MajorityVote.ShareOf(later, Contradicts) > 0.1)
        {
            reading.Warn(
                $"{Origin.Short}: '{name}' often has very different prices at one time. "
                    + "If the rows are of several assets, add a column with their tickers."
            );
        }
    }
}
