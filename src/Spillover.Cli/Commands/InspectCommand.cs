using System.CommandLine;

namespace Spillover.Cli;

internal static class InspectCommand
{
    private static readonly Argument<string[]> Paths = new("FILE|FOLDER")
    {
        Description = "CSV, TSV, Excel, R or Stata files, or folders of them.",
        Arity = ArgumentArity.OneOrMore,
    };

    private static readonly Flag<ReadOptions>[] Choices = [.. ReadFlags.Series, .. ReadFlags.All];

    public static Command Create()
    {
        var command = new Command("inspect", "Show what is made of each row and column of your files.") { Paths };
        foreach (var flag in Choices)
        {
            command.Options.Add(Flags.Of(flag));
        }

        command.SetAction((parsed, cancellation) => Task.Run(() => Run(parsed, cancellation), cancellation));
        return command;
    }

    private static void Run(ParseResult parsed, CancellationToken cancellation)
    {
        string[] paths = parsed.Words(Paths);
        var options = UsageException.Guard(() => Choices.Apply(new(), parsed.ValuesOf));
        Terminal.Watch(cancellation);
        var inspection = new Inspection(paths, options);
        foreach (var table in inspection.Sheets.SelectMany(sheet => sheet.ToTables()))
        {
            Terminal.Print($"{table}\n");
        }

        if (inspection.Error is string error)
        {
            inspection.Notes.ToList().ForEach(Terminal.Print);
            throw new SpilloverException(error);
        }

        Terminal.Print(inspection.Data!);
    }
}
