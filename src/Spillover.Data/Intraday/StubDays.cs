using MathNet.Numerics.Statistics;

namespace Spillover.Data;

/// <summary>
/// Finds the dates that have intraday prices and are no trading days, such as a currency's Sunday evening. All series
/// are quiet on them at once, which passes for connectedness.
/// </summary>
/// <remarks>
/// A day is compared with those around it, since trading hours and the size of bars change over years.
/// </remarks>
internal static class StubDays
{
    private const int DaysOnEachSide = 10;
    private const int FewestDays = 5;
    private const long HalfHour = 30 * TimeSpan.TicksPerMinute;

    /// <summary>New York's Sunday has 7 of a currency's 24 hours. An exchange's half day has over half.</summary>
    private const double ShareOfHalfHours = 1.0 / 3;
    private const double ShareOfRows = 0.1;

    /// <summary>
    /// A thinly traded asset has days with few trades by chance. This is about six standard deviations.
    /// </summary>
    private const double MedianDeviations = 9;

    /// <summary>Currencies close on Friday seven hours before New York's midnight, and that is a day.</summary>
    private const double StaleHours = 8;
    private const double StaleHoursOnShortDay = 2;

    /// <summary>The days that have a sliver of the usual prices.</summary>
    /// <param name="prices">One series.</param>
    /// <param name="zone">Whose days they are.</param>
    /// <param name="end">The last time of day that belongs to a date.</param>
    public static HashSet<DateOnly> Short(StampedPrices prices, Zone zone, TimeSpan end)
    {
        var days = prices.Days(zone, end).ToArray();
        double[] halfHours = Array.ConvertAll(days, day => HalfHoursWithPrice(prices, day.First, day.Last));
        double[] rows = Array.ConvertAll(days, day => day.Last - day.First + 1.0);
        var slivers = Slivers(halfHours, ShareOfHalfHours).Union(Slivers(rows, ShareOfRows));
        return [.. slivers.Select(day => days[day].Date)];
    }

    /// <summary>The days whose price at a time of day is far older than usual, or ends a sliver of trading.</summary>
    /// <remarks>In Tokyo, Saturday is short and yet its early price closes a whole day of currency trading.</remarks>
    public static HashSet<DateOnly> At(StampedPrices prices, Zone zone, TimeSpan time)
    {
        var shortDays = Short(prices, zone, StampedPrices.EndOfDay);
        var shortUpToTime = Short(prices, zone, time);
        var days = prices.At(zone, time).ToArray();
        double[] ages = Array.ConvertAll(days, day => day.Age.TotalHours);
        double[] usualAges = Usual(ages);
        bool IsStub(int day)
        {
            var date = days[day].Date;
            double extraHours = ages[day] - usualAges[day];
            return shortDays.Contains(date)
                ? shortUpToTime.Contains(date) || extraHours > StaleHoursOnShortDay
                : extraHours > StaleHours;
        }

        return days.Length < FewestDays ? [] : [.. days.Where((_, day) => IsStub(day)).Select(day => day.Date)];
    }

    /// <summary>One note on the stub days of several series; none where they have none.</summary>
    /// <param name="stubs">Each series with one of its stub days.</param>
    /// <param name="option">How to keep them.</param>
    public static IEnumerable<string> Note(IReadOnlyList<(string Series, DateOnly Date)> stubs, string option)
    {
        if (stubs.Count == 0)
        {
            yield break;
        }

        DateOnly[] dates = [.. stubs.Select(stub => stub.Date).Distinct().Order()];
        string names = Wording.List(stubs.Select(stub => stub.Series).Distinct());
        string examples = Wording.List(dates.Select(date => $"{date.DayOfWeek} {date.Iso()}"), 3);
        yield return $"Left out of {names}: {Wording.Count(dates.Length, "stub day")}, with a sliver of the usual "
            + $"intraday rows or a price many hours stale ({examples}). Keep such days with {option}.";
    }

    /// <summary>The number of ticks varies with the volume. The time that they cover does not.</summary>
    private static double HalfHoursWithPrice(StampedPrices prices, int first, int last)
    {
        int count = 1;
        for (int row = first + 1; row <= last; row++)
        {
            if (prices.Instants[row] / HalfHour != prices.Instants[row - 1] / HalfHour)
            {
                count++;
            }
        }

        return count;
    }

    /// <summary>The positions of the days that have at most a share of the usual size, and not by chance.</summary>
    private static IEnumerable<int> Slivers(double[] sizes, double share)
    {
        if (sizes.Length < FewestDays)
        {
            return [];
        }

        double[] usual = Usual(sizes);
        double deviation = sizes.Select((size, day) => Math.Abs(size - usual[day])).Median();
        double byChance = Math.Max(2, MedianDeviations * deviation);
        bool IsSliver(int day) => sizes[day] <= share * usual[day] && usual[day] - sizes[day] > byChance;

        return Enumerable.Range(0, sizes.Length).Where(IsSliver);
    }

    /// <summary>
    /// The median of each day and its neighbours. At either end, later or earlier days make up the number.
    /// </summary>
    private static double[] Usual(double[] values)
    {
        int count = Math.Min(values.Length, (2 * DaysOnEachSide) + 1);
        double MedianAround(int day)
        {
            int start = Math.Clamp(day - DaysOnEachSide, 0, values.Length - count);
            return ArrayStatistics.MedianInplace(values[start..(start + count)]);
        }

        return Dense.Fill(values.Length, MedianAround);
    }
}
