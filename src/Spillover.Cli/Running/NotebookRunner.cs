using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Spillover.Cli;

/// <summary>Runs notebooks one after another, each in a fresh kernel and in its own folder. A failing cell ends its notebook only.</summary>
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
            Terminal.Say(
                failure is null
                    ? $"{stage}: {Wording.Count(notebook.Cells.Count(cell => !cell.IsProse), "cell")} in {clock.Elapsed.TotalSeconds:F1} s"
                    : $"{stage}: failed\nerror: {notebook.Path}, {failure}"
            );
            if (failure is not null)
            {
                failed.Add(notebook.Name);
            }

            // The compiler holds its references in native memory, which the collector does not feel.
            GC.Collect();
        }

        if (failed.Count > 0 && notebooks.Count > 1)
        {
            Terminal.Say(
                $"{failed.Count} of {notebooks.Count} notebooks failed: {Wording.List(failed)}. The errors are above, and on their pages."
            );
        }

        return failed.Count == 0;
    }

    private async Task<string?> RunAsync(NotebookFile notebook, string stage, CancellationToken cancellation)
    {
        CellOutputs current = new();
        void Display(string eventType, IReadOnlyDictionary<string, string> data, string? id)
        {
            current.Take(eventType, data, id);
            foreach (var cell in eventType == "DisplayedValueUpdated" && id is not null ? notebook.Cells : [])
            {
                cell.Outputs?.Update(id!, data);
            }
        }

        using INotebookKernel kernel =
            alwaysStock || hostIsStuck || notebook.NeedsStockKernel
                ? new StockKernel(await StockKernel.LocateAsync(cancellation), notebook.Folder, Display)
                : new HostedKernel(notebook.Folder, Display);
        foreach (var (index, cell) in notebook.Cells.Index().Where(item => !item.Item.IsProse))
        {
            Terminal.Progress(stage, (double)index / notebook.Cells.Count);
            cell.Outputs = current = new();
            if (await RunAsync(kernel, cell, cancellation) is string error)
            {
                current.Add(CellOutput.OfText("error", error));
                return $"cell {index + 1} ({cell.Source.Split('\n')[0].Trim()}):\n{error}";
            }
        }

        return null;
    }

    private async Task<string?> RunAsync(INotebookKernel kernel, Cell cell, CancellationToken cancellation)
    {
        try
        {
            string? error = await kernel.RunAsync(cell).WaitAsync(cellLimit, cancellation);
            return error is null
                ? null
                : StackFrame().Replace(error, "").Trim()
                    + (
                        cell.Source.Contains("setup.dib", StringComparison.Ordinal)
                        && error.Contains("setup.dib", StringComparison.Ordinal)
                            ? "\nThe path to setup.dib starts at the notebook's folder. `spillover new FOLDER` makes a folder that has it."
                            : ""
                    );
        }
        catch (TimeoutException)
        {
            hostIsStuck |= kernel is HostedKernel;
            return $"The cell was still running after {cellLimit.TotalSeconds} s. Shorten its work, or raise the time limit with --timeout.";
        }
    }

    [GeneratedRegex(@"\r?\n\s*(at |--- End of ).*")]
    private static partial Regex StackFrame();
}
