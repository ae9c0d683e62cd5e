using System.Text.Json.Nodes;

namespace Spillover.Cli;

/// <summary>Finds the stock kernel in NuGet's cache.</summary>
internal static class StockKernelPackage
{
    private const string Package = "microsoft.dotnet-interactive";

    /// <summary>The pinned kernel's assembly, restored from NuGet if this machine lacks it.</summary>
    public static async Task<string> LocateAsync(CancellationToken cancellation)
    {
        string manifest = Embedded.Text(typeof(StockKernelPackage).Assembly, "dotnet-tools.json");
        var kernel = JsonNode.Parse(manifest)!["tools"]![Package]!;
        string version = (string)kernel["version"]!;
        string inCache = Path.Combine(Package, version, "tools/net10.0/any/Microsoft.DotNet.Interactive.App.dll");
        string usual = Path.Combine(UsualCache(), inCache);
        if (File.Exists(usual))
        {
            return usual;
        }

        Terminal.Say($"Restoring the .NET Interactive kernel {version} from NuGet.");
        string complaints = await RestoreAsync(ManifestOf(kernel), cancellation);
        string restored = Path.Combine(await ConfiguredCacheAsync(cancellation), inCache);
        if (!File.Exists(restored))
        {
            string cause = ChildProcess.SetupFault(complaints)
                ?? $"It needs the .NET SDK and, once, NuGet. {ChildProcess.WithoutStackTrace(complaints)}";
            throw new SpilloverException($"The kernel could not be restored. {cause}");
        }

        return restored;
    }

    /// <summary>The project's other tools are for contributors, and far larger.</summary>
    private static string ManifestOf(JsonNode kernel)
    {
        var tools = new JsonObject { [Package] = kernel.DeepClone() };
        return new JsonObject
        {
            ["version"] = 1,
            ["isRoot"] = true,
            ["tools"] = tools,
        }.ToJsonString();
    }

    /// <summary>A guess that saves starting NuGet.</summary>
    private static string UsualCache()
    {
        string? given = Environment.GetEnvironmentVariable("NUGET_PACKAGES");
        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        return string.IsNullOrEmpty(given) ? Path.Combine(home, ".nuget", "packages") : given;
    }

    private static async Task<string> ConfiguredCacheAsync(CancellationToken cancellation)
    {
        string[] arguments = ["nuget", "locals", "global-packages", "--list"];
        var answer = await ChildProcess.TryRunAsync(ChildProcess.Dotnet, arguments, cancellation);
        return answer?.Output.Split(':', 2, StringSplitOptions.TrimEntries) is [_, var folder] ? folder : UsualCache();
    }

    /// <summary>Returns what the restore complained of.</summary>
    private static async Task<string> RestoreAsync(string manifest, CancellationToken cancellation)
    {
        var scratch = Directory.CreateTempSubdirectory("spillover");
        try
        {
            string file = AtomicFile.WriteText(Path.Combine(scratch.FullName, "dotnet-tools.json"), manifest);
            string[] arguments = ["tool", "restore", "--tool-manifest", file];
            var restore = await ChildProcess.TryRunAsync(ChildProcess.Dotnet, arguments, cancellation);
            return restore?.Errors ?? "";
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }
}
