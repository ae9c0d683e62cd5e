namespace Spillover.Data;

/// <summary>Downloads the Federal Reserve Board's H.10 exchange rates, all taken at noon in New York.</summary>
public static partial class H10
{
    private const string Source = "The Federal Reserve";

    /// <summary>Saves one Date,Close file for each currency, in dollars per unit.</summary>
    /// <remarks>A failure damages no saved file.</remarks>
    /// <param name="currencies">ISO codes, such as "CHF"; null for the paper's four.</param>
    /// <param name="options">Dates, folder and patience.</param>
    /// <param name="cancellation">Stops the download.</param>
    /// <returns>The rates that the files hold.</returns>
    /// <exception cref="SpilloverException">
    /// A currency is unknown, the download fails, or a file cannot be written.
    /// </exception>
    public static async Task<MarketData> DownloadAsync(
        IEnumerable<string>? currencies = null,
        DownloadOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        options ??= new();
        string[] wanted = [.. (currencies ?? PaperCurrencies).Select(H10Release.Currency).Distinct()];
        if (wanted.Length == 0)
        {
            throw new SpilloverException("The list of currencies is empty. Name one or more, such as EUR.");
        }

        using var run = new DownloadRun(options, cancellation);
        var address = options.H10Zip;
        string folder = options.Folder ?? FolderUnder(DownloadFolder.Find());
        H10Release? release = null;
        await run.SaveAsync(wanted, currency => FileIn(folder, currency), RatesAsync);
        return run.Result(wanted.Length == 1 ? "1 currency" : $"{wanted.Length} currencies", WayOut);

        // One zip holds every currency's whole history.
        async Task<Closes> RatesAsync(string currency, DateSpan period)
        {
            release ??= H10Release.Read(await ZipAsync(address, options, run.Cancellation), wanted, run.Cancellation);
            return release.Rates(currency, period);
        }

        string WayOut() =>
            $"Files saved by hand work too: put one for each currency, named like {wanted[0]}.csv "
            + $"and with Date and Close columns in dollars per unit, in {folder}.";
    }

    /// <summary>Where the notebooks look for the rates, given the folder of prices.</summary>
    internal static string FolderUnder(string prices) => Path.Combine(prices, "h10");

    internal static string FileIn(string folder, string currency) => Path.Combine(folder, $"{currency}.csv");

    private static async Task<byte[]> ZipAsync(Uri address, DownloadOptions options, CancellationToken cancellation)
    {
        options.Progress?.Invoke($"Downloading the H.10 release from {address.Host}");
        using var http = new RetryingHttpClient(Source, options);
        var answer = await http.GetAsync(address, answer => answer.Body.AsSpan().StartsWith("PK"u8), cancellation);
        if (answer.Code != 200)
        {
            throw new SourceFailure(
                $"{Source} sent no zip file for {address} ({answer.Code} {answer.Status}). "
                    + "Try again later; if the file has moved, set SPILLOVER_H10_URL to its address."
            );
        }

        return answer.Body;
    }
}
