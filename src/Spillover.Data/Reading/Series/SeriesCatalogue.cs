namespace Spillover.Data;

/// <summary>A series that a table holds: its name, its columns and its rows.</summary>
internal sealed record NamedSeries(string Name, SeriesColumns Columns, List<int> Rows);

/// <summary>Names the series of a table, and sets aside those that are no assets: dummies, codes and totals.</summary>
/// <param name="table">A table that is understood.</param>
/// <param name="ownName">What its only series is called: the name of its file or its sheet.</param>
/// <param name="reading">The options and the notes.</param>
internal sealed class SeriesCatalogue(SheetTable table, string ownName, ReadContext reading)
{
    private ReadOptions Options => reading.Options;

    /// <summary>In a long table, the further columns that give each asset a name of its own.</summary>
    private Column[] NameColumns => field ??= [.. table.Columns.Where(NamesEachGroup)];

    public static void NoteLeftOut(string place, IEnumerable<(string Name, string Reason)> series, ReadContext reading)
    {
        string[] each = [.. series.Select(one => $"'{one.Name}', {one.Reason}")];
        if (each.Length > 0)
        {
            string listed = string.Join("; ", each.Take(5)) + (each.Length > 5 ? $"; and {each.Length - 5} more" : "");
            reading.Note(
                $"{place}left out as no asset: {listed}. Any can still be chosen with --columns (ReadOptions.Columns)."
            );
        }
    }

    public NamedSeries[] All() =>
        [.. table.Groups.SelectMany(group => table.Series.Select(series => Named(group, series)))];

    /// <summary>
    /// The series that are no assets, each with what it is. None is judged where the user names the series.
    /// </summary>
    public Dictionary<string, string> NonAssets(NamedSeries[] all)
    {
        Dictionary<string, string> reasons = [];
        if (all.Length < 2 || Options.Columns.Count > 0 || all.DistinctBy(one => one.Name).Count() < all.Length)
        {
            return reasons;
        }

        foreach (var one in all)
        {
            if (CodeSeries.Describe(one.Name, one.Rows.Select(row => one.Columns.Close[row])) is string reason)
            {
                reasons[one.Name] = reason;
            }
        }

        // Among nothing but small whole numbers, those are the data.
        if (reasons.Count == all.Length)
        {
            return [];
        }

        var totals = new TotalSeries(Samples([.. all.Where(one => !reasons.ContainsKey(one.Name))]));
        reasons = reasons
            .Concat(totals.Totals.Select(total => KeyValuePair.Create(total.Name, total.Reason)))
            .ToDictionary();
        var wanted = reasons.Where(one => Options.Wants(one.Key)).Select(one => (one.Key, one.Value));
        NoteLeftOut($"{table.Sheet.Origin.Short}: ", wanted, reading);
        if (Options.Without.Count == 0)
        {
            totals.Doubts.ToList().ForEach(reading.Warn);
        }

        return reasons;
    }

    private NamedSeries Named((string Name, List<int> Rows) group, SeriesColumns series)
    {
        if (table.Groups.Count > 1)
        {
            return new(
                AsCalled(group.Name, NameColumns.Select(column => column[group.Rows[0]].Text)),
                series,
                group.Rows
            );
        }

        if (series.Name is string heading)
        {
            return new(AsCalled(heading, series.Close.OtherNames), series, group.Rows);
        }

        // A file of one asset is named after the file, unless the user calls it by a name that it holds.
        var codes = table.Columns.Where(column => column.Kind.IsCode()).SelectMany(column => column.Sample.Take(1));
        string? ticker = codes.Select(cell => cell.Text).FirstOrDefault(Options.Asks);
        return new((Options.Asks(ownName) ? null : ticker) ?? ownName, series, group.Rows);
    }

    /// <summary>A series takes the name by which the user chooses or excludes it.</summary>
    private string AsCalled(string usual, IEnumerable<string> others)
    {
        string[] names = [.. others.Where(name => name.Length > 0)];
        reading.OtherNames.AddRange(names);
        return Options.Mentions(usual) ? usual : names.FirstOrDefault(Options.Mentions, usual);
    }

    private bool NamesEachGroup(Column column)
    {
        bool IsConstant(List<int> rows) => column[rows[0]].Text == column[rows[^1]].Text;

        return column.Role == ColumnRole.LeftOut
            && (column.Content == Content.Text || column.IsWhole)
            && table.Groups.AlmostAll(group => IsConstant(group.Rows))
            && table.Groups.DistinctBy(group => column[group.Rows[0]].Text).Count() == table.Groups.Count;
    }

    /// <summary>Each series' numbers in the same few rows; in a long table, on the same few dates.</summary>
    private (string Name, double[] Values)[] Samples(NamedSeries[] series)
    {
        int[] longest = series.MaxBy(one => one.Rows.Count)!.Rows.Spread(TotalSeries.DatesJudged);
        int[] RowsOf(NamedSeries one)
        {
            if (table.Groups.Count == 1)
            {
                return longest;
            }

            if (table.Times is not { } times)
            {
                return Array.ConvertAll(longest, _ => -1);
            }

            var sought = longest.Select(row => times[row]).ToHashSet();
            var byTime = one.Rows.Where(row => sought.Contains(times[row])).ToLookup(row => times[row]);
            return Array.ConvertAll(longest, row => byTime[times[row]].FirstOrDefault(-1));
        }

        double[] Values(NamedSeries one)
        {
            var column = one.Columns.Close;
            var mark = table.Marks!.Of(column);
            return Array.ConvertAll(RowsOf(one), row =>
                row < 0 ? double.NaN : NumberText.Parse(column[row], mark) ?? double.NaN
            );
        }

        return series.Length < 3 ? [] : Array.ConvertAll(series, one => (one.Name, Values(one)));
    }
}
