using System.Text.RegularExpressions;

namespace Spillover.Cli;

/// <summary>
/// Runs one notebook's cells, and gives them their outputs. A kernel that hangs or dies is replaced by one in which the
/// cells that succeeded have run again.
/// </summary>
internal sealed partial class KernelSession(NotebookFile notebook, TimeSpan cellLimit, bool alwaysStock) : IDisposable
{
    /// <summary>Set once a cell is stuck in this process, which can then host no other kernel.</summary>
    private static bool hostIsStuck;

    private readonly List<Cell> succeeded = [];
    private INotebookKernel? kernel;
    private CellOutputs current = new();

    /// <summary>Counts the kernels, so that what a stuck one still prints reaches no later cell.</summary>
    private int generation;

    /// <summary>True when no kernel could be started, so that no further cell can run.</summary>
    public bool HasNoKernel { get; private set; }

    /// <summary>Returns the cell's error, or null.</summary>
    public async Task<string?> RunAsync(Cell cell, CancellationToken cancellation)
    {
        cell.Outputs = new();
        string? error;
        try
        {
            await StartIfNeededAsync(cancellation);
            current = cell.Outputs;
            error = await SubmitAsync(cell, cancellation);
        }
        catch (SpilloverException failedStart)
        {
            HasNoKernel = true;
            error = failedStart.Message;
        }

        if (error is null)
        {
            succeeded.Add(cell);
        }
        else
        {
            cell.Outputs.Add(CellOutput.OfText("error", error));
        }

        return error;
    }

    public void Dispose()
    {
        generation++;
        kernel?.Dispose();
        kernel = null;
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

    private async Task StartIfNeededAsync(CancellationToken cancellation)
    {
        if (kernel is not null)
        {
            return;
        }

        int own = generation;
        void Display(string eventType, IReadOnlyDictionary<string, string> data, string? id)
        {
            if (own == generation)
            {
                Take(eventType, data, id);
            }
        }

        kernel =
            alwaysStock || hostIsStuck || notebook.NeedsStockKernel
                ? new StockKernel(await StockKernelPackage.LocateAsync(cancellation), notebook.Folder, Display)
                : new HostedKernel(notebook.Folder, Display);

        // These cells have their outputs already.
        current = new();
        foreach (var cell in succeeded)
        {
            if (await SubmitAsync(cell, cancellation) is string error)
            {
                throw new SpilloverException($"The kernel was restarted, and a cell above then failed: {error}");
            }
        }
    }

    private void Take(string eventType, IReadOnlyDictionary<string, string> data, string? id)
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

    private async Task<string?> SubmitAsync(Cell cell, CancellationToken cancellation)
    {
        try
        {
            var running = kernel!.RunAsync(WithSetupInReach(cell, notebook.Folder));
            string? error = await running.WaitAsync(cellLimit, cancellation);
            if (kernel is StockKernel { HasEnded: true })
            {
                Dispose();
            }

            return error is null ? null : ChildProcess.WithoutStackTrace(error);
        }
        catch (TimeoutException)
        {
            hostIsStuck |= kernel is HostedKernel;
            Dispose();
            return $"The cell was still running after {cellLimit.TotalSeconds} s. "
                + "Shorten its work, or raise the time limit with --timeout.";
        }
    }

    [GeneratedRegex(@"^#!import +(?<path>(\.\./)*setup\.dib)", RegexOptions.Multiline)]
    private static partial Regex SetupImport();
}
