namespace Spillover.Data;

// Unless told otherwise, a download gets the paper's series over the paper's period.
public sealed partial record DownloadOptions
{
    private static DateOnly DefaultFrom => Paper.FirstDate;

    private static DateOnly DefaultTo => Paper.LastDate;
}

public static partial class Yahoo
{
    private static IEnumerable<string> PaperTickers => Paper.Assets.Select(asset => asset.Ticker);
}

public static partial class H10
{
    /// <summary>The paper's four currencies, in its order.</summary>
    internal static IReadOnlyList<string> PaperCurrencies { get; } = ["JPY", "GBP", "EUR", "CNY"];
}
