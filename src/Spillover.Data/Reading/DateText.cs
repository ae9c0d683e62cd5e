using System.Text.RegularExpressions;

namespace Spillover.Data;

/// <summary>The three numbers of a date as written. Where the order is null, only the whole column can tell it.</summary>
internal readonly partial record struct DateText(int First, int Second, int Third, DateOrder? Order)
{
    private static readonly string[][] Months =
    [
        ["jan", "ene", "gen"],
        ["feb", "fev"],
        ["mar", "mrz"],
        ["apr", "avr", "abr"],
        ["may", "mai", "mag", "mei"],
        ["jun", "juin", "giu"],
        ["jul", "juil", "lug"],
        ["aug", "aou", "ago"],
        ["sep", "set"],
        ["oct", "okt", "out", "ott"],
        ["nov"],
        ["dec", "dez", "dic"],
    ];

    /// <summary>The second number was a month's name, so only the day and the year can be mistaken.</summary>
    public bool MonthIsNamed { get; private init; }

    /// <summary>Reads a cell. A time and a time zone are dropped, so a stamp keeps its local date.</summary>
    /// <param name="cell">The cell.</param>
    /// <param name="numbers">True in a column known to hold dates, where 20240131 and 45322 are dates too.</param>
    public static DateText? Parse(object cell, bool numbers = false)
    {
        if (cell is DateTime time)
        {
            return Of(time);
        }

        if (cell is not string text)
        {
            return numbers ? FromNumber((double)cell) : null;
        }

        if (
            text.Length == 10
            && DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var iso)
        )
        {
            return new(iso.Year, iso.Month, iso.Day, DateOrder.Ymd);
        }

        text =
            text.Length > 60
                ? ""
                : Clock().Replace(text.TrimStart('\''), "${year}").Replace(" de ", " ", StringComparison.Ordinal);
        return FromDigits(text)
            ?? FromMonthName(text)
            ?? (
                numbers
                && double.TryParse(
                    text.Replace(',', '.'),
                    NumberStyles.Float,
                    CultureInfo.InvariantCulture,
                    out double number
                )
                    ? FromNumber(number)
                    : null
            );
    }

    /// <summary>The date under an order, or null if there is no such day. A two-digit year is the latest that is not beyond next year.</summary>
    public DateOnly? In(DateOrder order)
    {
        var (year, month, day) = (Order ?? order) switch
        {
            DateOrder.Dmy => (Third, Second, First),
            DateOrder.Mdy => MonthIsNamed ? (Third, Second, First) : (Third, First, Second),
            _ => (First, Second, Third),
        };
        year +=
            year >= 100 ? 0
            : 2000 + year <= DateTime.UtcNow.Year + 1 ? 2000
            : 1900;
        return
            year is >= 1000 and <= 9999
            && month is >= 1 and <= 12
            && day >= 1
            && day <= DateTime.DaysInMonth(year, month)
            ? new(year, month, day)
            : null;
    }

    private static DateText Of(DateTime time) => new(time.Year, time.Month, time.Day, DateOrder.Ymd);

    private static int Number(Group digits) => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    private static DateText? FromDigits(string text)
    {
        if (ThreeNumbers().Match(text) is { Success: true, Groups: var day })
        {
            return new(Number(day[1]), Number(day[2]), Number(day[3]), day[1].Length == 4 ? DateOrder.Ymd : null);
        }

        return MonthOrQuarter().Match(text) is { Success: true, Groups: var period }
            ? new(
                Number(period["year"]),
                period["quarter"].Success ? (3 * Number(period["quarter"])) - 2 : Number(period["month"]),
                1,
                DateOrder.Ymd
            )
            : null;
    }

    private static DateText? FromMonthName(string text)
    {
        if (Named().Match(text) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        string word = Headings.Plain(parts["month"].Value);
        int month =
            1
            + Array.FindIndex(Months, starts => starts.Any(start => word.StartsWith(start, StringComparison.Ordinal)));
        int[] numbers =
        [
            .. parts["number"].Captures.Select(digits => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture)),
        ];
        return (month, numbers) switch
        {
            (0, _) => null,
            (_, [var year]) => new(year, month, 1, DateOrder.Ymd),
            (_, [> 31 and var year, var day]) => new(year, month, day, DateOrder.Ymd),
            (_, [var day, > 31 and var year]) => new(year, month, day, DateOrder.Ymd),
            (_, [var day, var year]) => new(day, month, year, null) { MonthIsNamed = true },
            _ => null,
        };
    }

    private static DateText? FromNumber(double number) =>
        number switch
        {
            >= 1000 and < 3000 when double.IsInteger(number) => new((int)number, 1, 1, DateOrder.Ymd),
            >= 1000 and < 3000 => new((int)number, (int)Math.Round(number % 1 * 100), 1, DateOrder.Ymd),
            >= 3000 and < 100_000 => Of(DateTime.FromOADate(number)),
            >= 100_000 and < 300_000 => new((int)number / 100, (int)number % 100, 1, DateOrder.Ymd),
            >= 1e7 and < 3e7 => new((int)number / 10_000, (int)number / 100 % 100, (int)number % 100, DateOrder.Ymd),
            >= 1e8 and < 1e10 => Of(DateTime.UnixEpoch.AddSeconds(number)),
            >= 1e11 and < 1e13 => Of(DateTime.UnixEpoch.AddMilliseconds(number)),
            _ => null,
        };

    [GeneratedRegex(
        @"[T,\s]+[0-9]{1,2}:[0-9]{2}.*?(?<year>\s[12][0-9]{3})?$|(?<=^[0-9]{4}-[0-9]{2}-[0-9]{2})[+-][0-9]{2}:[0-9]{2}$"
    )]
    private static partial Regex Clock();

    [GeneratedRegex(
        @"^(?:\p{L}{2,9}\.?,?\s+)?([0-9]{4}|[0-9]{1,2})(?:[-/.년年–]\s*|\s+)([0-9]{1,2})(?:[-/.월月–]\s*|\s+)([0-9]{4}|[0-9]{1,2})[.일日Z]?$"
    )]
    private static partial Regex ThreeNumbers();

    [GeneratedRegex(
        @"^(?:(?<year>[12][0-9]{3})(?:[-/:Mm](?<month>[0-9]{1,2})|[-\s]?[Qq](?<quarter>[1-4]))|(?:(?<month>[0-9]{1,2})[-/]|[Qq](?<quarter>[1-4])[-\s])(?<year>[12][0-9]{3}))$"
    )]
    private static partial Regex MonthOrQuarter();

    [GeneratedRegex(
        @"^(?:\p{L}{2,9}\.?,?\s+(?=[0-9]|\p{L}{3}))??(?:(?<number>[0-9]{1,4})(?:st|nd|rd|th)?[-/.\s]*)?(?<month>\p{L}{3,10})(?:[-/.,\s']*(?<number>[0-9]{1,4})(?:st|nd|rd|th)?){1,2}$"
    )]
    private static partial Regex Named();
}
