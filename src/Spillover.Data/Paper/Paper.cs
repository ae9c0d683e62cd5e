namespace Spillover.Data;

/// <summary>One of the paper's series.</summary>
/// <param name="Name">Its name in the paper.</param>
/// <param name="Ticker">Its ticker at Yahoo Finance.</param>
/// <param name="Inverted">True where Yahoo quotes it per dollar, and the paper in dollars.</param>
public sealed record PaperAsset(string Name, string Ticker, bool Inverted);

/// <summary>What is particular to Choi, Jang, Lee and Choi's paper on Markovian shock-source tracing: its series, dates and printed figures.</summary>
public static class Paper
{
    /// <summary>The name of the gold series.</summary>
    public const string Gold = "Gold futures";

    /// <summary>The name of the Bitcoin series.</summary>
    public const string Bitcoin = "BTC/USD";

    /// <summary>The name of the series that only the auxiliary network has.</summary>
    public const string DollarIndex = "U.S. Dollar Index";

    internal const string FolderVariable = "SPILLOVER_DATA";
    internal const string SimulatedNotice =
        "Simulated data: wherever the paper's seven series appear, they are drawn at random, so their results are neither the paper's nor facts about markets. ";
    internal const string HowToGetRealPrices =
        "For the real prices run `spillover fetch`, or pass --data with a folder of Date,Close files, one for each ticker.";

    /// <summary>The seven series, in the order of the paper's Table 1.</summary>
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

    /// <summary>The names of the four exchange rates.</summary>
    public static IReadOnlyList<string> Currencies { get; } = [.. Assets.Take(4).Select(asset => asset.Name)];

    /// <summary>The first date of the paper's prices.</summary>
    public static DateOnly FirstDate { get; } = new(2014, 9, 17);

    /// <summary>The last date of the paper's prices.</summary>
    public static DateOnly LastDate { get; } = new(2026, 4, 30);

    /// <summary>The six-asset network with one lag, to be run on <see cref="Prices"/>.</summary>
    public static Scenario Baseline { get; } = new() { Assets = [.. Currencies, Gold, Bitcoin], Lags = 1 };

    /// <summary>The network with the dollar index and two lags.</summary>
    public static Scenario Auxiliary { get; } = new() { Name = "With the dollar index", Lags = 2 };

    /// <summary>The seven series as Yahoo quotes them, over the paper's dates, neither inverted nor aligned.</summary>
    /// <param name="folder">One file for each ticker. Null takes the variable SPILLOVER_DATA, else a filled download folder, else the simulated sample.</param>
    public static Panel Quotes(string? folder = null) =>
        (folder ?? RealFolder()) is string real ? Read(real) : SimulatedSample.Load();

    /// <summary>The quotes, inverted where the paper inverts them and aligned on the dates that all seven share.</summary>
    /// <param name="folder">As for <see cref="Quotes"/>.</param>
    public static Panel Prices(string? folder = null) =>
        Quotes(folder).Invert(Assets.Where(asset => asset.Inverted).Select(asset => asset.Name)).Align();

    /// <summary>The connectedness table as the paper prints it in Table S5.1, to two decimals.</summary>
    public static ConnectednessTable PrintedTable()
    {
        string[] names = [.. Assets.Select(asset => asset.Name).Except([DollarIndex])];
        var cells = PrintedFigure
            .All.Where(figure => figure.Measure == "gfevd")
            .ToDictionary(figure => figure.Row, figure => figure.Value);
        return new(
            new(names),
            Dense.Fill(names.Length, names.Length, (i, j) => cells[$"{names[i]}|{names[j]}"]),
            "Table S5.1 as printed"
        );
    }

    /// <summary>The folder of real prices in force, or null for the simulated sample.</summary>
    internal static string? RealFolder() =>
        Environment.GetEnvironmentVariable(FolderVariable) is { Length: > 0 } given ? given
        : DownloadFolder.Find() is var downloads && MissingFiles(downloads).Length == 0 ? downloads
        : null;

    /// <summary>Says which data are in force, for the top of a page.</summary>
    internal static string DataNotice()
    {
        if (RealFolder() is not null)
        {
            return "Wherever the paper's seven series appear, they are read from your price files.";
        }

        string[] missing = MissingFiles(DownloadFolder.Find());
        return SimulatedNotice
            + (missing.Length < Assets.Count ? $"The download folder still lacks {Wording.List(missing)}. " : "")
            + HowToGetRealPrices;
    }

    private static string[] MissingFiles(string folder) =>
        [
            .. Assets
                .Select(asset => Yahoo.FileName(asset.Ticker))
                .Where(file => !File.Exists(Path.Combine(folder, file))),
        ];

    private static Panel Read(string folder)
    {
        if (MissingFiles(folder) is { Length: > 0 } missing)
        {
            throw new SpilloverException(
                (
                    Directory.Exists(folder)
                        ? $"The folder '{folder}' lacks {Wording.List(missing)}."
                        : $"There is no folder '{folder}'."
                )
                    + " The paper needs one Date,Close file for each of its seven tickers: run `spillover fetch --out FOLDER`, or save them by hand."
            );
        }

        var quotes = Panel.Join([
            .. Assets.Select(asset =>
            {
                string path = Path.Combine(folder, Yahoo.FileName(asset.Ticker));
                var data = PriceFiles.Read(path);
                var close =
                    data.Close.Width == 1
                        ? data.Close.Between(FirstDate, LastDate)
                        : throw new SpilloverException(
                            $"{path} holds several series. Keep its Date and Close columns only."
                        );
                close.RequirePositive([0], data.Locate);
                return (asset.Name, close);
            }),
        ]);
        return new(quotes.Labels, quotes.Timeline, quotes.Values, "Prices");
    }
}
