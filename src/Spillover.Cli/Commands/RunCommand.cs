using System.CommandLine;

namespace Spillover.Cli;

internal static class RunCommand
{
    public static Command Create()
    {
        var paths = new Argument<string[]>("NOTEBOOK|FOLDER")
        {
            Description = ".dib or .ipynb files, or folders of them; by default the paper's notebooks.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var download = Flags.Switch(
            "--download",
            "Download the paper's prices first, into --data or the download folder."
        );
        var output = Flags.Text("--out", "FOLDER", $"Where the pages go; {SiteRun.UsualFolder} by default.");
        var live = Flags.Switch(
            "--live",
            "Make pages that can be edited and run in a browser, from any static web host or `spillover serve`."
        );
        var student = Flags.Switch("--student", "Leave the lessons' solutions out.");
        var timeout = Flags.Text(
            "--timeout",
            "SECONDS",
            $"The time limit of each cell; {SiteRun.UsualSecondsPerCell} by default."
        );
        var keepGoing = Flags.Switch("--keep-going", "Run the cells below a failing one too.");
        var stock = Flags.Switch(
            "--stock-kernel",
            "Use the stock .NET Interactive kernel for every notebook, not only for those with F# or NuGet references."
        );
        var command = new Command("run", "Execute notebooks, and write a page and an executed .ipynb for each.")
        {
            paths,
            PaperData.Folder,
            PaperData.Simulated,
            download,
            output,
            live,
            student,
            timeout,
            keepGoing,
            stock,
        };
        command.SetAction(
            async (parsed, cancellation) =>
            {
                if (parsed.GetValue(download) && parsed.GetValue(PaperData.Simulated))
                {
                    throw new UsageException("--download and --simulated contradict each other. Give one of them.");
                }

                PaperData.Apply(parsed);
                var run = new SiteRun(parsed.Words(paths), FullPath(parsed.GetValue(output) ?? SiteRun.UsualFolder))
                {
                    Prices = parsed.GetValue(PaperData.Folder),
                    Downloads = parsed.GetValue(download),
                    IsLive = parsed.GetValue(live),
                    IsForStudents = parsed.GetValue(student),
                    KeepsGoing = parsed.GetValue(keepGoing),
                    AlwaysStockKernel = parsed.GetValue(stock),
                    SecondsPerCell = parsed.Read(timeout, Seconds) ?? SiteRun.UsualSecondsPerCell,
                };
                bool succeeded = await run.RunAsync(cancellation);
                if (run.IsLive)
                {
                    Terminal.Say($"Put the folder on a web host, or try it with `spillover serve \"{run.Folder}\"`.");
                }

                return succeeded ? 0 : 1;
            }
        );
        return command;
    }

    private static int Seconds(string text) => Require.InRange(FlagText.Whole(text), 1, 1_000_000, "The time limit");

    private static string FullPath(string folder) =>
        FileErrors.Explained(folder, "write", () => Path.GetFullPath(folder));
}
