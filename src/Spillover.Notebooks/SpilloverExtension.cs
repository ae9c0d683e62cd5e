using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Html;
using Microsoft.DotNet.Interactive.Commands;

namespace Spillover.Notebooks;

/// <summary>Adds Spillover to a .NET Interactive kernel.</summary>
public static class SpilloverExtension
{
    private const string FSharpCore = "FSharp.Core";

    private static readonly ConditionalWeakTable<Kernel, object> Loaded = [];

    static SpilloverExtension() => AppDomain.CurrentDomain.AssemblyResolve += KernelsOwnFSharpCore;

    /// <summary>What a notebook's cells can call.</summary>
    internal static IEnumerable<string> Libraries => Notebook.Libraries.Append("Spillover.Notebooks");

    /// <summary>
    /// Registers the formatters and the magic, opens the namespaces in C# and F#, and says which data are in force.
    /// Safe to call again.
    /// </summary>
    /// <param name="kernel">Any kernel of the notebook.</param>
    public static void Load(Kernel kernel)
    {
        var root = kernel.RootKernel;
        if (Loaded.TryAdd(root, root))
        {
            Notebook.Reset();
            Formatters.Register();
            RunControl.HostDefault = CellProgress.ForCurrentCell;
            JupyterStop.AttachTo(root);
            MagicDirective.AddTo(root);
            Defer(root, "csharp", CSharpPreamble());
            Defer(root, "fsharp", FSharpPreamble());
        }

        Greet();
    }

    private static IEnumerable<string> CSharpPreamble() =>
        Libraries
            .Append(FSharpCore)
            .Select(name => $"#r \"{Assembly.Load(name).Location}\"")
            .Concat(Notebook.Imports.Select(import => $"using {import};"));

    private static IEnumerable<string> FSharpPreamble() =>
        Libraries
            .Select(name => $"#r @\"{Assembly.Load(name).Location}\"")
            .Concat(Notebook.Namespaces.Select(name => $"open {name}"));

    /// <summary>Deferred, so that a notebook without F# never waits for that kernel to start.</summary>
    private static void Defer(Kernel root, string language, IEnumerable<string> lines) =>
        root.FindKernelByName(language)?.DeferCommand(new SubmitCode(string.Join('\n', lines), language));

    /// <summary>The first cell carries the chart library: no other cell's output ever replaces it.</summary>
    private static void Greet()
    {
        if (KernelInvocationContext.Current is { } context)
        {
            context.Display(DataNotice.Of(Data.Paper.SourceInForce, NoticeReader.Shell), Formatters.MimeTypes);
            var library = context.Display(ChartLibrary(), "text/html");
            Notebook.OnlineChartsChanged = () => library.Update(ChartLibrary());
        }
    }

    private static HtmlString ChartLibrary() =>
        new(Notebook.OnlineCharts ? "<span></span>" : $"{Notebook.LibraryMarker}{ChartHtml.Library}</script>");

    /// <summary>
    /// The stock kernels carry an older FSharp.Core than Plotly.NET and Deedle ask for; neither uses what is new.
    /// </summary>
    private static Assembly? KernelsOwnFSharpCore(object? sender, ResolveEventArgs request)
    {
        if (new AssemblyName(request.Name).Name != FSharpCore)
        {
            return null;
        }

        var loaded = AppDomain.CurrentDomain.GetAssemblies();
        return Array.Find(loaded, assembly => assembly.GetName().Name == FSharpCore) ?? Assembly.Load(FSharpCore);
    }
}
