using System.CommandLine;
using System.Text;
using Spillover;
using Spillover.Cli;

using var profile = StartupProfile.Start(args);
Console.OutputEncoding = new UTF8Encoding(false);
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
var root = new Command(
    "spillover",
    "Financial connectedness and Markov source tracing, in notebooks and from the shell."
)
{
    RunCommand.Create(),
    ServeCommand.Create(),
    VerifyCommand.Create(),
    AnalyzeCommand.Create(),
    InspectCommand.Create(),
    FetchCommand.Create(),
    NewCommand.Create(),
    MarkCommand.Create(),
    JupyterCommand.Create(),
    SampleCommand.Create(),
    RecordCommand.Create(),
    new System.CommandLine.Help.HelpOption { Recursive = true },
    new VersionOption(),
};

// A response file would swallow any argument that starts with @.
var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
try
{
    if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
    {
        throw new UsageException(string.Join('\n', parsed.Errors.Select(error => error.Message)));
    }

    return await parsed.InvokeAsync(
        new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = TimeSpan.FromSeconds(5) }
    );
}
catch (UsageException error)
{
    var command = parsed.CommandResult.Command;
    string name = command == root ? "spillover" : $"spillover {command.Name}";
    Terminal.Say($"error: {error.Message}\nSee `{name} --help`.");
    return 2;
}
catch (Exception error) when (error is SpilloverException or IOException or UnauthorizedAccessException)
{
    Terminal.Say($"error: {error.Message}");
    return 1;
}
catch (OutOfMemoryException)
{
    Terminal.Say(
        "error: this machine has too little memory for the run. "
            + "Use fewer series or a shorter period, or --no-rolling."
    );
    return 1;
}
catch (OperationCanceledException)
{
    Terminal.Say("Stopped.");
    return 130;
}
