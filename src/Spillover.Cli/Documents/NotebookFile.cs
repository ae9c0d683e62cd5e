using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.DotNet.Interactive.Documents;

namespace Spillover.Cli;

/// <summary>A .dib or .ipynb notebook.</summary>
internal sealed partial class NotebookFile(string path, IReadOnlyList<Cell> cells)
{
    public const string KernelName = "spillover";

    public string Path { get; } = path;

    public IReadOnlyList<Cell> Cells { get; } = cells;

    /// <summary>What an .ipynb file says of itself, such as its authors.</summary>
    public JsonObject? Metadata { get; init; }

    public string Name => System.IO.Path.GetFileName(Path);

    public string Folder => System.IO.Path.GetDirectoryName(Path)!;

    public string Title
    {
        get
        {
            var headings = Cells.Where(cell => cell.IsProse).Select(cell => Heading().Match(cell.Source));
            var first = headings.FirstOrDefault(heading => heading.Success);
            return first?.Groups[1].Value.Trim() ?? System.IO.Path.GetFileNameWithoutExtension(Path);
        }
    }

    /// <summary>True if it uses what our own kernel lacks: another language, NuGet or another magic.</summary>
    public bool NeedsStockKernel =>
        Cells.Any(cell => !cell.IsProse && (cell.Language != Cell.CSharp || StockOnly().IsMatch(cell.Source)));

    public static NotebookFile Read(string path)
    {
        AtomicFile.ProtectInput(path);
        string text = FileErrors.ReadText(path);
        try
        {
            return System.IO.Path.GetExtension(path).ToUpperInvariant() switch
            {
                ".DIB" => ReadDib(path, text),
                ".IPYNB" => JupyterReader.Read(path, text),
                _ => throw new SpilloverException(
                    $"'{path}' is not a .dib or .ipynb notebook. For price files, use `spillover analyze`."
                ),
            };
        }
        catch (Exception error)
            when (error is JsonException or InvalidOperationException or ArgumentException or KeyNotFoundException)
        {
            throw new SpilloverException(
                $"'{path}' is not a valid notebook: {error.Message} Open it in an editor and repair it.",
                error
            );
        }
    }

    /// <summary>A cell in a language under any of its names. A first line such as #!fsharp overrules that.</summary>
    public static Cell NewCell(string language, string source)
    {
        var chosen = LanguageLine().Match(source);
        string name = chosen.Success ? chosen.Groups[1].Value : language;
        string usualName = name switch
        {
            "C#" or "c#" or KernelName or ".net-csharp" => Cell.CSharp,
            "F#" or "f#" or ".net-fsharp" => "fsharp",
            "PowerShell" or "powershell" or ".net-pwsh" => "pwsh",
            "md" => Cell.Markdown,
            _ => name,
        };
        return new(usualName, source[chosen.Length..].Trim('\r', '\n'));
    }

    /// <summary>The path of the .ipynb beside this notebook, if it has other cells or cannot be read.</summary>
    public string? ChangedJupyterCopy()
    {
        string copy = System.IO.Path.ChangeExtension(Path, ".ipynb");
        if (copy == Path || !File.Exists(copy))
        {
            return null;
        }

        try
        {
            return Read(copy).Contents().SequenceEqual(Contents()) ? null : copy;
        }
        catch (SpilloverException)
        {
            return copy;
        }
    }

    public string ToJupyter()
    {
        using var json = new MemoryStream();
        JupyterWriter.Write(this, json);
        return Encoding.UTF8.GetString(json.ToArray());
    }

    /// <summary>Frees the outputs, which with the chart library take megabytes.</summary>
    public void ClearOutputs()
    {
        foreach (var cell in Cells)
        {
            cell.Outputs = null;
        }
    }

    public string ToDib() => string.Join('\n', Cells.Select(cell => $"#!{cell.Language}\n\n{cell.Source}\n"));

    private static NotebookFile ReadDib(string path, string text)
    {
        KernelInfoCollection languages =
        [
            new(Cell.CSharp, "C#", ["c#"]),
            new("fsharp", "F#", ["f#"]),
            new(Cell.Markdown, Cell.Markdown, ["md"]),
            new("pwsh", "pwsh", ["powershell"]),
            new("javascript", "javascript", ["js"]),
            new("html", "html", []),
            new("mermaid", "mermaid", []),
            new("value", "value", []),
        ];
        languages.DefaultKernelName = Cell.CSharp;

        string lines = text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        var document = CodeSubmission.Parse(PaddedDirective().Replace(lines, "$1"), languages);
        string usual = document.GetDefaultKernelName() ?? Cell.CSharp;
        var filled = document.Elements.Where(element => !string.IsNullOrWhiteSpace(element.Contents));
        return new(path, [.. filled.Select(element => NewCell(element.KernelName ?? usual, element.Contents))]);
    }

    private IEnumerable<(string Language, string Source)> Contents() =>
        Cells.Select(cell => (cell.Language, cell.Source));

    [GeneratedRegex(@"^# (.+)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"^(#!\S+)[ \t]+$", RegexOptions.Multiline)]
    private static partial Regex PaddedDirective();

    [GeneratedRegex(@"\A\s*#!(csharp|fsharp|pwsh|html|javascript|mermaid)[ \t]*\r?\n")]
    private static partial Regex LanguageLine();

    [GeneratedRegex("""^\s*(#!(?!import\b|spillover\b)|#[ri]\s+"nuget:)""", RegexOptions.Multiline)]
    private static partial Regex StockOnly();
}
