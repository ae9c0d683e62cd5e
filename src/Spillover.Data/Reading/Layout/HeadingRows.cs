namespace Spillover.Data;

/// <summary>
/// Finds, among the rows above the data, those that name the columns, and gives the columns their names.
/// </summary>
internal sealed class HeadingRows
{
    private const int MostRows = 20;

    private readonly Sheet sheet;
    private readonly DataBlock block;
    private readonly Column[] columns;

    /// <summary>The column in which a row of headings says what it holds: Name, Code, Currency.</summary>
    private readonly int labelColumn;

    /// <summary>The columns of numbers, which need names.</summary>
    private readonly int[] named;

    /// <summary>The rows that have something above those columns, from the top down.</summary>
    private readonly Level[] levels;

    public HeadingRows(Sheet sheet, DataBlock block, Column[] columns)
    {
        this.sheet = sheet;
        this.block = block;
        this.columns = columns;
        labelColumn = Math.Max(0, block.Anchor);
        named = ColumnsToName();
        Level[] above = [.. Enumerable.Range(0, block.First).TakeLast(MostRows).Select(LevelAt)];
        Level[] written = Array.FindAll(above, CanName);

        // "Currency" labels a row of units only beside other rows. Alone, it is the heading of a column.
        bool HoldsUnits(Level level) => level.Label == Heading.Unit && columns[labelColumn].Content != Content.Text;

        levels = written.All(HoldsUnits) ? written : [.. written.Where(level => !HoldsUnits(level))];
        var (titles, assets) = Choose();
        TitleRow = titles?.Row ?? -1;
        AssetRow = assets?.Row ?? -1;
        if (titles is not null)
        {
            Name(titles, assets, above);
        }
    }

    /// <summary>The row of the columns' titles, or −1 in a table without headings.</summary>
    public int TitleRow { get; }

    /// <summary>The row that says which asset each column belongs to, or −1.</summary>
    public int AssetRow { get; }

    /// <summary>The number of cells that the row of titles has room for.</summary>
    public int Length { get; private set; }

    /// <summary>
    /// Several downloads side by side have a column of dates each, and may have their names above those.
    /// </summary>
    private bool HasSeveralDates => columns.Count(column => column.Content == Content.Dates) > 1;

    private static bool Differ(IEnumerable<string> names) => names.CountBy(name => name).All(group => group.Value == 1);

    private int[] ColumnsToName()
    {
        Column[] numbers = [.. columns.Where(column => column.Content == Content.Numbers)];
        Column[] others = [.. numbers.Where(column => column.Index != labelColumn)];
        Column[] dense = [.. others.Where(column => !column.IsSparse)];
        var chosen = new[] { dense, others, numbers, columns }.First(some => some.Length > 0);
        return [.. chosen.Select(column => column.Index)];
    }

    private Level LevelAt(int row)
    {
        string[] texts = [.. Enumerable.Range(0, columns.Length).Select(column => sheet[row, column].Words)];
        bool isShifted = LacksCorner(row);
        if (isShifted)
        {
            texts = ["", .. texts[..^1]];
        }

        // Merged cells leave a name above the first of its columns only.
        string[] spanning = [.. texts];
        bool hasLabels = !HasSeveralDates && columns[labelColumn] is not { Content: Content.Numbers, IsWhole: false };
        for (int column = hasLabels ? labelColumn + 2 : 1; column < spanning.Length; column++)
        {
            spanning[column] = spanning[column].Length > 0 ? spanning[column] : spanning[column - 1];
        }

        return new(
            row,
            texts,
            spanning,
            HeadingVocabulary.Kind(texts[labelColumn]),
            sheet.Length(row) + (isShifted ? 1 : 0)
        );
    }

    /// <summary>R writes no heading above its row names.</summary>
    private bool LacksCorner(int row)
    {
        bool isOneShort = sheet.Length(row) == sheet.Length(block.First) - 1 && sheet.Length(row) < columns.Length;
        if (!isOneShort || sheet[row, 0].IsEmpty || HeadingVocabulary.Kind(sheet[row, labelColumn].Text).IsDate())
        {
            return false;
        }

        var first = columns[0];
        return first.Content != Content.Numbers || (first.IsWhole && first.Numbers.Steps().AlmostAll(step => step > 0));
    }

    private bool CanName(Level level)
    {
        string[] texts = HasSeveralDates ? level.Spanning : level.Texts;
        string[] written = [.. named.Select(column => texts[column]).Where(text => text.Trim('-', '=').Length > 0)];
        bool isOfDates = named.Most(column => StampText.IsDate(sheet[level.Row, column]));
        bool isLabelled = level.Label.IsDate() || block.Anchor < 0 || level.Row == 0;
        return written.Length > 0 && (isLabelled || !isOfDates);
    }

    private (Level? Titles, Level? Assets) Choose()
    {
        if (levels.LastOrDefault(NamesFields) is { } fields)
        {
            return (fields, Best(levels.Where(level => level != fields && NamesAssets(level, fields))));
        }

        if (Best(levels.Where(NamesEach)) is { } titles)
        {
            return (titles, null);
        }

        var lowest = levels.LastOrDefault(level => level.Label.IsDate()) ?? levels.LastOrDefault(IsFull);
        if (lowest is null)
        {
            return (HasSeveralDates ? levels.LastOrDefault() : null, null);
        }

        return (lowest, Best(levels.Where(level => level.Row < lowest.Row && NamesAssets(level, lowest))));
    }

    private string[] Over(string[] texts) => Array.ConvertAll(named, column => texts[column]);

    private bool IsFull(Level level) => Over(level.Texts).Most(text => text.Length > 0);

    private bool NamesEach(Level level) => IsFull(level) && Differ(Over(level.Texts).Where(text => text.Length > 0));

    private bool NamesFields(Level level)
    {
        bool isAboveTheHeadings = levels.Any(other => other.Row > level.Row && other.Label.IsDate());
        bool spansAll = IsFull(level) || (level != levels[^1] && !isAboveTheHeadings);
        return spansAll && Over(level.Spanning).Most(text => HeadingVocabulary.Kind(text).IsField());
    }

    /// <summary>True where a row tells apart the columns that have the same title.</summary>
    private bool NamesAssets(Level level, Level titles)
    {
        string[] assets = Over(level.Spanning);
        string[] fields = Over(titles.Spanning);
        int assetCount = assets.Distinct().Count();
        if (!Differ(fields))
        {
            return assetCount > 1 && Differ(assets.Zip(fields, (asset, field) => $"{asset}\n{field}"));
        }

        bool isOneTicker = assetCount == 1 && level.Label == Heading.Ticker && IsFull(level);
        bool namesPrices =
            fields.All(field => HeadingVocabulary.Kind(field).IsPrice()) && assetCount > 1 && NamesEach(level);
        return isOneTicker || namesPrices;
    }

    /// <summary>
    /// By its label; else the first of a vendor's rows of descriptions; else the nearest to the data.
    /// </summary>
    private Level? Best(IEnumerable<Level> candidates)
    {
        bool IsUniform(Level level) => named.Length > 1 && IsFull(level) && Over(level.Texts).Distinct().Count() == 1;

        bool describes = levels.Any(IsUniform);
        bool IsOfNumbers(Level level) => named.Most(column => NumberText.IsNumber(sheet[level.Row, column]));

        // Saved scenarios name their series by the codes right above the data.
        bool IsCodesAboveData(Level level) =>
            level.Row == block.First - 1 && (level.Label == Heading.Ticker || !(describes || IsOfNumbers(level)));

        return candidates
            .OrderByDescending(level => level.Label.IsDate())
            .ThenByDescending(IsCodesAboveData)
            .ThenByDescending(level => level.Label == Heading.Name)
            .ThenBy(IsOfNumbers)
            .ThenByDescending(level => Over(level.Texts).Count(text => text.Length > 0))
            .ThenBy(level => describes ? level.Row : -level.Row)
            .FirstOrDefault();
    }

    private void Name(Level titles, Level? assets, Level[] above)
    {
        Length = titles.Length;
        if (sheet.Delimiter == TextFile.Space && titles.Length > block.Rows.Max(sheet.Length))
        {
            throw new SpilloverException(
                $"{sheet.Origin.Full}, {sheet.NameOf(titles.Row)}: spaces separate the cells, and there are more "
                    + "headings than columns. Take the spaces out of the names, or separate the cells by commas."
            );
        }

        bool spans = assets is not null || (HasSeveralDates && !IsFull(titles));
        var others = levels.Where(level => level != titles && level != assets);
        Level[] naming = [.. others.Where(level => assets is null ? NamesEach(level) : NamesAssets(level, titles))];
        foreach (var column in columns)
        {
            bool hasAsset = assets?.Texts[column.Index].Length > 0;
            bool needsName = hasAsset || column is { Content: Content.Numbers, IsSparse: false };
            column.Title = (spans && needsName ? titles.Spanning : titles.Texts)[column.Index];
            column.Asset = assets?.Spanning[column.Index] ?? "";
            column.OtherNames = [.. naming.Select(level => (spans ? level.Spanning : level.Texts)[column.Index])];
        }

        // yfinance writes "Date" on a row of its own.
        if (above.LastOrDefault(level => level.Row > titles.Row && level.Label.IsDate()) is { } dateRow)
        {
            columns[labelColumn].Title = dateRow.Texts[labelColumn];
        }
    }

    /// <summary>One row above the data.</summary>
    /// <param name="Row">Which row.</param>
    /// <param name="Texts">What stands above each column.</param>
    /// <param name="Spanning">The same, with each name carried on to the right until the next.</param>
    /// <param name="Label">What its cell above the dates says.</param>
    /// <param name="Length">The number of its cells.</param>
    private sealed record Level(int Row, string[] Texts, string[] Spanning, Heading Label, int Length);
}
