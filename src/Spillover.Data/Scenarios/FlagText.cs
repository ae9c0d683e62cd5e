using System.Text.Json;
using System.Text.RegularExpressions;

namespace Spillover.Data;

/// <summary>Reads the values of flags, the same in every culture.</summary>
internal static partial class FlagText
{
    /// <summary>Reads a flag, and puts its name before any complaint.</summary>
    public static T Of<T>(string flag, Func<T> read) => SpilloverException.Prefixed($"{flag}: ", read);

    /// <summary>A backslash keeps a comma inside a name.</summary>
    public static string[] List(string text) =>
        Separator()
            .Split(text)
            .Select(item => item.Replace("\\,", ",", StringComparison.Ordinal).Trim())
            .Where(item => item.Length > 0)
            .ToArray()
            is { Length: > 0 } items
            ? items
            : throw new SpilloverException("The list is empty. Give one or more values, separated by commas.");

    public static int Whole(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int value)
            ? value
            : throw new SpilloverException($"'{text}' is not a whole number. Write it like 10.");

    public static double Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && double.IsFinite(value)
            ? value
            : throw new SpilloverException($"'{text}' is not a number. Write it like 0.5.");

    public static DateOnly Date(string text) =>
        DateOnly.TryParseExact(text, "yyyy-M-d", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? date
            : throw new SpilloverException($"'{text}' is not a date. Write it like 2020-01-31.");

    public static string Word<T>(T choice)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(choice.ToString());

    public static string Choices<T>()
        where T : struct, Enum => string.Join('|', Enum.GetValues<T>().Select(Word));

    public static T Choice<T>(string text)
        where T : struct, Enum =>
        Enum.GetValues<T>()
            .Where(choice => Word(choice).Equals(text, StringComparison.OrdinalIgnoreCase))
            .Cast<T?>()
            .FirstOrDefault()
        ?? throw new SpilloverException(
            $"'{text}' is not one of the choices. Use {string.Join(", ", Enum.GetValues<T>().Select(Word))}."
        );

    [GeneratedRegex(@"(?<!\\),")]
    private static partial Regex Separator();
}
