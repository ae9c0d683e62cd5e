namespace Spillover.Data;

/// <summary>Reads price files as vendors and spreadsheets save them: CSV, TSV or Excel; wide, long, or one file for each asset.</summary>
public static class PriceFiles
{
    private static readonly string[] Extensions = [".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls"];

    /// <summary>Reads one file, or every price file in a folder.</summary>
    public static MarketData Read(string path) => Read([path], null);

    /// <summary>Reads one file, or every price file in a folder, with options for what they leave ambiguous.</summary>
    public static MarketData Read(string path, ReadOptions? options) => Read([path], options);

    /// <summary>Reads several files or folders into one set of series.</summary>
    public static MarketData Read(IEnumerable<string> paths) => Read(paths, null);

    /// <summary>Reads several files or folders into one set of series, with options for what they leave ambiguous.</summary>
    public static MarketData Read(IEnumerable<string> paths, ReadOptions? options)
    {
        options ??= new();
        List<string> notes = [];
        string[] files = [.. paths.SelectMany(path => FilesAt(path, notes)).DistinctBy(Path.GetFullPath)];
        Require.InRange(
            files.Length,
            1,
            options.Columns.Count > 0 ? int.MaxValue : Require.MaxSeries,
            "The number of files"
        );
        List<LoadedSeries> series = [];
        List<string> names = [];
        foreach (string file in files)
        {
            AtomicFile.ProtectInput(file);
            series.AddRange(
                FileErrors.Explained(file, "read", () =>
                    new SheetReader(Sheet.Open(file, options, notes), options, notes).Read(names)
                )
            );
            SheetReader.RequireFewEnough(series.Count, file);
        }

        if (options.Columns.Count > 0)
        {
            var known = new Labels(names.Distinct());
            options.Columns.ToList().ForEach(wanted => known.IndexOf(wanted));
        }

        return Combine(series, notes);
    }

    internal static MarketData Combine(List<LoadedSeries> series, List<string> notes)
    {
        foreach (var twice in series.GroupBy(one => one.Name).Where(group => group.Count() > 1))
        {
            throw new SpilloverException(
                $"The series '{twice.Key}' comes twice: {string.Join(" and ", twice.Select(one => one.Source))}. Rename or remove one."
            );
        }

        Panel? Join(Func<LoadedSeries, Panel?> part) =>
            series.Where(one => part(one) is not null).Select(one => (one.Name, part(one)!)).ToArray()
                is { Length: > 0 } parts
                ? Panel.Join(parts)
                : null;
        var (sources, places) = (
            series.ToDictionary(one => one.Name, one => one.Source),
            series.ToDictionary(one => one.Name, one => one.Locate)
        );
        return new(Join(one => one.Close)!, Join(one => one.High), Join(one => one.Low))
        {
            Notes = notes,
            Source = name => sources[name],
            Locate = (name, date) => places[name](date),
        };
    }

    private static string[] FilesAt(string path, List<string> notes)
    {
        if (!Directory.Exists(path))
        {
            return File.Exists(path)
                ? [path]
                : throw new SpilloverException(
                    $"There is no file or folder '{path}'. Check the path; a relative one starts at {Environment.CurrentDirectory}."
                );
        }

        // Names that start with a dot or ~$ are the droppings of editors and of Excel.
        string[] files =
        [
            .. FileErrors
                .Explained(path, "read", () => Directory.GetFiles(path))
                .Where(file =>
                    Extensions.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase)
                    && Path.GetFileName(file)[0] is not ('.' or '~')
                )
                .Order(StringComparer.Ordinal),
        ];
        string[] readmes = Array.FindAll(files, file =>
            Path.GetFileName(file).ToUpperInvariant() is "README.TXT" or "LICENSE.TXT" or "NOTES.TXT"
        );
        notes.AddRange(readmes.Select(file => $"{Path.GetFileName(file)} was skipped."));
        return files.Length > readmes.Length
            ? [.. files.Except(readmes)]
            : throw new SpilloverException(
                $"The folder '{path}' holds no {string.Join(", ", Extensions)} file. Put the price files directly in it."
            );
    }
}

/// <summary>One series as read, with where it came from.</summary>
internal sealed record LoadedSeries(
    string Name,
    string Source,
    Panel Close,
    Panel? High,
    Panel? Low,
    Func<DateOnly, string> Locate
);
