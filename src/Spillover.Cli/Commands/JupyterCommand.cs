using System.CommandLine;
using System.Text.Json.Nodes;

namespace Spillover.Cli;

internal static class JupyterCommand
{
    public static Command Create()
    {
        var command = new Command(
            "jupyter",
            "Ready Jupyter: the pinned kernel, a kernelspec, and .ipynb copies of the notebooks."
        );
        command.SetAction(
            async (_, cancellation) =>
            {
                var found = await ChildProcess.TryRunAsync("jupyter", ["--data-dir"], cancellation);
                if (found is not { ExitCode: 0, Output: var dataFolder })
                {
                    throw new SpilloverException(
                        "Jupyter was not found on the PATH. Install it with `pip install notebook`, or on Debian and Ubuntu `apt install jupyter-notebook`, then run this again."
                    );
                }

                string kernel = await StockKernel.LocateAsync(cancellation);
                Terminal.Say(
                    $"Kernelspec: {AtomicFile.WriteText(Path.Combine(dataFolder.Trim(), "kernels", NotebookFile.KernelName, "kernel.json"), Kernelspec(kernel))}"
                );
                string folder = NotebookFinder.Local() ?? "notebooks";
                if (NotebookFinder.Local() is null)
                {
                    WorkingCopy.Create(folder, student: false);
                }

                var copies = NotebookFinder
                    .Find([folder], skipped: null)
                    .Where(path => path.EndsWith(".dib", StringComparison.OrdinalIgnoreCase))
                    .ToLookup(path =>
                        WorkingCopy.WriteIfAbsent(
                            Path.ChangeExtension(path, ".ipynb"),
                            NotebookFile.Read(path).ToJupyter()
                        )
                    );
                Terminal.Say(
                    $"Wrote {Wording.Count(copies[true].Count(), ".ipynb file")} beside the .dib files"
                        + (
                            copies.Contains(false)
                                ? $", and kept {copies[false].Count()} that exist; delete one to renew it."
                                : "."
                        )
                );
                Terminal.Print($"jupyter notebook \"{Path.GetFullPath(folder)}\"");
            }
        );
        return command;
    }

    /// <summary>The project's kernelspec finds the kernel through a tool manifest. Full paths make it work from any folder.</summary>
    private static string Kernelspec(string kernel)
    {
        var spec = JsonNode.Parse(Embedded.Text(typeof(JupyterCommand).Assembly, "kernel.json"))!;
        spec["argv"] = new JsonArray([
            ChildProcess.Dotnet,
            kernel,
            .. spec["argv"]!.AsArray().Select(word => (string)word!).SkipWhile(word => word != "jupyter"),
        ]);
        return spec.ToJsonString(new() { WriteIndented = true });
    }
}
