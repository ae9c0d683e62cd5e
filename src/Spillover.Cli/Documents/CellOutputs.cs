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
                return Joined(outputs);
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

        // A browser shows nothing for a null either, and the setup.dib of earlier working copies ends in one.
        bool isNullResult = eventType == "ReturnValueProduced" && data.Values.Any(IsNull);
        if (kind is not null && data.Count > 0 && !isNullResult)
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
                outputs.Add(output);
            }
            else if (outputs.Count == MostOutputs)
            {
                outputs.Add(CellOutput.OfText("stderr", "Further output was dropped."));
            }
        }
    }

    public void Update(string id, IReadOnlyDictionary<string, string> data)
    {
        lock (outputs)
        {
            int position = outputs.FindIndex(output => output.Id == id);
            if (position >= 0)
            {
                outputs[position] = outputs[position] with { Data = data };
            }
        }
    }

    private static bool IsNull(string form) =>
        form == "<null>"
        || form.StartsWith("<div class=\"dni-plaintext\"><pre>&lt;null&gt;</pre>", StringComparison.Ordinal);

    private static List<CellOutput> Joined(List<CellOutput> outputs)
    {
        List<CellOutput> joined = [];
        int next = 0;
        while (next < outputs.Count)
        {
            var first = outputs[next];
            if (first.Kind is "stdout" or "stderr")
            {
                var pieces = outputs.Skip(next).TakeWhile(output => output.Kind == first.Kind).ToArray();
                joined.Add(CellOutput.OfText(first.Kind, string.Concat(pieces.Select(piece => piece.Text))));
                next += pieces.Length;
            }
            else
            {
                joined.Add(first);
                next++;
            }
        }

        return joined;
    }
}
