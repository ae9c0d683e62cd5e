namespace Spillover.Data;

internal static class FileNames
{
    /// <summary>Lower-case letters and digits, joined by hyphens: safe in any path and any URL.</summary>
    public static string Slug(string title) =>
        string.Join(
            '-',
            string.Concat(title.Select(c => char.IsLetterOrDigit(c) ? char.ToLowerInvariant(c) : ' '))
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
        );

    /// <summary>Names cut to a length, and numbered where they would be empty or the same but for case.</summary>
    public static IEnumerable<string> Distinct(IEnumerable<string> names, int longest)
    {
        var used = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (string name in names.Select(name => name.Length > 0 ? name : "table"))
        {
            yield return Enumerable
                .Range(1, int.MaxValue - 1)
                .Select(number => number == 1 ? "" : Invariant($"-{number}"))
                .Select(suffix => name[..Math.Min(name.Length, longest - suffix.Length)].TrimEnd() + suffix)
                .First(used.Add);
        }
    }
}
