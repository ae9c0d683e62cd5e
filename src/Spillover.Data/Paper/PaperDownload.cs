namespace Spillover.Data;

/// <summary>Gets all that the notebooks read: Yahoo's seven series and the noon rates.</summary>
internal static class PaperDownload
{
    /// <summary>Asks each source whether or not the other fails.</summary>
    /// <returns>Why each source failed; null for one whose files all arrived.</returns>
    public static async Task<(string? Yahoo, string? H10)> RunAsync(
        DownloadOptions options,
        CancellationToken cancellation
    )
    {
        string folder = options.Folder ?? DownloadFolder.Find();
        var forYahoo = options with { Folder = folder, To = Paper.LastDate };
        var forH10 = forYahoo with { Folder = H10.FolderUnder(folder) };
        string? yahoo = await FailureOf(Yahoo.DownloadAsync(null, forYahoo, cancellation));
        string? h10 = await FailureOf(H10.DownloadAsync(null, forH10, cancellation));
        return (yahoo, h10);
    }

    private static async Task<string?> FailureOf(Task download)
    {
        try
        {
            await download;
            return null;
        }
        catch (SpilloverException error)
        {
            return error.Message;
        }
    }
}
