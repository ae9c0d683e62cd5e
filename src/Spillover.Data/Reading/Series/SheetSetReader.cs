namespace Spillover.Data;

/// <summary>Chooses among the sheets of a workbook or the tables of a workspace, and reads their series.</summary>
/// <param name="set">The sheets.</param>
/// <param name="path">Their file.</param>
/// <param name="reading">The options and the notes.</param>
/// <param name="opened">Is told of each table before it is understood.</param>
internal sealed class SheetSetReader(SheetSet set, string path, ReadContext reading, Action<SheetTable>? opened)
{
    /// <summary>A sheet with fewer rows of data is a cover, a legend or a summary, if another has more.</summary>
    private const int FewRows = 20;

    private ReadOptions Options => reading.Options;

    public List<LoadedSeries> Read(bool isOnlyFile)
    {
        string fileName = Path.GetFileNameWithoutExtension(path);
        reading.Used(nameof(ReadOptions.Sheet));
        if (Options.Sheet is string wanted)
        {
            int index = SpilloverException.Prefixed($"{path}: no such {set.Noun}. ", () =>
                new Labels(set.Names).IndexOf(wanted)
            );
            return SeriesOf(Understood(new(set.Read(set.Names[index]), reading)), fileName);
        }

        if (set.Names.Except(set.Visible).ToArray() is { Length: > 0 } hidden)
        {
            reading.Note($"{Path.GetFileName(path)}: hidden sheets were skipped: {Wording.List(hidden)}.");
        }

        // A sheet is opened only when its turn comes.
        var sheets = set.Visible.Select(name => new Lazy<SheetTable>(() => new(set.Read(name), reading))).ToList();
        var tables = sheets.Select(sheet => sheet.Value);
        var first = Understood(
            tables.FirstOrDefault(table => table.Block.Rows.Count >= FewRows)
                ?? tables.MaxBy(table => table.Block.Rows.Count)!
        );
        List<SheetTable> read = [first];
        if (IsOneAsset(first) && (isOnlyFile || set.Visible.Any(Options.Asks)))
        {
            int least = Math.Min(FewRows, first.Block.Rows.Count);
            read.AddRange(
                tables.Where(table => table != first && table.Block.Rows.Count >= least && IsAssetSheet(table))
            );
        }

        NoteSheets(read);
        return read.Count == 1 && !Options.Asks(first.Sheet.Origin.Part ?? "")
            ? SeriesOf(first, fileName)
            : [.. read.SelectMany(table => SeriesOf(table, table.Sheet.Origin.Part!))];
    }

    /// <summary>Lets every sheet show which column is its close, for those whose values do not.</summary>
    public void LearnCloses()
    {
        var aside = new ReadContext(Options, reading.Cancellation) { Closes = reading.Closes };
        foreach (string name in set.Visible)
        {
            try
            {
                new SheetTable(set.Read(name), aside).Understand();
            }
            catch (SpilloverException)
            {
                // Its fault is reported if the sheet is needed.
            }
        }
    }

    private static bool IsOneAsset(SheetTable table) => table is { Series.Count: 1, Groups.Count: 1, Times: not null };

    private bool IsAssetSheet(SheetTable table)
    {
        string name = table.Sheet.Origin.Part!;
        try
        {
            return IsOneAsset(Understood(table));
        }
        catch (SpilloverException) when (table.Block.Anchor < 0 || !Options.Wants(name))
        {
            reading.Names.Add(name);
            return false;
        }
    }

    private void NoteSheets(List<SheetTable> read)
    {
        if (set.Visible.Count == 1)
        {
            return;
        }

        string[] names = [.. read.Select(table => table.Sheet.Origin.Part!)];
        string what = names is [var only]
            ? $"the {set.Noun} '{only}' was read"
            : $"the {set.Noun}s {Wording.List(names)} were read as one asset each";
        string outOf = names.Length < set.Visible.Count ? $", out of {Wording.List(set.Visible)}" : "";
        reading.Note($"{Path.GetFileName(path)}: {what}{outOf}. Choose one with --sheet (ReadOptions.Sheet).");
    }

    private SheetTable Understood(SheetTable table)
    {
        opened?.Invoke(table);
        table.Understand();
        return table;
    }

    private List<LoadedSeries> SeriesOf(SheetTable table, string ownName) =>
        new TableReader(table, ownName, reading).Read();
}
