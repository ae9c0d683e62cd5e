using System.Text.RegularExpressions;

namespace Spillover.Cli;

/// <summary>Makes a student's copy of a lesson: no solutions, and each check in a cell of its own.</summary>
internal static partial class Solutions
{
    private const string EmptyAnswer = "answer = double.NaN; // Your answer";

    public static NotebookFile Remove(NotebookFile notebook)
    {
        List<Cell> cells = [];
        int exercises = 0;
        foreach (var (index, cell) in notebook.Cells.Index())
        {
            var (lines, afterSolution) = WithoutSolutions(cell, $"{notebook.Path}, cell {index + 1}");
            var handedOut = cell with { Source = string.Join('\n', lines) };
            bool isExercise = CheckCell.CallsCheck(handedOut);
            exercises += CheckCell.CallsCheck(cell) ? 1 : 0;
            cells.AddRange(isExercise ? CheckCell.SplitOff(handedOut, afterSolution, exercises) : [handedOut]);
        }

        return new(notebook.Path, cells) { Metadata = notebook.Metadata };
    }

    /// <summary>A page left from the teacher's own run would give the answers away.</summary>
    public static void RequireNoneIn(IEnumerable<string> files)
    {
        string[] telling = [.. files.Where(file => AnyEnd().IsMatch(File.ReadAllText(file)))];
        if (telling.Length > 0)
        {
            throw new SpilloverException(
                $"An earlier run left solutions in {Wording.List(telling, 3)}. Give --out a new folder."
            );
        }
    }

    /// <returns>The lines, and the position of the one after the last solution, if there was one.</returns>
    private static (List<string> Lines, int? AfterSolution) WithoutSolutions(Cell cell, string place)
    {
        string[] lines = cell.Source.Split('\n');
        List<string> kept = [];
        int? afterSolution = null;
        for (int at = 0; at < lines.Length; at++)
        {
            if (SolutionMarkers.Opened(lines[at]) is not string region)
            {
                RequireNoMarker(lines[at], place);
                kept.Add(lines[at]);
                continue;
            }

            int end = Array.FindIndex(lines, at + 1, SolutionMarkers.IsOne);
            if (end < 0 || SolutionMarkers.Closed(lines[end]) != region)
            {
                throw Unpaired(place, lines[at], "is never closed");
            }

            if (region == SolutionMarkers.Solution)
            {
                kept.Add(Blank(cell, lines[at..end]));
                afterSolution = kept.Count;
            }

            at = end;
        }

        bool isAllSolution = afterSolution is null && IsMarkedAsAnswer(cell);
        return isAllSolution ? ([Blank(cell, lines)], 1) : (kept, afterSolution);
    }

    /// <summary>nbgrader takes all of an answer cell that has no markers for the solution.</summary>
    private static bool IsMarkedAsAnswer(Cell cell) =>
        cell.Original?["metadata"]?["nbgrader"]?["solution"]?.ToJsonString() == "true";

    /// <summary>What stands in a solution's place.</summary>
    private static string Blank(Cell cell, string[] solution)
    {
        if (cell.IsProse)
        {
            return "*Your answer*";
        }

        if (solution[0].Trim() == SolutionMarkers.Start || solution.Any(DeclaresAnswer().IsMatch))
        {
            return $"double {EmptyAnswer}";
        }

        if (solution.Any(AssignsAnswer().IsMatch))
        {
            return EmptyAnswer;
        }

        // A function must still compile, for the lesson to run to its end.
        return solution.Any(Returns().IsMatch) ? "return default; // Your code" : "// Your code";
    }

    private static void RequireNoMarker(string line, string place)
    {
        if (SolutionMarkers.Closed(line) is not null)
        {
            throw Unpaired(place, line, "closes nothing");
        }

        if (SolutionMarkers.LooksLikeOne(line))
        {
            throw Unpaired(place, line, "looks like a misspelt marker");
        }
    }

    private static SpilloverException Unpaired(string place, string line, string fault) =>
        new(
            $"{place} may have a solution that would reach the students: '{line.Trim()}' {fault}. Put a solution "
                + $"between a line '{SolutionMarkers.Start}' and a line '{SolutionMarkers.End}' in one cell, or "
                + "between '// BEGIN SOLUTION' and '// END SOLUTION'. If this is none, reword the line."
        );

    [GeneratedRegex($"{SolutionMarkers.End}|END (SOLUTION|HIDDEN TESTS|MARK SCHEME)")]
    private static partial Regex AnyEnd();

    [GeneratedRegex(@"\b(double|var|int) +answer\b")]
    private static partial Regex DeclaresAnswer();

    [GeneratedRegex(@"\banswer *=")]
    private static partial Regex AssignsAnswer();

    [GeneratedRegex(@"^\s*return \S")]
    private static partial Regex Returns();
}
