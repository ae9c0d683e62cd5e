using System.Text;
using System.Text.RegularExpressions;

namespace Spillover.Data;

/// <summary>Downloads daily closes from Yahoo Finance into plain Date,Close files, which later runs use offline.</summary>
public static partial class Yahoo
{
    /// <summary>Saves one file for each ticker, and returns what they hold. A failure leaves every saved file as it was.</summary>
    /// <param name="tickers">Yahoo's tickers, such as "GC=F"; null for the paper's seven.</param>
    /// <param name="options">Dates, folder and patience.</param>
    /// <param name="cancellation">Stops the download.</param>
    public static async Task<MarketData> DownloadAsync(IEnumerable<string>? tickers = null, DownloadOptions? options = null, CancellationToken cancellation = default)
    {
        options = (options ?? new()).Checked();
        string[] wanted = [.. (tickers ?? Paper.Assets.Select(asset => asset.Ticker)).Select(Checked).Distinct(StringComparer.OrdinalIgnoreCase)];
        var host = RunControl.Default;
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, host.Cancellation);
        using var client = new YahooClient(options);
        string folder = options.Folder ?? DownloadFolder.Find();
        List<string> saved = [], failures = [];
        foreach (var (index, ticker) in wanted.Index())
        {
            try
            {
                var (closes, adjusted) = YahooChart.Parse(await client.GetAsync(ticker, stop.Token), options.From, options.To);
                string path = Path.Combine(folder, FileName(ticker)), remark = Save(path, closes);
                saved.Add(path);
                options.Progress?.Invoke($"[{index + 1}/{wanted.Length}] {ticker}: {Wording.Count(closes.Count, adjusted ? "adjusted close" : "close")} in {path}{remark}");
            }
            catch (SpilloverException error)
            {
                failures.Add($"{ticker}: {error.Message}");
                if (client.IsUnavailable)
                {
                    failures.AddRange(wanted.Length > index + 1 ? [$"Not tried: {Wording.List(wanted[(index + 1)..])}."] : []);
                    break;
                }
            }

            host.Progress?.Invoke("Download", (index + 1.0) / wanted.Length);
        }

        return failures.Count == 0 ? PriceFiles.Read(saved) : throw new SpilloverException(string.Join('\n',
            [$"Downloaded {saved.Count} of {Wording.Count(wanted.Length, "ticker")}.", .. failures,
            $"No saved file was damaged. Files saved by hand work too: put one for each ticker, named like {FileName(wanted[0])} and with Date and Close columns, in {folder}."]));
    }

    /// <summary>Windows reserves names such as CON whatever follows the dot, and CON.DE is a real ticker.</summary>
    internal static string FileName(string ticker) => (ReservedName().IsMatch(ticker) ? "_" : "") + ticker + ".csv";

    internal static string Checked(string ticker) => Ticker().IsMatch(ticker) && !ticker.Contains("..", StringComparison.Ordinal) ? ticker
        : throw new SpilloverException($"'{ticker}' is not a ticker. Use Yahoo's spelling, with letters, digits and . - = ^ & _ only, such as GC=F or ^GSPC.");

    /// <summary>Keeps the saved dates that the download lacks. If the two disagree they cannot be spliced, and the old file is kept aside.</summary>
    private static string Save(string path, SortedDictionary<DateOnly, double> closes)
    {
        string remark = "";
        var merged = new SortedDictionary<DateOnly, double>(closes);
        if (File.Exists(path))
        {
            var old = SavedCloses(path);
            bool Agrees(KeyValuePair<DateOnly, double> day) => !closes.TryGetValue(day.Key, out double fresh) || Math.Abs((fresh / day.Value) - 1) < 1e-6;
            if (old?.All(Agrees) == true)
            {
                int kept = old.Count(day => merged.TryAdd(day.Key, day.Value));
                remark = kept > 0 ? $", beside {kept} saved before" : "";
            }
            else if (old?.Keys.All(closes.ContainsKey) != true)
            {
                string aside = Enumerable.Range(1, int.MaxValue - 1).Select(number => Invariant($"{path}.old{number}")).First(name => !File.Exists(name));
                AtomicFile.Replace(aside, stream => stream.Write(File.ReadAllBytes(path)));
                remark = $"; the earlier file differed, and is kept as {Path.GetFileName(aside)}";
            }
        }

        AtomicFile.Replace(path, stream => stream.Write(Encoding.UTF8.GetBytes("Date,Close\n" + string.Concat(merged.Select(day => Invariant($"{day.Key.Iso()},{day.Value}\n"))))));
        return remark;
    }

    /// <summary>Null for a file that holds anything but dates and closes.</summary>
    private static Dictionary<DateOnly, double>? SavedCloses(string path)
    {
        try
        {
            return FileErrors.Explained(path, "read", () => File.ReadLines(path).FirstOrDefault()) == "Date,Close" && PriceFiles.Read(path).Close.Align() is var saved
                ? saved.Dates.Zip(saved.Values).ToDictionary() : null;
        }
        catch (SpilloverException)
        {
            return null;
        }
    }

    [GeneratedRegex(@"\A[A-Za-z0-9^][A-Za-z0-9.=^&_-]{0,39}\z")]
    private static partial Regex Ticker();

    [GeneratedRegex(@"^(CON|PRN|AUX|NUL|COM[0-9]|LPT[0-9])(\.|$)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ReservedName();
}
