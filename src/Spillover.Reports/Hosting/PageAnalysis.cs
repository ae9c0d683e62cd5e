using System.IO.Compression;

namespace Spillover.Reports;

/// <summary>What the analyst's page asks.</summary>
/// <param name="Files">The files to read.</param>
/// <param name="Flags">The value of each flag of `analyze` that is given; empty for a switch.</param>
internal sealed record PageQuestion(IReadOnlyList<string> Files, IReadOnlyDictionary<string, string> Flags)
{
    public IEnumerable<string> ValuesOf(string flag) => Flags.TryGetValue(flag, out string? value) ? [value] : [];
}

/// <summary>What the page shows. After an error, the parts that were reached are still filled in.</summary>
internal sealed record PageAnswer
{
    public IReadOnlyList<string> Series { get; init; } = [];

    /// <summary>What the reader decided on its own. Its warnings are among those of the report.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public string ReadingHtml { get; init; } = "";

    public bool ReadingFailed { get; init; }

    public string ReportHtml { get; init; } = "";

    public string Command { get; init; } = "";

    public string Cell { get; init; } = "";

    public string? Error { get; init; }
}

/// <summary>`analyze` for a page, which asks again at each change, and so keeps what it has read.</summary>
internal sealed class PageAnalysis
{
    private readonly Dictionary<ReadOptions, Inspection> readings = [];
    private AnalysisReport? report;

    /// <summary>Call it when the files have changed.</summary>
    public void Forget() => readings.Clear();

    public PageAnswer Ask(PageQuestion question)
    {
        using var spelling = SettingNames.AsFlags();
        report = null;
        var answer = new PageAnswer { ReadingFailed = true };
        try
        {
            var options = ReadFlags.All.Apply(new(), question.ValuesOf);
            var chosen = ReadFlags.Series.Apply(options, question.ValuesOf);
            bool isPaper = question.Flags.ContainsKey(AnalysisInput.PaperFlag.Name);
            var inspection = isPaper ? null : Read(question.Files, options, chosen);
            var data = isPaper ? PaperData(options) : inspection?.Data;
            answer = answer with { ReadingHtml = Output(ResultHtml.Offline.Of((IResult?)inspection ?? data!)) };
            if (data is null)
            {
                return answer with { Error = inspection?.Error };
            }

            string[] notes = [.. data.Notes.Where(note => !Wording.IsWarning(note))];
            answer = answer with
            {
                Series = isPaper ? Paper.Baseline.Assets : data.Close.Assets,
                Notes = notes,
                ReadingFailed = false,
            };
            var request = new AnalysisRequest(AnalysisInput.Start(question.Files, isPaper), question.ValuesOf);
            report = request.Report(request.Scenario.Run(data), forReport: true);
            return answer with
            {
                ReportHtml = ReportPage.Content(report),
                Command = EquivalentCode.Command(question),
                Cell = EquivalentCode.Cell(question.Files, chosen, request),
            };
        }
        catch (SpilloverException error)
        {
            return answer with { Error = error.Message };
        }
    }

    /// <summary>
    /// Saves the last answer: a zip of all that `--out` writes, and beside it the files that are no CSV.
    /// </summary>
    public void Save(string folder)
    {
        if (report is null)
        {
            throw new SpilloverException("There are no results to save. Mend the error first.");
        }

        using var spelling = SettingNames.AsFlags();
        Directory.CreateDirectory(folder);
        using var zip = new ZipArchive(File.Create(Path.Combine(folder, "results.zip")), ZipArchiveMode.Create);
        foreach (var (name, write) in ResultsFolder.Files(report))
        {
            using var content = new MemoryStream();
            write(content);
            byte[] bytes = content.ToArray();
            using (var entry = zip.CreateEntry(name, CompressionLevel.Fastest).Open())
            {
                entry.Write(bytes);
            }

            if (Path.GetExtension(name) != ".csv")
            {
                File.WriteAllBytes(Path.Combine(folder, name), bytes);
            }
        }
    }

    private static MarketData PaperData(ReadOptions options) =>
        AnalysisInput.WithoutReading(Paper.PricesOrRecord, options);

    /// <summary>Reads every series if it can, so that ticking one on or off needs no new reading.</summary>
    private Inspection Read(IReadOnlyList<string> files, ReadOptions everySeries, ReadOptions chosenSeries)
    {
        var whole = Read(files, everySeries);
        return whole.Data is null ? Read(files, chosenSeries) : whole;
    }

    private Inspection Read(IReadOnlyList<string> files, ReadOptions options)
    {
        if (!readings.TryGetValue(options, out var inspection))
        {
            inspection = PriceFiles.Inspect(files, options);
            readings[options] = inspection;
        }

        return inspection;
    }
}
