using System.Text;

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
internal static class Headings
{
    private static readonly Dictionary<string, Heading> Known = new (Heading Kind, string Words)[]
    {
        (Heading.Date, "date dates data datum fecha datetime timestamp time day month year period opentime unix observationdate tradedate timeperiod дата 날짜 일자 日付 日期"),
        (Heading.Ticker, "ticker tickers symbol symbols asset series name instrument code ric isin id variable security stock"),
        (Heading.RowNumber, "index obs row t no unnamed0"),
        (Heading.Close, "close closelast closeprice closingprice last lastprice pxlast settle dernier cloture zamkniecie ostatnio schluss schlusskurs zuletzt cierre ultimo fechamento chiusura закрытие 종가 終値 收盘"),
        (Heading.AdjustedClose, "adjclose adjustedclose adjusted closeadj"),
        (Heading.Price, "price value obsvalue rate kurs prix precio цена"),
        (Heading.High, "high pxhigh plushaut najwyzszy hoch maximo maxima massimo max макс 고가 高値 高"),
        (Heading.Low, "low pxlow plusbas najnizszy tief minimo minima minimo min мин 저가 安値 低"),
        (Heading.Unused, "closetime open pxopen ouv ouverture otwarcie eroffn eroffnung erster apertura abertura откр 시가 始値 开盘 vol volume volumen wolumen объем 거래량 出来高 交易量 change variation var dividends stocksplits capitalgains openint"),
    }.SelectMany(group => group.Words.Split(' ').Select(word => (Word: Plain(word), group.Kind))).DistinctBy(entry => entry.Word).ToDictionary();

    public static Heading Kind(string heading) => heading.Length > 40 ? Heading.Other : Known.GetValueOrDefault(Plain(heading));

    public static bool IsField(string heading) => Kind(heading) >= Heading.Close;

    /// <summary>Letters and digits only, in lower case and without accents.</summary>
    public static string Plain(string text) =>
        string.Concat(string.Concat(text.Where(char.IsLetterOrDigit)).Normalize(NormalizationForm.FormD).Where(char.IsLetterOrDigit)).ToLowerInvariant();
}
