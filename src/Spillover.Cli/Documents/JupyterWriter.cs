using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace Spillover.Cli;

/// <summary>Writes nbformat 4.5. The library's writer leaves out the cell ids that the format requires.</summary>
internal sealed class JupyterWriter
{
    private const string PlotlyType = "application/vnd.plotly.v1+json";

    private static readonly JsonSerializerOptions Format = new()
    {
        WriteIndented = true,
        IndentSize = 1,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters = { new SegmentedTextConverter() },
    };

    private readonly HashSet<string> ids = [];
    private int executed;

    /// <summary>The characters left for charts in Plotly's own form, which may add half to the outputs' size.</summary>
    private long roomForFigures;

    private JupyterWriter(NotebookFile notebook)
    {
        var outputs = notebook.Cells.SelectMany(cell => cell.Outputs?.All ?? []);
        roomForFigures = outputs.SelectMany(output => output.Data.Values).Sum(form => (long)form.Length) / 2;
    }

    public static void Write(NotebookFile notebook, Stream stream)
    {
        var metadata = Copy(notebook.Metadata);
        metadata["kernelspec"] = new JsonObject
        {
            ["name"] = NotebookFile.KernelName,
            ["display_name"] = "Spillover (C#)",
            ["language"] = "C#",
        };
        metadata["language_info"] = new JsonObject
        {
            ["name"] = "C#",
            ["file_extension"] = ".cs",
            ["mimetype"] = "text/x-csharp",
            ["pygments_lexer"] = "csharp",
        };
        var document = new
        {
            cells = notebook.Cells.Select(new JupyterWriter(notebook).FieldsOf).ToArray(),
            metadata,
            nbformat = 4,
            nbformat_minor = 5,
        };
        JsonSerializer.Serialize(stream, document, Format);
        stream.Write("\n"u8);
    }

    private static JsonObject Copy(JsonNode? fields) => fields?.DeepClone() as JsonObject ?? [];

    /// <summary>The format holds a JSON output as an object, not as its text.</summary>
    private static object Form(string type, string text)
    {
        if (type != "application/json" && !type.EndsWith("+json", StringComparison.Ordinal))
        {
            return text;
        }

        try
        {
            JsonDocument.Parse(text).Dispose();
            return new Verbatim(text);
        }
        catch (JsonException)
        {
            return text;
        }
    }

    private Dictionary<string, object?> FieldsOf(Cell cell, int position)
    {
        var metadata = Copy(cell.Original?["metadata"]);
        var fields = new Dictionary<string, object?>
        {
            ["cell_type"] = cell.IsProse ? Cell.Markdown : "code",
            ["id"] = UniqueId(cell.Original?["id"]?.ToString() ?? $"cell-{position + 1}"),
            ["metadata"] = metadata,
            ["source"] = cell.Source,
        };
        if (!cell.IsProse)
        {
            // Jupyter sends every cell to the default language unless the cell says otherwise.
            fields["source"] = cell.Language == Cell.CSharp ? cell.Source : $"#!{cell.Language}\n{cell.Source}";
            metadata["polyglot_notebook"] = new JsonObject { ["kernelName"] = cell.Language };
            if (CheckCell.NumberOf(cell) is not null)
            {
                metadata["jupyter"] = new JsonObject { ["source_hidden"] = true };
            }

            executed += cell.Outputs is null ? 0 : 1;
            fields["execution_count"] = cell.Outputs is null ? null : executed;
            fields["outputs"] = cell.Outputs?.All.Select(FieldsOf).ToArray() ?? [];
        }
        else if (IsUnchangedProse(cell))
        {
            var content = cell.Original!.Where(field => field.Key is "cell_type" or "source" or "attachments");
            foreach (var (key, value) in content)
            {
                fields[key] = value;
            }
        }

        return fields;
    }

    /// <summary>False for a cell that lost a solution, which its original would give away.</summary>
    private static bool IsUnchangedProse(Cell cell) =>
        cell.Original is not null && cell.Source == JupyterReader.AsMarkdown(cell.Original);

    private string UniqueId(string wanted)
    {
        string id = wanted;
        for (int copy = 2; !ids.Add(id); copy++)
        {
            id = $"{wanted}-{copy}";
        }

        return id;
    }

    private object FieldsOf(CellOutput output) =>
        output.Kind switch
        {
            "display" => new
            {
                output_type = "display_data",
                data = Forms(output),
                metadata = new { },
            },
            "error" => new
            {
                output_type = "error",
                ename = "Error",
                evalue = output.Text,
                traceback = new[] { output.Text },
            },
            _ => new
            {
                output_type = "stream",
                name = output.Kind,
                text = output.Text,
            },
        };

    /// <summary>A viewer shows one form only, so a chart gets Plotly's only if nothing stands beside it.</summary>
    private Dictionary<string, object> Forms(CellOutput output)
    {
        var forms = output.Data.ToDictionary(form => form.Key, form => Form(form.Key, form.Value));
        string? figure = ChartHtml.LoneFigure(output.Data.GetValueOrDefault("text/html", ""))?.ToJsonString();
        if (figure is not null && figure.Length <= roomForFigures)
        {
            roomForFigures -= figure.Length;
            forms[PlotlyType] = new Verbatim(figure);
        }

        return forms;
    }

    /// <summary>JSON that is written as it stands. Indented, a chart would take a line for each number.</summary>
    [JsonConverter(typeof(VerbatimConverter))]
    private sealed record Verbatim(string Json);

    private sealed class VerbatimConverter : JsonConverter<Verbatim>
    {
        public override Verbatim Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            new(JsonElement.ParseValue(ref reader).GetRawText());

        public override void Write(Utf8JsonWriter writer, Verbatim value, JsonSerializerOptions options) =>
            writer.WriteRawValue(value.Json);
    }

    /// <summary>Escaped in one piece, the chart library would take buffers of twenty times its size.</summary>
    private sealed class SegmentedTextConverter : JsonConverter<string>
    {
        private const int SegmentLength = 16_384;

        public override string? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.GetString();

        public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options)
        {
            var rest = value.AsSpan();
            while (rest.Length > SegmentLength)
            {
                writer.WriteStringValueSegment(rest[..SegmentLength], isFinalSegment: false);
                rest = rest[SegmentLength..];
            }

            writer.WriteStringValueSegment(rest, isFinalSegment: true);
        }
    }
}
