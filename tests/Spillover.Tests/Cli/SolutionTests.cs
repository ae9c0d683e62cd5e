using System.Text.RegularExpressions;
using Spillover.Cli;

namespace Spillover.Tests;

public class SolutionTests
{
    private const string EmptyAnswer = "double answer = double.NaN; // Your answer";

    [Theory]
    [InlineData("// Solution", "// End of solution")]
    [InlineData("// BEGIN SOLUTION", "// END SOLUTION")]
    [InlineData("  ### BEGIN SOLUTION \r", "### END SOLUTION\r")]
    [InlineData("/* BEGIN SOLUTION */", "/* END SOLUTION */")]
    public void The_solution_goes_and_the_check_gets_a_cell_of_its_own(string start, string end)
    {
        const string Check = "var right = 42;\nExercise.Check(answer, right, \"A hint.\")";

        string[] cells = ForStudents($"int given = 1;\n{start}\ndouble answer = 6 * 7;\n{end}\n{Check}");

        Assert.Equal($"int given = 1;\n{EmptyAnswer}", cells[0]);
        Assert.Matches($"^// Check of exercise 1\\..*\n{Regex.Escape(Check)}$", Assert.Single(cells[1..]));
    }

    [Fact]
    public void A_function_keeps_its_braces_and_hidden_tests_go()
    {
        string[] cells = ForStudents(
            "double Twice(double x)\n{\n    // BEGIN SOLUTION\n    return 2 * x;\n    // END SOLUTION\n}\n"
                + "// BEGIN HIDDEN TESTS\nTwice(5);\n// END HIDDEN TESTS\nExercise.Check(Twice(2), 4, \"\")"
        );

        Assert.Equal("double Twice(double x)\n{\nreturn default; // Your code\n}", cells[0]);
        Assert.DoesNotContain("Twice(5)", cells[1], StringComparison.Ordinal);
    }

    [Fact]
    public void A_cell_that_nbgrader_marks_as_an_answer_is_emptied()
    {
        const string Json = """
            {"cells": [{"cell_type": "markdown", "source": "It is 42.", "metadata": {"nbgrader": {"solution": true}}}]}
            """;

        string copy = Solutions.Remove(JupyterReader.Read("n.ipynb", Json)).ToJupyter();

        Assert.DoesNotContain("42", copy, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("// BEGIN SOLUTION\n42", "never closed")]
    [InlineData("// BEGIN SOLUTION\n42\n// BEGIN SOLUTION\n43\n// END SOLUTION", "never closed")]
    [InlineData("// BEGIN SOLUTION\n42\n// END HIDDEN TESTS", "never closed")]
    [InlineData("42\n// END SOLUTION", "closes nothing")]
    [InlineData("// BEGIN SOLUTOIN\n42\n// END SOLUTOIN", "misspelt")]
    [InlineData("// begin solution\n42\n// end solution", "misspelt")]
    [InlineData("//Solution\n42", "misspelt")]
    [InlineData("// Soltuion\n42", "misspelt")]
    [InlineData("// Solution: six times seven", "misspelt")]
    [InlineData("// Solution to exercise 1\n42", "misspelt")]
    [InlineData("42\n// End of soluton", "misspelt")]
    [InlineData("# BEGIN_SOLUTION\n42", "misspelt")]
    [InlineData("double answer = 42; // BEGIN SOLUTION", "misspelt")]
    public void What_looks_like_a_broken_marker_is_refused(string source, string fault) =>
        Refused(() => ForStudents(source), "n.dib, cell 1", fault);

    [Theory]
    [InlineData("// The solution of this system is unique.")]
    [InlineData("// Resolution")]
    [InlineData("var solution = matrix.Solve(ones);")]
    [InlineData("## Solution")]
    [InlineData("and solution.")]
    public void Other_talk_of_solutions_stays(string source) => Assert.Equal([source], ForStudents(source));

    [Fact]
    public void No_cell_that_a_student_of_our_lessons_reads_holds_a_check()
    {
        string[] lessons = Directory.GetFiles(Path.Combine(Places.Repository, "notebooks", "lessons"), "*.dib");
        Cell[] cells = [.. lessons.SelectMany(lesson => Solutions.Remove(NotebookFile.Read(lesson)).Cells)];

        var answers = cells.Index().Where(cell => cell.Item.Source.EndsWith(EmptyAnswer, StringComparison.Ordinal));
        var checks = cells.Index().Where(cell => CheckCell.CallsCheck(cell.Item)).Select(cell => cell.Index);
        Assert.NotEmpty(answers);
        Assert.Equal(answers.Select(cell => cell.Index + 1), checks);
        Assert.All(checks, position => Assert.True(CheckCell.IsAt(cells, position)));
    }

    private static string[] ForStudents(string source) =>
        [.. Solutions.Remove(new("n.dib", [new(Cell.CSharp, source)])).Cells.Select(cell => cell.Source)];
}
