using System.Text.RegularExpressions;

namespace Spillover.Reports;

/// <summary>Reads the values of flags, the same in every culture.</summary>
internal static partial class FlagText
{
    /// <summary>Reads a flag, and puts its name before any complaint.</summary>
    public static T Of<T>(string flag, Func<T> read) => SpilloverException.Prefixed($"{flag}: ", read);

    /// <summary>A backslash keeps a comma inside a name.</summary>
    public static string[] List(string text)
    {
        var trimmed = Separator().Split(text).Select(item => item.Replace("\\,", ",", StringComparison.Ordinal).Trim());
        string[] items = [.. trimmed.Where(item => item.Length > 0)];
        if (items.Length == 0)
        {
            throw new SpilloverException("The list is empty. Give one or more values, separated by commas.");
        }

        return items;
    }

    public static int Whole(string text) => Whole(text, alternatives: "");

    public static int Whole(string text, string alternatives)
    {
        if (!int.TryParse(text, CultureInfo.InvariantCulture, out int value))
        {
            throw new SpilloverException($"'{text}' is not a whole number. Write it like 10{alternatives}.");
        }

        return value;
    }

    public static double Number(string text)
    {
        bool parsed = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
        if (!parsed || !double.IsFinite(value))
        {
            throw new SpilloverException($"'{text}' is not a number. Write it like 0.5.");
        }

        return value;
    }

    public static DateOnly Date(string text)
    {
        if (!DateOnly.TryParseExact(text, "yyyy-M-d", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date))
        {
            throw new SpilloverException($"'{text}' is not a date. Write it as yyyy-mm-dd, like 2020-01-31.");
        }

        return date;
    }

    public static string Choices<T>()
        where T : struct, Enum => string.Join('|', Enum.GetValues<T>().Select(Wording.Word));

    public static T Choice<T>(string text)
        where T : struct, Enum => Choice<T>(text, []);

    /// <param name="text">What was typed.</param>
    /// <param name="others">Further choices that the caller has already tried, for the message.</param>
    public static T Choice<T>(string text, params string[] others)
        where T : struct, Enum
    {
        foreach (var choice in Enum.GetValues<T>())
        {
            if (Wording.Word(choice).Equals(text, StringComparison.OrdinalIgnoreCase))
            {
                return choice;
            }
        }

        string choices = string.Join(", ", Enum.GetValues<T>().Select(Wording.Word).Concat(others));
        throw new SpilloverException($"'{text}' is not one of the choices. Use {choices}.");
    }

    [GeneratedRegex(@"(?<!\\),")]
    private static partial Regex Separator();
}
