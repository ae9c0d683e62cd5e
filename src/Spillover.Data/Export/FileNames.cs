namespace Spillover.Data;

internal static class FileNames
{
    /// <summary>Lower-case letters and digits, joined by hyphens: safe in any path and any URL.</summary>
    public static string Slug(string title)
    {
        static char Plain(char letter) => char.IsLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : ' ';
        string[] words = string.Concat(title.Select(Plain)).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return string.Join('-', words);
    }

    /// <summary>A slug that LaTeX can take as a label or a file's name.</summary>
    public static string AsciiSlug(string title) =>
        Slug(string.Concat(title.Select(letter => char.IsAscii(letter) ? letter : ' ')));

    /// <summary>Names cut to a length, and numbered where they would be empty or the same but for case.</summary>
    public static IEnumerable<string> Distinct(IEnumerable<string> names, int longest)
    {
        var used = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (string name in names)
        {
            string stem = name.Length > 0 ? name : "table";
            string candidate = Cut(stem, "", longest);
            for (int number = 2; used.Contains(candidate); number++)
            {
                candidate = Cut(stem, Invariant($"-{number}"), longest);
            }

            used.Add(candidate);
            yield return candidate;
        }
    }

    private static string Cut(string stem, string suffix, int longest)
    {
        int kept = Math.Min(stem.Length, longest - suffix.Length);
        return stem[..kept].TrimEnd() + suffix;
    }
}
