namespace Spillover.Data;

/// <summary>Picks, among the several columns of one asset, the one to analyse, and its high and low.</summary>
/// <param name="origin">The file.</param>
/// <param name="isLong">True in a long table.</param>
/// <param name="run">A column's numbers in some consecutive rows of one asset, oldest first.</param>
/// <param name="reading">The options and the notes.</param>
internal sealed class AssetFields(Origin origin, bool isLong, Func<Column, double[]> run, ReadContext reading)
{
    private const string Option = "--value-column (ReadOptions.ValueColumn)";

    /// <summary>LOW and OPEN are tickers too, so one such heading among others does not make a price bar.</summary>
    public static bool AreHeadedAsBar(Column[] columns)
    {
        Heading[] fields = [.. columns.Select(column => column.Kind).Where(kind => kind.IsField())];
        if (fields.Length < 2)
        {
            return fields is [Heading.Close];
        }

        bool areMost = fields.Length == columns.Length || (fields.Length > 2 && 2 * fields.Length > columns.Length);
        return areMost || fields.Any(kind => kind.IsPrice());
    }

    /// <summary>The series, if the values, the headings or the user say that the columns are one asset's.</summary>
    public SeriesColumns? OfOneAsset(string? name, Column[] columns)
    {
        bool isOne = reading.Options.ValueColumn is not null || AreHeadedAsBar(columns) || Bar(columns) is not null;
        return isOne ? OfBar(name, columns, column => column.Title) : null;
    }

    /// <summary>The series of a long table, whose columns can only be fields.</summary>
    public SeriesColumns OfLongTable(Column[] columns) => OfBar(null, columns, column => column.Title);

    /// <summary>The series in columns that are known to be one asset's.</summary>
    /// <param name="name">The asset, where the headings name it.</param>
    /// <param name="columns">Its columns of numbers.</param>
    /// <param name="field">The part of a column's heading that is not the asset's name.</param>
    public SeriesColumns OfBar(string? name, Column[] columns, Func<Column, string> field)
    {
        var byKind = columns.ToLookup(column => HeadingVocabulary.Kind(field(column)));
        Column? Only(Heading kind) => byKind[kind].Count() == 1 ? byKind[kind].First() : null;

        var bar = Bar(columns);
        var chosen = Chosen(columns, field);
        var close = chosen ?? HeadedClose(byKind) ?? CloseByValues(bar, columns, byKind);
        if (close is null)
        {
            reading.AwaitsClose |= bar is not null;
            throw NoClose(name, columns, bar);
        }

        var series = new SeriesColumns(name, close)
        {
            Adjusted = chosen is null && close != Only(Heading.AdjustedClose) ? Only(Heading.AdjustedClose) : null,
            High = Only(Heading.High) ?? bar?.High,
            Low = Only(Heading.Low) ?? bar?.Low,
        };
        Column[] unused = [.. columns.Except(series.All)];
        Array.ForEach(unused, column => column.Assign(ColumnRole.LeftOut, "another field of the asset"));
        if (chosen is null)
        {
            Column[] unknown =
            [
                .. unused.Intersect(columns.Where(column => !HeadingVocabulary.Kind(field(column)).IsField())),
            ];
            Explain(series, bar, unknown);
        }

        return series;
    }

    private SpilloverException NoClose(string? name, Column[] columns, PriceBar? bar)
    {
        string ofAsset = name is null ? "" : $" of '{name}'";
        var candidates = bar is { Inside.Length: > 1 } ? bar.Inside : columns;
        string why = bar is { IsThin: true }
            ? " On most days the open, high, low and close are equal, "
                + "so the values cannot tell the open from the close."
            : "";
        return new(
            $"{origin.Full}: nothing shows which of {Wording.List(candidates.Select(column => column.Label), 25)} "
                + $"is the closing price{ofAsset}.{why} Name the column to use with {Option}."
        );
    }

    private PriceBar? Bar(Column[] columns) =>
        columns.Length is >= 3 and <= PriceBar.MostColumns ? PriceBar.Find(Runs(columns)) : null;

    private Dictionary<Column, double[]> Runs(Column[] columns) => columns.ToDictionary(column => column, run);

    private Column? Chosen(Column[] columns, Func<Column, string> field)
    {
        if (reading.Options.ValueColumn is not string name)
        {
            return null;
        }

        reading.Used(nameof(ReadOptions.ValueColumn));
        return columns.FirstOrDefault(column => field(column).Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? columns.FirstOrDefault(column => column.IsCalled(name))
            ?? throw new SpilloverException(
                $"{origin.Full} has no column of numbers '{name}'. "
                    + $"Give its number, or one of: {Wording.List(columns.Select(column => column.Label), 25)}."
            );
    }

    private Column? HeadedClose(ILookup<Heading, Column> byKind)
    {
        Column[] likeliest = byKind.Where(kind => kind.Key.IsPrice()).MinBy(kind => kind.Key)?.ToArray() ?? [];
        if (likeliest is [var first, var second, ..] && first.Title == second.Title)
        {
            throw new SpilloverException(
                $"{origin.Full} has the heading '{first.Title}' in columns {first.Index + 1} and {second.Index + 1}. "
                    + "Give each column the name of its asset."
            );
        }

        return likeliest is [var only] ? only : null;
    }

    private Column? CloseByValues(PriceBar? bar, Column[] columns, ILookup<Heading, Column> byKind)
    {
        var close = bar?.Close;
        if (bar is null && columns.Length <= PriceBar.MostColumns)
        {
            close = PriceBar.CloseByOpen(columns, Runs(columns));
        }

        // A file whose values leave it open follows another with the same headings.
        string layout = string.Join('\n', columns.Select(column => column.Label));
        if (close is not null)
        {
            reading.Closes.TryAdd(layout, Array.IndexOf(columns, close));
        }
        else if (
            bar is not null
            && reading.Closes.TryGetValue(layout, out int known)
            && bar.Inside.Contains(columns[known])
        )
        {
            close = columns[known];
        }

        // Where the close is missing, the open is the only price inside the bar.
        var otherFields = byKind.Where(kind => kind.Key.IsField() && !kind.Key.IsPrice()).SelectMany(kind => kind);
        return otherFields.Contains(close) ? null : close;
    }

    private void Explain(SeriesColumns series, PriceBar? bar, Column[] unknown)
    {
        Column[] outside = [.. unknown.Except(bar?.Inside ?? [])];
        if (
            bar is not null
            && Bar(outside) is { Close: { } second, Inside.Length: > 1 }
            && !IsSameAsset(series.Close, second)
        )
        {
            throw new SpilloverException(
                $"{origin.Full} holds the price bars of several assets, and its headings do not group them. "
                    + $"Name their closes with --columns, such as '{series.Close.Label}' and '{second.Label}'."
            );
        }

        if (outside.Length == 0 && (series.Close.Kind.IsPrice() || series.Name is not null))
        {
            return;
        }

        string without = outside.Length == 0 ? "" : $", without {Wording.List(outside.Select(column => column.Label))}";
        bool mayBeAssets = series.High is null && series.Name is null && !isLong;
        string otherwise = mayBeAssets ? " If the columns are assets, name them with --columns." : "";
        reading.Note(
            $"{origin.Short}: the values were taken from '{series.Close.Label}'{without}. "
                + $"Choose another column with {Option}.{otherwise}"
        );
    }

    /// <summary>Adjusted and unadjusted bars of one asset move together on nearly every day.</summary>
    private bool IsSameAsset(Column first, Column second)
    {
        double[] ratios = [.. run(first).Zip(run(second), (one, other) => Math.Log(one / other))];
        return ratios.Steps().Most(step => Math.Abs(step) < 1e-3);
    }
}
