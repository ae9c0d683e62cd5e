namespace Spillover.Data;

/// <summary>One of the paper's series.</summary>
/// <param name="Name">Its name in the paper.</param>
/// <param name="Ticker">Its ticker at Yahoo Finance.</param>
/// <param name="Inverted">True where Yahoo quotes it per dollar, and the paper in dollars.</param>
public sealed record PaperAsset(string Name, string Ticker, bool Inverted);

/// <summary>
/// What is particular to Choi, Jang, Lee and Choi's paper on Markovian shock-source tracing: its series, dates and
/// printed figures.
/// </summary>
public static partial class Paper
{
    /// <summary>Holds the name of the gold series.</summary>
    public const string Gold = "Gold futures";

    /// <summary>Holds the name of the Bitcoin series.</summary>
    public const string Bitcoin = "BTC/USD";

    /// <summary>Holds the name of the series that only the auxiliary network has.</summary>
    public const string DollarIndex = "U.S. Dollar Index";

    internal const string FolderVariable = "SPILLOVER_DATA";

    /// <summary>Gets the seven series, in the order of the paper's Table 1.</summary>
    public static IReadOnlyList<PaperAsset> Assets { get; } =
    [
        new("JPY/USD", "JPY=X", true),
        new("GBP/USD", "GBPUSD=X", false),
        new("EUR/USD", "EURUSD=X", false),
        new("CNY/USD", "CNY=X", true),
        new(Gold, "GC=F", false),
        new(Bitcoin, "BTC-USD", false),
        new(DollarIndex, "DX-Y.NYB", false),
    ];

    /// <summary>Gets the names of the four exchange rates.</summary>
    public static IReadOnlyList<string> Currencies { get; } = [.. Assets.Take(4).Select(asset => asset.Name)];

    /// <summary>The names of the seven price files.</summary>
    internal static IEnumerable<string> Files => Assets.Select(asset => Yahoo.FileName(asset.Ticker));

    /// <summary>Gets the first date of the paper's prices.</summary>
    public static DateOnly FirstDate { get; } = new(2014, 9, 17);

    /// <summary>Gets the last date of the paper's prices.</summary>
    public static DateOnly LastDate { get; } = new(2026, 4, 30);

    /// <summary>Gets the six-asset network with one lag, to be run on <see cref="Prices"/>.</summary>
    public static Scenario Baseline { get; } = new() { Assets = [.. Currencies, Gold, Bitcoin], Lags = 1 };

    /// <summary>Gets the network with the dollar index and two lags.</summary>
    public static Scenario Auxiliary { get; } = new() { Name = "With the dollar index", Lags = 2 };

    /// <summary>Loads the seven series as Yahoo quotes them, over the paper's dates.</summary>
    /// <param name="folder">
    /// One file for each ticker. Null takes the variable SPILLOVER_DATA, else a filled download folder, else the
    /// simulated sample.
    /// </param>
    /// <returns>The quotes, neither inverted nor aligned.</returns>
    /// <exception cref="SpilloverException">A file of the folder is missing, or cannot be read.</exception>
    public static Panel Quotes(string? folder = null)
    {
        folder ??= RealFolder();
        return folder is null ? SimulatedSample.Load() : Read(folder);
    }

    /// <summary>Loads the seven series, inverted as in the paper and aligned on the dates that all share.</summary>
    /// <param name="folder">As for <see cref="Quotes"/>.</param>
    /// <returns>Prices without gaps. Those of the simulated sample are marked as such.</returns>
    /// <exception cref="SpilloverException">A file of the folder is missing, or cannot be read.</exception>
    public static Panel Prices(string? folder = null)
    {
        var quotedPerDollar = Assets.Where(asset => asset.Inverted).Select(asset => asset.Name);
        return Quotes(folder).Invert(quotedPerDollar).Align();
    }

    /// <summary>Reads the connectedness table that the paper prints as Table S5.1.</summary>
    /// <returns>The table in percent, to two decimals.</returns>
    public static ConnectednessTable PrintedTable()
    {
        string[] names = [.. Assets.Select(asset => asset.Name).Except([DollarIndex])];
        var figures = PrintedFigure.All.Where(figure => figure.Where == "Table S5.1");
        var cells = figures.ToDictionary(figure => figure.Row, figure => figure.Value);
        double[] percent = Dense.Fill(names.Length, names.Length, (i, j) => cells[$"{names[i]}|{names[j]}"]);
        return new(new(names), percent, "Table S5.1 as printed");
    }

    /// <summary>Opens what the paper prints, to be set beside a cell's own result.</summary>
    /// <param name="prices">
    /// The <see cref="Prices"/> that the results come from. They tell why a value differs, and whether it is simulated.
    /// Leave them out for results that come from no prices, such as those of <see cref="PrintedTable"/>.
    /// </param>
    /// <returns>The printed figures, with which <c>Compare</c> marks a result.</returns>
    public static PrintedPaper InPrint(Panel? prices = null) => new(prices);

    /// <summary>The folder of real prices in force, or null if there is none.</summary>
    internal static string? RealFolder()
    {
        if (IsSimulatedInForce)
        {
            return null;
        }

        string? given = Environment.GetEnvironmentVariable(FolderVariable);
        if (!string.IsNullOrEmpty(given))
        {
            return given;
        }

        string downloads = DownloadFolder.Find();
        return MissingFiles(downloads).Length == 0 ? downloads : null;
    }

    /// <summary>The files that the download folder still lacks, if it has some of the seven.</summary>
    internal static string[] StillToDownload()
    {
        string[] missing = MissingFiles(DownloadFolder.Find());
        return missing.Length < Assets.Count ? missing : [];
    }

    private static string[] MissingFiles(string folder) =>
        [.. Files.Where(file => !File.Exists(Path.Combine(folder, file)))];

    private static Panel Read(string folder)
    {
        string[] missing = MissingFiles(folder);
        if (missing.Length > 0)
        {
            string cause = Directory.Exists(folder)
                ? $"The folder '{folder}' lacks {Wording.List(missing)}."
                : $"There is no folder '{folder}'.";
            throw new SpilloverException(
                $"{cause} The paper needs one Date,Close file for each of its seven tickers: "
                    + "run `spillover fetch --out FOLDER`, or save them by hand."
            );
        }

        var quotes = Panel.Join([.. Assets.Select(asset => (asset.Name, ReadCloses(folder, asset)))]);
        return quotes.Titled("Prices");
    }

    private static Panel ReadCloses(string folder, PaperAsset asset)
    {
        string path = Path.Combine(folder, Yahoo.FileName(asset.Ticker));
        var data = PriceFiles.Read(path);
        if (data.Close.Width != 1)
        {
            throw new SpilloverException($"{path} holds several series. Keep its Date and Close columns only.");
        }

        var closes = data.Close.Between(FirstDate, LastDate);
        closes.RequirePositive([0], data.Locate);
        return closes;
    }
}
