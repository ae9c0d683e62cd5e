using System.Reflection;
using System.Reflection.Metadata;
using Microsoft.CodeAnalysis;
using Spillover.Notebooks;

namespace Spillover.Browser;

/// <summary>
/// What a cell can use without asking. It follows .NET Interactive, so a downloaded notebook runs there.
/// </summary>
internal static class Preamble
{
    private static readonly string[] KernelsOwnImports =
    [
        "System",
        "System.Collections",
        "System.Collections.Generic",
        "System.Linq",
        "System.Text",
        "System.Threading.Tasks",
        "static Spillover.Browser.CellFunctions",
    ];

    /// <summary>The everyday part of .NET. Each further library would slow the first cell.</summary>
    private static readonly string[] Framework =
    [
        "netstandard",
        "System.Collections",
        "System.Collections.Concurrent",
        "System.Collections.Immutable",
        "System.Console",
        "System.Linq",
        "System.Linq.Expressions",
        "System.Memory",
        "System.ObjectModel",
        "System.Private.CoreLib",
        "System.Private.Uri",
        "System.Runtime",
        "System.Runtime.Numerics",
        "System.Text.Json",
        "System.Text.RegularExpressions",
        "System.Threading",
        "System.Threading.Tasks.Parallel",
        "Microsoft.CSharp",
        "FSharp.Core",
    ];

    public static string Code => string.Concat(KernelsOwnImports.Concat(Notebook.Imports).Select(Using));

    public static IEnumerable<MetadataReference> References() =>
        Framework.Concat(Notebook.Libraries).Append("Spillover.Browser").Select(Reference);

    private static string Using(string import) => $"using {import};\n";

    /// <summary>From the metadata that the runtime holds: there is no file, and nothing is fetched twice.</summary>
    private static unsafe MetadataReference Reference(string library)
    {
        if (!Assembly.Load(library).TryGetRawMetadata(out byte* start, out int length))
        {
            throw new InvalidOperationException($"The runtime holds no metadata of {library}.");
        }

        return AssemblyMetadata.Create(ModuleMetadata.CreateFromMetadata((nint)start, length)).GetReference();
    }
}
