namespace Spillover.Cli;

/// <summary>Marks a folder of hand-ins. Only the teacher's lessons run, and only those that were handed in.</summary>
internal sealed class Marking
{
    private readonly string folder;
    private readonly NotebookFile[] lessons;
    private readonly NotebookRunner runner;
    private readonly Dictionary<NotebookFile, AnswerKey> keys = [];

    /// <param name="folder">The hand-ins, which may be in folders of their own.</param>
    /// <param name="against">The teacher's lesson, or a folder of them.</param>
    /// <param name="runner">Runs the lessons.</param>
    public Marking(string folder, string against, NotebookRunner runner)
    {
        if (!Directory.Exists(folder))
        {
            throw new SpilloverException($"There is no folder '{folder}'. Put the hand-ins in one, and name it.");
        }

        this.folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        this.runner = runner;
        var notebooks = NotebookFinder.Find([against], skipped: this.folder).Select(NotebookFile.Read);
        lessons = [.. notebooks.Where(notebook => notebook.Cells.Any(CheckCell.CallsCheck))];
        if (lessons.Length == 0)
        {
            throw new SpilloverException($"'{against}' has no exercise. Give --against the folder of your lessons.");
        }

        if (Array.Find(lessons, IsStudents) is { } copy)
        {
            throw new SpilloverException(
                $"{copy.Path} is a student's copy or lies among the hand-ins, so nothing was run. "
                    + "Give --against your own lessons, with their solutions, and keep the hand-ins apart from them."
            );
        }
    }

    /// <param name="output">The full path of the sheet, which is no hand-in.</param>
    /// <param name="cancellation">Stops the run of a lesson.</param>
    public async Task<MarkSheet> RunAsync(string output, CancellationToken cancellation)
    {
        List<MarkedFile> marked = [];
        foreach (string path in Files().Where(path => path != output))
        {
            marked.Add(await MarkAsync(path, cancellation));
        }

        if (marked.Count == 0)
        {
            throw new SpilloverException($"The folder '{folder}' holds no hand-in. Check the path.");
        }

        return new(marked);
    }

    private static string NameOf(NotebookFile lesson) => Path.GetFileNameWithoutExtension(lesson.Path);

    private bool IsStudents(NotebookFile notebook) =>
        notebook.Path.StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.Ordinal)
        || notebook.Metadata?["spillover"] is not null
        || notebook.Cells.Any(cell => CheckCell.NumberOf(cell) is not null);

    /// <summary>Hidden files are Jupyter's checkpoints and the like, and a link could lead in a circle.</summary>
    private IEnumerable<string> Files()
    {
        var options = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            IgnoreInaccessible = false,
            AttributesToSkip = FileAttributes.Hidden | FileAttributes.System | FileAttributes.ReparsePoint,
        };
        return Directory.GetFiles(folder, "*", options).Order(StringComparer.Ordinal);
    }

    private async Task<MarkedFile> MarkAsync(string path, CancellationToken cancellation)
    {
        string file = Path.GetRelativePath(folder, path);
        HandIn handIn;
        try
        {
            handIn = HandIn.Read(path);
        }
        catch (SpilloverException error)
        {
            return new(file, "", "", [], error.Message);
        }

        if (LessonOf(handIn) is not { } lesson)
        {
            return new(file, handIn.Student, handIn.Lesson ?? "", [], "It is none of the lessons under --against.");
        }

        var key = keys.GetValueOrDefault(lesson) ?? await KeyOfAsync(lesson, cancellation);
        return new(file, handIn.Student, NameOf(lesson), key.Marks(handIn));
    }

    /// <summary>A notebook from Jupyter or `run` is known by its title, since a student may rename the file.</summary>
    private NotebookFile? LessonOf(HandIn handIn)
    {
        NotebookFile[] sameName = [.. lessons.Where(lesson => NameOf(lesson) == handIn.Lesson)];
        NotebookFile[] sameTitle = [.. lessons.Where(lesson => lesson.Title == handIn.Title)];
        if (sameName is [var named])
        {
            return named;
        }

        return sameTitle is [var titled] ? titled : null;
    }

    private async Task<AnswerKey> KeyOfAsync(NotebookFile lesson, CancellationToken cancellation)
    {
        if (!await runner.RunAsync([lesson], (_, _) => { }, cancellation))
        {
            throw new SpilloverException($"{lesson.Path} failed, so its answers are not known. Mend it first.");
        }

        keys[lesson] = new(lesson);
        return keys[lesson];
    }
}
