using System.CommandLine;

namespace Spillover.Cli;

internal static class MarkCommand
{
    private const string UsualFile = "marks.csv";

    public static Command Create()
    {
        var folder = new Argument<string>("FOLDER") { Description = "The students' .ipynb files." };
        var against = Flags.Text("--against", "LESSONS", "Your own lesson, with its solutions, or a folder of them.");
        against.Required = true;
        var output = Flags.Text("--out", "FILE.csv", $"Where the marks go; {UsualFile} by default.");
        var command = new Command(
            "mark",
            "Compare the answers saved in hand-ins with your lessons. No student's code runs. "
                + "Answers can be forged, so it suits homework and not exams."
        )
        {
            folder,
            against,
            output,
        };
        command.SetAction(
            async (parsed, cancellation) =>
            {
                string file = AtomicFile.Typed(parsed.GetValue(output) ?? UsualFile, ".csv");
                string path = FileErrors.Explained(file, "write", () => Path.GetFullPath(file));
                var runner = new NotebookRunner(TimeSpan.FromSeconds(SiteRun.UsualSecondsPerCell));
                var marking = new Marking(parsed.GetRequiredValue(folder), parsed.GetRequiredValue(against), runner);
                var sheet = await marking.RunAsync(path, cancellation);
                AtomicFile.Write(path, stream => CsvExport.Write(sheet.ToTable(), stream));
                Terminal.Print(sheet);
                Terminal.Say($"Marks: {path}");
            }
        );
        return command;
    }
}
