using System.Text.RegularExpressions;

namespace Spillover.Data;

/// <summary>A date as written, and the time of day that came with it, if any.</summary>
internal readonly partial record struct StampText(DateText Date, TimeText? Time = null)
{
    private const int LongestStamp = 70;

    public static StampText Of(DateTime time, TimeSpan? offset = null) =>
        new(DateText.Of(time), new(time.TimeOfDay, offset));

    /// <summary>True for a cell that spells a date out. Plain numbers are for <see cref="DateNumbers"/>.</summary>
    public static bool IsDate(SheetCell cell) => new Parser().Parse(cell) is not null;

    /// <summary>Reads the cells of a column. It remembers dates, which long and intraday tables repeat.</summary>
    public sealed class Parser
    {
        private readonly Dictionary<string, DateText?> known = [];

        public StampText? Parse(SheetCell cell)
        {
            if (cell.Number is not null || !cell.HasDigit || cell.Bytes.Length > LongestStamp)
            {
                return null;
            }

            string text = cell.Text.TrimStart('\'');
            int start = TimeStart(text);
            if (start < 0)
            {
                var day = text.Length > 10 && DateWithOffset().IsMatch(text) ? text.AsSpan(0, 10) : text;
                return DateIn(day) is { } alone ? new(alone) : null;
            }

            var date = text.AsSpan(0, start).TrimEnd("T,_- ");
            var time = text.AsSpan(start);
            if (time is [.., ' ', '1' or '2', _, _, _])
            {
                // As in Thu Jan 02 00:00:00 CET 2020.
                date = string.Concat(date, time[^5..]);
                time = time[..^5];
            }

            var written = date.Length == 8 && !date.ContainsAnyExceptInRange('0', '9') ? Compact(date) : DateIn(date);
            return written is { } found && TimeText.Parse(time) is { } clock ? new(found, clock) : null;
        }

        /// <summary>Where the time starts in a stamp, or −1.</summary>
        private static int TimeStart(string text)
        {
            int colon = text.IndexOf(':', StringComparison.Ordinal);
            if (colon < 0)
            {
                return text.Length > 12 && CompactStamp().IsMatch(text) ? 9 : -1;
            }

            int start = text.AsSpan(0, colon).LastIndexOfAnyExceptInRange('0', '9') + 1;
            bool followsDate = start > 0 && text[start - 1] is 'T' or ' ' or ',' or '_';
            return followsDate && colon - start is 1 or 2 ? start : -1;
        }

        private static DateText Compact(ReadOnlySpan<char> digits) =>
            DateNumbers.YearMonthDay(int.Parse(digits, CultureInfo.InvariantCulture));

        private DateText? DateIn(ReadOnlySpan<char> text)
        {
            var byText = known.GetAlternateLookup<ReadOnlySpan<char>>();
            if (!byText.TryGetValue(text, out var date))
            {
                date = DateText.Parse(text.ToString());
                byText[text] = date;
            }

            return date;
        }
    }

    [GeneratedRegex("^[0-9]{4}-[0-9]{2}-[0-9]{2}[+-][0-9]{2}:[0-9]{2}$")]
    private static partial Regex DateWithOffset();

    [GeneratedRegex("^[12][0-9]{7}[ T_-][0-9]{4,9}Z?$")]
    private static partial Regex CompactStamp();
}
