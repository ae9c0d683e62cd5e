using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Spillover.Methods;

namespace Spillover.Data;

/// <summary>Tells the serializer what the engine's types, which know nothing of JSON, leave unsaid.</summary>
internal static class ScenarioJson
{
    /// <summary>Starts the saved name of a user's own estimator or transform.</summary>
    public const string OwnPrefix = "own:";

    public const string GarchName = "garch";

    private static readonly JsonSerializerOptions BuiltInOnly = Create([]);

    /// <param name="ownTypes">The user's estimators and transforms. No type is looked up by a saved name.</param>
    public static JsonSerializerOptions Format(IReadOnlyList<Type> ownTypes) =>
        ownTypes.Count == 0 ? BuiltInOnly : Create(ownTypes);

    /// <summary>The types in a scenario that are not built in.</summary>
    public static Type[] OwnTypesIn(Scenario scenario)
    {
        object?[] parts = [scenario.BareEstimator(), scenario.FurtherTransform];
        var types = parts.OfType<object>().Select(part => part.GetType());
        return [.. types.Except(BuiltIn().Select(known => known.DerivedType))];
    }

    private static IEnumerable<JsonDerivedType> BuiltIn()
    {
        foreach (var model in Model.All)
        {
            yield return new(model.Default.GetType(), model.Name);
        }

        yield return new(typeof(UncorrelatedShocks), "uncorrelated-shocks");
        yield return new(typeof(GivenShocks), "given-shocks");
        yield return new(typeof(Garch), GarchName);
    }

    private static JsonSerializerOptions Create(IReadOnlyList<Type> ownTypes)
    {
        var own = ownTypes.Select(type => new JsonDerivedType(type, OwnPrefix + type.Name));
        JsonDerivedType[] known = [.. BuiltIn(), .. own];
        return new()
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
            TypeInfoResolver = new DefaultJsonTypeInfoResolver
            {
                Modifiers = { KeepSettingsOnly, type => NameKinds(type, known) },
            },
        };
    }

    /// <summary>What a type says about itself, such as whether it looks ahead, is no setting.</summary>
    private static void KeepSettingsOnly(JsonTypeInfo type)
    {
        var derived = type.Properties.Where(property => property is { Set: null, AssociatedParameter: null });
        foreach (var property in derived.ToArray())
        {
            type.Properties.Remove(property);
        }
    }

    private static void NameKinds(JsonTypeInfo type, JsonDerivedType[] known)
    {
        bool isEstimator = type.Type == typeof(Estimator);
        if (!isEstimator && type.Type != typeof(SeriesTransform))
        {
            return;
        }

        foreach (var kind in known.Where(kind => kind.DerivedType.IsSubclassOf(type.Type)))
        {
            type.PolymorphismOptions ??= new() { TypeDiscriminatorPropertyName = isEstimator ? "model" : "kind" };
            type.PolymorphismOptions.DerivedTypes.Add(kind);
        }
    }
}
