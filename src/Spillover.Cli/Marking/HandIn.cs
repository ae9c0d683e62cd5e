using System.Text.Json;
using System.Text.Json.Nodes;

namespace Spillover.Cli;

/// <summary>What a student's executed notebook says. Reading it runs none of its code.</summary>
/// <param name="Student">The name that "Hand in" asked for; empty for a notebook from Jupyter or `run`.</param>
/// <param name="Lesson">The lesson's file name without its ending, where "Hand in" noted it.</param>
/// <param name="Title">The notebook's first heading.</param>
/// <param name="Exercises">The cells that check an answer, from the top.</param>
internal sealed record HandIn(string Student, string? Lesson, string Title, IReadOnlyList<SavedExercise> Exercises)
{
    private const int MostMegabytes = 100;
    private const string AskAgain = "Ask for the file that Hand in saves.";

    public static HandIn Read(string path)
    {
        if (!path.EndsWith(".ipynb", StringComparison.OrdinalIgnoreCase))
        {
            throw new SpilloverException($"It is not an .ipynb file, so it holds no answers. {AskAgain}");
        }

        if (FileErrors.Explained(path, "read", () => new FileInfo(path).Length) > MostMegabytes << 20)
        {
            throw new SpilloverException($"It is larger than {MostMegabytes} MB, which no hand-in is. {AskAgain}");
        }

        AtomicFile.ProtectInput(path);
        string text = FileErrors.ReadText(path);
        try
        {
            var notebook = JupyterReader.Read(path, text);
            var noted = notebook.Metadata?["spillover"];
            var exercises = notebook.Cells.Index().Where(cell => CheckCell.CallsCheck(cell.Item));
            return new(
                (string?)noted?["student"] ?? "",
                (string?)noted?["lesson"],
                notebook.Title,
                [.. exercises.Select(cell => ExerciseAt(notebook.Cells, cell.Index))]
            );
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            throw new SpilloverException($"It is damaged, and cannot be read as a notebook. {AskAgain}", error);
        }
    }

    private static SavedExercise ExerciseAt(IReadOnlyList<Cell> cells, int position)
    {
        var outputs = OutputsOf(cells[position]);
        var ofAnswer = CheckCell.IsAt(cells, position) ? OutputsOf(cells[position - 1]) : [];
        var verdicts = outputs.SelectMany(output => Verdict.In(JupyterReader.Joined(output?["data"]?["text/html"])));
        return new(
            CheckCell.NumberOf(cells[position]),
            [.. verdicts.Select(verdict => verdict.Answer)],
            Failed: outputs.Concat(ofAnswer).Any(output => (string?)output?["output_type"] == "error")
        );
    }

    private static JsonArray OutputsOf(Cell cell) => cell.Original?["outputs"]?.AsArray() ?? [];
}

/// <summary>What a hand-in holds of one exercise.</summary>
/// <param name="Number">The exercise's number, if its check is a cell of its own.</param>
/// <param name="Answers">One for each call of the check.</param>
/// <param name="Failed">Whether the student's code ended in an error.</param>
internal sealed record SavedExercise(int? Number, double[] Answers, bool Failed);
