namespace Spillover.Cli;

/// <summary>Runs notebooks into a folder of pages, for `run` and `serve`.</summary>
/// <param name="Paths">Notebooks, and folders of them.</param>
/// <param name="Folder">The full path of the site.</param>
internal sealed record SiteRun(string[] Paths, string Folder)
{
    public const string UsualFolder = "out";
    public const int UsualSecondsPerCell = 600;

    /// <summary>The folder of the paper's prices; null for the one in force, if any.</summary>
    public string? Prices { get; init; }

    public bool Downloads { get; init; }

    public bool IsLive { get; init; }

    public bool IsForStudents { get; init; }

    public bool AlwaysStockKernel { get; init; }

    public bool KeepsGoing { get; init; }

    public int SecondsPerCell { get; init; } = UsualSecondsPerCell;

    public bool WritesIndex { get; init; } = true;

    /// <summary>Where the index's path is reported, even if the run is cut short.</summary>
    public Action<string> ReportIndex { get; init; } = Terminal.Print;

    /// <summary>
    /// Starts a server once the index can be read, and tells it what is still to come. With one, the pages that an
    /// earlier run made from the same inputs are kept.
    /// </summary>
    public Action<PendingFiles>? ServeEarly { get; init; }

    /// <summary>Returns true if every notebook ran to its end.</summary>
    public async Task<bool> RunAsync(CancellationToken cancellation)
    {
        NotebookFile[] notebooks = [.. NotebookFinder.Find(Paths, Folder).Select(NotebookFile.Read)];
        WarnOfChangedCopies(notebooks);
        Kernelspec.WarnIfOutdated();
        if (IsForStudents)
        {
            notebooks = Array.ConvertAll(notebooks, Solutions.Remove);
        }

        var site = new Site(Folder, notebooks, IsLive, IsForStudents);
        if (IsForStudents)
        {
            Solutions.RequireNoneIn(site.OtherNotebookFiles());
        }

        string? prices = Downloads ? await DownloadAsync(cancellation) : Prices ?? Paper.RealFolder();
        UsePrices(prices);
        string[] sitePrices = IsLive ? LivePrices.Copy(Folder, prices) : [];
        if (IsLive)
        {
            LiveFiles.WriteScripts(Folder);
            site.MakeLive(new(sitePrices));
        }

        var stamps = ServeEarly is null ? null : StampsOf(site, sitePrices);
        NotebookFile[] toRun = [.. notebooks.Where(notebook => !site.TryKeep(notebook, stamps?.Of(notebook)))];
        var pending = new PendingFiles();
        pending.Add([LiveFiles.RuntimeList, .. toRun.SelectMany(site.FilesOf)]);
        if (ServeEarly is not null)
        {
            site.WriteIndex(isFinal: false);
            ServeEarly(pending);
        }

        void Finish(NotebookFile notebook, bool failed)
        {
            site.WritePage(notebook, failed, stamps?.Of(notebook));
            pending.Remove(site.FilesOf(notebook));
            notebook.ClearOutputs();
        }

        // The notebooks keep one core busy, so the runtime is built on another meanwhile.
        var runtime = IsLive
            ? Task.Run(() => WriteRuntimeAsync(pending, cancellation), cancellation)
            : Task.CompletedTask;
        try
        {
            var runner = new NotebookRunner(TimeSpan.FromSeconds(SecondsPerCell))
            {
                AlwaysStockKernel = AlwaysStockKernel,
                KeepsGoing = KeepsGoing,
            };
            return await runner.RunAsync(toRun, Finish, cancellation);
        }
        finally
        {
            LivePrices.WarnIfHeld(Folder);
            if (WritesIndex)
            {
                ReportIndex(site.WriteIndex());
            }

            await runtime;
        }
    }

    private static void WarnOfChangedCopies(NotebookFile[] notebooks)
    {
        var changed = notebooks.Select(notebook => notebook.ChangedJupyterCopy()).OfType<string>();
        foreach (string copy in changed.Except(notebooks.Select(notebook => notebook.Path)))
        {
            Terminal.Say(
                $"warning: {copy} differs from the .dib beside it, which is the one that runs. "
                    + "Name the .ipynb to run it instead."
            );
        }
    }

    /// <summary>Checks the prices once, before any kernel starts, and points every kernel at them.</summary>
    private static void UsePrices(string? folder)
    {
        if (folder is null)
        {
            Terminal.Say(DataNotice.Of(Paper.SourceInForce, NoticeReader.Shell).ToString());
            return;
        }

        Paper.Quotes(folder);
        Environment.SetEnvironmentVariable(Paper.FolderVariable, Path.GetFullPath(folder));
    }

    private PageStamps StampsOf(Site site, string[] sitePrices)
    {
        var setups = new[] { NotebookFinder.Local(), NotebookFinder.Bundled }.OfType<string>();
        string[] files =
        [
            .. Directory.GetFiles(AppContext.BaseDirectory, "Spillover*"),
            .. Directory.GetFiles(LivePages.Source),
            .. setups.Select(folder => Path.Combine(folder, NotebookFinder.Setup)),
            .. sitePrices.Select(name => Path.Combine(LivePrices.In(Folder), name)),
        ];
        return new(
            files,
            [$"{Paper.SourceInForce}", $"{IsForStudents}", .. Paper.StillToDownload(), .. site.Navigation]
        );
    }

    private async Task WriteRuntimeAsync(PendingFiles pending, CancellationToken cancellation)
    {
        LiveFiles.WriteRuntime(Folder, await BrowserRuntime.FindAsync(cancellation));
        pending.Remove(LiveFiles.RuntimeList);
    }

    private async Task<string> DownloadAsync(CancellationToken cancellation)
    {
        string folder = Prices ?? DownloadFolder.Find();
        var options = new DownloadOptions { Folder = folder, Progress = Terminal.Say };
        var (yahooFailure, noonRatesFailure) = await PaperDownload.RunAsync(options, cancellation);
        if (noonRatesFailure is not null)
        {
            Terminal.Say($"warning: the Federal Reserve's noon rates did not arrive. {noonRatesFailure}");
        }

        if (yahooFailure is not null)
        {
            throw new SpilloverException(yahooFailure);
        }

        return folder;
    }
}
