namespace Spillover.Data;

/// <summary>Stata's dates, which count from 1960 in the unit that their display format names.</summary>
internal static class StataDates
{
    private const int FirstYear = 1960;
    private const int WeeksInYear = 52;

    private static readonly DateTime Start = new(FirstYear, 1, 1);

    /// <summary>The moments after each leap second, in seconds from 1960 without any.</summary>
    private static readonly double[] AfterLeapSeconds =
    [
        .. new[] { 1972, 1981, 1982, 1983, 1985, 1992, 1993, 1994, 1997, 2012, 2015 }
            .Select(year => new DateTime(year, 7, 1))
            .Concat(
                new[]
                {
                    1973,
                    1974,
                    1975,
                    1976,
                    1977,
                    1978,
                    1979,
                    1980,
                    1988,
                    1990,
                    1991,
                    1996,
                    1999,
                    2006,
                    2009,
                    2017,
                }.Select(year => new DateTime(year, 1, 1))
            )
            .Select(moment => (moment - Start).TotalSeconds)
            .Order(),
    ];

    public static bool IsBusinessCalendar(string format) => Unit(format) == 'b';

    /// <summary>The dates or times of a variable, or null where its format shows plain numbers.</summary>
    public static TypedColumn? Of(string format, Func<int, double> count, int rows)
    {
        TypedColumn Months(int each) => TypedColumn.OfMonths(row => (12 * FirstYear) + (each * Math.Floor(count(row))));

        return Unit(format) switch
        {
            'c' => Times(row => count(row) / 1000, rows),
            'C' => Times(row => WithoutLeapSeconds(count(row) / 1000), rows),
            'd' => TypedColumn.OfDays(count, Start),
            'w' => TypedColumn.OfDays(row => FirstDayOfWeek(count(row)), Start),
            'm' => Months(1),
            'q' => Months(3),
            'h' => Months(6),
            'y' => TypedColumn.OfMonths(row => 12 * Math.Floor(count(row))),
            _ => null,
        };
    }

    /// <summary>The letter after %t. Early releases wrote %d for days.</summary>
    private static char? Unit(string format) =>
        format.TrimStart('%', '-') switch
        {
            ['t', var unit, ..] => unit,
            ['d', ..] => 'd',
            _ => null,
        };

    /// <summary>A time of day alone is kept as one on the first day.</summary>
    private static TypedColumn Times(Func<int, double> seconds, int rows) =>
        Enumerable.Range(0, rows).Any(row => seconds(row) is < 0 or >= TimeSpan.SecondsPerDay)
            ? TypedColumn.OfTimes(seconds, Start, time => Invariant($"{time:yyyy-MM-dd HH:mm:ss.FFF}"))
            : TypedColumn.OfTimesOfDay(seconds);

    private static double WithoutLeapSeconds(double seconds)
    {
        foreach (double moment in AfterLeapSeconds)
        {
            seconds -= seconds >= moment ? 1 : 0;
        }

        return seconds;
    }

    /// <summary>Every year has 52 weeks, of which the first starts on 1 January.</summary>
    private static double FirstDayOfWeek(double weeks)
    {
        double years = Math.Floor(weeks / WeeksInYear);
        if (FirstYear + years is not (>= 1 and <= 9999))
        {
            return 7 * weeks;
        }

        return (Start.AddYears((int)years) - Start).TotalDays + (7 * Math.Floor(weeks - (WeeksInYear * years)));
    }
}
