using Spillover.Notebooks;

namespace Spillover.Cli;

internal enum Mark
{
    Right,
    Wrong,
    Unanswered,

    /// <summary>The student's code did not compile, threw, or was stopped.</summary>
    Error,

    /// <summary>The exercise was deleted, or never run.</summary>
    Missing,
}

/// <summary>The right answers of a lesson, taken from a run of the teacher's own notebook.</summary>
internal sealed class AnswerKey
{
    /// <summary>For each exercise, the value that each call of the check expects.</summary>
    private readonly double[][] expected;

    public AnswerKey(NotebookFile executed)
    {
        var exercises = executed.Cells.Where(CheckCell.CallsCheck);
        expected = [.. exercises.Select((cell, index) => ExpectedIn(cell, $"{executed.Path}, exercise {index + 1}"))];
    }

    public Mark[] Marks(HandIn handIn) =>
        [.. expected.Select((values, index) => MarkOf(Find(handIn.Exercises, index + 1), values))];

    private static double[] ExpectedIn(Cell cell, string place)
    {
        var shown = (cell.Outputs?.All ?? []).Select(output => output.Data.GetValueOrDefault("text/html", ""));
        Verdict[] verdicts = [.. shown.SelectMany(Verdict.In)];
        if (verdicts.Length == 0 || verdicts.Any(verdict => verdict.Expected is null))
        {
            throw new SpilloverException(
                $"{place}: the cell does not show \"Correct\", so its answer is not known. "
                    + "Give --against your own lessons, with solutions that pass their checks."
            );
        }

        return [.. verdicts.Select(verdict => verdict.Expected!.Value)];
    }

    private static Mark MarkOf(SavedExercise? saved, double[] values)
    {
        if (saved is { Failed: true })
        {
            return Mark.Error;
        }

        if (saved is null || saved.Answers.Length < values.Length)
        {
            return Mark.Missing;
        }

        double[] answers = saved.Answers[^values.Length..];
        if (answers.All(double.IsNaN))
        {
            return Mark.Unanswered;
        }

        return answers.Zip(values, Exercise.Agrees).All(agrees => agrees) ? Mark.Right : Mark.Wrong;
    }

    /// <summary>A check without a number is known by its place, if none was added or deleted.</summary>
    private SavedExercise? Find(IReadOnlyList<SavedExercise> saved, int number)
    {
        var inPlace = saved.Count == expected.Length ? saved[number - 1] : null;
        return saved.LastOrDefault(exercise => exercise.Number == number) ?? (inPlace?.Number is null ? inPlace : null);
    }
}
