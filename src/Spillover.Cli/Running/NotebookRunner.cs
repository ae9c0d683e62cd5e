using System.Diagnostics;

namespace Spillover.Cli;

/// <summary>
/// Runs notebooks one after another, each in a fresh kernel and in its own folder. A failing cell ends its notebook
/// only.
/// </summary>
internal sealed class NotebookRunner(TimeSpan cellLimit)
{
    public bool AlwaysStockKernel { get; init; }

    /// <summary>Whether the cells below a failing one still run.</summary>
    public bool KeepsGoing { get; init; }

    /// <summary>Returns true if no cell failed.</summary>
    /// <param name="notebooks">The notebooks, whose cells get their outputs.</param>
    /// <param name="finished">Takes each notebook when it has run, and whether a cell of it failed.</param>
    /// <param name="cancellation">Stops the run.</param>
    public async Task<bool> RunAsync(
        IReadOnlyList<NotebookFile> notebooks,
        Action<NotebookFile, bool> finished,
        CancellationToken cancellation
    )
    {
        List<string> failed = [];
        foreach (var (index, notebook) in notebooks.Index())
        {
            var clock = Stopwatch.StartNew();
            string stage = $"[{index + 1}/{notebooks.Count}] {notebook.Name}";
            var failures = await RunAsync(notebook, stage, cancellation);
            finished(notebook, failures.Count > 0);
            if (failures.Count == 0)
            {
                string cells = Wording.Count(notebook.Cells.Count(cell => !cell.IsProse), "cell");
                Terminal.Say($"{stage}: {cells} in {clock.Elapsed.TotalSeconds:F1} s");
            }
            else
            {
                Terminal.Say($"{stage}: failed");
                failures.ForEach(failure => Terminal.Say($"error: {notebook.Path}, {failure}"));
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

    private async Task<List<string>> RunAsync(NotebookFile notebook, string stage, CancellationToken cancellation)
    {
        using var session = new KernelSession(notebook, cellLimit, AlwaysStockKernel);
        List<string> failures = [];
        int? lastFailed = null;
        foreach (var (index, cell) in notebook.Cells.Index().Where(item => !item.Item.IsProse))
        {
            // After a failed answer, its check would take the answer to the exercise before.
            if (lastFailed == index - 1 && CheckCell.IsAt(notebook.Cells, index))
            {
                continue;
            }

            Terminal.Progress(stage, (double)index / notebook.Cells.Count);
            if (await session.RunAsync(cell, cancellation) is string error)
            {
                lastFailed = index;
                failures.Add($"cell {index + 1} ({cell.Source.Split('\n')[0].Trim()}):\n{error}");
                if (!KeepsGoing || session.HasNoKernel)
                {
                    break;
                }
            }
        }

        return failures;
    }
}
