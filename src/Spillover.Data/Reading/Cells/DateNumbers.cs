namespace Spillover.Data;

/// <summary>A way to write a date as one number. Only a whole column can show which is meant.</summary>
/// <param name="Name">How a note calls it.</param>
/// <param name="Read">The date of a number, or null for one outside the form's range.</param>
internal sealed record DateNumbers(string Name, Func<double, StampText?> Read)
{
    private const int FirstYear = 1600;
    private const int LastYear = 2100;

    /// <summary>Where several fit equally well, the earlier is meant.</summary>
    private static readonly DateNumbers[] Spelled =
    [
        new("yyyymmdd", number => IsWhole(number, 1e4) ? new(YearMonthDay((long)number)) : null),
        new("yyyymm", number =>
            IsWhole(number, 100) ? new(DateText.OfUnmarked((int)number / 100, (int)number % 100)) : null
        ),
        new("years", number => IsWhole(number, 1) ? Month((int)number, 1) : null),
        new("year.month", number => Part(number, 100) is int month ? Month((int)number, month) : null),
        new("year.quarter", number => Part(number, 10) is int quarter ? Month((int)number, (3 * quarter) - 2) : null),
        new("years with a fraction", number => IsYear(number) ? FractionOfYear(number) : null),
        new("yyyymmddhh", number => IsWhole(number, 1e6) ? WithTime((long)number * 10_000) : null),
        new("yyyymmddhhmm", number => IsWhole(number, 1e8) ? WithTime((long)number * 100) : null),
        new("yyyymmddhhmmss", number => IsWhole(number, 1e10) ? WithTime((long)number) : null),
        new("Unix time", UnixTime),
    ];

    private static readonly DateNumbers[] Rare =
    [
        new("yymmdd", number => IsBetween(number, 101, 991_231) ? new(YearMonthDay((long)number)) : null),
        new("ddmmyyyy or mmddyyyy", number => IsBetween(number, 1e6, 32e6) ? YearLast((int)number) : null),
    ];

    /// <summary>Whose day numbers these are; null for any other form.</summary>
    public DayNumbers? Days { get; private init; }

    /// <summary>The form under which most of the numbers are dates, and the share of them that are.</summary>
    public static (DateNumbers Form, double Share) Best(double[] numbers, DayNumbers? given, bool countsFrom1904)
    {
        var excel = DayCount(countsFrom1904 ? DayNumbers.Excel1904 : DayNumbers.Excel, 3000, 80_000);
        DateNumbers[] forms = given is { } days
            ? [DayCount(days, -100_000, days == DayNumbers.Matlab ? 800_000 : 100_000), .. Spelled]
            : [.. Spelled, excel, DayCount(DayNumbers.Matlab, 650_000, 770_000), .. Rare];
        return forms.Select(form => (form, Share: MajorityVote.ShareOf(numbers, form.IsDate))).MaxBy(fit => fit.Share);
    }

    public static DateText YearMonthDay(long number) =>
        new((int)(number / 10_000), (int)(number / 100 % 100), (int)(number % 100), DateOrder.Ymd);

    public static bool IsYear(double number) => number is >= FirstYear and < LastYear + 1;

    /// <summary>The time of a day number. MATLAB's day 0 lies before the year 1, so it counts from day 367.</summary>
    public static DateTime DayOf(double number, DayNumbers days)
    {
        var (start, startNumber) = days switch
        {
            DayNumbers.Excel => (new DateTime(1899, 12, 30), 0),
            DayNumbers.Excel1904 => (new DateTime(1904, 1, 1), 0),
            DayNumbers.Stata => (new DateTime(1960, 1, 1), 0),
            DayNumbers.Matlab => (DateTime.MinValue, 367),
            _ => (new DateTime(1970, 1, 1), 0),
        };

        // A fraction of a day is seldom exact, and noon must not become a moment before it.
        double seconds = Math.Round((number - startNumber) * TimeSpan.SecondsPerDay);
        return start.AddSeconds(Math.Max(seconds, (DateTime.MinValue - start).TotalSeconds));
    }

    private static DateNumbers DayCount(DayNumbers days, double lowest, double highest)
    {
        StampText? Read(double number) =>
            number >= lowest && number < highest ? StampText.Of(DayOf(number, days)) : null;

        string owner = days switch
        {
            DayNumbers.Excel1904 => "Excel's day numbers from 1904",
            DayNumbers.Matlab => "MATLAB's day numbers",
            _ => $"{days}'s day numbers",
        };
        return new(owner, Read) { Days = days };
    }

    private static bool IsBetween(double number, double lowest, double highest) =>
        double.IsInteger(number) && number >= lowest && number <= highest;

    /// <summary>True for a whole number that starts with a year, which counts in the given unit.</summary>
    private static bool IsWhole(double number, double yearUnit) =>
        double.IsInteger(number) && IsYear(number / yearUnit);

    private static StampText Month(int year, int month) => new(new(year, month, 1, DateOrder.Ymd));

    /// <summary>The digits after the point of a year, as the 07 of 2020.07.</summary>
    private static int? Part(double number, int scale)
    {
        double part = number % 1 * scale;
        return IsYear(number) && Math.Abs(part - Math.Round(part)) < 1e-6 ? (int)Math.Round(part) : null;
    }

    /// <summary>R writes February as 2020.083, and others write the middle of January as 2020.042.</summary>
    private static StampText FractionOfYear(double number)
    {
        var start = new DateTime((int)number, 1, 1);
        double months = number % 1 * 12;
        bool startsMonth = Math.Abs(months - Math.Round(months)) < 0.007;
        int days = DateTime.IsLeapYear(start.Year) ? 366 : 365;
        var date = startsMonth
            ? start.AddMonths((int)Math.Round(months))
            : start.AddDays(Math.Round(number % 1 * days));
        return new(DateText.Of(date));
    }

    private static StampText? WithTime(long number)
    {
        int clock = (int)(number % 1_000_000);
        var time = TimeText.Of(clock / 10_000, clock / 100 % 100, clock % 100);
        return time is null ? null : new(YearMonthDay(number / 1_000_000), time);
    }

    /// <summary>
    /// In seconds, milliseconds, microseconds or nanoseconds, whichever gives a date from 1973 to 2100.
    /// </summary>
    private static StampText? UnixTime(double number)
    {
        for (double perSecond = 1; perSecond <= 1e9; perSecond *= 1000)
        {
            if (number / perSecond is >= 1e8 and < 4.1e9)
            {
                return StampText.Of(
                    DateTime.UnixEpoch.AddMilliseconds(Math.Round(number / perSecond * 1000)),
                    TimeSpan.Zero
                );
            }
        }

        return null;
    }

    private static StampText? YearLast(int number)
    {
        int year = number % 10_000;
        return IsYear(year) ? new(new(number / 1_000_000, number / 10_000 % 100, year, null)) : null;
    }

    private bool IsDate(double number) =>
        Read(number) is { Date: var date } && (date.In(DateOrder.Dmy) ?? date.In(DateOrder.Mdy)) is not null;
}
