namespace Spillover.Data;

/// <summary>
/// Reads the wanted series of a table that is understood, and names the faults of all of them at once.
/// </summary>
/// <param name="table">The table.</param>
/// <param name="ownName">What its only series is called: the name of its file or its sheet.</param>
/// <param name="reading">The options and the notes.</param>
internal sealed class TableReader(SheetTable table, string ownName, ReadContext reading)
{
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
        var catalogue = new SeriesCatalogue(table, ownName, reading);
        NamedSeries[] all = catalogue.All();
        reading.Names.AddRange(all.Select(one => one.Name));
        var nonAssets = catalogue.NonAssets(all);
        NamedSeries[] wanted = Array.FindAll(all, one =>
            reading.Options.Wants(one.Name) && !nonAssets.ContainsKey(one.Name)
        );
        AssignRoles(all, wanted, nonAssets);
        RequireFewEnough(wanted.Length, Origin.Full);
        var faults = new Faults();
        CheckRows(all, wanted, faults);

        List<LoadedSeries> loaded = [];
        List<NamedSeries> empty = [];
        foreach (var sharing in wanted.GroupBy(one => (one.Rows, Times: table.TimesOf(one.Columns))))
        {
            var builder = new SeriesBuilder(table, sharing.Key.Times, sharing.Key.Rows, reader, reading);
            foreach (var one in RunControl.Default.Watch("Reading the series", [.. sharing]))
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
                    faults.Add(fault);
                }
            }
        }

        faults.Add(empty.Where(one => loaded.Count == 0 || reading.Options.Asks(one.Name)).Select(NoValue));
        faults.ThrowIfAny();
        if (empty.Count > 0)
        {
            reading.Note(
                $"{Origin.Short}: left out for having no value: {Wording.List(empty.Select(one => one.Name))}."
            );
        }

        reader.NoteMissing();
        return loaded;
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

    private void CheckRows(NamedSeries[] all, NamedSeries[] wanted, Faults faults)
    {
        StrayRows.NoteOutside(table, reading);
        var unwanted = all.Except(wanted)
            .Where(one => one.Rows.Count > 0)
            .Select(one => table.Tickers?[one.Rows[0]].Text);
        var otherTickers = unwanted.OfType<string>().ToHashSet(StringComparer.OrdinalIgnoreCase);
        bool IsOfOther(int row) => table.Tickers is { } tickers && otherTickers.Contains(tickers[row].Text);

        foreach (var sharing in wanted.Select(one => one.Columns).Distinct().GroupBy(table.TimesOf))
        {
            if (sharing.Key is not { } times)
            {
                StrayRows.RequireNoRemarks(table);
                continue;
            }

            bool IsNeeded(int row) => !IsOfOther(row) && sharing.Any(series => NumberText.IsNumber(series.Close[row]));

            faults.Add(StrayRows.WithoutDates(table, times, IsNeeded, reading));
            if (times != table.Times)
            {
                times.Column.Assign(ColumnRole.Dates, times.Form);
                reading.Note($"{Origin.Short} has several columns of dates. Each series took the nearest on its left.");
            }
        }
    }

    private static void AssignRoles(NamedSeries[] all, NamedSeries[] wanted, Dictionary<string, string> nonAssets)
    {
        foreach (var one in all)
        {
            foreach (var column in one.Columns.All)
            {
                column.Assign(ColumnRole.LeftOut, nonAssets.GetValueOrDefault(one.Name, "not chosen"));
            }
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
}
