using System.Text.RegularExpressions;

namespace Spillover.Data;

/// <summary>Downloads daily closes from Yahoo Finance into Date,Close files, which later runs use offline.</summary>
public static partial class Yahoo
{
    /// <summary>Saves one Date,Close file for each ticker. A failure damages no saved file.</summary>
    /// <param name="tickers">Yahoo's tickers, such as "GC=F"; null for the paper's seven.</param>
    /// <param name="options">Dates, folder and patience.</param>
    /// <param name="cancellation">Stops the download.</param>
    /// <returns>The closes that the files hold.</returns>
    /// <exception cref="SpilloverException">
    /// A ticker is unknown, the download fails, or a file cannot be written.
    /// </exception>
    public static async Task<MarketData> DownloadAsync(
        IEnumerable<string>? tickers = null,
        DownloadOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        options ??= new();
        tickers ??= PaperTickers;
        string[] wanted = [.. tickers.Select(Checked).Distinct(StringComparer.OrdinalIgnoreCase)];
        if (wanted.Length == 0)
        {
            throw new SpilloverException("The list of tickers is empty. Name one or more, such as GC=F.");
        }

        using var run = new DownloadRun(options, cancellation);
        using var client = new YahooClient(options);
        string folder = options.Folder ?? DownloadFolder.Find();
        string PathOf(string ticker) => Path.Combine(folder, FileName(ticker));
        await run.SaveAsync(wanted, PathOf, (ticker, period) => client.GetAsync(ticker, period, run.Cancellation));
        return run.Result(Wording.Count(wanted.Length, "ticker"), WayOut);

        string WayOut()
        {
            string byHand =
                $"Files saved by hand work too: put one for each ticker, named like {FileName(wanted[0])} "
                + $"and with Date and Close columns, in {folder}.";
            if (!client.IsRefused)
            {
                return byHand;
            }

            var period = run.Abandoned.Aggregate(run.Period, (span, ticker) =>
                new CloseFile(PathOf(ticker)).Covering(span)
            );
            string line = YfinanceLine.For(run.Abandoned, folder, period, options.Now());
            return $"{byHand}\nThis line saves the same files with Python (pip install yfinance):\n{line}";
        }
    }

    /// <summary>Windows reserves names such as CON whatever follows the dot, and CON.DE is a real ticker.</summary>
    internal static string FileName(string ticker) => (ReservedName().IsMatch(ticker) ? "_" : "") + ticker + ".csv";

    internal static string Checked(string ticker)
    {
        if (!Ticker().IsMatch(ticker) || ticker.Contains("..", StringComparison.Ordinal))
        {
            throw new SpilloverException(
                $"'{ticker}' is not a ticker. "
                    + "Use Yahoo's spelling, with letters, digits and . - = ^ & _ only, such as GC=F or ^GSPC."
            );
        }

        return ticker;
    }

    [GeneratedRegex(@"\A[A-Za-z0-9^][A-Za-z0-9.=^&_-]{0,39}\z")]
    private static partial Regex Ticker();

    [GeneratedRegex(
        @"^(CON|PRN|AUX|NUL|COM[0-9]|LPT[0-9])(\.|$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ReservedName();
}
