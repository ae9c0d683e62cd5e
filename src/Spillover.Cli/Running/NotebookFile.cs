using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.DotNet.Interactive.Documents;

namespace Spillover.Cli;

/// <summary>A cell, with its outputs once it has run.</summary>
internal sealed record Cell(string Language, string Source)
{
    public bool IsProse => Language == "markdown";

    public CellOutputs? Outputs { get; set; }
}

/// <summary>A .dib or .ipynb notebook.</summary>
internal sealed partial class NotebookFile(string path, IReadOnlyList<Cell> cells)
{
    public const string KernelName = "spillover";

    private static readonly JsonSerializerOptions Format = new()
    {
        WriteIndented = true,
        IndentSize = 1,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };
    private static readonly string[] OtherLanguages = ["markdown", "pwsh", "html", "javascript", "mermaid", "value"];

    public string Path { get; } = path;

    public IReadOnlyList<Cell> Cells { get; } = cells;

    public string Name => System.IO.Path.GetFileName(Path);

    public string Folder => System.IO.Path.GetDirectoryName(Path)!;

    public string Title =>
        Cells
            .Where(cell => cell.IsProse)
            .Select(cell => Heading().Match(cell.Source))
            .FirstOrDefault(match => match.Success)
            ?.Groups[1]
            .Value.Trim()
        ?? System.IO.Path.GetFileNameWithoutExtension(Path);

    /// <summary>True if it uses what the kernel in this process lacks: another language, NuGet, or another magic.</summary>
    public bool NeedsStockKernel =>
        Cells.Any(cell => !cell.IsProse && (cell.Language != "csharp" || StockOnly().IsMatch(cell.Source)));

    public static NotebookFile Read(string path)
    {
        AtomicFile.ProtectInput(path);
        string text = FileErrors.Explained(path, "read", () => File.ReadAllText(path));
        var languages = new KernelInfoCollection { new("csharp", "C#", ["c#"]), new("fsharp", "F#", ["f#"]) };
        languages.AddRange(OtherLanguages.Select(name => new KernelInfo(name, name, [])));
        languages.DefaultKernelName = "csharp";
        try
        {
            var document = System.IO.Path.GetExtension(path).ToUpperInvariant() switch
            {
                ".DIB" => CodeSubmission.Parse(
                    PaddedDirective()
                        .Replace(text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n'), "$1"),
                    languages
                ),
                ".IPYNB" => Microsoft.DotNet.Interactive.Documents.Jupyter.Notebook.Parse(text, languages),
                _ => throw new SpilloverException(
                    $"'{path}' is not a .dib or .ipynb notebook. For price files, use `spillover analyze`."
                ),
            };
            return new(
                path,
                [
                    .. document
                        .Elements.Where(element => !string.IsNullOrWhiteSpace(element.Contents))
                        .Select(element => ToCell(element, document.GetDefaultKernelName())),
                ]
            );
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

    /// <summary>The path of the .ipynb beside this notebook, if it has other cells or cannot be read.</summary>
    public string? ChangedJupyterCopy()
    {
        string copy = System.IO.Path.ChangeExtension(Path, ".ipynb");
        try
        {
            return copy != Path && File.Exists(copy) && !Read(copy).Cells.SequenceEqual(Cells) ? copy : null;
        }
        catch (SpilloverException)
        {
            return copy;
        }
    }

    /// <summary>The notebook in nbformat 4.5. The library's writer leaves out the cell ids that the format requires.</summary>
    public string ToJupyter()
    {
        int executed = 0;
        return JsonSerializer.Serialize(
                new
                {
                    cells = Cells
                        .Select(
                            object (cell, i) =>
                                cell.IsProse
                                    ? new
                                    {
                                        cell_type = "markdown",
                                        id = $"cell-{i + 1}",
                                        metadata = new { },
                                        source = cell.Source,
                                    }
                                    : new
                                    {
                                        cell_type = "code",
                                        id = $"cell-{i + 1}",
                                        metadata = new { polyglot_notebook = new { kernelName = cell.Language } },
                                        execution_count = cell.Outputs is null ? (int?)null : ++executed,

                                        // Jupyter sends every cell to the default language unless the cell says otherwise.
                                        source = cell.Language == "csharp"
                                            ? cell.Source
                                            : $"#!{cell.Language}\n{cell.Source}",
                                        outputs = cell.Outputs?.All.Select(output => output.ToJupyter()) ?? [],
                                    }
                        )
                        .ToArray(),
                    metadata = new
                    {
                        kernelspec = new
                        {
                            name = KernelName,
                            display_name = "Spillover (C#)",
                            language = "C#",
                        },
                        language_info = new
                        {
                            name = "C#",
                            file_extension = ".cs",
                            mimetype = "text/x-csharp",
                            pygments_lexer = "csharp",
                        },
                    },
                    nbformat = 4,
                    nbformat_minor = 5,
                },
                Format
            ) + "\n";
    }

    private static Cell ToCell(InteractiveDocumentElement element, string? usual)
    {
        var chosen = LanguageLine().Match(element.Contents);
        string language = chosen.Success ? chosen.Groups[1].Value : element.KernelName ?? usual ?? "csharp";
        return new(
            language switch
            {
                "C#" or "c#" or KernelName or ".net-csharp" => "csharp",
                "F#" or "f#" or ".net-fsharp" => "fsharp",
                _ => language,
            },
            element.Contents[chosen.Length..].Trim('\r', '\n')
        );
    }

    [GeneratedRegex(@"^# (.+)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"^(#!\S+)[ \t]+$", RegexOptions.Multiline)]
    private static partial Regex PaddedDirective();

    [GeneratedRegex(@"\A\s*#!(csharp|fsharp)[ \t]*\r?\n")]
    private static partial Regex LanguageLine();

    [GeneratedRegex("""^\s*(#!(?!import\b|spillover\b)|#[ri]\s+"nuget:)""", RegexOptions.Multiline)]
    private static partial Regex StockOnly();
}
