using System.Text.RegularExpressions;

namespace Spillover.Cli;

/// <summary>
/// The cell that checks the answer above it, in a student's notebook. It holds the hints and the expected values, so a
/// page runs it unseen. exercises.js knows it by the same first line.
/// </summary>
internal static partial class CheckCell
{
    private const string Call = "Exercise.Check(";

    public static bool CallsCheck(Cell cell) => cell.Language == Cell.CSharp && cell.Source.Split('\n').Any(Calls);

    /// <summary>The number of the exercise that a cell checks; null for any other cell.</summary>
    public static int? NumberOf(Cell cell)
    {
        var number = Heading().Match(cell.Source).Groups[1];
        return number.Success && !cell.IsProse ? int.Parse(number.Value, CultureInfo.InvariantCulture) : null;
    }

    /// <summary>True if the cell at a position is a check, and has an answer's cell above it.</summary>
    public static bool IsAt(IReadOnlyList<Cell> cells, int position) =>
        position > 0
        && position < cells.Count
        && NumberOf(cells[position]) is not null
        && cells[position - 1].Language == Cell.CSharp
        && NumberOf(cells[position - 1]) is null;

    /// <summary>An exercise as two cells: what the student reads, and its check.</summary>
    /// <param name="exercise">A cell that calls the check.</param>
    /// <param name="afterSolution">The line after its solution, if it had one.</param>
    /// <param name="number">Its number in the lesson.</param>
    public static IEnumerable<Cell> SplitOff(Cell exercise, int? afterSolution, int number)
    {
        string[] lines = exercise.Source.Split('\n');
        int call = Array.FindIndex(lines, Calls);
        var candidates = Enumerable.Range(0, call + 1).Skip(afterSolution ?? call);
        int start = candidates.FirstOrDefault(line => IsBalanced(lines[..line]), -1);
        if (start < 0 || NumberOf(exercise) is not null)
        {
            return [exercise];
        }

        string heading = Invariant($"// Check of exercise {number}. Run it without reading on: it holds the hints.");
        var check = new Cell(Cell.CSharp, string.Join('\n', [heading, .. lines[start..]]));
        return start == 0 ? [check] : [exercise with { Source = string.Join('\n', lines[..start]) }, check];
    }

    private static bool Calls(string line) => line.Split("//")[0].Contains(Call, StringComparison.Ordinal);

    /// <summary>A solution may be the body of a function, whose closing brace belongs to the student's cell.</summary>
    private static bool IsBalanced(string[] lines) => lines.Sum(line => line.Count('{') - line.Count('}')) == 0;

    [GeneratedRegex(@"\A// Check of exercise ([0-9]{1,4})\.")]
    private static partial Regex Heading();
}
