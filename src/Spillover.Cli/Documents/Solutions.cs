using System.Text.RegularExpressions;

namespace Spillover.Cli;

/// <summary>The solutions of a lesson's exercises, which a student's copy does not have.</summary>
internal static partial class Solutions
{
    private const string Start = "// Solution";
    private const string End = "// End of solution";

    /// <summary>Turns each solution into an answer still to be filled in.</summary>
    /// <param name="text">A cell, or a whole notebook.</param>
    /// <param name="place">Where it comes from, for an error.</param>
    public static string Remove(string text, string place)
    {
        string without = Solution().Replace(text, "double answer = double.NaN; // Your answer");
        if (LoneMarker().IsMatch(without))
        {
            throw new SpilloverException(
                $"{place} has a solution that would reach the students. "
                    + $"Put it between a line '{Start}' and a line '{End}' in one cell."
            );
        }

        return without;
    }

    public static NotebookFile Remove(NotebookFile notebook)
    {
        var cells = notebook.Cells.Select(
            (cell, index) => cell with { Source = Remove(cell.Source, $"{notebook.Path}, cell {index + 1}") }
        );
        return new(notebook.Path, [.. cells]) { Metadata = notebook.Metadata };
    }

    /// <summary>A page left from the teacher's own run would give the answers away.</summary>
    public static void RequireNoneIn(IEnumerable<string> files)
    {
        string[] telling = [.. files.Where(file => File.ReadAllText(file).Contains(End, StringComparison.Ordinal))];
        if (telling.Length > 0)
        {
            throw new SpilloverException(
                $"An earlier run left solutions in {Wording.List(telling, 3)}. Give --out a new folder."
            );
        }
    }

    [GeneratedRegex(
        $@"^[ \t]*{Start}[ \t]*\r?$(?:(?!^#!).)*?^[ \t]*{End}",
        RegexOptions.Multiline | RegexOptions.Singleline
    )]
    private static partial Regex Solution();

    [GeneratedRegex($@"^[ \t]*({Start}|{End})[ \t]*\r?$", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex LoneMarker();
}
