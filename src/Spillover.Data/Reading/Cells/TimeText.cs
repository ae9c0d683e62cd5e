using System.Text.RegularExpressions;

namespace Spillover.Data;

/// <summary>A time of day, with its offset from UTC where one is written.</summary>
internal readonly partial record struct TimeText(TimeSpan Time, TimeSpan? Offset = null)
{
    /// <summary>24:00 closes its own day, and must not open the next.</summary>
    private static readonly TimeSpan EndOfDay = TimeSpan.FromTicks(TimeSpan.TicksPerDay - 1);

    /// <summary>A time from its parts, or null if no clock shows it.</summary>
    public static TimeText? Of(int hours, int minutes, double seconds = 0)
    {
        if (hours == 24 && minutes == 0 && seconds == 0)
        {
            return new(EndOfDay);
        }

        bool isValid = hours is >= 0 and < 24 && minutes is >= 0 and < 60 && seconds is >= 0 and < 60;
        return isValid ? new(new TimeSpan(hours, minutes, 0) + TimeSpan.FromSeconds(seconds)) : null;
    }

    /// <summary>Reads 9:30, 09:30:15.5, 093015 or 9:30 PM, and then Z, UTC, -05:00 or GMT+0100.</summary>
    /// <remarks>By hand, since it runs on millions of rows. A name such as CST is ambiguous, and is skipped.</remarks>
    public static TimeText? Parse(ReadOnlySpan<char> text)
    {
        int hours = TakeDigits(ref text);
        text = text.TrimStart(':');
        int minutes = TakeDigits(ref text);
        double seconds = TakeSeconds(ref text);
        text = text.TrimStart();
        bool isAfternoon = text.StartsWith("PM", StringComparison.OrdinalIgnoreCase);
        if (hours is >= 0 and <= 12 && (isAfternoon || text.StartsWith("AM", StringComparison.OrdinalIgnoreCase)))
        {
            hours = (hours % 12) + (isAfternoon ? 12 : 0);
            text = text[2..].TrimStart();
        }

        return Of(hours, minutes, seconds) is { } time ? time with { Offset = OffsetIn(text) } : null;
    }

    /// <summary>True for a cell that holds a time and no date.</summary>
    public static bool IsTime(SheetCell cell) => TimeAlone().IsMatch(cell.Text) && Parse(cell.Text) is not null;

    /// <summary>Up to two digits, or −1 where there is none.</summary>
    private static int TakeDigits(ref ReadOnlySpan<char> text)
    {
        int value = -1;
        for (int taken = 0; taken < 2 && text is [>= '0' and <= '9', ..]; taken++)
        {
            value = (10 * Math.Max(value, 0)) + (text[0] - '0');
            text = text[1..];
        }

        return value;
    }

    private static double TakeSeconds(ref ReadOnlySpan<char> text)
    {
        text = text.TrimStart(':');
        double seconds = Math.Max(0, TakeDigits(ref text));
        text = text.TrimStart(".,:");
        for (double place = 0.1; text is [>= '0' and <= '9', ..]; place /= 10)
        {
            seconds += place * (text[0] - '0');
            text = text[1..];
        }

        return Math.Min(seconds, 59.999_999);
    }

    private static TimeSpan? OffsetIn(ReadOnlySpan<char> text)
    {
        bool isUniversal = text is "Z" || text.StartsWith("UTC") || text.StartsWith("GMT");
        text = isUniversal ? text.TrimStart("ZUTCGM ") : text;
        if (text is not ['+' or '-', >= '0' and <= '9', ..])
        {
            return isUniversal ? TimeSpan.Zero : null;
        }

        int sign = text[0] == '-' ? -1 : 1;
        text = text[1..];
        int hours = TakeDigits(ref text);
        text = text.TrimStart(':');
        int minutes = Math.Max(0, TakeDigits(ref text));
        return sign * new TimeSpan(hours, minutes, 0);
    }

    [GeneratedRegex(@"^[0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:[.,][0-9]+)?)?\s*(?:[A-Za-z]{1,4})?(?:[-+][0-9:]{2,5})?$")]
    private static partial Regex TimeAlone();
}
