namespace Spillover.Data;

/// <summary>One download of several series: saves each, reports progress, and sums up what failed.</summary>
internal sealed class DownloadRun : IDisposable
{
    private readonly DownloadOptions options;
    private readonly RunControl host = RunControl.Default;
    private readonly CancellationTokenSource stop;
    private readonly List<string> savedPaths = [];
    private readonly List<string> failures = [];
    private readonly List<string> notes = [];

    public DownloadRun(DownloadOptions options, CancellationToken cancellation)
    {
        if (OperatingSystem.IsBrowser())
        {
            throw new SpilloverException(
                "A page in a browser cannot download prices. "
                    + "Run `spillover fetch`, or save the files by hand, and drop them on the page."
            );
        }

        this.options = options.Checked();
        stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, host.Cancellation);
        Period = new(options.From, options.To);
    }

    public DateSpan Period { get; }

    public CancellationToken Cancellation => stop.Token;

    /// <summary>The series that were not saved because their source failed as a whole.</summary>
    public IReadOnlyList<string> Abandoned { get; private set; } = [];

    /// <summary>Saves each series. A fault in one does not stop the others, but a failure of the source does.</summary>
    public async Task SaveAsync(string[] names, Func<string, string> pathOf, Func<string, DateSpan, Task<Closes>> fetch)
    {
        if (options.EndsByDefault && DateOnly.FromDateTime(options.Now().UtcDateTime) > options.To)
        {
            Tell(
                $"The download stops at {options.To.Iso()}, the paper's last date. "
                    + "For later prices add --to today (DownloadOptions.To)."
            );
        }

        foreach (var (index, name) in names.Index())
        {
            try
            {
                string path = pathOf(name);
                var (fetched, remarks) = await new CloseFile(path).RefreshAsync(Period, span => fetch(name, span));
                savedPaths.Add(path);
                string count = Wording.Count(fetched.ByDate.Count, fetched.Noun);
                Report(
                    $"[{index + 1}/{names.Length}]",
                    $"{name}: {count} in {path}",
                    [.. fetched.Remarks(), .. remarks]
                );
            }
            catch (SpilloverException error)
            {
                failures.Add($"{name}: {error.Message}");
            }
            catch (SourceFailure failure)
            {
                Abandoned = names[index..];
                failures.Add(failure.Message);
                failures.Add($"Not downloaded: {Wording.List(Abandoned)}.");
                return;
            }

            host.Progress?.Invoke("Download", (index + 1.0) / names.Length);
        }
    }

    /// <summary>What the saved files hold, or else an error that lists every failure.</summary>
    /// <param name="wanted">How many were asked for, such as "7 tickers".</param>
    /// <param name="wayOut">How else to get the files.</param>
    public MarketData Result(string wanted, Func<string> wayOut)
    {
        if (failures.Count > 0)
        {
            string[] lines = [$"Downloaded {savedPaths.Count} of {wanted}.", .. failures];
            throw new SpilloverException($"{string.Join('\n', lines)}\nNo saved file was damaged. {wayOut()}");
        }

        var data = PriceFiles.Read(savedPaths);
        return new(data.Close)
        {
            Notes = [.. notes, .. data.Notes],
            Source = data.Source,
            Locate = data.Locate,
        };
    }

    public void Dispose() => stop.Dispose();

    private void Report(string position, string outcome, string[] remarks)
    {
        string line = string.Join("; ", [outcome, .. remarks]);
        if (options.Progress is not null)
        {
            options.Progress($"{position} {line}");
        }
        else if (remarks.Length > 0)
        {
            notes.Add($"{line}.");
        }
    }

    /// <summary>What nobody hears as it happens becomes a note on the result.</summary>
    private void Tell(string text) => (options.Progress ?? notes.Add)(text);
}
