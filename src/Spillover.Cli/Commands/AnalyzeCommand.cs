using System.CommandLine;

namespace Spillover.Cli;

internal static class AnalyzeCommand
{
    private static readonly Argument<string[]> Paths = new("FILE|FOLDER")
    {
        Description = "CSV, TSV or Excel files, or folders of them.",
        Arity = ArgumentArity.OneOrMore,
    };
    private static readonly Option<bool> Json = Flags.Switch("--json", "Print one JSON object, at full precision.");
    private static readonly Option<string> Out = Flags.Text(
            "--out",
            "FOLDER",
            "Write an HTML report, CSV files, an Excel workbook and the scenario here."
        ),
        Saved = Flags.Text("--scenario", "FILE", "Start from a saved scenario."),
        Reach = Flags.Text(
            "--reach",
            FlagText.Choices<ReachMethod>(),
            $"Add the true reach of cascades, which VC approximates; exact takes up to {IndependentCascade.MostExactNodes} series."
        ),
        Diffusion = Flags.Text(
            "--diffusion",
            "STEPS",
            "Add diffusion centrality on the net network, over this many steps."
        ),
        PastStates = Flags.Text(
            "--states-from-past",
            "DATES",
            "Add diffusion states judged by earlier dates only, once there are this many."
        ),
        Draws = Flags.Text("--bootstrap", "DRAWS", "Add bootstrap intervals."),
        Block = Flags.Text("--block", "ROWS", "Draw the bootstrap's residuals in moving blocks of this length."),
        Seed = Flags.Text("--seed", "S", "The seed of the bootstrap and of simulated cascades; 1 by default."),
        Dates = Flags.Text(
            "--date-order",
            FlagText.Choices<DateOrder>(),
            "The order of numeric dates, where a file leaves it open."
        ),
        Decimal = Flags.Text(
            "--decimal",
            FlagText.Choices<DecimalMark>(),
            "The decimal mark, where a file leaves it open."
        ),
        Encoding = Flags.Text("--encoding", "NAME", "The code page of a file that is not Unicode."),
        Sheet = Flags.Text("--sheet", "NAME", "The sheet of a workbook.");

    public static Command Create()
    {
        var command = new Command("analyze", "Connectedness and asset roles for your own price files.")
        {
            Paths,
            Out,
            Json,
            Saved,
        };
        foreach (
            var option in ScenarioFlags
                .All.Select(ToOption)
                .Concat([Reach, Diffusion, PastStates, Draws, Block, Seed, Dates, Decimal, Encoding, Sheet])
        )
        {
            command.Options.Add(option);
        }

        command.SetAction(
            (parsed, cancellation) =>
                Task.Run(
                    () => Run(parsed, new() { Cancellation = cancellation, Progress = Terminal.Progress }),
                    cancellation
                )
        );
        return command;
    }

    private static Option ToOption(ScenarioFlag flag) =>
        flag.Value is null ? Flags.Switch(flag.Name, flag.Help)
        : flag.Repeats ? new Option<string[]>(flag.Name) { HelpName = flag.Value, Description = flag.Help }
        : Flags.Text(flag.Name, flag.Value, flag.Help);

    private static void Run(ParseResult parsed, RunControl control)
    {
        RunControl.HostDefault = () => control;
        string[] paths = parsed.Words(Paths);
        var start = parsed.GetValue(Saved) is string saved ? ScenarioFile.Load(saved) : new();
        var scenario = UsageException.Guard(() =>
            ScenarioFlags.Apply(start, flag =>
                parsed.GetResult(flag) is System.CommandLine.Parsing.OptionResult { Implicit: false } given
                    ? given.Tokens.Select(token => token.Value).DefaultIfEmpty("")
                    : []
            )
        );
        var extras = ReadExtras(parsed, scenario);
        var options = new ReadOptions
        {
            DateOrder = parsed.Read(Dates, FlagText.Choice<DateOrder>),
            DecimalMark = parsed.Read(Decimal, FlagText.Choice<DecimalMark>),
            Encoding = parsed.GetValue(Encoding),
            Sheet = parsed.GetValue(Sheet),
            Columns =
                scenario.Assets.Count > 0
                    ? [.. scenario.Assets, .. scenario.Without, .. scenario.Invert, .. scenario.Earlier]
                    : [],
        };
        string? folder = parsed.GetValue(Out);
        if (
            folder is not null
            && paths.Any(path =>
                Directory.Exists(path)
                && Directory.Exists(folder)
                && AtomicFile.RealPath(path) == AtomicFile.RealPath(folder)
            )
        )
        {
            throw new SpilloverException(
                $"--out names the input folder '{folder}', where the next run would read the results as prices. Choose another folder."
            );
        }

        var analysis = scenario.Run(PriceFiles.Read(paths, options));
        Terminal.Say($"{analysis.Loaded}\n");

        // The usual window gives way to short or wide data, with a warning; one that was asked for does not.
        var findings = new Findings(
            analysis,
            analysis.HasRolling || parsed.GetValue<string>("--window") is not null ? analysis.Rolling : null,
            extras
        );
        findings.Warnings.ToList().ForEach(warning => Terminal.Say($"warning: {warning}"));
        if (folder is not null)
        {
            Terminal.Say($"Report: {FindingsFiles.Write(findings, folder, parsed.GetValue(Saved))}");
        }

        if (parsed.GetValue(Json))
        {
            using var output = Console.OpenStandardOutput();
            FindingsJson.Write(findings, output);
        }
        else
        {
            Terminal.Print(findings);
        }
    }

    private static Extras ReadExtras(ParseResult parsed, Scenario scenario)
    {
        int? draws = parsed.Read(Draws, FlagText.Whole),
            block = parsed.Read(Block, FlagText.Whole),
            history = parsed.Read(PastStates, FlagText.Whole);
        int seed = parsed.Read(Seed, FlagText.Whole) ?? 1;
        if ((block is not null && draws is null) || (history is not null && scenario.Window is null))
        {
            throw new UsageException(
                block is not null && draws is null
                    ? "--block needs --bootstrap."
                    : "--states-from-past needs rolling results."
            );
        }

        var bootstrap = draws is int count
            ? UsageException.Guard(() =>
                new BootstrapOptions
                {
                    Draws = count,
                    Seed = seed,
                    BlockLength = block ?? 1,
                }
            )
            : null;
        return new(
            parsed.Read(Reach, FlagText.Choice<ReachMethod>),
            seed,
            bootstrap,
            parsed.Read(Diffusion, text =>
                Require.InRange(FlagText.Whole(text), 1, Require.MaxHorizon, "The number of steps")
            ),
            history
        );
    }
}
