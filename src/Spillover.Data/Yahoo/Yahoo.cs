using System.Text.RegularExpressions;

namespace Spillover.Data;

/// <summary>Downloads daily closes from Yahoo Finance into plain Date,Close files, which later runs use offline.</summary>
public static partial class Yahoo
{
    /// <summary>Saves one file for each ticker, and returns what they hold. A failure leaves every saved file as it was.</summary>
    /// <param name="tickers">Yahoo's tickers, such as "GC=F"; null for the paper's seven.</param>
    /// <param name="options">Dates, folder and patience.</param>
    /// <param name="cancellation">Stops the download.</param>
    public static async Task<MarketData> DownloadAsync(
        IEnumerable<string>? tickers = null,
        DownloadOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        options = (options ?? new()).Checked();
        string[] wanted =
        [
            .. (tickers ?? Paper.Assets.Select(asset => asset.Ticker))
                .Select(Checked)
                .Distinct(StringComparer.OrdinalIgnoreCase),
        ];
        var host = RunControl.Default;
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, host.Cancellation);
        using var client = new YahooClient(options);
        string folder = options.Folder ?? DownloadFolder.Find();
        List<string> saved = [],
            failures = [];
        foreach (var (index, ticker) in wanted.Index())
        {
            try
            {
                string path = Path.Combine(folder, FileName(ticker));
                var file = new CloseFile(path);
                var (from, to) = file.Overlapping(options.From, options.To);
                var (closes, adjusted) = YahooChart.Parse(
                    await client.GetAsync(ticker, from, to, stop.Token),
                    from,
                    to
                );
                string remark = file.Save(closes);
                saved.Add(path);
                options.Progress?.Invoke(
                    $"[{index + 1}/{wanted.Length}] {ticker}: {Wording.Count(closes.Count, adjusted ? "adjusted close" : "close")} in {path}{remark}"
                );
            }
            catch (SpilloverException error)
            {
                failures.Add($"{ticker}: {error.Message}");
                if (client.IsUnavailable)
                {
                    failures.AddRange(
                        wanted.Length > index + 1 ? [$"Not tried: {Wording.List(wanted[(index + 1)..])}."] : []
                    );
                    break;
                }
            }

            host.Progress?.Invoke("Download", (index + 1.0) / wanted.Length);
        }

        return failures.Count == 0
            ? PriceFiles.Read(saved)
            : throw new SpilloverException(
                string.Join(
                    '\n',
                    [
                        $"Downloaded {saved.Count} of {Wording.Count(wanted.Length, "ticker")}.",
                        .. failures,
                        $"No saved file was damaged. Files saved by hand work too: put one for each ticker, named like {FileName(wanted[0])} and with Date and Close columns, in {folder}.",
                    ]
                )
            );
    }

    /// <summary>Windows reserves names such as CON whatever follows the dot, and CON.DE is a real ticker.</summary>
    internal static string FileName(string ticker) => (ReservedName().IsMatch(ticker) ? "_" : "") + ticker + ".csv";

    internal static string Checked(string ticker) =>
        Ticker().IsMatch(ticker) && !ticker.Contains("..", StringComparison.Ordinal)
            ? ticker
            : throw new SpilloverException(
                $"'{ticker}' is not a ticker. Use Yahoo's spelling, with letters, digits and . - = ^ & _ only, such as GC=F or ^GSPC."
            );

    [GeneratedRegex(@"\A[A-Za-z0-9^][A-Za-z0-9.=^&_-]{0,39}\z")]
    private static partial Regex Ticker();

    [GeneratedRegex(
        @"^(CON|PRN|AUX|NUL|COM[0-9]|LPT[0-9])(\.|$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ReservedName();
}
