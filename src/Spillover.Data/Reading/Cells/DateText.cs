using System.Text.RegularExpressions;

namespace Spillover.Data;

/// <summary>The three numbers of a date as written. Where the order is null, only the whole column tells it.</summary>
internal readonly partial record struct DateText(int First, int Second, int Third, DateOrder? Order)
{
    /// <summary>
    /// The mark of a number that stands beside its year with no letter: a month, unless years have fewer.
    /// </summary>
    public const string Unmarked = "-";

    private const string Weekday = @"\p{L}{2,9}\.?,?\s+";
    private const string YearOrDay = "([0-9]{4}|[0-9]{1,2})";
    private const string Year = "(?<year>[12][0-9]{3})";
    private const string Ordinal = "(?<number>[0-9]{1,4})(?:st|nd|rd|th)?";

    /// <summary>How the name of each month starts, in the languages that vendors export in.</summary>
    private static readonly string[][] Months =
    [
        ["jan", "ene", "gen", "oca", "sty", "янв"],
        ["feb", "fev", "sub", "lut", "фев"],
        ["mar", "mrz", "mrt", "maer", "мар"],
        ["apr", "avr", "abr", "nis", "kwi", "апр"],
        ["may", "mai", "mag", "mei", "maj", "май", "мая"],
        ["jun", "juin", "giu", "haz", "cze", "июн"],
        ["jul", "juil", "lug", "tem", "lip", "июл"],
        ["aug", "aou", "ago", "agu", "sie", "авг"],
        ["sep", "set", "eyl", "wrz", "сен"],
        ["oct", "okt", "out", "ott", "eki", "paz", "окт"],
        ["nov", "kas", "lis", "ноя"],
        ["dec", "dez", "dic", "des", "ara", "gru", "дек"],
    ];

    private static readonly int NextYear = DateTime.UtcNow.Year + 1;

    /// <summary>The second number was a month's name, so only the day and the year can be mistaken.</summary>
    public bool MonthIsNamed { get; private init; }

    /// <summary>The second number is a part of the year, whose length only the whole column tells.</summary>
    public string? PeriodMark { get; private init; }

    public static DateText Of(DateTime day) => new(day.Year, day.Month, day.Day, DateOrder.Ymd);

    public static DateText OfUnmarked(int year, int number) =>
        new(year, number, 1, DateOrder.Ymd) { PeriodMark = Unmarked };

    /// <summary>Reads a date without a time. A week, month or quarter is dated at its first day.</summary>
    public static DateText? Parse(string text)
    {
        if (DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var iso))
        {
            return new(iso.Year, iso.Month, iso.Day, DateOrder.Ymd);
        }

        if (Decorated().Match(text) is { Success: true, Groups: var parts })
        {
            string bare = parts["date"].Value;
            return bare.Length == 4 ? new(Number(parts["date"]), 1, 1, DateOrder.Ymd) : Parse(bare);
        }

        return FromPeriod(text) ?? FromThreeNumbers(text) ?? FromMonthName(text) ?? FromMarkedPeriod(text);
    }

    /// <summary>The number of the month that a word names, or null.</summary>
    public static int? MonthNamed(string word)
    {
        string plain = HeadingVocabulary.Plain(word);
        bool Starts(string start) => plain.StartsWith(start, StringComparison.Ordinal);

        int index = Array.FindIndex(Months, starts => starts.Any(Starts));
        return index < 0 ? null : index + 1;
    }

    /// <summary>The date under an order, or null if there is no such day.</summary>
    /// <remarks>A two-digit year is the latest that is not beyond next year.</remarks>
    public DateOnly? In(DateOrder order)
    {
        var (year, month, day) = (Order ?? order) switch
        {
            DateOrder.Ymd => (First, Second, Third),
            DateOrder.Mdy when !MonthIsNamed => (Third, First, Second),
            _ => (Third, Second, First),
        };
        if (year is >= 0 and < 100)
        {
            year += 2000 + year <= NextYear ? 2000 : 1900;
        }

        bool isMonth = year is >= 1000 and <= 9999 && month is >= 1 and <= 12;
        return isMonth && day >= 1 && day <= DateTime.DaysInMonth(year, month) ? new(year, month, day) : null;
    }

    private static int Number(Capture digits) => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    private static DateText? FromThreeNumbers(string text)
    {
        if (ThreeNumbers().Match(text) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        DateOrder? order = parts[1].Length == 4 ? DateOrder.Ymd : null;
        return new(Number(parts[1]), Number(parts[2]), Number(parts[3]), order);
    }

    private static DateText? FromPeriod(string text)
    {
        if (Period().Match(text) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        int year = Number(parts["year"]);
        if (parts["isoWeek"].Success)
        {
            return Of(ISOWeek.ToDateTime(year, Number(parts["isoWeek"]), DayOfWeek.Monday));
        }

        if (parts["week"].Success)
        {
            // Stata's first week starts on the first of January.
            return Of(new DateTime(year, 1, 1).AddDays(7 * (Number(parts["week"]) - 1)));
        }

        if (parts["number"].Success)
        {
            return OfUnmarked(year, Number(parts["number"]));
        }

        int month = parts["quarter"].Success ? (3 * Number(parts["quarter"])) - 2 : Number(parts["month"]);
        return new(year, month, 1, DateOrder.Ymd);
    }

    private static DateText? FromMarkedPeriod(string text)
    {
        var parts = BesideYear().Match(text).Groups;
        return PeriodText.Parse(parts["period"].Value) is { } period
            ? new(Number(parts["year"]), period.Number, 1, DateOrder.Ymd) { PeriodMark = period.Mark }
            : null;
    }

    private static DateText? FromMonthName(string text)
    {
        var match = Named().Match(text.Replace(" de ", " ", StringComparison.Ordinal));
        if (!match.Success || MonthNamed(match.Groups["month"].Value) is not int month)
        {
            return null;
        }

        int[] numbers = [.. match.Groups["number"].Captures.Select(Number)];
        return numbers switch
        {
            [var year] when year > 999 || char.IsAsciiDigit(text[^1]) => new(year, month, 1, DateOrder.Ymd),
            [> 31 and var year, var day] => new(year, month, day, DateOrder.Ymd),
            [var day, > 31 and var year] => new(year, month, day, DateOrder.Ymd),
            [var day, var year] => new(day, month, year, null) { MonthIsNamed = true },
            _ => null,
        };
    }

    [GeneratedRegex(
        $@"^(?:{Weekday})?{YearOrDay}(?:[-/._年년–]\s*|\s+|(?<=[0-9]{{4}}):)([0-9]{{1,2}})"
            + $@"(?:[-/._月월–]\s*|\s+|(?<=[0-9]{{4}}:[0-9]+):){YearOrDay}[.일日Z]?(?:,?\s*\(?\p{{L}}{{1,9}}\)?)?$"
    )]
    private static partial Regex ThreeNumbers();

    [GeneratedRegex(
        $@"^(?:{Year}(?:[-/:_]\s?(?<number>[0-9]{{1,2}})[月월]?|(?:[年년]\s?|[-\s]?[Mm])(?<month>[0-9]{{1,2}})[月월]?"
            + @"|[-\s:/]?[Qq](?<quarter>[1-4])|[.\s]\s?(?<quarter>[1-4])/4"
            + @"|w(?<week>0?[1-9]|[1-4][0-9]|5[0-3])|[-\s]?W(?<isoWeek>0?[1-9]|[1-4][0-9]|5[0-3]))"
            + $@"|(?:(?<number>[0-9]{{1,2}})[-/]|[Qq](?<quarter>[1-4])[-\s/]?|(?<quarter>[1-4])Q\s?){Year})$"
    )]
    private static partial Regex Period();

    /// <summary>With a year of two digits only the usual letters count, since 1Y10 is a ticker.</summary>
    [GeneratedRegex(
        $@"^(?:{Year}[-\s./:_年년]*(?<period>.+)|(?<period>.+?)(?: de)?[-\s./_]*{Year}"
            + @"|(?<period>[QTKHS][1-4](?=\D)|[1-4][QTKHS])[-\s/']*(?<year>[0-9]{2})"
            + @"|(?<year>[0-9]{2})[-\s]?(?<period>[QTKHS][1-4]))$"
    )]
    private static partial Regex BesideYear();

    /// <summary>
    /// R and Stata put a letter before a date that names a column. Statistical offices put a code after it, or a mark
    /// that it is provisional.
    /// </summary>
    [GeneratedRegex(
        @"^(?:(?:X|[Yy][Rr]?)(?<date>[12][0-9]{3}(?:\D.*)?)"
            + @"|(?<date>[12][0-9]{3}(?:\D.*?)??) ?(?:\[\w+\]|\*+|\(\p{L}{1,4}\)))$"
    )]
    private static partial Regex Decorated();

    [GeneratedRegex(
        $@"^(?:{Weekday}(?=[0-9]|\p{{L}}{{3}}))??(?:{Ordinal}[-/.\s]*)?(?<month>\p{{L}}{{3,12}})"
            + $@"(?:[-/.,\s']*{Ordinal}){{0,2}}$"
    )]
    private static partial Regex Named();
}
