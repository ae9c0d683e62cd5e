using System.CommandLine;

namespace Spillover.Cli;

/// <summary>The options that choose what stands for the paper's series, in every command that has them.</summary>
internal static class PaperData
{
    public static readonly Option<string> Folder = Flags.Text(
        "--data",
        "FOLDER",
        "The paper's prices, one Date,Close file for each ticker. "
            + "By default the download folder if it is filled, else the paper's record."
    );

    public static readonly Option<bool> Simulated = Flags.Switch(
        "--simulated",
        "Take the simulated sample in place of the paper's prices or record."
    );

    public static bool IsGiven(ParseResult parsed) => parsed.GetValue(Folder) is not null || parsed.GetValue(Simulated);

    /// <summary>Puts the choice in force, for this process and the kernels that it starts.</summary>
    public static void Apply(ParseResult parsed)
    {
        string? folder = parsed.GetValue(Folder);
        if (parsed.GetValue(Simulated))
        {
            if (folder is not null)
            {
                throw new UsageException("--data and --simulated contradict each other. Give one of them.");
            }

            Environment.SetEnvironmentVariable(Paper.SimulatedVariable, "1");
        }

        if (folder is "")
        {
            throw new UsageException("--data is empty. Give the folder of the paper's prices.");
        }

        if (folder is not null)
        {
            Environment.SetEnvironmentVariable(Paper.SimulatedVariable, null);
            Environment.SetEnvironmentVariable(Paper.FolderVariable, folder);
        }
    }
}
