using System.CommandLine;

namespace Spillover.Cli;

internal static class NewCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("FOLDER")
        {
            Description = "Where the notebooks go. Files that exist there are kept.",
        };
        var student = Flags.Switch("--student", "Leave the lessons' solutions out.");
        var command = new Command(
            "new",
            "Make a working copy of the notebooks, with the libraries that their first cell loads."
        )
        {
            folder,
            student,
        };
        command.SetAction(parsed =>
        {
            string target = parsed.GetRequiredValue(folder);
            if (target is "" or ['-', ..])
            {
                throw new UsageException($"'{target}' is not a folder's name.");
            }

            WorkingCopy.Create(target, parsed.GetValue(student));
            Terminal.Print(Path.GetFullPath(target));
            Terminal.Say(
                "In that folder, `spillover serve` opens the notebooks to a browser, `spillover run` executes the "
                    + "paper's, and `spillover jupyter` readies Jupyter."
            );
        });
        return command;
    }
}
