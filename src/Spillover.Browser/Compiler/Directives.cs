namespace Spillover.Browser;

/// <summary>The lines of a cell that are not C#.</summary>
internal static class Directives
{
    private const string Elsewhere = "Download the notebook, and use `spillover run` or Jupyter.";

    /// <summary>Why a line cannot run in a browser; null if it can.</summary>
    public static string? Refusal(string line) =>
        Name(line) switch
        {
            Magic.Name or "#!csharp" or "#!c#" => null,
            "#!import" when line.TrimEnd('"').EndsWith("setup.dib", StringComparison.Ordinal) => null,
            "#!import" or "#load" => $"A live page imports only setup.dib. Paste the other file's code. {Elsewhere}",
            "#!fsharp" or "#!f#" => $"F# does not run in a browser. {Elsewhere}",
            "#r" or "#i" => "NuGet packages and other references cannot be loaded in a browser. "
                + $"Spillover, MathNet, Deedle and Plotly.NET are already here. For others: {Elsewhere}",
            var name => $"{name} does not run in a browser, where the one magic is {Magic.Name}. {Elsewhere}",
        };

    public static void Run(string line)
    {
        if (Refusal(line) is string refusal)
        {
            throw new SpilloverException(refusal);
        }

        if (Name(line) == "#!import")
        {
            // The libraries are loaded from the start, so only the greeting is left to do.
            DataNotice.Of(Paper.SourceInForce, NoticeReader.LivePage).Display();
        }
        else if (Name(line) == Magic.Name)
        {
            RunMagic(line);
        }
    }

    public static string Name(string line) => line.Split(' ', '\t')[0];

    private static void RunMagic(string line)
    {
        try
        {
            Magic.Run(line, result => result.Display());
        }
        catch (SpilloverException error)
        {
            throw new SpilloverException($"{Magic.Name}: {error.Message}", error);
        }
    }
}
