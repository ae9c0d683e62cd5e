using System.Text.RegularExpressions;

namespace Spillover.Data;

/// <summary>A numbered part of a year, marked in any language: T1, 2S, IV, "1er trimestre", "第3季度".</summary>
/// <param name="Number">Its number, from 1.</param>
/// <param name="Mark">Its letter or word, in lower case; empty for a Roman numeral alone.</param>
internal readonly partial record struct PeriodText(int Number, string Mark)
{
    public const int MostInYear = 53;

    private const string Word = @"(?<mark>\p{L}{1,14})\.?";
    private const string Digits = "(?<number>[0-9]{1,2})";
    private const string Roman = "(?<roman>XI{0,2}|I[VX]|VI{0,3}|I{1,3})";

    private static readonly string[] Numerals = "I II III IV V VI VII VIII IX X XI XII".Split(' ');

    /// <summary>Halves, thirds, quarters and months.</summary>
    private static readonly int[] Divisions = [2, 3, 4, 12];

    public static PeriodText? Parse(string text)
    {
        if (Marked().Match(text) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        int number = parts["roman"].Success
            ? Array.IndexOf(Numerals, parts["roman"].Value) + 1
            : int.Parse(parts["number"].ValueSpan, CultureInfo.InvariantCulture);
        return number is >= 1 and <= MostInYear ? new(number, parts["mark"].Value.ToLowerInvariant()) : null;
    }

    /// <summary>
    /// How many parts a year has, by the highest number in use. A letter cannot tell: S is a half or a week.
    /// </summary>
    public static int InYear(int highest) => Divisions.FirstOrDefault(parts => highest <= parts, MostInYear);

    /// <summary>The first day of a part. Weeks are ISO's.</summary>
    public static DateText Start(int year, int number, int inYear) =>
        inYear == MostInYear
            ? DateText.Of(ISOWeek.ToDateTime(year, number, DayOfWeek.Monday))
            : new(year, ((number - 1) * 12 / inYear) + 1, 1, DateOrder.Ymd);

    public static string Plural(int inYear) =>
        inYear switch
        {
            2 => "half-years",
            3 => "thirds of a year",
            4 => "quarters",
            12 => "months",
            _ => "weeks",
        };

    [GeneratedRegex(
        $@"^(?:{Roman}\.?(?:[-\s]{Word})?|{Word}[-\s]{Roman}|{Word}[-\s]?{Digits}\p{{Lo}}{{0,3}}"
            + $@"|{Digits}(?:[.°]|\p{{L}}{{1,3}}(?=\s))?[-\s]?{Word})$"
    )]
    private static partial Regex Marked();
}
