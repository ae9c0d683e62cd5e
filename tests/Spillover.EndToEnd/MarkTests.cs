namespace Spillover.EndToEnd;

/// <summary>A class that works from the shell: `run --keep-going` makes the hand-ins, and `mark` reads them.</summary>
public sealed class MarkTests : IDisposable
{
    private const string Lesson = """
        #!markdown
        # Sums
        #!csharp
        #!import setup.dib
        #!csharp
        // BEGIN SOLUTION
        double answer = 36.7;
        // END SOLUTION
        Exercise.Check(answer, 110 / 3.0, "First hint.")
        #!csharp
        // BEGIN SOLUTION
        double answer = 36.7;
        // END SOLUTION
        Exercise.Check(answer, 110 / 3.0, "Second hint.")
        #!csharp
        // BEGIN SOLUTION
        double answer = 0;
        // END SOLUTION
        Exercise.Check(answer, 0, "Third hint.")
        """;

    private readonly Scratch scratch = new();
    private readonly Shell shell;

    public MarkTests()
    {
        shell = new(scratch.Root);
        scratch.Write("lessons/sums.dib", Lesson);
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Saved_answers_are_marked_against_the_teachers_and_no_students_code_runs()
    {
        shell.Spillover("run", "lessons", "--student", "--out", "site").Succeeded();
        string trace = JsonValue.Create(scratch["ran"]).ToJsonString();
        Answer("ann", "=HYPERLINK(\"x\")", "36.666", "36.7 +", "0");
        Answer("bob", "Bob, \"B\"", $"36.75; System.IO.File.WriteAllText({trace}, \"\")", "double.NaN", "0");

        // Cy makes the check agree with a wrong answer.
        Answer("cy", null, "5", "5", "0");
        Replace("work/cy.ipynb", "110 / 3.0", "5");
        shell.Spillover("run", "work", "--keep-going", "--out", "done").Failed(1, "ann.ipynb, cell 5");
        File.Delete(scratch["ran"]);
        foreach (string name in (string[])["ann", "bob", "cy"])
        {
            scratch.Write($"class/{name}.ipynb", File.ReadAllText(scratch[$"done/{name}.ipynb"]));
        }

        scratch.Write("class/cut.ipynb", File.ReadAllText(scratch["class/ann.ipynb"])[..500]);
        scratch.Write("class/dan/sums.dib", Lesson);
        scratch.Write("class/other.ipynb", """{"cells": []}""");
        scratch.Write("class/.ipynb_checkpoints/ann.ipynb", "");

        string said = shell.Spillover("mark", "class", "--against", "lessons", "--out", "m.csv").Succeeded().Output;

        const string AskAgain = "Ask for the file that Hand in saves.";
        Assert.Equal(
            [
                "file,student,lesson,passed,exercises,exercise_1,exercise_2,exercise_3,note",
                "ann.ipynb,\"'=HYPERLINK(\"\"x\"\")\",sums,2,3,right,error,right,",
                "bob.ipynb,\"Bob, \"\"B\"\"\",sums,1,3,wrong,unanswered,right,",
                $"cut.ipynb,,,,,,,,\"It is damaged, and cannot be read as a notebook. {AskAgain}\"",
                "cy.ipynb,,sums,1,3,wrong,wrong,right,It names no student.",
                $"dan/sums.dib,,,,,,,,\"It is not an .ipynb file, so it holds no answers. {AskAgain}\"",
                "other.ipynb,,,,,,,,It is none of the lessons under --against.",
            ],
            File.ReadAllLines(scratch["m.csv"]).Select(line => line.Replace('\\', '/'))
        );
        Assert.Contains("sums: 3 hand-ins. Most missed exercise 2 (3 of 3), exercise 1 (2 of 3).", said);
        Assert.Contains("can be forged", said);

        shell.Spillover("mark", "class", "--against", "work").Failed(1, "student's copy");
        Assert.False(File.Exists(scratch["ran"]));
    }

    [Fact]
    public void A_lesson_whose_solution_fails_its_check_marks_nobody()
    {
        Replace("lessons/sums.dib", "answer = 0;", "answer = 1;");
        scratch.Write("class/a.ipynb", """{"cells": [], "metadata": {"spillover": {"lesson": "sums"}}}""");

        shell.Spillover("mark", "class", "--against", "lessons").Failed(1, "sums.dib, exercise 3", "Correct");
        shell.Spillover("mark", "class").Failed(2, "--against");
    }

    [Fact]
    public void After_an_endless_loop_keep_going_has_the_variables_above_it()
    {
        Shell.RequireFullRun();
        const string Endless = "while (true) { Console.Write(\"x\"); System.Threading.Thread.Sleep(500); }";
        scratch.Write("n.dib", Notebooks.Dib("int days = 20;", Endless, "$\"{days + 1}\""));

        shell.Spillover("run", "n.dib", "--keep-going", "--timeout", "30").Failed(1, "cell 2", "--timeout");

        var last = JsonNode.Parse(File.ReadAllText(scratch["out/n.ipynb"]))!["cells"]![2]!["outputs"]!.AsArray();
        Assert.Equal("21", (string?)Assert.Single(last)!["data"]!["text/plain"]);
    }

    private void Replace(string file, string text, string replacement) =>
        scratch.Write(file, File.ReadAllText(scratch[file]).Replace(text, replacement, StringComparison.Ordinal));

    private void Answer(string file, string? student, params string[] answers)
    {
        var notebook = JsonNode.Parse(File.ReadAllText(scratch["site/sums.ipynb"]))!;
        var empty = notebook["cells"]!.AsArray().Where(cell => $"{cell!["source"]}".Contains("Your answer")).ToArray();
        foreach (var (cell, answer) in empty.Zip(answers))
        {
            cell!["source"] = $"double answer = {answer};";
        }

        notebook["metadata"]!["spillover"] = student is null ? null : new JsonObject { ["student"] = student };
        scratch.Write($"work/{file}.ipynb", notebook.ToJsonString());
    }
}
