using System.CommandLine;

namespace Spillover.Cli;

internal static class AnalyzeCommand
{
    private static readonly Argument<string[]> Paths = new("FILE|FOLDER")
    {
        Description = "CSV, TSV, Excel, R or Stata files, or folders of them; or a record.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private static readonly Option<bool> Json = Flags.Switch("--json", "Print one JSON object, at full precision.");
    private static readonly Option<string> Out = Flags.Text(
        "--out",
        "FOLDER",
        "Write an HTML report, CSV files, an Excel workbook and the scenario here."
    );
    private static readonly Option<bool> WithManuscript = Flags.Switch(
        "--manuscript",
        "Also write figures, LaTeX and Word tables, methods and references. It needs --out."
    );
    private static readonly Option Saved = Flags.Of(ComparisonFlags.Scenario);

    private static readonly Option<string> Record = Flags.Text(
        "--record",
        "NAME.record",
        "Write a record, from which others can rerun this analysis without the prices."
    );

    public static Command Create()
    {
        var command = new Command("analyze", "Connectedness and asset roles for your own price files.")
        {
            Paths,
            Out,
            WithManuscript,
            Json,
            Saved,
            Record,
            Flags.Of(AnalysisInput.PaperFlag),
            PaperData.Folder,
            PaperData.Simulated,
        };
        foreach (var option in Variant.Flags.Select(Flags.Of))
        {
            command.Options.Add(option);
        }

        command.SetAction((parsed, cancellation) => Task.Run(() => Run(parsed, cancellation), cancellation));
        return command;
    }

    private static void Run(ParseResult parsed, CancellationToken cancellation)
    {
        using var spelling = SettingNames.AsFlags();
        Terminal.Watch(cancellation);
        string[] paths = parsed.Words(Paths);
        bool isPaper = IsOfThePaper(parsed, paths);
        string? recordPath = parsed.GetValue(Record);
        string[] saved = [.. parsed.ValuesOf(Saved.Name)];
        string? folder = parsed.GetValue(Out);
        if (folder is null && parsed.GetValue(WithManuscript))
        {
            throw new UsageException("--manuscript needs a folder to write to. Give --out FOLDER.");
        }

        if (folder is not null && BatchJournal.Recover(folder))
        {
            Terminal.Say($"warning: An earlier export to '{folder}' was cut short. What it left has been put right.");
        }

        var starts = saved.Length == 0 ? [AnalysisInput.Start(paths, isPaper)] : Variant.Load(saved);
        var variants = UsageException.Guard(() => Variant.Of(starts, parsed.ValuesOf));
        if (recordPath is not null && variants[0].IsCompared)
        {
            throw new UsageException(
                "--record saves one analysis, and these flags ask for several. Record each alone."
            );
        }

        if (folder is not null)
        {
            RequireNotAmong(paths, folder);
        }

        var run = Runner(paths, isPaper, isComparison: variants[0].IsCompared);
        var report = Variant.Report(variants, run, forReport: folder is not null);
        report.Command = EquivalentCode.Command(parsed.Tokens.Select(token => token.Value));
        foreach (string warning in report.Warnings)
        {
            Terminal.Say($"warning: {warning}");
        }

        if (recordPath is not null && report is AnalysisReport { Analysis: var analysis })
        {
            Terminal.Say($"Record: {analysis.SaveRecord(recordPath)}");
        }

        if (folder is not null)
        {
            Write(report, folder, saved, parsed.GetValue(WithManuscript));
        }

        if (parsed.GetValue(Json))
        {
            using var output = Console.OpenStandardOutput();
            report.ToJson().WriteTo(output);
        }
        else
        {
            Terminal.Print(report);
        }
    }

    /// <summary>True for --paper, whose choice of data it puts in force. Refuses both or neither of files and that.</summary>
    private static bool IsOfThePaper(ParseResult parsed, string[] paths)
    {
        bool isPaper = parsed.ValuesOf(AnalysisInput.PaperFlag.Name).Any();
        if (isPaper == (paths.Length > 0))
        {
            throw new UsageException("Give either your files, or --paper for the paper's data.");
        }

        if (!isPaper && PaperData.IsGiven(parsed))
        {
            throw new UsageException("--data and --simulated choose the paper's data, so they need --paper.");
        }

        PaperData.Apply(parsed);
        return isPaper;
    }

    /// <summary>Reads the files once for each choice of series, and says what the first analysis loaded.</summary>
    private static Func<AnalysisRequest, Analysis> Runner(string[] paths, bool isPaper, bool isComparison)
    {
        Dictionary<ReadOptions, MarketData> readings = [];
        bool hasReported = false;
        return request =>
        {
            var options = ReadFlags.For(request.ReadOptions, request.Scenario);
            if (!readings.TryGetValue(options, out var data))
            {
                data = isPaper
                    ? AnalysisInput.WithoutReading(Paper.PricesOrRecord, request.ReadOptions)
                    : PriceFiles.Read(paths, options);
                readings[options] = data;
            }

            var analysis = request.Scenario.Run(data);
            if (!hasReported)
            {
                Terminal.Say(isComparison ? $"{request.Scenario.Name}: {analysis.Loaded}\n" : $"{analysis.Loaded}\n");
                hasReported = true;
            }

            return analysis;
        };
    }

    private static void RequireNotAmong(string[] inputs, string folder)
    {
        var inputFolders = inputs.Where(Directory.Exists).Select(AtomicFile.RealPath);
        if (Directory.Exists(folder) && inputFolders.Contains(AtomicFile.RealPath(folder)))
        {
            throw new SpilloverException(
                $"--out names the input folder '{folder}', where the next run would read the results as prices. "
                    + "Choose another folder."
            );
        }
    }

    private static void Write(IReport report, string folder, string[] scenariosRead, bool withManuscript)
    {
        var batch = new FileBatch();
        string manuscriptFolder = Path.Combine(folder, ResultsFolder.ManuscriptFolder);
        var manuscript = withManuscript ? ResultsFolder.ManuscriptOf(report) : null;
        manuscript?.AddTo(batch, manuscriptFolder);
        foreach (var (name, write) in ResultsFolder.Files(report))
        {
            string path = Path.Combine(folder, name);

            // The scenario that the run started from stays as the user saved it.
            bool isScenarioRead =
                Path.GetFileName(name) == ResultsFolder.ScenarioName
                && scenariosRead.Select(AtomicFile.RealPath).Contains(AtomicFile.RealPath(path));
            if (!isScenarioRead)
            {
                batch.Add(path, write);
            }
        }

        string page = Path.GetFullPath(Path.Combine(folder, ResultsFolder.ReportName));
        bool heldResults = File.Exists(page);
        ResultsFolder.RequireNoOwnFileAmong(batch.Paths, folder);
        var written = batch.Write();
        foreach (string warning in manuscript?.Warnings ?? [])
        {
            Terminal.Say($"warning: {warning}");
        }

        if (heldResults)
        {
            WarnOfLeftovers(folder, written);
        }

        Terminal.Say($"Report: {page}");
        if (manuscript is not null)
        {
            Terminal.Say($"Manuscript: {Path.GetFullPath(Path.Combine(manuscriptFolder, Manuscript.MainName))}");
        }
    }

    private static void WarnOfLeftovers(string folder, IEnumerable<string> written)
    {
        string[] present = Directory.GetFiles(Path.GetFullPath(folder), "*.csv");
        string manuscript = Path.GetFullPath(Path.Combine(folder, ResultsFolder.ManuscriptFolder));
        string[] figuresAndTables = Directory.Exists(manuscript)
            ? [.. Directory.GetFiles(manuscript, "figure-*"), .. Directory.GetFiles(manuscript, "table-*")]
            : [];
        var ofVariants = Directory
            .GetDirectories(Path.GetFullPath(folder), "?*-*")
            .Select(variant => Path.Combine(variant, ResultsFolder.ScenarioName))
            .Where(File.Exists);
        string[] candidates = [.. present, .. figuresAndTables, .. ofVariants];
        var others = candidates.Except(written).Where(file => !AtomicFile.IsInput(file));
        string[] names = [.. others.Select(file => Path.GetRelativePath(folder, file)).Order(StringComparer.Ordinal)];
        if (names.Length > 0)
        {
            Terminal.Say(
                $"warning: These files in '{folder}' are not from this run, and were left as they are: "
                    + $"{Wording.List(names, 30)}."
            );
        }
    }
}
