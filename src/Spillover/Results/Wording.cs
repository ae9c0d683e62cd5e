using System.Text.Json;

namespace Spillover;

/// <summary>Phrases that messages and titles share, the same in every culture.</summary>
internal static class Wording
{
    private const string WarningStart = "Warning: ";

    public static string Iso(this DateOnly date) => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    /// <summary>A choice as text and files spell it, such as elastic-net.</summary>
    public static string Word<T>(T choice)
        where T : struct, Enum => Word(choice.ToString());

    public static string Word(string name) => JsonNamingPolicy.KebabCaseLower.ConvertName(name);

    public static string Count(long count, string noun) => Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    public static string List(IEnumerable<string> items, int most = 8)
    {
        string[] all = [.. items];
        return all.Length == 0
            ? "none"
            : string.Join(", ", all.Take(most)) + (all.Length > most ? $" and {all.Length - most} more" : "");
    }

    /// <summary>All the items, as a sentence lists them: "A, B and C".</summary>
    public static string And(IEnumerable<string> items)
    {
        string[] all = [.. items];
        return all.Length < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} and {all[^1]}";
    }

    /// <summary>A note that displays as a warning.</summary>
    public static string Warning(string text) => WarningStart + text;

    public static bool IsWarning(string note) => note.StartsWith(WarningStart, StringComparison.Ordinal);

    /// <summary>The texts of those notes that are warnings.</summary>
    public static IEnumerable<string> WarningsAmong(IEnumerable<string> notes) =>
        notes.Where(IsWarning).Select(WithoutWarningStart);

    public static string WithoutWarningStart(string note) => IsWarning(note) ? note[WarningStart.Length..] : note;

    public static string WithUnit(string name, string unit) => unit.Length == 0 ? name : $"{name}, {unit}";
}
