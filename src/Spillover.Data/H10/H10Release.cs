using System.IO.Compression;
using System.Xml;

namespace Spillover.Data;

/// <summary>The daily rates in the zip file of the H.10 release, in dollars per unit.</summary>
internal sealed class H10Release
{
    private const string Member = "H10_data.xml";
    private const int MostMegabytes = 200;
    private const string DollarsPerUnit = "RXI$US_N.B.";
    private const string UnitsPerDollar = "RXI_N.B.";
    private const string DailyFrequency = "9";
    private const string Available = "A";

    private static readonly SortedDictionary<string, string> SeriesOf = new(StringComparer.Ordinal)
    {
        ["AUD"] = DollarsPerUnit + "AL",
        ["BRL"] = UnitsPerDollar + "BZ",
        ["CAD"] = UnitsPerDollar + "CA",
        ["CHF"] = UnitsPerDollar + "SZ",
        ["CNY"] = UnitsPerDollar + "CH",
        ["DKK"] = UnitsPerDollar + "DN",
        ["EUR"] = DollarsPerUnit + "EU",
        ["GBP"] = DollarsPerUnit + "UK",
        ["HKD"] = UnitsPerDollar + "HK",
        ["INR"] = UnitsPerDollar + "IN",
        ["JPY"] = UnitsPerDollar + "JA",
        ["KRW"] = UnitsPerDollar + "KO",
        ["LKR"] = UnitsPerDollar + "SL",
        ["MXN"] = UnitsPerDollar + "MX",
        ["MYR"] = UnitsPerDollar + "MA",
        ["NOK"] = UnitsPerDollar + "NO",
        ["NZD"] = DollarsPerUnit + "NZ",
        ["SEK"] = UnitsPerDollar + "SD",
        ["SGD"] = UnitsPerDollar + "SI",
        ["THB"] = UnitsPerDollar + "TH",
        ["TWD"] = UnitsPerDollar + "TA",
        ["ZAR"] = UnitsPerDollar + "SF",
    };

    /// <summary>The wanted series by their names in the release, as quoted there. NaN marks a holiday.</summary>
    private readonly Dictionary<string, Dictionary<DateOnly, double>> quotes;

    private H10Release(IEnumerable<string> currencies) =>
        quotes = currencies.ToDictionary(currency => SeriesOf[currency], _ => new Dictionary<DateOnly, double>());

    /// <summary>The ISO code of a currency that the release has.</summary>
    public static string Currency(string text)
    {
        string code = text.Trim().ToUpperInvariant();
        if (!SeriesOf.ContainsKey(code))
        {
            throw new SpilloverException(
                $"'{text}' is not a currency of the H.10 release. Choose from: {string.Join(", ", SeriesOf.Keys)}."
            );
        }

        return code;
    }

    public static H10Release Read(byte[] zip, IEnumerable<string> currencies, CancellationToken cancellation)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(zip));
            using var stream = DataIn(archive).Open();
            var settings = new XmlReaderSettings { MaxCharactersInDocument = MostMegabytes << 20 };
            using var xml = XmlReader.Create(stream, settings);
            var release = new H10Release(currencies);
            release.ReadSeries(xml, cancellation);
            return release;
        }
        catch (Exception error) when (error is InvalidDataException or XmlException or IOException)
        {
            throw Damaged(PlainText.Printable(error.Message).TrimEnd('.'));
        }
    }

    public Closes Rates(string currency, DateSpan period)
    {
        string series = SeriesOf[currency];
        if (quotes[series].Count == 0)
        {
            throw new SpilloverException($"The H.10 release has no daily series {series}. Leave this currency out.");
        }

        bool isPerDollar = series.StartsWith(UnitsPerDollar, StringComparison.Ordinal);
        var days = quotes[series].Where(day => period.Contains(day.Key)).ToList();
        var rates = days.Where(day => !double.IsNaN(day.Value))
            .ToDictionary(day => day.Key, day => isPerDollar ? 1 / day.Value : day.Value);
        if (rates.Count == 0)
        {
            var listed = new DateSpan(quotes[series].Keys.Min(), quotes[series].Keys.Max());
            throw new SpilloverException(
                $"The H.10 release has no rates from {period}. It runs from {listed}, and is renewed on Mondays."
            );
        }

        return new(new(rates), "noon rate", Missing: days.Count - rates.Count);
    }

    private static ZipArchiveEntry DataIn(ZipArchive archive)
    {
        var entry = archive.Entries.FirstOrDefault(entry =>
            entry.Name.Equals(Member, StringComparison.OrdinalIgnoreCase)
        );
        if (entry is null)
        {
            throw Damaged($"it holds no {Member}");
        }

        if (entry.Length > MostMegabytes << 20)
        {
            throw new SourceFailure(
                Invariant($"The H.10 zip file would unpack to {entry.Length >> 20:N0} MB, ")
                    + $"and the limit is {MostMegabytes} MB. Check the address."
            );
        }

        return entry;
    }

    private static SourceFailure Damaged(string cause) =>
        new($"The H.10 zip file is damaged, or not in the expected form ({cause}). Try again later.");

    private static void ReadObservation(XmlReader xml, string series, Dictionary<DateOnly, double> days)
    {
        string? day = xml.GetAttribute("TIME_PERIOD");
        if (!DateOnly.TryParseExact(day, "O", out var date))
        {
            throw Damaged($"{series} has the date '{day}'");
        }

        // A holiday has another status, and the value −9999.
        double quote = double.NaN;
        if (xml.GetAttribute("OBS_STATUS") == Available)
        {
            string? text = xml.GetAttribute("OBS_VALUE");
            bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out quote);
            if (!isNumber || !double.IsNormal(quote) || quote < 0)
            {
                throw Damaged($"{series} has the rate '{text}' on {day}");
            }
        }

        if (days.TryGetValue(date, out double earlier) && !earlier.Equals(quote))
        {
            throw Damaged($"{series} has two rates on {day}");
        }

        days[date] = quote;
    }

    /// <summary>Elements are matched by local name, whatever their namespace.</summary>
    private void ReadSeries(XmlReader xml, CancellationToken cancellation)
    {
        string series = "";
        while (xml.Read())
        {
            cancellation.ThrowIfCancellationRequested();
            if (xml.NodeType != XmlNodeType.Element)
            {
                continue;
            }

            if (xml.LocalName == "Series")
            {
                bool isDaily = xml.GetAttribute("FREQ") == DailyFrequency;
                series = isDaily ? xml.GetAttribute("SERIES_NAME") ?? "" : "";
            }
            else if (xml.LocalName == "Obs" && quotes.TryGetValue(series, out var days))
            {
                ReadObservation(xml, series, days);
            }
        }
    }
}
