using System.CommandLine;

namespace Spillover.Cli;

internal static class JupyterCommand
{
    /// <summary>Jupyter's subcommands that open notebooks in a browser, the most current first.</summary>
    private static readonly string[] FrontEnds = ["lab", "notebook", "nbclassic"];

    public static Command Create()
    {
        var command = new Command(
            "jupyter",
            "Ready Jupyter: the pinned kernel, a kernelspec, and .ipynb copies of the notebooks."
        );
        command.SetAction((_, cancellation) => RunAsync(cancellation));
        return command;
    }

    /// <summary>The front end among the subcommands that `jupyter --help` lists; null if there is none.</summary>
    public static string? FrontEndIn(string help)
    {
        string subcommands = help.Split("subcommands:")[^1];
        return FrontEnds.Intersect(subcommands.Split([' ', '\r', '\n'])).FirstOrDefault();
    }

    private static async Task RunAsync(CancellationToken cancellation)
    {
        string dataFolder = await AskJupyterAsync("--data-dir", cancellation);
        string kernel = await StockKernelPackage.LocateAsync(cancellation);
        Terminal.Say($"Kernelspec: {Kernelspec.Install(dataFolder, kernel)}");

        string? folder = NotebookFinder.Local();
        if (folder is null)
        {
            folder = "notebooks";
            WorkingCopy.Create(folder, student: false);
        }

        WriteCopies(folder);

        string? frontEnd = FrontEndIn(await AskJupyterAsync("--help", cancellation));
        if (frontEnd is null)
        {
            Terminal.Say("warning: This Jupyter has no front end. Install one with `pip install jupyterlab` first.");
        }

        Terminal.Print($"jupyter {frontEnd ?? FrontEnds[0]} \"{Path.GetFullPath(folder)}\"");
    }

    private static async Task<string> AskJupyterAsync(string option, CancellationToken cancellation)
    {
        var answer = await ChildProcess.TryRunAsync("jupyter", [option], cancellation);
        if (answer is not { ExitCode: 0, Output: var output })
        {
            throw new SpilloverException(
                "Jupyter was not found on the PATH. Install it with `pip install notebook`, "
                    + "or on Debian and Ubuntu `apt install jupyter-notebook`, then run this again."
            );
        }

        return output.Trim();
    }

    private static void WriteCopies(string folder)
    {
        var notebooks = NotebookFinder.Find([folder], skipped: null);
        string[] sources = [.. notebooks.Where(path => path.EndsWith(".dib", StringComparison.OrdinalIgnoreCase))];
        int written = 0;
        foreach (string source in sources)
        {
            string copy = Path.ChangeExtension(source, ".ipynb");
            written += WorkingCopy.WriteIfAbsent(copy, NotebookFile.Read(source).ToJupyter()) ? 1 : 0;
        }

        int kept = sources.Length - written;
        string ending = kept > 0 ? $", and kept {kept} that exist; delete one to renew it." : ".";
        Terminal.Say($"Wrote {Wording.Count(written, ".ipynb file")} beside the .dib files{ending}");
    }
}
