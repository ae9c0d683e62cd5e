using System.Text;

namespace Spillover.Data;

/// <summary>Reads the series of some files, and chooses among the sheets of a workbook.</summary>
/// <param name="reading">The options and the notes.</param>
/// <param name="opened">Is told of each table before it is understood, so that an inspection can show it.</param>
internal sealed class FileReader(ReadContext reading, Action<SheetTable>? opened = null)
{
    /// <summary>A sheet with fewer rows of data is a cover, a legend or a summary, if another has more.</summary>
    private const int FewRows = 20;

    /// <summary>The first fault in a file that seemed not to be needed.</summary>
    private SpilloverException? passedOver;

    static FileReader() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    private ReadOptions Options => reading.Options;

    public List<LoadedSeries> Read(IEnumerable<string> paths)
    {
        string[] files = InputFiles.Find(paths, reading);
        List<LoadedSeries> series = [];
        foreach (string file in files)
        {
            AtomicFile.ProtectInput(file);
            series.AddRange(FileErrors.Explained(file, "read", () => InFile(file, isOnlyFile: files.Length == 1)));
            TableReader.RequireFewEnough(series.Count, file);
        }

        RequireKnownNames(series);
        RequireDistinctNames(series);
        StubDays.Note(reading.StubDays, IntradayRows.KeepOption).ToList().ForEach(reading.Note);
        reading.WarnOfIdleOptions();
        return series;
    }

    private static void RequireDistinctNames(List<LoadedSeries> series)
    {
        if (series.GroupBy(one => one.Name).FirstOrDefault(group => group.Count() > 1) is { } twice)
        {
            string sources = string.Join(" and ", twice.Take(2).Select(one => one.Source));
            throw new SpilloverException(
                $"The series '{twice.Key}' comes twice: {sources}. "
                    + "Rename or remove one. If each file is one asset, name the column to use with --value-column."
            );
        }
    }

    private static bool IsOneAsset(SheetTable table) => table is { Series.Count: 1, Groups.Count: 1, Times: not null };

    private void RequireKnownNames(List<LoadedSeries> series)
    {
        bool IsRead(string name) => series.Any(one => one.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));

        if (passedOver is not null && Options.Columns.Any(name => Options.Wants(name.Trim()) && !IsRead(name)))
        {
            throw passedOver;
        }

        var known = new Labels(reading.Names.Where(name => name.Length > 0).Distinct());
        foreach (string name in Options.Columns.Concat(Options.Without))
        {
            known.IndexOf(name);
        }

        if (series.Count == 0)
        {
            throw new SpilloverException("No series is left. Keep at least one.");
        }
    }

    private List<LoadedSeries> InFile(string path, bool isOnlyFile)
    {
        string fileName = Path.GetFileNameWithoutExtension(path);
        try
        {
            if (FileFormats.OpenSet(path, reading) is { } workbook)
            {
                return InWorkbook(workbook, path, isOnlyFile);
            }

            return SeriesOf(Understood(new(FileFormats.OpenSingle(path, reading), reading)), fileName);
        }
        catch (SpilloverException fault) when (!isOnlyFile && !Options.Wants(fileName))
        {
            // The file may be named after an asset that is not wanted. If it was needed, a name will be found lacking.
            reading.Names.Add(fileName);
            passedOver ??= fault;
            return [];
        }
    }

    private List<LoadedSeries> InWorkbook(SheetSet workbook, string path, bool isOnlyFile)
    {
        string fileName = Path.GetFileNameWithoutExtension(path);
        reading.Used(nameof(ReadOptions.Sheet));
        if (Options.Sheet is string wanted)
        {
            int index = SpilloverException.Prefixed($"{path}: no such {workbook.Noun}. ", () =>
                new Labels(workbook.Names).IndexOf(wanted)
            );
            return SeriesOf(Understood(new(workbook.Read(workbook.Names[index]), reading)), fileName);
        }

        if (workbook.Names.Except(workbook.Visible).ToArray() is { Length: > 0 } hidden)
        {
            reading.Note($"{Path.GetFileName(path)}: hidden sheets were skipped: {Wording.List(hidden)}.");
        }

        // A sheet is opened only when its turn comes.
        var sheets = workbook
            .Visible.Select(name => new Lazy<SheetTable>(() => new(workbook.Read(name), reading)))
            .ToList();
        var tables = sheets.Select(sheet => sheet.Value);
        var first = Understood(
            tables.FirstOrDefault(table => table.Block.Rows.Count >= FewRows)
                ?? tables.MaxBy(table => table.Block.Rows.Count)!
        );
        List<SheetTable> read = [first];
        if (IsOneAsset(first) && (isOnlyFile || workbook.Visible.Any(Options.Asks)))
        {
            int least = Math.Min(FewRows, first.Block.Rows.Count);
            read.AddRange(
                tables.Where(table => table != first && table.Block.Rows.Count >= least && IsAssetSheet(table))
            );
        }

        NoteSheets(workbook, path, read);
        return read.Count == 1 && !Options.Asks(first.Sheet.Origin.Part ?? "")
            ? SeriesOf(first, fileName)
            : [.. read.SelectMany(table => SeriesOf(table, table.Sheet.Origin.Part!))];
    }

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

    private void NoteSheets(SheetSet workbook, string path, List<SheetTable> read)
    {
        if (workbook.Visible.Count == 1)
        {
            return;
        }

        string[] names = [.. read.Select(table => table.Sheet.Origin.Part!)];
        string what = names is [var only]
            ? $"the {workbook.Noun} '{only}' was read"
            : $"the {workbook.Noun}s {Wording.List(names)} were read as one asset each";
        string outOf = names.Length < workbook.Visible.Count ? $", out of {Wording.List(workbook.Visible)}" : "";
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
