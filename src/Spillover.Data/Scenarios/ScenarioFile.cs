using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Spillover.Data;

/// <summary>Scenarios as versioned JSON. A later release opens whatever an earlier one saved.</summary>
public static class ScenarioFile
{
    private const int Version = 1;

    private static readonly JsonSerializerOptions Format = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        WriteIndented = true,
        NewLine = "\n",
        AllowOutOfOrderMetadataProperties = true,
        AllowDuplicateProperties = false,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false) },
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { Describe } },
    };

    /// <summary>Saves a scenario, and returns the full path.</summary>
    public static string Save(this Scenario scenario, string path) =>
        AtomicFile.WriteText(path, scenario.ToJson() + "\n");

    /// <summary>The scenario as JSON, with every setting written out.</summary>
    public static string ToJson(this Scenario scenario)
    {
        var json = JsonSerializer.SerializeToNode(scenario, Format)!.AsObject();
        json.Insert(0, "version", Version);
        return json.ToJsonString(Format);
    }

    /// <summary>Opens a saved scenario. A setting that the file leaves out keeps its default.</summary>
    public static Scenario Load(string path)
    {
        string text = FileErrors.Explained(path, "read", () =>
            new FileInfo(path).Length < 1 << 24 ? File.ReadAllText(path) : ""
        );
        try
        {
            var json =
                JsonNode.Parse(
                    text,
                    documentOptions: new()
                    {
                        AllowTrailingCommas = true,
                        CommentHandling = JsonCommentHandling.Skip,
                        AllowDuplicateProperties = false,
                    }
                ) as JsonObject;
            int version = json?["version"] is JsonValue value && value.TryGetValue(out int number) ? number : 0;
            if (json is null || version != Version)
            {
                throw new SpilloverException(
                    version > Version
                        ? $"It has format version {version}, and this release reads version {Version}. Update Spillover."
                        : $"It is not a saved scenario, which is a JSON object with \"version\": {Version}. Save one with scenario.Save(path)."
                );
            }

            json.Remove("version");
            RequireNoNullItems(json);
            return json.Deserialize<Scenario>(Format)!;
        }
        catch (Exception error) when (error is JsonException or NotSupportedException or ArgumentException)
        {
            throw new SpilloverException(
                error is JsonException { Path: null, LineNumber: long line }
                    ? $"{path}, line {line + 1}: this is not valid JSON. Correct it, or save the scenario again."
                    : $"{path}: the setting {(error as JsonException)?.Path?.TrimStart('$', '.') ?? "of the estimator, a group or the bands"} is unknown, incomplete or has a value of the wrong kind. Compare it with a scenario saved by scenario.Save(path).",
                error
            );
        }
        catch (SpilloverException error)
        {
            throw new SpilloverException($"{path}: {error.Message}");
        }
    }

    private static void RequireNoNullItems(JsonNode? node)
    {
        foreach (
            var child in node switch
            {
                JsonObject members => members.Select(member => member.Value),
                JsonArray items => items,
                _ => [],
            }
        )
        {
            RequireNoNullItems(
                child is null && node is JsonArray ? throw new JsonException(null, node.GetPath(), null, null) : child
            );
        }
    }

    /// <summary>Tells the serializer what the engine's types, which know nothing of JSON, leave unsaid.</summary>
    private static void Describe(JsonTypeInfo type)
    {
        if (type.Type == typeof(Estimator))
        {
            type.PolymorphismOptions = new() { TypeDiscriminatorPropertyName = "model" };
            Array.ForEach(Enum.GetValues<Model>(), model =>
                type.PolymorphismOptions.DerivedTypes.Add(new(model.Default().GetType(), FlagText.Word(model)))
            );
        }

        // What a type says about itself is no setting.
        var derived = type.Properties.Where(property => property is { Set: null, AssociatedParameter: null });
        foreach (var property in derived.ToArray())
        {
            type.Properties.Remove(property);
        }
    }
}
