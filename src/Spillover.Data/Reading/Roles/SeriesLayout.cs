using System.Text.RegularExpressions;

namespace Spillover.Data;

/// <summary>The columns that hold one series.</summary>
/// <param name="Name">Its name; null for the only series of a table, which its file or its tickers name.</param>
/// <param name="Close">Its values.</param>
internal sealed record SeriesColumns(string? Name, Column Close)
{
    public Column? Adjusted { get; init; }

    public Column? High { get; init; }

    public Column? Low { get; init; }

    public IEnumerable<Column> All => new[] { Close, Adjusted, High, Low }.OfType<Column>();
}

/// <summary>Decides whether the columns of numbers are assets, or the fields of one or several assets.</summary>
/// <param name="table">The table, whose dates and tickers are known.</param>
/// <param name="bars">Tells a close among an asset's columns.</param>
/// <param name="reading">The options and the notes.</param>
internal sealed partial class SeriesLayout(SheetTable table, AssetFields bars, ReadContext reading)
{
    private const string Separators = @"[\s._:,'()|-]+";

    private Origin Origin => table.Sheet.Origin;

    public List<SeriesColumns> Arrange(Column[] values)
    {
        if (table.Headings!.AssetRow >= 0)
        {
            return [.. values.GroupBy(column => column.Asset).SelectMany(asset => UnderAsset(asset.Key, [.. asset]))];
        }

        if (values.Length == 1)
        {
            var only = values[0];
            if (reading.Options.ValueColumn is string name && only.IsCalled(name))
            {
                reading.Used(nameof(ReadOptions.ValueColumn));
            }

            bool isAskedFor = table.Tickers is null && reading.Options.Asks(only.Title);
            return [new(isAskedFor ? only.Title : null, only)];
        }

        if (table.Tickers is not null)
        {
            return [bars.OfLongTable(values)];
        }

        // Columns that the user asks for by their headings are series, whatever they look like.
        Column[] asked = Array.FindAll(values, column => reading.Options.Asks(column.Title));
        bool namesColumns = asked.Length > 1 || asked.Any(column => !column.Kind.IsField());
        if (!namesColumns)
        {
            if (!AssetFields.AreHeadedAsBar(values) && WithJoinedHeadings(values) is { } joined)
            {
                return joined;
            }

            if (bars.OfOneAsset(null, values) is { } only)
            {
                return [only];
            }
        }

        return table.Headings!.TitleRow < 0 ? Numbered(values) : [.. values.Select(Alone)];
    }

    private static SeriesColumns Alone(Column column) => new(column.Title, column);

    /// <summary>The asset and the field in a heading such as AAPL.Close or Close_AAPL.</summary>
    private static (string Asset, string Field)? Split(string title)
    {
        string bare = title.Trim('(', ')', '\'');
        var cuts = Cut()
            .Matches(bare)
            .Select(cut => (Left: bare[..cut.Index], Right: bare[(cut.Index + cut.Length)..]));
        var readings = cuts.Select(cut => (Asset: cut.Left, Field: cut.Right))
            .Concat(cuts.Reverse().Select(cut => (Asset: cut.Right, Field: cut.Left)));
        return readings
            .Where(one => one.Asset.Length > 0 && HeadingVocabulary.Kind(one.Field).IsField())
            .Cast<(string, string)?>()
            .FirstOrDefault();
    }

    private IEnumerable<SeriesColumns> UnderAsset(string asset, Column[] columns)
    {
        if (asset.Length == 0)
        {
            return columns.Select(Alone);
        }

        if (columns.Length == 1)
        {
            return [new(asset, columns[0])];
        }

        if (bars.OfOneAsset(asset, columns) is { } bar)
        {
            return [bar];
        }

        return columns.Select(column => new SeriesColumns($"{asset} {column.Title}", column));
    }

    private List<SeriesColumns>? WithJoinedHeadings(Column[] values)
    {
        var parts = values.ToDictionary(column => column, column => Split(column.Title));
        string Field(Column column) => parts[column]?.Field ?? "";

        // "US rate" and "US vol" are two series, so it takes a close, or a price with a high, to make a bar.
        bool IsBar(IEnumerable<Column> asset)
        {
            var kinds = asset.Select(column => HeadingVocabulary.Kind(Field(column))).ToHashSet();
            bool hasClose = kinds.Contains(Heading.Close) || kinds.Contains(Heading.AdjustedClose);
            return hasClose || (kinds.Contains(Heading.High) && kinds.Any(kind => kind.IsPrice()));
        }

        var assets = values.GroupBy(column => parts[column]?.Asset ?? column.Title).ToList();
        if (!assets.Any(asset => asset.Count() > 1 && IsBar(asset)))
        {
            return null;
        }

        return
        [
            .. assets.SelectMany(asset =>
                IsBar(asset) ? [bars.OfBar(asset.Key, [.. asset], Field)] : asset.Select(Alone)
            ),
        ];
    }

    private List<SeriesColumns> Numbered(Column[] values)
    {
        reading.Note($"{Origin.Short} has no headings, so its series are numbered from left to right.");
        return [.. values.Select((column, position) => new SeriesColumns($"Series {position + 1}", column))];
    }

    [GeneratedRegex(Separators)]
    private static partial Regex Cut();
}
