using System.Text.Json;
using System.Text.Json.Nodes;

namespace Spillover.Data;

/// <summary>Scenarios as versioned JSON. A later release opens whatever an earlier one saved.</summary>
public static class ScenarioFile
{
    private const int Version = 1;
    private const int MostMegabytes = 16;

    private static readonly JsonDocumentOptions TypedByHand = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        AllowDuplicateProperties = false,
    };

    /// <summary>Saves a scenario as JSON.</summary>
    /// <param name="scenario">The scenario.</param>
    /// <param name="path">The file to write. Its folder is created, and an existing file is replaced.</param>
    /// <returns>The full path.</returns>
    /// <exception cref="SpilloverException">
    /// The file cannot be written, or a setting of your own is one that JSON cannot hold.
    /// </exception>
    public static string Save(this Scenario scenario, string path) =>
        AtomicFile.WriteText(path, scenario.ToJson() + "\n");

    /// <summary>Formats a scenario as JSON.</summary>
    /// <param name="scenario">The scenario.</param>
    /// <returns>The text, with its format version and every setting written out.</returns>
    /// <exception cref="SpilloverException">
    /// An estimator or transform of your own has a setting that JSON cannot hold.
    /// </exception>
    public static string ToJson(this Scenario scenario)
    {
        var format = ScenarioJson.Format(ScenarioJson.OwnTypesIn(scenario));
        try
        {
            var json = JsonSerializer.SerializeToNode(scenario, format)!.AsObject();
            json.Insert(0, "version", Version);
            return json.ToJsonString(format);
        }
        catch (Exception error) when (error is NotSupportedException or InvalidOperationException or JsonException)
        {
            throw new SpilloverException(
                "The scenario cannot be saved: its own estimator or transform has a setting that JSON cannot hold. "
                    + "Keep such settings to numbers, text and lists of them.",
                error
            );
        }
    }

    /// <summary>Opens a saved scenario.</summary>
    /// <param name="path">The file.</param>
    /// <returns>The scenario. A setting that the file leaves out keeps its default.</returns>
    /// <exception cref="SpilloverException">
    /// The file cannot be read, is no scenario, or is of a later format.
    /// </exception>
    public static Scenario Load(string path) => Load(path, []);

    /// <summary>Opens a scenario that was saved with an estimator or a transform of your own.</summary>
    /// <param name="path">The file.</param>
    /// <param name="ownTypes">Their types, as in <c>typeof(Ridge)</c>.</param>
    /// <returns>The scenario. A setting that the file leaves out keeps its default.</returns>
    /// <exception cref="SpilloverException">
    /// The file cannot be read, is no scenario, is of a later format, or needs a type that was not given.
    /// </exception>
    public static Scenario Load(string path, params Type[] ownTypes)
    {
        if (FileErrors.Explained(path, "read", () => new FileInfo(path).Length) > MostMegabytes << 20)
        {
            throw new SpilloverException(
                $"{path} is larger than {MostMegabytes} MB, the limit for a scenario, which holds settings and no data. "
                    + "Name the file that scenario.Save(path) wrote, or the scenario.json of a results folder."
            );
        }

        string text = FileErrors.ReadText(path);
        try
        {
            return SpilloverException.Prefixed($"{path}: ", () => Parse(text, ownTypes));
        }
        catch (JsonException error) when (error is { Path: null, LineNumber: long line })
        {
            throw new SpilloverException(
                $"{path}, line {line + 1}: this is not valid JSON. Correct it, or save the scenario again.",
                error
            );
        }
        catch (Exception error) when (error is JsonException or NotSupportedException or ArgumentException)
        {
            string? setting = (error as JsonException)?.Path?.TrimStart('$', '.');
            throw new SpilloverException($"{path}: {Complaint(setting)}", error);
        }
    }

    private static Scenario Parse(string text, Type[] ownTypes)
    {
        var json = JsonNode.Parse(text, documentOptions: TypedByHand) as JsonObject;
        int version = json?["version"] is JsonValue value && value.TryGetValue(out int number) ? number : 0;
        if (version > Version)
        {
            throw new SpilloverException(
                $"It has format version {version}, and this release reads version {Version}. Update Spillover."
            );
        }

        if (json is null || version != Version)
        {
            throw new SpilloverException(
                $"It is not a saved scenario, which is a JSON object with \"version\": {Version}. "
                    + "Save one with scenario.Save(path)."
            );
        }

        json.Remove("version");
        foreach (var node in Descendants(json))
        {
            RequireNoNullItem(node);
            RequireOwnTypeGiven(node, ownTypes);
        }

        return json.Deserialize<Scenario>(ScenarioJson.Format(ownTypes))!;
    }

    private static string Complaint(string? setting)
    {
        if (setting is "from" or "to")
        {
            return $"the setting {setting} is not a date. Write it as yyyy-mm-dd, like \"2020-01-31\".";
        }

        return $"the setting {setting ?? "of the estimator, a group or the bands"} is unknown, incomplete or has a "
            + "value of the wrong kind. Compare it with a scenario saved by scenario.Save(path).";
    }

    private static IEnumerable<JsonNode> Descendants(JsonNode node)
    {
        IEnumerable<JsonNode?> children = node switch
        {
            JsonObject members => members.Select(member => member.Value),
            JsonArray items => items,
            _ => [],
        };
        return children.OfType<JsonNode>().SelectMany(Descendants).Prepend(node);
    }

    private static void RequireNoNullItem(JsonNode node)
    {
        if (node is JsonArray items && items.Any(item => item is null))
        {
            throw new JsonException(null, node.GetPath(), null, null);
        }
    }

    private static void RequireOwnTypeGiven(JsonNode node, Type[] ownTypes)
    {
        var kind = node is JsonObject members ? members["model"] ?? members["kind"] : null;
        if (kind?.ToString() is not string saved || !saved.StartsWith(ScenarioJson.OwnPrefix, StringComparison.Ordinal))
        {
            return;
        }

        string name = saved[ScenarioJson.OwnPrefix.Length..];
        if (ownTypes.All(type => type.Name != name))
        {
            throw new SpilloverException(
                $"It uses {name}, which a notebook defined. "
                    + $"Define it again, and open the file with ScenarioFile.Load(path, typeof({name}))."
            );
        }
    }
}
