namespace Spillover.Data;

/// <summary>Finds where a table keeps its dates.</summary>
internal sealed class DateFinder(Sheet sheet, List<int> rows, Column[] columns, ReadOptions options)
{
    private const int ColumnsSearched = 10;

    /// <summary>The dates of the table, or null where it has none.</summary>
    public DateSource? Main()
    {
        if (options.DateColumn is string name)
        {
            return Source(Named(name));
        }

        var spelled = Finest(columns.Where(column => column.Content == Content.Dates).Select(Source));
        if (spelled?.Variety(rows) > 1)
        {
            return spelled;
        }

        var numeric = columns
            .Where(column => column.Content == Content.Numbers && !CountsRows(column))
            .Where(column => column.Index < ColumnsSearched || HeadingVocabulary.MentionsDate(column.Title))
            .Select(Source)
            .Where(source => IsHeaded(source) || IsCalendar(source))
            .OrderByDescending(IsHeaded)
            .ToList();

        // A date that spells its year needs no guess at whose day numbers they are, and cannot be a code.
        var withYears = numeric.Where(source => source.Numbers?.Days is null).Prepend(SplitDates.Find(columns, rows));
        var headedDays = numeric.Where(source => source.Numbers?.Days is not null && IsHeaded(source));
        return Finest([.. withYears.OfType<DateSource>(), .. headedDays]) ?? spelled ?? Finest(numeric) ?? Unreadable();
    }

    /// <summary>
    /// Further columns of dates between the series, as when several downloads are pasted side by side.
    /// </summary>
    public IEnumerable<DateSource> Others(DateSource main)
    {
        var first = main.Columns[0];
        bool RepeatsHeading(Column column) =>
            column.Content == Content.Numbers && first.Title.Length > 0 && column.Title == first.Title;

        bool IsLikeMain(Column column) =>
            main.Numbers is not null
            && column.IsWhole
            && Source(column) is var other
            && other.Form == main.Form
            && IsCalendar(other);

        return columns
            .Where(column => column.Role == ColumnRole.Open)
            .Where(column => column.Content == Content.Dates || RepeatsHeading(column) || IsLikeMain(column))
            .Select(Source);
    }

    /// <summary>As an index does: from 0 or 1, under no heading or one such as "Day".</summary>
    private static bool CountsRows(Column column) => column.IsWhole && column.Numbers is [0 or 1, _, ..];

    private static bool IsHeaded(DateSource source) => source.Columns[0].Kind.IsDate() && source.Fit > 0.5;

    private DateSource Source(Column column) => DateSource.Of(column, sheet, options);

    private Column Named(string name) =>
        columns.FirstOrDefault(column => column.Title.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? columns.FirstOrDefault(column => column.IsCalled(name))
        ?? throw new SpilloverException(
            $"{sheet.Origin.Full} has no column '{name}' to take the dates from. "
                + $"Give its number, or one of: {Wording.List(columns.Select(column => column.Label), 25)}."
        );

    /// <summary>The first, unless it is far coarser than another, as a year or a date of download is.</summary>
    private DateSource? Finest(IEnumerable<DateSource> sources)
    {
        (DateSource Source, int Variety)[] all = [.. sources.Select(source => (source, source.Variety(rows)))];
        int most = all.Select(one => one.Variety).DefaultIfEmpty().Max();
        bool IsAmongDownloads(DateSource source) =>
            all.Count(one => one.Source.Columns[0].Title == source.Columns[0].Title) > 1;

        return all.FirstOrDefault(one => 2 * one.Variety >= most || IsAmongDownloads(one.Source)).Source;
    }

    /// <summary>True for numbers that are dates by their values, whatever their heading.</summary>
    private bool IsCalendar(DateSource source)
    {
        var column = source.Columns[0];
        if (source.Fit < MajorityVote.NearlyAll || column.Kind.IsField() || columns.Length == 1)
        {
            return false;
        }

        bool isHeadedSo = column.Title.Length == 0 || HeadingVocabulary.MentionsDate(column.Title);
        bool isInPlace = column.Index == 0 && isHeadedSo;
        if (rows.Count < MajorityVote.EnoughRows)
        {
            return isInPlace && column.IsWhole;
        }

        bool isUnmistakable = source.Form == "yyyymmdd" && source.Fit == 1;
        bool varies = source.Variety(rows) > 2;
        return isUnmistakable || (varies && source.Regularity(rows) >= (isInPlace ? 0.7 : MajorityVote.NearlyAll));
    }

    /// <summary>
    /// Dates that cannot be read must be reported, or the rows would silently be taken in file order.
    /// </summary>
    private DateSource? Unreadable()
    {
        bool Claims(Column column) =>
            column.Kind.IsDate() && !CountsRows(column) && column.Sample.Any(cell => cell.HasDigit || cell.IsFormula);

        return columns.Where(Claims).Select(Source).FirstOrDefault();
    }
}
