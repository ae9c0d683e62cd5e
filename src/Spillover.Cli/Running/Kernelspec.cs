using System.Text.Json.Nodes;

namespace Spillover.Cli;

/// <summary>The files in environment/jupyter, from which Jupyter starts the stock kernel.</summary>
internal static class Kernelspec
{
    private const string Description = "kernel.json";
    private const string Starter = "start_kernel.py";

    /// <summary>Installs them with full paths, to work in any folder. Returns the path of kernel.json.</summary>
    /// <param name="dataFolder">Jupyter's data folder.</param>
    /// <param name="kernel">The stock kernel's assembly.</param>
    public static string Install(string dataFolder, string kernel)
    {
        var spec = JsonNode.Parse(Bundled(Description))!;
        string[] words = [.. spec["argv"]!.AsArray().Select(word => (string)word!)];
        var starter = words.TakeWhile(word => word != "dotnet");
        var arguments = words.SkipWhile(word => word != "jupyter");
        spec["argv"] = new JsonArray([.. starter, ChildProcess.Dotnet, kernel, .. arguments]);

        string folder = In(dataFolder);
        AtomicFile.WriteText(Path.Combine(folder, Starter), Bundled(Starter));
        string json = spec.ToJsonString(new() { WriteIndented = true });
        return AtomicFile.WriteText(Path.Combine(folder, Description), json);
    }

    /// <summary>Release 1.0.0 installed a kernelspec without the starter, and upgrading the tool leaves it.</summary>
    public static void WarnIfOutdated()
    {
        string folder = In(UsualDataFolder());
        if (File.Exists(Path.Combine(folder, Description)) && !File.Exists(Path.Combine(folder, Starter)))
        {
            Terminal.Say(
                $"warning: the Jupyter kernel in {folder} lets any web page read a running notebook's variables. "
                    + "Run `spillover jupyter` to renew it, then restart Jupyter."
            );
        }
    }

    private static string In(string dataFolder) => Path.Combine(dataFolder, "kernels", NotebookFile.KernelName);

    private static string Bundled(string name) => Embedded.Text(typeof(Kernelspec).Assembly, name);

    /// <summary>What `jupyter --data-dir` would print, which saves starting Python.</summary>
    private static string UsualDataFolder()
    {
        if (Environment.GetEnvironmentVariable("JUPYTER_DATA_DIR") is { Length: > 0 } chosen)
        {
            return chosen;
        }

        if (OperatingSystem.IsMacOS())
        {
            return Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), "Library", "Jupyter");
        }

        var data = OperatingSystem.IsWindows()
            ? Environment.SpecialFolder.ApplicationData
            : Environment.SpecialFolder.LocalApplicationData;
        return Path.Combine(Environment.GetFolderPath(data), "jupyter");
    }
}
