namespace Spillover.Data;

/// <summary>
/// Reads the wanted series of a table that is understood, and names the faults of all of them at once.
/// </summary>
/// <param name="table">The table.</param>
/// <param name="ownName">What its only series is called: the name of its file or its sheet.</param>
/// <param name="reading">The options and the notes.</param>
internal sealed class TableReader(SheetTable table, string ownName, ReadContext reading)
{
    private const int MostFaults = 12;

    private readonly ValueReader reader = new(table, reading);

    private Origin Origin => table.Sheet.Origin;

    public static void RequireFewEnough(int series, string path)
    {
        if (series > Require.MaxSeries)
        {
            throw new SpilloverException(
                $"With {path} there are more than {Require.MaxSeries} series, which is the limit. "
                    + "Choose some with --columns (ReadOptions.Columns)."
            );
        }
    }

    public List<LoadedSeries> Read()
    {
        NamedSeries[] all = [.. table.Groups.SelectMany(group => table.Series.Select(series => SeriesOf(group, series)))];
        reading.Names.AddRange(all.Select(one => one.Name));
        NamedSeries[] wanted = Array.FindAll(all, one => reading.Options.Wants(one.Name));
        AssignRoles(wanted);
        RequireFewEnough(wanted.Length, Origin.Full);
        RequireSoundRows(wanted);

        List<LoadedSeries> loaded = [];
        List<string> faults = [];
        List<NamedSeries> empty = [];
        foreach (var sharing in wanted.GroupBy(one => (one.Rows, Times: table.TimesOf(one.Columns))))
        {
            var builder = new SeriesBuilder(table, sharing.Key.Times, sharing.Key.Rows, reader, reading);
            foreach (var one in sharing)
            {
                try
                {
                    if (Build(builder, one) is { } series)
                    {
                        loaded.Add(series);
                    }
                    else
                    {
                        empty.Add(one);
                    }
                }
                catch (SpilloverException fault)
                {
                    faults.Add(fault.Message);
                }
            }
        }

        faults.AddRange(empty.Where(one => loaded.Count == 0 || reading.Options.Asks(one.Name)).Select(NoValue));
        RequireNone(faults);
        if (empty.Count > 0)
        {
            reading.Note(
                $"{Origin.Short}: left out for having no value: {Wording.List(empty.Select(one => one.Name))}."
            );
        }

        reader.NoteMissing();
        return loaded;
    }

    private static void RequireNone(List<string> faults)
    {
        // A doubt about the decimal mark is the same doubt in every column.
        string[] distinct =
        [
            .. faults.DistinctBy(fault => fault.Contains("--decimal", StringComparison.Ordinal) ? "" : fault),
        ];
        if (distinct.Length > 0)
        {
            string more =
                distinct.Length > MostFaults ? $"\n{distinct.Length - MostFaults} more series have faults." : "";
            throw new SpilloverException(string.Join('\n', distinct.Take(MostFaults)) + more);
        }
    }

    private NamedSeries SeriesOf((string Name, List<int> Rows) group, SeriesColumns series)
    {
        if (table.Groups.Count > 1)
        {
            return new(group.Name, series, group.Rows);
        }

        // A file of one asset is named after the file, unless the user calls it by the ticker that it holds.
        var codes = table.Columns.Where(column => column.Kind.IsCode()).SelectMany(column => column.Sample.Take(1));
        string? ticker = codes.Select(cell => cell.Text).FirstOrDefault(reading.Options.Asks);
        return new(series.Name ?? (reading.Options.Asks(ownName) ? null : ticker) ?? ownName, series, group.Rows);
    }

    private LoadedSeries? Build(SeriesBuilder builder, NamedSeries one)
    {
        var close = one.Columns.Close;
        if (one.Name.Length > 0 || table.Tickers is null)
        {
            return builder.Build(one.Name, one.Columns);
        }

        int row = one.Rows.FirstOrDefault(row => !NumberText.IsMissing(close[row]), -1);
        return row < 0
            ? null
            : throw new SpilloverException($"{table.Tickers.Quote(row)} names no asset. Fill in the ticker.");
    }

    private string NoValue(NamedSeries one) =>
        $"{one.Columns.Close.Place(table.Block.First)}'{one.Name}' has no value on any line. "
        + "Delete it, or choose the other series with --columns.";

    private void RequireSoundRows(NamedSeries[] wanted)
    {
        StrayRows.NoteOutside(table, reading);
        foreach (var sharing in wanted.Select(one => one.Columns).Distinct().GroupBy(table.TimesOf))
        {
            if (sharing.Key is not { } times)
            {
                StrayRows.RequireNoRemarks(table);
                continue;
            }

            StrayRows.RequireDates(table, times, [.. sharing.Select(series => series.Close)], reading);
            if (times != table.Times)
            {
                times.Column.Assign(ColumnRole.Dates, times.Form);
                reading.Note($"{Origin.Short} has several columns of dates. Each series took the nearest on its left.");
            }
        }
    }

    private void AssignRoles(NamedSeries[] wanted)
    {
        foreach (var column in table.Series.SelectMany(series => series.All))
        {
            column.Assign(ColumnRole.LeftOut, "not chosen");
        }

        foreach (var sharing in wanted.GroupBy(one => one.Columns))
        {
            string names = Wording.List(sharing.Select(one => one.Name));
            var series = sharing.Key;
            series.High?.Assign(ColumnRole.High, names);
            series.Low?.Assign(ColumnRole.Low, names);
            series.Adjusted?.Assign(ColumnRole.Values, $"{names}, where it differs from the close");
            series.Close.Assign(ColumnRole.Values, names);
        }
    }

    /// <summary>A series that the table holds: its name, its columns and its rows.</summary>
    private sealed record NamedSeries(string Name, SeriesColumns Columns, List<int> Rows);
}
