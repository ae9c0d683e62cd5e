namespace Spillover.Cli;

/// <summary>One output of a cell.</summary>
/// <param name="Kind">"display", "stdout", "stderr" or "error".</param>
/// <param name="Data">Its forms, by MIME type.</param>
/// <param name="Id">The name under which a display can be updated.</param>
internal sealed record CellOutput(string Kind, IReadOnlyDictionary<string, string> Data, string? Id = null)
{
    public string Text => Data.GetValueOrDefault("text/plain") ?? "";

    public static CellOutput OfText(string kind, string text) =>
        new(kind, new Dictionary<string, string> { ["text/plain"] = text });

    public object ToJupyter() =>
        Kind switch
        {
            "display" => new
            {
                output_type = "display_data",
                data = Data,
                metadata = new { },
            },
            "error" => new
            {
                output_type = "error",
                ename = "Error",
                evalue = Text,
                traceback = new[] { Text },
            },
            _ => new
            {
                output_type = "stream",
                name = Kind,
                text = Text,
            },
        };
}

/// <summary>Collects what a kernel reports while a cell runs.</summary>
internal sealed class CellOutputs
{
    private const int MostOutputs = 100_000;

    private readonly List<CellOutput> outputs = [];

    /// <summary>The outputs, with consecutive pieces of a stream joined.</summary>
    public IReadOnlyList<CellOutput> All
    {
        get
        {
            lock (outputs)
            {
                int run = 0;
                return
                [
                    .. outputs
                        .Select(
                            (output, i) =>
                                (
                                    output,
                                    run: output.Kind is "stdout" or "stderr"
                                    && i > 0
                                    && outputs[i - 1].Kind == output.Kind
                                        ? run
                                        : ++run
                                )
                        )
                        .GroupBy(item => item.run, item => item.output)
                        .Select(pieces =>
                            pieces.Skip(1).Any()
                                ? CellOutput.OfText(
                                    pieces.First().Kind,
                                    string.Concat(pieces.Select(piece => piece.Text))
                                )
                                : pieces.First()
                        ),
                ];
            }
        }
    }

    /// <summary>Takes one of the kernel's display events, by the name of its type.</summary>
    public void Take(string eventType, IReadOnlyDictionary<string, string> data, string? id)
    {
        string? kind = eventType switch
        {
            "DisplayedValueProduced" or "ReturnValueProduced" => "display",
            "StandardOutputValueProduced" => "stdout",
            "StandardErrorValueProduced" or "ErrorProduced" => "stderr",
            _ => null,
        };
        if (kind is not null && data.Count > 0)
        {
            Add(new(kind, data, id));
        }
    }

    public void Add(CellOutput output)
    {
        lock (outputs)
        {
            if (outputs.Count < MostOutputs || output.Kind == "error")
            {
                outputs.Add(
                    outputs.Count == MostOutputs - 1
                        ? CellOutput.OfText("stderr", "Further output was dropped.")
                        : output
                );
            }
        }
    }

    public void Update(string id, IReadOnlyDictionary<string, string> data)
    {
        lock (outputs)
        {
            if (outputs.FindIndex(output => output.Id == id) is >= 0 and int position)
            {
                outputs[position] = outputs[position] with { Data = data };
            }
        }
    }
}
