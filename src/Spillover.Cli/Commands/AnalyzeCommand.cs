using System.CommandLine;

namespace Spillover.Cli;

internal static class AnalyzeCommand
{
    private static readonly Argument<string[]> Paths = new("FILE|FOLDER")
    {
        Description = "CSV, TSV or Excel files, or folders of them; or a record.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private static readonly Option<bool> Json = Flags.Switch("--json", "Print one JSON object, at full precision.");
    private static readonly Option<string> Out = Flags.Text(
        "--out",
        "FOLDER",
        "Write an HTML report, CSV files, an Excel workbook and the scenario here."
    );
    private static readonly Option<string> Saved = Flags.Text("--scenario", "FILE", "Start from a saved scenario.");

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
            Json,
            Saved,
            Record,
            Flags.Of(AnalysisInput.PaperFlag),
            PaperData.Folder,
            PaperData.Simulated,
        };
        foreach (var option in AnalysisRequest.Flags.Select(Flags.Of))
        {
            command.Options.Add(option);
        }

        command.SetAction((parsed, cancellation) => Task.Run(() => Run(parsed, cancellation), cancellation));
        return command;
    }

    private static void Run(ParseResult parsed, CancellationToken cancellation)
    {
        using var spelling = SettingNames.AsFlags();
        var control = new RunControl { Cancellation = cancellation, Progress = Terminal.Progress };
        RunControl.HostDefault = () => control;
        string[] paths = parsed.Words(Paths);
        bool isPaper = IsOfThePaper(parsed, paths);
        string? recordPath = parsed.GetValue(Record);
        string? saved = parsed.GetValue(Saved);
        string? folder = parsed.GetValue(Out);
        if (folder is not null && BatchJournal.Recover(folder))
        {
            Terminal.Say($"warning: An earlier export to '{folder}' was cut short. What it left has been put right.");
        }

        var start = saved is null ? AnalysisInput.Start(paths, isPaper) : ScenarioFile.Load(saved);
        var request = UsageException.Guard(() => new AnalysisRequest(start, parsed.ValuesOf));
        var scenario = request.Scenario;
        if (folder is not null)
        {
            RequireNotAmong(paths, folder);
        }

        var data = isPaper
            ? AnalysisInput.WithoutReading(Paper.PricesOrRecord, request.ReadOptions)
            : PriceFiles.Read(paths, ReadFlags.For(request.ReadOptions, scenario));
        var analysis = scenario.Run(data);
        Terminal.Say($"{analysis.Loaded}\n");
        var report = request.Report(analysis, forReport: folder is not null);
        foreach (string warning in report.Warnings)
        {
            Terminal.Say($"warning: {warning}");
        }

        if (recordPath is not null)
        {
            Terminal.Say($"Record: {analysis.SaveRecord(recordPath)}");
        }

        if (folder is not null)
        {
            Write(report, folder, saved);
        }

        if (parsed.GetValue(Json))
        {
            using var output = Console.OpenStandardOutput();
            report.WriteJson(output);
        }
        else
        {
            Terminal.Print(report.ToString());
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

    private static void Write(AnalysisReport report, string folder, string? scenarioRead)
    {
        var batch = new FileBatch();
        foreach (var (name, write) in ResultsFolder.Files(report))
        {
            string path = Path.Combine(folder, name);

            // The scenario that the run started from stays as the user saved it.
            bool isScenarioRead =
                name == ResultsFolder.ScenarioName
                && scenarioRead is not null
                && AtomicFile.RealPath(scenarioRead) == AtomicFile.RealPath(path);
            if (!isScenarioRead)
            {
                batch.Add(path, write);
            }
        }

        string page = Path.GetFullPath(Path.Combine(folder, ResultsFolder.ReportName));
        bool heldResults = File.Exists(page);
        ResultsFolder.RequireNoOwnFileAmong(batch.Paths, folder);
        var written = batch.Write();
        if (heldResults)
        {
            WarnOfLeftovers(folder, written);
        }

        Terminal.Say($"Report: {page}");
    }

    private static void WarnOfLeftovers(string folder, IEnumerable<string> written)
    {
        string[] present = Directory.GetFiles(Path.GetFullPath(folder), "*.csv");
        var others = present.Except(written).Where(file => !AtomicFile.IsInput(file));
        string[] names = [.. others.Select(file => Path.GetFileName(file)).Order(StringComparer.Ordinal)];
        if (names.Length > 0)
        {
            Terminal.Say(
                $"warning: These files in '{folder}' are not from this run, and were left as they are: "
                    + $"{Wording.List(names, 30)}."
            );
        }
    }
}
