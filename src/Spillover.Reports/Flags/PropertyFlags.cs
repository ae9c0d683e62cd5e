using System.Reflection;

namespace Spillover.Reports;

/// <summary>
/// Makes flags for the properties of a record. A property's type says how its value is read and what the choices
/// are, and its usual value is the flag's default.
/// </summary>
/// <param name="usual">The record as it is by default.</param>
/// <param name="partOf">Finds the record within the settings; null while <see cref="Needs"/> is not met.</param>
/// <param name="withPart">Puts a changed record back.</param>
internal class PropertyFlags<TSettings, TPart>(
    TPart usual,
    Func<TSettings, TPart?> partOf,
    Func<TSettings, TPart, TSettings> withPart
)
    where TPart : class
{
    public Prerequisite? Needs { get; init; }

    /// <param name="name">The flag.</param>
    /// <param name="property">The property that it sets.</param>
    /// <param name="value">How help shows the value; null for a switch or an enum.</param>
    /// <param name="purpose">What it does.</param>
    /// <param name="label">See <see cref="Flag.Label"/>.</param>
    public Flag<TSettings> For(string name, string property, string? value, string purpose, string? label = null)
    {
        var target = usual.GetType().GetProperty(property)!;
        var type = Nullable.GetUnderlyingType(target.PropertyType) ?? target.PropertyType;
        TSettings Apply(TSettings settings, string text)
        {
            var part = partOf(settings) ?? throw new SpilloverException($"It needs {Needs}.");
            return withPart(settings, With(part, target, FlagText.Read(type, text)));
        }

        return new(name, type.IsEnum ? FlagText.Choices(type) : value, purpose, Apply)
        {
            Default = FlagText.Write(target.GetValue(usual)).SingleOrDefault(),
            ValuesIn = settings => partOf(settings) is { } part ? FlagText.Write(target.GetValue(part)) : [],
            Needs = Needs,
            Label = label,
            Sets = new($"{usual.GetType().Name}.{property}"),
        };
    }

    /// <summary>What <c>record with { Property = value }</c> does.</summary>
    private static TPart With(TPart record, PropertyInfo property, object value)
    {
        var copy = (TPart)record.GetType().GetMethod("<Clone>$")!.Invoke(record, null)!;
        property.SetValue(copy, value, BindingFlags.DoNotWrapExceptions, binder: null, index: null, culture: null);
        return copy;
    }
}

/// <summary>Makes flags for the properties of the settings themselves.</summary>
internal sealed class PropertyFlags<TSettings>(TSettings usual)
    : PropertyFlags<TSettings, TSettings>(usual, settings => settings, (_, changed) => changed)
    where TSettings : class;
