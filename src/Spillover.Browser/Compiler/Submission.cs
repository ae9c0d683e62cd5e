using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Spillover.Browser;

/// <summary>
/// A piece of C#, compiled as a script that continues the pieces above it. Running a cell again starts a new branch
/// from the cell above, so a cell sees what it would see in a run from top to bottom, and nothing from below.
/// </summary>
internal sealed class Submission
{
    private static readonly CSharpParseOptions Script = new(LanguageVersion.Latest, kind: SourceCodeKind.Script);
    private static readonly Dictionary<string, Assembly> Loaded = [];

    /// <summary>The variables: one object for each submission of the branch that ran last, by its depth.</summary>
    private static object?[] variables = [];
    private static int count;

    private readonly string code;
    private readonly Submission? previous;
    private readonly int depth;
    private Submission? lastRun;
    private Submission? lastDraft;
    private Diagnostic[]? errors;
    private Func<object?[], Task<object?>>? entryPoint;

    static Submission() =>
        AppDomain.CurrentDomain.AssemblyResolve += (_, request) =>
            Loaded.GetValueOrDefault(new AssemblyName(request.Name).Name!);

    private Submission(string code, Submission? previous)
    {
        this.code = code;
        this.previous = previous;
        depth = previous is null ? 0 : previous.depth + 1;
        count++;
        string name = Invariant($"Cell{count}");
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            scriptClassName: name,
            optimizationLevel: OptimizationLevel.Release,
            allowUnsafe: true,
            concurrentBuild: false
        );
        Tree = CSharpSyntaxTree.ParseText(code, Script);
        var references = previous is null ? Preamble.References() : [];
        var alone = CSharpCompilation.CreateScriptCompilation(name, Tree, references, options);

        // Joined in a step of its own: the call above would compile the previous one again, to see that it can.
        var link = alone.ScriptCompilationInfo!.WithPreviousScriptCompilation(previous?.Compilation);
        Compilation = alone.WithScriptCompilationInfo(link);
    }

    public SyntaxTree Tree { get; }

    public CSharpCompilation Compilation { get; }

    public IReadOnlyList<Diagnostic> Errors => errors ??= ErrorsAmong(Compilation.GetDiagnostics());

    private static Submission Root => field ??= new(Preamble.Code, null);

    /// <summary>The last of some cells' submissions. Those that do not compile are left out.</summary>
    public static Submission After(IEnumerable<string> cells)
    {
        var last = Root;
        foreach (var part in cells.SelectMany(CellPart.Of).Where(part => part.IsCode && !part.IsBlank))
        {
            last = last.Then(part.Text).OrPrevious();
        }

        return last;
    }

    /// <summary>
    /// The submission of some code below this one. What was compiled for the editor is kept for a run.
    /// </summary>
    public Submission Then(string nextCode)
    {
        if (lastRun?.code == nextCode)
        {
            return lastRun;
        }

        if (lastDraft?.code != nextCode)
        {
            lastDraft = new(nextCode, this);
        }

        return lastDraft;
    }

    /// <summary>This submission if it compiles, else the one that it continues.</summary>
    public Submission OrPrevious() => Errors.Count == 0 ? this : previous!;

    /// <summary>Runs the code, after all the submissions above it have run, and returns its last expression.</summary>
    public async Task<object?> RunAsync()
    {
        Load();
        if (Errors.Count > 0)
        {
            throw new SpilloverException(string.Join('\n', Pitfalls.Errors(this)));
        }

        previous!.lastRun = this;
        Array.Resize(ref variables, depth + 2);
        return entryPoint is null ? null : await entryPoint(variables);
    }

    private static Diagnostic[] ErrorsAmong(IEnumerable<Diagnostic> diagnostics) =>
        [.. diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)];

    private void Load()
    {
        bool hasStatements = Tree.GetCompilationUnitRoot().Members.Count > 0;
        if (entryPoint is not null || !hasStatements)
        {
            return;
        }

        using var image = new MemoryStream();
        var emitted = Compilation.Emit(image);
        errors = ErrorsAmong(emitted.Diagnostics);
        if (emitted.Success)
        {
            var assembly = Assembly.Load(image.ToArray());
            Loaded[Compilation.AssemblyName!] = assembly;
            var start = Compilation.GetEntryPoint(default)!;
            var method = assembly.GetType(start.ContainingType.MetadataName)!.GetMethod(start.MetadataName)!;
            entryPoint = method.CreateDelegate<Func<object?[], Task<object?>>>();
        }
    }
}
