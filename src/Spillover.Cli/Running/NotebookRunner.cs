using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Spillover.Cli;

/// <summary>
/// Runs notebooks one after another, each in a fresh kernel and in its own folder. A failing cell ends its notebook
/// only.
/// </summary>
internal sealed partial class NotebookRunner(TimeSpan cellLimit, bool alwaysStock)
{
    /// <summary>Set once a cell is stuck in this process, which can then host no other kernel.</summary>
    private bool hostIsStuck;

    public async Task<bool> RunAsync(IReadOnlyList<NotebookFile> notebooks, Site site, CancellationToken cancellation)
    {
        List<string> failed = [];
        foreach (var (index, notebook) in notebooks.Index())
        {
            var clock = Stopwatch.StartNew();
            string stage = $"[{index + 1}/{notebooks.Count}] {notebook.Name}";
            string? failure = await RunAsync(notebook, stage, cancellation);
            site.WritePage(notebook, failed: failure is not null);
            if (failure is null)
            {
                string cells = Wording.Count(notebook.Cells.Count(cell => !cell.IsProse), "cell");
                Terminal.Say($"{stage}: {cells} in {clock.Elapsed.TotalSeconds:F1} s");
            }
            else
            {
                Terminal.Say($"{stage}: failed\nerror: {notebook.Path}, {failure}");
                failed.Add(notebook.Name);
            }

            // The compiler holds its references in native memory, which the collector does not feel.
            GC.Collect();
        }

        if (failed.Count > 0 && notebooks.Count > 1)
        {
            Terminal.Say(
                $"{failed.Count} of {notebooks.Count} notebooks failed: {Wording.List(failed)}. "
                    + "The errors are above, and on their pages."
            );
        }

        return failed.Count == 0;
    }

    /// <summary>
    /// A notebook that was downloaded from a live page has no setup.dib near it, and gets the tool's.
    /// </summary>
    private static Cell WithSetupInReach(Cell cell, string folder)
    {
        string Reachable(Match import)
        {
            bool exists = File.Exists(Path.Combine(folder, import.Groups["path"].Value));
            return exists ? import.Value : $"#!import \"{Path.Combine(NotebookFinder.Bundled, NotebookFinder.Setup)}\"";
        }

        return cell with
        {
            Source = SetupImport().Replace(cell.Source, Reachable),
        };
    }

    private async Task<string?> RunAsync(NotebookFile notebook, string stage, CancellationToken cancellation)
    {
        CellOutputs current = new();
        void Display(string eventType, IReadOnlyDictionary<string, string> data, string? id)
        {
            current.Take(eventType, data, id);
            if (eventType == "DisplayedValueUpdated" && id is not null)
            {
                foreach (var cell in notebook.Cells)
                {
                    cell.Outputs?.Update(id, data);
                }
            }
        }

        INotebookKernel? kernel = null;
        try
        {
            foreach (var (index, cell) in notebook.Cells.Index().Where(item => !item.Item.IsProse))
            {
                Terminal.Progress(stage, (double)index / notebook.Cells.Count);
                current = new();
                cell.Outputs = current;
                string? error;
                try
                {
                    kernel ??= await StartKernelAsync(notebook, Display, cancellation);
                    error = await RunAsync(kernel, WithSetupInReach(cell, notebook.Folder), cancellation);
                }
                catch (SpilloverException missingKernel)
                {
                    error = missingKernel.Message;
                }

                if (error is not null)
                {
                    current.Add(CellOutput.OfText("error", error));
                    return $"cell {index + 1} ({cell.Source.Split('\n')[0].Trim()}):\n{error}";
                }
            }

            return null;
        }
        finally
        {
            kernel?.Dispose();
        }
    }

    private async Task<INotebookKernel> StartKernelAsync(
        NotebookFile notebook,
        DisplayHandler display,
        CancellationToken cancellation
    )
    {
        if (alwaysStock || hostIsStuck || notebook.NeedsStockKernel)
        {
            return new StockKernel(await StockKernelPackage.LocateAsync(cancellation), notebook.Folder, display);
        }

        return new HostedKernel(notebook.Folder, display);
    }

    private async Task<string?> RunAsync(INotebookKernel kernel, Cell cell, CancellationToken cancellation)
    {
        try
        {
            string? error = await kernel.RunAsync(cell).WaitAsync(cellLimit, cancellation);
            return error is null ? null : ChildProcess.WithoutStackTrace(error);
        }
        catch (TimeoutException)
        {
            hostIsStuck |= kernel is HostedKernel;
            return $"The cell was still running after {cellLimit.TotalSeconds} s. "
                + "Shorten its work, or raise the time limit with --timeout.";
        }
    }

    [GeneratedRegex(@"^#!import +(?<path>(\.\./)*setup\.dib)", RegexOptions.Multiline)]
    private static partial Regex SetupImport();
}
