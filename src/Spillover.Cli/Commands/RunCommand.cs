using System.CommandLine;

namespace Spillover.Cli;

internal static class RunCommand
{
    private const int UsualTimeLimit = 600;

    public static Command Create()
    {
        var paths = new Argument<string[]>("NOTEBOOK|FOLDER")
        {
            Description = ".dib or .ipynb files, or folders of them; by default the paper's notebooks.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var data = Flags.PaperData();
        var download = Flags.Switch(
            "--download",
            "Download the paper's prices first, into --data or the download folder."
        );
        var output = Flags.Text("--out", "FOLDER", "Where the pages go; out by default.");
        var timeout = Flags.Text("--timeout", "SECONDS", $"The time limit of each cell; {UsualTimeLimit} by default.");
        var stock = Flags.Switch(
            "--stock-kernel",
            "Use the stock .NET Interactive kernel for every notebook, not only for those with F# or NuGet references."
        );
        var command = new Command("run", "Execute notebooks, and write a page and an executed .ipynb for each.")
        {
            paths,
            data,
            download,
            output,
            timeout,
            stock,
        };
        command.SetAction(
            async (parsed, cancellation) =>
            {
                var limit = TimeSpan.FromSeconds(
                    parsed.Read(timeout, text => Require.InRange(FlagText.Whole(text), 1, 1_000_000, "The time limit"))
                        ?? UsualTimeLimit
                );
                string folder = FileErrors.Explained(parsed.GetValue(output) ?? "out", "write", () =>
                    Path.GetFullPath(parsed.GetValue(output) ?? "out")
                );
                var notebooks = NotebookFinder.Find(parsed.Words(paths), folder).Select(NotebookFile.Read).ToArray();
                foreach (
                    string copy in notebooks
                        .Select(notebook => notebook.ChangedJupyterCopy())
                        .OfType<string>()
                        .Except(notebooks.Select(notebook => notebook.Path))
                )
                {
                    Terminal.Say(
                        $"warning: {copy} differs from the .dib beside it, which is the one that runs. Name the .ipynb to run it instead."
                    );
                }

                var site = new Site(folder, notebooks);
                string? prices = parsed.GetValue(data);
                if (parsed.GetValue(download))
                {
                    await Yahoo.DownloadAsync(
                        options: new() { Folder = prices ??= DownloadFolder.Find(), Progress = Terminal.Say },
                        cancellation: cancellation
                    );
                }

                UsePrices(prices ?? Paper.RealFolder());
                try
                {
                    return await new NotebookRunner(limit, parsed.GetValue(stock)).RunAsync(
                        notebooks,
                        site,
                        cancellation
                    )
                        ? 0
                        : 1;
                }
                finally
                {
                    Terminal.Print(site.WriteIndex());
                }
            }
        );
        return command;
    }

    /// <summary>Checks the prices once, before any kernel starts, and points every kernel at them.</summary>
    private static void UsePrices(string? folder)
    {
        if (folder is null)
        {
            Terminal.Say(Paper.DataNotice());
            return;
        }

        Paper.Quotes(folder);
        Environment.SetEnvironmentVariable(Paper.FolderVariable, Path.GetFullPath(folder));
    }
}
