using System.Text.RegularExpressions;

namespace Spillover.Cli;

/// <summary>The lines around what students must not see: ours, and nbgrader's.</summary>
internal static partial class SolutionMarkers
{
    public const string Start = "// Solution";
    public const string End = "// End of solution";
    public const string Solution = "SOLUTION";

    private static readonly string[] Spellings =
    [
        "beginsolution",
        "beginofsolution",
        "startsolution",
        "startofsolution",
        "solutionbegin",
        "solutionstart",
        "endsolution",
        "endofsolution",
        "solutionend",
        "beginhiddentests",
        "endhiddentests",
        "beginmarkscheme",
        "endmarkscheme",
    ];

    /// <summary>The name of the region that a line opens, such as SOLUTION; null if it opens none.</summary>
    public static string? Opened(string line) => line.Trim() == Start ? Solution : Region(line, "BEGIN");

    public static string? Closed(string line) => line.Trim() == End ? Solution : Region(line, "END");

    public static bool IsOne(string line) => (Opened(line) ?? Closed(line)) is not null;

    /// <summary>True for a line that was probably meant as a marker.</summary>
    public static bool LooksLikeOne(string line)
    {
        string letters = string.Concat(line.Where(char.IsLetter)).ToLowerInvariant();
        bool IsNear(string meant, int typos) =>
            letters.Length <= meant.Length + typos && Typos(letters, meant) <= typos;

        // A heading may well be "Solution", and a sentence may end in "and solution".
        bool isComment = line.TrimStart() is ['/', '/' or '*', ..];
        bool isMarkup = isComment || line.TrimStart() is ['#' or '<' or '=' or '(', ..] || !line.Any(char.IsLower);
        return MarkerInLine().IsMatch(line)
            || (isComment && IsNear("solution", 1))
            || Spellings.Any(spelling => IsNear(spelling, isMarkup ? 2 : 0));
    }

    private static string? Region(string line, string verb)
    {
        var marker = Nbgrader().Match(line);
        return marker.Groups["verb"].Value == verb ? marker.Groups["region"].Value : null;
    }

    /// <summary>The fewest letters to add, drop, change or swap with the next: the optimal string alignment.</summary>
    private static int Typos(string typed, string meant)
    {
        int[,] cost = new int[typed.Length + 1, meant.Length + 1];
        for (int i = 0; i <= typed.Length; i++)
        {
            for (int j = 0; j <= meant.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                int change = cost[i - 1, j - 1] + (typed[i - 1] == meant[j - 1] ? 0 : 1);
                int addOrDrop = Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1;
                bool isSwap = i > 1 && j > 1 && typed[i - 1] == meant[j - 2] && typed[i - 2] == meant[j - 1];
                int swap = isSwap ? cost[i - 2, j - 2] + 1 : int.MaxValue;
                cost[i, j] = Math.Min(Math.Min(change, addOrDrop), swap);
            }
        }

        return cost[typed.Length, meant.Length];
    }

    /// <summary>In any language's comment, or none, as in "### BEGIN SOLUTION".</summary>
    [GeneratedRegex(@"^\W*(?<verb>BEGIN|END) (?<region>SOLUTION|HIDDEN TESTS|MARK SCHEME)\W*$")]
    private static partial Regex Nbgrader();

    /// <summary>A marker with code before it, or words after it.</summary>
    [GeneratedRegex(
        @"(?-i:(BEGIN|END)[ _-]*(SOLUTION|HIDDEN))"
            + @"|(//|/\*|#|<!--)\s*(begin|start|end)[ _-]*(of )?(the )?solution"
            + @"|(?<!:)(//|/\*)\s*solution\s*($|[-:(*\d]|(to|for|starts|begins|ends)\b)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex MarkerInLine();
}
