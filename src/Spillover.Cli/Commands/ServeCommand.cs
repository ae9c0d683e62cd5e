using System.CommandLine;
using System.Net;

namespace Spillover.Cli;

internal static class ServeCommand
{
    public static Command Create()
    {
        var folder = new Argument<string?>("FOLDER")
        {
            Description =
                $"A folder that `run --live` wrote. By default all notebooks are run into {SiteRun.UsualFolder} meanwhile.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var port = Flags.Text("--port", "N", $"The port; {StaticServer.UsualPort} by default, and 0 for any free one.");
        var student = Flags.Switch("--student", "Leave the lessons' solutions out.");
        var command = new Command("serve", "Serve pages that can be edited and run in a browser, on 127.0.0.1 only.")
        {
            folder,
            port,
            PaperData.Folder,
            PaperData.Simulated,
            student,
        };
        command.SetAction(
            async (parsed, cancellation) =>
            {
                PaperData.Apply(parsed);
                var run = new SiteRun([NotebookFinder.All], Path.GetFullPath(SiteRun.UsualFolder))
                {
                    IsLive = true,
                    Prices = parsed.GetValue(PaperData.Folder),
                    IsForStudents = parsed.GetValue(student),
                    ReportIndex = _ => { },
                };
                await ServeAsync(parsed.GetValue(folder), parsed.Read(port, Port), run, cancellation);
            }
        );
        return command;
    }

    private static int Port(string text) => Require.InRange(FlagText.Whole(text), 0, IPEndPoint.MaxPort, "The port");

    private static async Task ServeAsync(string? folder, int? port, SiteRun run, CancellationToken cancellation)
    {
        if (folder is not null)
        {
            RequireSite(folder, run);
        }

        // Before the notebooks run, so that a port in use is known at once.
        using var server = StaticServer.Listen(port);
        var serving = Task.CompletedTask;
        void Start(PendingFiles pending)
        {
            serving = server.ServeAsync(folder ?? run.Folder, pending, cancellation);
            Terminal.Print(server.Address);
            Terminal.Say("Open that address in a browser. Ctrl+C ends the server.");
        }

        try
        {
            if (folder is null)
            {
                await (run with { ServeEarly = Start }).RunAsync(cancellation);
                Terminal.Say($"Every page is ready, at {server.Address}");
            }
            else
            {
                Start(new());
            }

            await serving;
        }
        catch (OperationCanceledException)
        {
            // The ordinary way for a server to end.
        }
    }

    private static void RequireSite(string folder, SiteRun run)
    {
        if (folder is "" or ['-', ..])
        {
            throw new UsageException($"'{folder}' is neither an option of this command nor a folder's name.");
        }

        if (run.Prices is not null || Paper.SourceInForce == DataSource.Simulated || run.IsForStudents)
        {
            throw new UsageException(
                "A FOLDER is served as it is. Give --data, --simulated and --student to `run --live` instead."
            );
        }

        string remedy = $"`spillover run notebooks --live --out \"{folder}\"` makes live pages there.";
        if (!File.Exists(Path.Combine(folder, Site.Manifest)))
        {
            throw new SpilloverException($"'{folder}' is not a folder of pages. {remedy}");
        }

        if (!Directory.Exists(Path.Combine(folder, LiveFiles.Folder)))
        {
            Terminal.Say($"warning: these pages can be read, but not edited or run. {remedy}");
        }
    }
}
