using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.DotNet.Interactive.Commands;

namespace Spillover.Notebooks;

/// <summary>Adds Spillover to a .NET Interactive kernel.</summary>
public static class SpilloverExtension
{
    private static readonly string[] Namespaces =
    [
        "Spillover",
        "Spillover.Data",
        "Spillover.Rendering",
        "Spillover.Notebooks",
    ];
    private static readonly string[] Dependencies =
    [
        "MathNet.Numerics",
        "Deedle",
        "Plotly.NET",
        "Plotly.NET.CSharp",
        "DynamicObj",
    ];
    private static readonly ConditionalWeakTable<Kernel, object> Loaded = [];

    static SpilloverExtension() =>
        AppDomain.CurrentDomain.AssemblyResolve += (_, request) =>
            new AssemblyName(request.Name).Name == "FSharp.Core"
                // The stock kernels carry an older FSharp.Core than Plotly.NET and Deedle ask for; neither uses what is new.
                ? AppDomain
                    .CurrentDomain.GetAssemblies()
                    .FirstOrDefault(loaded => loaded.GetName().Name == "FSharp.Core")
                    ?? Assembly.Load("FSharp.Core")
                : null;

    /// <summary>What a notebook's cells can call.</summary>
    internal static IEnumerable<string> Libraries => Namespaces.Concat(Dependencies);

    /// <summary>Registers the formatters and the magic, opens the namespaces in C# and F#, and says which data are in force. Safe to call again.</summary>
    public static void Load(Kernel kernel)
    {
        var root = kernel.RootKernel;
        if (Loaded.TryAdd(root, root))
        {
            Notebook.Reset();
            Formatters.Register();
            RunControl.HostDefault = CellProgress.ForCurrentCell;
            JupyterStop.AttachTo(root);
            SpilloverMagic.AddTo(root);
            Open(root.FindKernelByName("csharp"), name => $"using {name};");

            // Deferred, so that a notebook without F# never waits for that kernel to start.
            Open(root.FindKernelByName("fsharp"), name => $"open {name}");
        }

        Notebook.Greet();
    }

    private static void Open(Kernel? kernel, Func<string, string> import)
    {
        var references = Libraries
            .Append("FSharp.Core")
            .Where(name => name != "FSharp.Core" || kernel?.Name == "csharp")
            .Select(name => $"#r {(kernel?.Name == "fsharp" ? "@" : "")}\"{Assembly.Load(name).Location}\"");
        kernel?.DeferCommand(
            new SubmitCode(string.Join('\n', references.Concat(Namespaces.Select(import))), kernel.Name)
        );
    }
}
