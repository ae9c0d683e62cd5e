using System.Text;
using System.Text.RegularExpressions;

namespace Spillover.Data;

/// <summary>What a heading says of its column. The parts of a price bar come last, the likeliest close first.</summary>
internal enum Heading
{
    Other,
    Date,
    Time,
    Ticker,
    Name,
    RowNumber,

    /// <summary>The label of a row of units, currencies, frequencies or sources.</summary>
    Unit,
    Close,
    Settlement,
    Last,
    Price,
    AdjustedClose,
    High,
    Low,

    /// <summary>A part of a price bar that no analysis uses, such as the open or the volume.</summary>
    Unused,
}

/// <summary>What vendors call their columns. It settles what the values of a column leave open.</summary>
internal static partial class HeadingVocabulary
{
    private const int LongestHeading = 120;

    // A browser has no Unicode tables to take accents off with.
    private const string Accented = "àáâãäåąăçćčďđèéêëęěğìíîïıİłñńňòóôõöőøřśşšșţťțùúûüůűýźżžё";
    private const string Unaccented = "aaaaaaaacccddeeeeeegiiiiiilnnnooooooorsssstttuuuuuuyzzzе";

    private static readonly (Heading Kind, string Words)[] Vocabulary =
    [
        (Heading.Date, "date dates data datum fecha tarih tanggal ngày datetime timestamp day month year period"),
        (Heading.Date, "opentime unix observationdate tradedate timeperiod trddt datadate caldt week quarter"),
        (Heading.Date, "дата 날짜 일자 日付 日期 交易日期"),
        (Heading.Time, "time hour hora heure uhrzeit zeit saat czas время 时间 時間 時刻 시간"),
        (Heading.Ticker, "ticker tickers symbol symbols asset series instrument code ric isin cusip permno gvkey"),
        (Heading.Ticker, "tic id seriesid secid variable security stock"),
        (Heading.Ticker, "stkcd tscode stockcode 代码 股票代码 证券代码 종목코드"),
        (Heading.Name, "name company title seriesname 名称 指标名称 股票名称 证券简称"),
        (Heading.RowNumber, "index obs row t no n x nr sno unnamed0 rownames 序号"),
        (Heading.Unit, "unit units currency curr frequency freq source multiplier 单位 频率 来源 数据来源 币种"),
        (Heading.Close, "close closelast closeprice closingprice closing clsprc clsidx cloture zamkniecie schluss"),
        (Heading.Close, "schlusskurs cierre fechamento chiusura kapanış giadongcua закрытие 종가 終値 收盘 收盘价"),
        (Heading.Close, "收盤價 收市"),
        (Heading.Settlement, "settle settlement settlementprice 结算价"),
        (Heading.Last, "last lastprice pxlast dernier ostatnio zuletzt ultimo şimdi terakhir"),
        (Heading.Price, "price value obsvalue rate prc kurs prix precio цена"),
        (Heading.AdjustedClose, "adjclose adjcloseprice adjustedclose adjustedcloseprice adjusted closeadj"),
        (Heading.AdjustedClose, "giadieuchinh"),
        (Heading.High, "high highprice pxhigh hiprc plushaut najwyzszy hoch maximo maxima massimo max"),
        (Heading.High, "макс 고가 高値 高 最高 最高价"),
        (Heading.Low, "low lowprice pxlow loprc plusbas najnizszy tief minimo minima min"),
        (Heading.Low, "мин 저가 安値 低 最低 最低价"),
        (Heading.Unused, "open openprice pxopen opnprc ouv ouverture otwarcie eroffn eroffnung erster apertura"),
        (Heading.Unused, "abertura откр 시가 始値 开盘 开盘价 vol volume volumen wolumen pxvolume totalvolume объем"),
        (Heading.Unused, "거래량 出来高 交易量 成交量 change variation var dividends stocksplits capitalgains"),
        (Heading.Unused, "openint openinterest closetime marketcap prevclose preclose previousclose"),
    ];

    private static readonly Dictionary<string, Heading> Known = Vocabulary
        .SelectMany(group => group.Words.Split(' ').Select(word => (Plain(word), group.Kind)))
        .ToDictionary();

    public static Heading Kind(string heading)
    {
        if (heading.Length > LongestHeading)
        {
            return Heading.Other;
        }

        return Known.GetValueOrDefault(Plain(Trimmings().Replace(heading, "")));
    }

    public static bool IsField(this Heading kind) => kind >= Heading.Close;

    /// <summary>True for a heading under which an asset's price may stand.</summary>
    public static bool IsPrice(this Heading kind) => kind is >= Heading.Close and <= Heading.AdjustedClose;

    /// <summary>"Time" heads dates as often as it heads times of day.</summary>
    public static bool IsDate(this Heading kind) => kind is Heading.Date or Heading.Time;

    public static bool IsCode(this Heading kind) => kind is Heading.Ticker or Heading.Name;

    /// <summary>As in "As of Date" and "Trading Day", which <see cref="Kind"/> does not know.</summary>
    public static bool MentionsDate(string heading) => Kind(heading).IsDate() || DateWord().IsMatch(heading);

    /// <summary>As in "Grand Total" and "2023 Ergebnis". It only settles what the numbers leave open.</summary>
    public static bool MentionsTotal(string label) => TotalWord().IsMatch(label);

    /// <summary>As in "Policy rate" and "AAPL.Close".</summary>
    public static bool MentionsPrice(string heading) => Kind(heading).IsField() || PriceWord().IsMatch(heading);

    /// <summary>Letters and digits only, in lower case and without accents.</summary>
    public static string Plain(string text)
    {
        var plain = new StringBuilder(text.Length);
        foreach (char letter in text.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant))
        {
            int accented = Accented.IndexOf(letter, StringComparison.Ordinal);
            plain.Append(accented < 0 ? letter : Unaccented[accented]);
        }

        return plain.ToString();
    }

    /// <summary>As in "4. close" and "Close (USD)", and the tooltips in a table copied from Yahoo's site.</summary>
    [GeneratedRegex(
        @"^[0-9]\. | ?\((?:USD|EUR|GBP|JPY|CHF|CAD|AUD|CNY|KRW|INR|元|\p{Sc})\)$"
            + "|(?<=Close) ?(?:Close|Adjusted close) price adjusted .*"
    )]
    private static partial Regex Trimmings();

    [GeneratedRegex(@"(?<!\p{L})(?:date|day|time)(?!\p{L})", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex DateWord();

    [GeneratedRegex(
        @"(?<!\p{L})(?:(?:sub)?tota+le?s?|sum|summe|suma|somme|average|mean|avg"
            + @"|(?:gesamt)?ergebnis|gesamt|итого?)(?!\p{L})|[合总總小][计計]|汇总|集計|합계",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex TotalWord();

    [GeneratedRegex(
        @"rate\b|yield|price|close|policy|repo\b|%",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex PriceWord();
}
