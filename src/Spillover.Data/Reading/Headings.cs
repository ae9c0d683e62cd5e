using System.Text;
using System.Text.RegularExpressions;

namespace Spillover.Data;

internal enum Heading
{
    Other,
    Date,
    Ticker,
    RowNumber,
    Close,
    AdjustedClose,

    /// <summary>"Price" or "value": the close, unless a column is called that.</summary>
    Price,
    High,
    Low,

    /// <summary>A part of a price bar that no analysis uses, such as the open or the volume.</summary>
    Unused,
}

/// <summary>What vendors call their columns, in the languages that they export in.</summary>
internal static partial class Headings
{
    private static readonly Dictionary<string, Heading> Known = new (Heading Kind, string Words)[]
    {
        (
            Heading.Date,
            "date dates data datum fecha datetime timestamp time day month year period opentime unix observationdate tradedate timeperiod дата 날짜 일자 日付 日期"
        ),
        (
            Heading.Ticker,
            "ticker tickers symbol symbols asset series name company instrument code ric isin cusip permno gvkey tic id variable security stock"
        ),
        (Heading.RowNumber, "index obs row t no unnamed0"),
        (
            Heading.Close,
            "close closelast closeprice closingprice last lastprice pxlast settle dernier cloture zamkniecie ostatnio schluss schlusskurs zuletzt cierre ultimo fechamento chiusura закрытие 종가 終値 收盘"
        ),
        (Heading.AdjustedClose, "adjclose adjcloseprice adjustedclose adjustedcloseprice adjusted closeadj"),
        (Heading.Price, "price value obsvalue rate kurs prix precio цена"),
        (Heading.High, "high pxhigh plushaut najwyzszy hoch maximo maxima massimo max макс 고가 高値 高"),
        (Heading.Low, "low pxlow plusbas najnizszy tief minimo minima minimo min мин 저가 安値 低"),
        (
            Heading.Unused,
            "closetime marketcap totalvolume open pxopen ouv ouverture otwarcie eroffn eroffnung erster apertura abertura откр 시가 始値 开盘 vol volume volumen wolumen объем 거래량 出来高 交易量 change variation var dividends stocksplits capitalgains openint"
        ),
    }
        .SelectMany(group => group.Words.Split(' ').Select(word => (Word: Plain(word), group.Kind)))
        .DistinctBy(entry => entry.Word)
        .ToDictionary();

    public static Heading Kind(string heading) =>
        heading.Length > 120 ? Heading.Other : Known.GetValueOrDefault(Plain(Trimmings().Replace(heading, "")));

    public static bool IsField(string heading) => Kind(heading) >= Heading.Close;

    /// <summary>Letters and digits only, in lower case and without accents.</summary>
    public static string Plain(string text) =>
        string.Concat(
                string.Concat(text.Where(char.IsLetterOrDigit))
                    .Normalize(NormalizationForm.FormD)
                    .Where(char.IsLetterOrDigit)
            )
            .ToLowerInvariant();

    /// <summary>As in "As of Date" and "Trading Day", which <see cref="Kind"/> does not know.</summary>
    public static bool MentionsDate(string heading) => DateWord().IsMatch(heading);

    /// <summary>As in "4. close" and "Close (USD)", and the tooltips that come with a table copied from Yahoo's site.</summary>
    [GeneratedRegex(
        @"^[0-9]\. | ?\((?:USD|EUR|GBP|JPY|CHF|CAD|AUD|CNY|KRW|INR|\p{Sc})\)$|(?<=Close) ?(?:Close|Adjusted close) price adjusted .*"
    )]
    private static partial Regex Trimmings();

    [GeneratedRegex(@"(?<!\p{L})(?:date|day|time)(?!\p{L})", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex DateWord();
}
