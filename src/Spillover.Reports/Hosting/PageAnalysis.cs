using System.IO.Compression;

namespace Spillover.Reports;

/// <summary>`analyze` for a page, which asks again at each change, and so keeps what it has read and run.</summary>
internal sealed class PageAnalysis
{
    /// <summary>Enough for a baseline and a step back, and little for a browser's memory.</summary>
    private const int MostKept = 3;

    private readonly Dictionary<ReadOptions, Inspection> readings = [];
    private readonly List<(ReadOptions Options, Analysis Analysis)> recent = [];
    private IReport? report;

    /// <summary>The choices in a saved scenario, for the page's fields.</summary>
    public static Dictionary<string, string[]> ChoicesIn(string path)
    {
        var saved = ScenarioFile.Load(path);
        var choices = ScenarioFlags.Of(saved, otherStart: Paper.Baseline);
        var made = ScenarioFlags.Apply(new() { Name = saved.Name }, flag => choices.GetValueOrDefault(flag, []));

        // With given lags the criterion is idle.
        if (made with { LagCriterion = saved.LagCriterion } != saved)
        {
            throw new SpilloverException(
                $"{path} has a setting that no field of this page can hold, such as a seed or a shift of several rows. "
                    + "Give it to `spillover analyze --scenario`, or open it in a notebook."
            );
        }

        return choices;
    }

    /// <summary>Call it when the files have changed.</summary>
    public void Forget()
    {
        readings.Clear();
        recent.Clear();
    }

    /// <param name="question">The files and the choices.</param>
    /// <param name="showFirstLook">Gets an answer with the results so far, while the rest is computed.</param>
    public PageAnswer Ask(PageQuestion question, Action<PageAnswer>? showFirstLook = null)
    {
        using var spelling = SettingNames.AsFlags();
        report = null;
        var answer = new PageAnswer { ReadingFailed = true };
        try
        {
            var options = ReadFlags.All.Apply(new(), question.ValuesOf);
            var inspection = question.IsOfThePaper ? null : Read(question.Files, options, () => FirstChoice(question));
            answer = inspection is null ? OfThePaper(options) : OfReading(inspection);
            if (answer.ReadingFailed)
            {
                return answer;
            }

            var start = AnalysisInput.Start(question.Files, question.IsOfThePaper);
            answer = answer with { Start = ScenarioFlags.Of(start) };
            var variants = Variant.Of([start], question.ValuesOf);
            void Show(Analysis analysis)
            {
                foreach (string html in FirstLooks.Of(analysis))
                {
                    showFirstLook?.Invoke(answer with { ReportHtml = html });
                }
            }

            var found = Variant.Report(variants, request => Run(request, question), forReport: true, firstLook: Show);
            found.Command = EquivalentCode.Command(question);
            bool isWholeUnreadable = readings.GetValueOrDefault(options) is { Data: null };
            answer = answer with
            {
                ReportHtml = question.Baseline is null ? found.Content() : AgainstBaseline(found, start, question),
                CanBeBaseline = found is AnalysisReport,
                Command = found.Command,
                Cell = EquivalentCode.Cell(
                    question.Files,
                    isWholeUnreadable ? FirstChoice(question) : options,
                    variants
                ),
            };
            report = found;
            return answer;
        }
        catch (SpilloverException error)
        {
            return answer with { Error = error.Message };
        }
    }

    /// <summary>
    /// Saves the last answer: a zip of all that `--out` writes, and beside it its main files.
    /// </summary>
    public void Save(string folder)
    {
        using var spelling = SettingNames.AsFlags();
        foreach (var (name, content) in Zipped(ResultsFolder.Files(LastReport()), Path.Combine(folder, "results.zip")))
        {
            if (Path.GetExtension(name) != ".csv" && Path.GetFileName(name) == name)
            {
                File.WriteAllBytes(Path.Combine(folder, name), content);
            }
        }
    }

    /// <summary>Saves a zip of what `--manuscript` writes for the last answer, and returns any warnings.</summary>
    public string SaveManuscript(string folder)
    {
        using var spelling = SettingNames.AsFlags();
        var manuscript = ResultsFolder.ManuscriptOf(LastReport());
        Zipped(manuscript.Files, Path.Combine(folder, "manuscript.zip"));
        return string.Join(' ', manuscript.Warnings);
    }

    /// <summary>Writes a zip, and returns what it holds.</summary>
    private static List<(string Name, byte[] Content)> Zipped(
        IEnumerable<(string Name, Action<Stream> Write)> files,
        string path
    )
    {
        List<(string Name, byte[] Content)> contents = [];
        foreach (var (name, write) in files)
        {
            using var content = new MemoryStream();
            write(content);
            contents.Add((name, content.ToArray()));
        }

        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using var zip = new ZipArchive(File.Create(path), ZipArchiveMode.Create);
        foreach (var (name, content) in contents)
        {
            using var entry = zip.CreateEntry(name, CompressionLevel.Fastest).Open();
            entry.Write(content);
        }

        return contents;
    }

    private IReport LastReport() =>
        report ?? throw new SpilloverException("There are no results to save. Mend the error first.");

    /// <summary>The options that read only the series and the period of the first analysis.</summary>
    private static ReadOptions FirstChoice(PageQuestion question)
    {
        var first = Variant.Of([new()], question.ValuesOf)[0].Request;
        return ReadFlags.For(first.ReadOptions, first.Scenario);
    }

    private static PageAnswer OfThePaper(ReadOptions options)
    {
        MarketData data = AnalysisInput.WithoutReading(Paper.PricesOrRecord, options);
        return new() { ReadingHtml = Output(ResultHtml.Offline.Of(data)), Series = Paper.Baseline.Assets };
    }

    private static PageAnswer OfReading(Inspection inspection) =>
        new()
        {
            ReadingHtml = Output(ResultHtml.Offline.Of(inspection)),
            ReadingFailed = inspection.Data is null,
            Error = inspection.Error,
            Series = inspection.Data?.Close.Assets ?? [],
            Notes = [.. inspection.Data?.Notes.Where(note => !Wording.IsWarning(note)) ?? []],
        };

    private string AgainstBaseline(IReport found, Scenario start, PageQuestion question)
    {
        var request = new AnalysisRequest(start, flag => question.Baseline!.GetValueOrDefault(flag, []));
        var baseline = VariantResult.Of("Baseline", () => new(Run(request, question)));
        if (found is not AnalysisReport current)
        {
            return new ComparisonReport([baseline, .. ((ComparisonReport)found).Results]).Content();
        }

        if (baseline.Report?.Analysis == current.Analysis)
        {
            return current.Content();
        }

        var comparison = new ComparisonReport([baseline, new("What if", current)]);
        return new ComparisonHtml(comparison, ResultHtml.Offline).AgainstBaseline() + current.Content();
    }

    private Analysis Run(AnalysisRequest request, PageQuestion question)
    {
        var scenario = request.Scenario;
        int position = recent.FindIndex(kept =>
            kept.Options == request.ReadOptions && kept.Analysis.Scenario == scenario
        );
        var analysis = position >= 0 ? recent[position].Analysis : scenario.Run(DataFor(request, question));
        recent.RemoveAll(kept => kept.Analysis == analysis);
        recent.Add((request.ReadOptions, analysis));
        recent.RemoveRange(0, Math.Max(0, recent.Count - MostKept));
        return analysis;
    }

    private MarketData DataFor(AnalysisRequest request, PageQuestion question)
    {
        if (question.IsOfThePaper)
        {
            return Paper.PricesOrRecord();
        }

        var inspection = Read(question.Files, request.ReadOptions, () =>
            ReadFlags.For(request.ReadOptions, request.Scenario)
        );
        return inspection.Data ?? throw new SpilloverException(inspection.Error!);
    }

    /// <summary>Reads every series and date if it can, so that ticking one on or off needs no new reading.</summary>
    private Inspection Read(IReadOnlyList<string> files, ReadOptions everySeries, Func<ReadOptions> chosenSeries)
    {
        var whole = Read(files, everySeries);
        return whole.Data is null ? Read(files, chosenSeries()) : whole;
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
