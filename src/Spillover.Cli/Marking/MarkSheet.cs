namespace Spillover.Cli;

/// <summary>One file of a class's folder. One that could not be marked has a note and no marks.</summary>
internal sealed record MarkedFile(string File, string Student, string Lesson, Mark[] Marks, string Note = "");

/// <summary>The marks of a class.</summary>
internal sealed class MarkSheet(IReadOnlyList<MarkedFile> files)
{
    private const string Caveat = "Saved answers can be forged, so these marks suit homework and not exams.";

    private IEnumerable<MarkedFile> Marked => files.Where(file => file.Marks.Length > 0);

    public ResultTable ToTable()
    {
        int most = files.Max(file => file.Marks.Length);
        var exercises = Enumerable.Range(1, most).Select(number => Invariant($"exercise_{number}"));
        string[] columns = ["file", "student", "lesson", "passed", "exercises", .. exercises, "note"];
        return new("Marks", columns, [.. files.Select(file => Row(file, most))]);
    }

    public override string ToString()
    {
        var unmarked = files.Except(Marked).Select(file => $"Not marked: {file.File}. {file.Note}");
        var lessons = Marked.GroupBy(file => file.Lesson).OrderBy(lesson => lesson.Key, StringComparer.Ordinal);
        return string.Join('\n', [.. lessons.Select(Summary), .. unmarked, Caveat]);
    }

    private static string Summary(IGrouping<string, MarkedFile> lesson)
    {
        int handIns = lesson.Count();
        string[] hard =
        [
            .. from index in Enumerable.Range(0, lesson.First().Marks.Length)
            let missed = lesson.Count(file => file.Marks[index] != Mark.Right)
            where 2 * missed > handIns
            orderby missed descending
            select Invariant($"exercise {index + 1} ({missed} of {handIns})"),
        ];
        string finding = hard.Length > 0 ? $"Most missed {string.Join(", ", hard)}" : "No exercise was missed by most";
        return $"{lesson.Key}: {Wording.Count(handIns, "hand-in")}. {finding}.";
    }

    private object?[] Row(MarkedFile file, int most)
    {
        bool isMarked = file.Marks.Length > 0;
        int? passed = isMarked ? file.Marks.Count(mark => mark == Mark.Right) : null;
        int? exercises = isMarked ? file.Marks.Length : null;
        var words = file.Marks.Select(mark => Wording.Word(mark.ToString()));
        var padding = Enumerable.Repeat("", most - file.Marks.Length);
        return [file.File, file.Student, file.Lesson, passed, exercises, .. words, .. padding, NoteOn(file)];
    }

    private string NoteOn(MarkedFile file)
    {
        if (file.Marks.Length == 0)
        {
            return file.Note;
        }

        if (file.Student.Length == 0)
        {
            return "It names no student.";
        }

        int copies = Marked.Count(other => other.Student == file.Student && other.Lesson == file.Lesson);
        return copies > 1 ? Invariant($"One of {copies} hand-ins of this lesson under this name.") : "";
    }
}
