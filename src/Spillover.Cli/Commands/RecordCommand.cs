using System.Collections.Concurrent;
using System.CommandLine;

namespace Spillover.Cli;

internal static class RecordCommand
{
    public static Command Create()
    {
        var output = Flags.Text("--out", "FOLDER", "Where the files go; data by default.");
        var command = new Command("record", "Write the paper's records anew, from its prices and the noon rates.")
        {
            PaperData.Folder,
            output,
        };
        command.SetAction(
            (parsed, cancellation) =>
            {
                PaperData.Apply(parsed);
                return WriteAsync(Path.GetFullPath(parsed.GetValue(output) ?? "data"), cancellation);
            }
        );
        return command;
    }

    private static async Task WriteAsync(string folder, CancellationToken cancellation)
    {
        string prices = Paper.RealFolder()
            ?? throw new SpilloverException(
                "The records are made from the prices. Run `spillover fetch`, or pass --data."
            );
        var recorder = new PaperRecorder(Path.GetFullPath(prices));
        var quoted = await QuotedResultsAsync(cancellation);
        var batch = new FileBatch();
        foreach (var (record, parts) in recorder.Parts(quoted))
        {
            batch.Add(Path.Combine(folder, record.File), stream => RecordArchive.Write(parts, stream));
        }

        Terminal.Print(string.Join('\n', batch.Write()));
    }

    /// <summary>Runs the notebooks that set a recorded result beside their own, and so computes those results.</summary>
    private static async Task<IEnumerable<KeyValuePair<string, ResultTable>>> QuotedResultsAsync(
        CancellationToken cancellation
    )
    {
        static bool Quotes(string path) =>
            File.ReadAllText(path).Contains(nameof(Paper.BesideRecorded), StringComparison.Ordinal);

        var quoted = new ConcurrentDictionary<string, ResultTable>();
        Paper.Quoted += (name, result) => quoted[name] = result;
        var notebooks = Directory.GetFiles(NotebookFinder.Bundled, "*.dib", SearchOption.AllDirectories).Where(Quotes);
        var pages = Directory.CreateTempSubdirectory("spillover-record-");
        try
        {
            var run = new SiteRun([.. notebooks.Order(StringComparer.Ordinal)], pages.FullName) { WritesIndex = false };
            if (!await run.RunAsync(cancellation))
            {
                throw new SpilloverException("A notebook failed, so no record is written. Mend it first.");
            }
        }
        finally
        {
            pages.Delete(recursive: true);
        }

        return quoted.OrderBy(result => result.Key, StringComparer.Ordinal);
    }
}
