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
        where T : struct, Enum => Choices(typeof(T));

    public static string Choices(Type enumType) => string.Join('|', Enum.GetNames(enumType).Select(Wording.Word));

    public static T Choice<T>(string text)
        where T : struct, Enum => Choice<T>(text, []);

    /// <param name="text">What was typed.</param>
    /// <param name="others">Further choices that the caller has already tried, for the message.</param>
    public static T Choice<T>(string text, params string[] others)
        where T : struct, Enum => (T)Choice(typeof(T), text, others);

    /// <summary>The position of a word among the choices, whatever its case.</summary>
    public static int Among(IReadOnlyList<string> choices, string text)
    {
        int position = choices.ToList().FindIndex(choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase));
        if (position < 0)
        {
            throw new SpilloverException($"'{text}' is not one of the choices. Use {string.Join(", ", choices)}.");
        }

        return position;
    }

    /// <summary>A value for a property of the given type. A switch has no text, and means true.</summary>
    public static object Read(Type type, string text) =>
        type switch
        {
            { IsEnum: true } => Choice(type, text, []),
            _ when type == typeof(bool) => true,
            _ when type == typeof(int) => Whole(text),
            _ when type == typeof(double) => Number(text),
            _ when type == typeof(string) => text,
            _ when type == typeof(DateOnly) => Date(text),
            _ when type == typeof(TimeOnly) => TimeOfDay(text),
            _ when type == typeof(IReadOnlyList<string>) => List(text),
            _ => throw new NotSupportedException($"No flag reads a {type.Name} yet."),
        };

    /// <summary>A value as it would be typed: nothing for null, false and an empty list.</summary>
    public static string[] Write(object? value) =>
        value switch
        {
            null or false => [],
            true => [""],
            string text => [text],
            Enum choice => [Wording.Word(choice.ToString())],
            DateOnly date => [date.Iso()],
            System.Collections.IEnumerable items => WriteList([.. items.Cast<object>().SelectMany(Write)]),
            _ => [Invariant($"{value}")],
        };

    private static string[] WriteList(string[] items) =>
        items.Length == 0
            ? []
            : [string.Join(',', items.Select(item => item.Replace(",", "\\,", StringComparison.Ordinal)))];

    private static object Choice(Type enumType, string text, string[] others)
    {
        string[] words = [.. Enum.GetNames(enumType).Select(Wording.Word), .. others];
        return Enum.Parse(enumType, Enum.GetNames(enumType)[Among(words, text)]);
    }

    private static TimeOnly TimeOfDay(string text)
    {
        if (text == "24:00")
        {
            return TimeOnly.MaxValue;
        }

        string[] forms = ["H:mm", "H:mm:ss"];
        if (!TimeOnly.TryParseExact(text, forms, CultureInfo.InvariantCulture, DateTimeStyles.None, out var time))
        {
            throw new SpilloverException($"'{text}' is not a time of day. Write it like 09:30 or 16:00.");
        }

        return time;
    }

    [GeneratedRegex(@"(?<!\\),")]
    private static partial Regex Separator();
}
