using System.Text;

namespace Spillover.Data;

/// <summary>Reads the series of some files, and names the faults of all of them at once.</summary>
/// <param name="reading">The options and the notes.</param>
/// <param name="opened">Is told of each table before it is understood, so that an inspection can show it.</param>
internal sealed class FileReader(ReadContext reading, Action<SheetTable>? opened = null)
{
    /// <summary>The first fault in a file that seemed not to be needed.</summary>
    private SpilloverException? passedOver;

    static FileReader() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    private ReadOptions Options => reading.Options;

    public List<LoadedSeries> Read(IEnumerable<string> paths)
    {
        using var oneProgressBar = RunControl.Default.AsDefault();
        string[] files = InputFiles.Find(paths, reading);
        var series = InAll(files);
        RequireKnownNames(series);
        RequireDistinctNames(series);
        LeaveOutTotals(series);
        StubDays.Note(reading.StubDays, IntradayRows.KeepOption).ToList().ForEach(reading.Note);
        reading.WarnOfIdleOptions();
        return series;
    }

    private static void RequireDistinctNames(List<LoadedSeries> series)
    {
        var repeated = series.GroupBy(one => one.Name).Where(group => group.Count() > 1).ToList();
        if (repeated is not [var twice, ..])
        {
            return;
        }

        var (first, second) = (twice.First(), twice.ElementAt(1));
        string others = Wording.List(repeated.Skip(1).Select(group => $"'{group.Key}'"));
        string likewise = repeated.Count > 1 ? $"So it is with {others}. " : "";
        throw new SpilloverException(
            $"The series '{twice.Key}' comes twice: {first.Source} and {second.Source}. "
                + likewise
                + RemedyForNamesakes(first, second, isEveryName: repeated.Sum(group => group.Count()) == series.Count)
        );
    }

    /// <summary>
    /// Files with the same headings may be one asset each. They may also be copies, or parts of one table.
    /// </summary>
    private static string RemedyForNamesakes(LoadedSeries first, LoadedSeries second, bool isEveryName)
    {
        const string Rename = "Rename or remove one.";
        if (first.Table == second.Table || !first.Close.Timeline.IsDated || !second.Close.Timeline.IsDated)
        {
            return Rename;
        }

        var shared = Panel.Join(("First", first.Close), ("Second", second.Close)).Align();
        if (2 * shared.RowCount < Math.Min(first.Close.RowCount, second.Close.RowCount))
        {
            return "They cover different periods. Put their rows in one file, or rename one.";
        }

        bool areCopies = shared["First"].Zip(shared["Second"]).Most(pair => pair.First == pair.Second);
        return areCopies || !isEveryName
            ? Rename
            : $"{Rename} If each file is one asset, name the column to use with --value-column.";
    }

    private List<LoadedSeries> InAll(string[] files)
    {
        var byFile = files.ToDictionary(file => file, _ => new List<LoadedSeries>());
        OrderedDictionary<string, SpilloverException> failed = [];
        void Try(string file)
        {
            try
            {
                AtomicFile.ProtectInput(file);
                byFile[file] = FileErrors.Explained(file, "read", () => InFile(file, isOnlyFile: files.Length == 1));
                failed.Remove(file);
            }
            catch (SpilloverException fault)
            {
                failed[file] = fault;
            }

            TableReader.RequireFewEnough(byFile.Values.Sum(series => series.Count), file);
        }

        foreach (string file in RunControl.Default.Watch("Reading the files", files))
        {
            Try(file);
        }

        if (reading.AwaitsClose && reading.Closes.Count > 0)
        {
            failed.Keys.ToList().ForEach(Try);
        }

        var faults = new Faults();
        faults.Add(failed.Values.Select(fault => fault.Message));
        faults.ThrowIfAny();
        return [.. files.SelectMany(file => byFile[file])];
    }

    /// <summary>Each table has left out its own. A total may also have a file or a sheet to itself.</summary>
    private void LeaveOutTotals(List<LoadedSeries> series)
    {
        bool areDated = series.All(one => one.Close.Timeline.IsDated);
        if (Options.Columns.Count > 0 || !areDated || series.DistinctBy(one => one.Table).Count() < 2)
        {
            return;
        }

        var dates = series[0].Close.Dates.Spread(TotalSeries.DatesJudged);
        double[] Sample(Panel close) =>
            Array.ConvertAll(dates, date =>
                Array.BinarySearch(close.Timeline.Dates, date) is >= 0 and int row ? close[row, 0] : double.NaN
            );

        var totals = new TotalSeries([.. series.Select(one => (one.Name, Sample(one.Close)))]).Totals;
        SeriesCatalogue.NoteLeftOut("Among the files or sheets, ", totals, reading);
        series.RemoveAll(one => totals.Any(total => total.Name == one.Name));
    }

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
            if (FileFormats.OpenSet(path, reading) is { } set)
            {
                return InSet(set, path, isOnlyFile);
            }

            var table = new SheetTable(FileFormats.OpenSingle(path, reading), reading);
            opened?.Invoke(table);
            table.Understand();
            return new TableReader(table, fileName, reading).Read();
        }
        catch (SpilloverException fault) when (!isOnlyFile && !Options.Wants(fileName))
        {
            // The file may be named after an asset that is not wanted. If it was needed, a name will be found lacking.
            reading.Names.Add(fileName);
            passedOver ??= fault;
            return [];
        }
    }

    private List<LoadedSeries> InSet(SheetSet set, string path, bool isOnlyFile)
    {
        var reader = new SheetSetReader(set, path, reading, opened);
        try
        {
            return reader.Read(isOnlyFile);
        }
        catch (SpilloverException) when (reading.AwaitsClose)
        {
            reader.LearnCloses();
            throw;
        }
    }
}
