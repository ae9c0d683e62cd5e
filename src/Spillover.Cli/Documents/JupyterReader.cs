using System.Text.Json;
using System.Text.Json.Nodes;

namespace Spillover.Cli;

/// <summary>Reads nbformat 4. The library's reader takes raw cells for code, and drops attachments and tags.</summary>
internal static class JupyterReader
{
    public static NotebookFile Read(string path, string text)
    {
        if (JsonNode.Parse(text) is not JsonObject root || root["cells"] is not JsonArray cells)
        {
            throw new JsonException("It has no list of cells.");
        }

        var metadata = root["metadata"]?.AsObject();
        var usual = metadata?["polyglot_notebook"]?["kernelInfo"]?["defaultKernelName"]
            ?? metadata?["kernelspec"]?["language"]
            ?? metadata?["kernelspec"]?["name"];
        var filled = cells.Select(AsCell).Where(cell => !string.IsNullOrWhiteSpace(Joined(cell["source"])));
        return new(path, [.. filled.Select(cell => ToCell(cell, (string?)usual ?? Cell.CSharp))])
        {
            Metadata = metadata,
        };
    }

    /// <summary>A cell that is not run, as Markdown: a raw one as it stands, and pasted images inline.</summary>
    public static string AsMarkdown(JsonObject cell)
    {
        string source = Joined(cell["source"]).Trim('\r', '\n');
        if ((string?)cell["cell_type"] == "raw")
        {
            // Indented text is a code block, whatever it holds.
            return "    " + source.ReplaceLineEndings("\n    ");
        }

        // The longest name first, since another may be its beginning.
        var attachments = cell["attachments"]?.AsObject() ?? [];
        foreach (var (name, forms) in attachments.OrderByDescending(attachment => attachment.Key.Length))
        {
            foreach (var (type, base64) in forms?.AsObject().Take(1) ?? [])
            {
                string inline = $"data:{type};base64,{Joined(base64).ReplaceLineEndings("")}";
                source = source.Replace($"attachment:{name}", inline, StringComparison.Ordinal);
                source = source.Replace($"attachment:{Uri.EscapeDataString(name)}", inline, StringComparison.Ordinal);
            }
        }

        return source;
    }

    private static JsonObject AsCell(JsonNode? cell, int position) =>
        cell as JsonObject ?? throw new JsonException($"Cell {position + 1} is not an object.");

    private static Cell ToCell(JsonObject cell, string usualLanguage)
    {
        if ((string?)cell["cell_type"] is Cell.Markdown or "raw")
        {
            return new(Cell.Markdown, AsMarkdown(cell)) { Original = cell };
        }

        var metadata = cell["metadata"];
        var language = metadata?["polyglot_notebook"]?["kernelName"] ?? metadata?["dotnet_interactive"]?["language"];
        return NotebookFile.NewCell((string?)language ?? usualLanguage, Joined(cell["source"])) with
        {
            Original = cell,
        };
    }

    /// <summary>The format lets any text be a list of its lines.</summary>
    public static string Joined(JsonNode? text) =>
        text is JsonArray lines ? string.Concat(lines.Select(line => (string?)line)) : (string?)text ?? "";
}
