using System.Collections;
using System.Reflection;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Spillover.Reports;

/// <summary>Settings as the C# that makes them, leaving out those that have their default.</summary>
internal static class CSharpText
{
    /// <summary>JSON's escapes are C#'s too. Letters of any script stay readable.</summary>
    private static readonly JsonSerializerOptions Readable = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Of(object? value) =>
        value switch
        {
            null => "null",
            string or bool or int or double => JsonSerializer.Serialize(value, Readable),
            Enum choice => $"{choice.GetType().Name}.{choice}",
            DateOnly date => Invariant($"new DateOnly({date.Year}, {date.Month}, {date.Day})"),
            TimeOnly time when time == TimeOnly.MaxValue => "TimeOnly.MaxValue",
            TimeOnly time => Invariant($"new TimeOnly({time.Hour}, {time.Minute}, {time.Second})"),
            IEnumerable items => $"[{string.Join(", ", items.Cast<object?>().Select(Of))}]",
            _ => OfRecord(value),
        };

    /// <summary>A record whose settings are its required arguments and its writable properties.</summary>
    private static string OfRecord(object settings)
    {
        var type = settings.GetType();
        var constructor = type.GetConstructors().Single();
        object? Argument(ParameterInfo parameter) =>
            parameter.IsOptional ? parameter.DefaultValue : type.GetProperty(parameter.Name!)!.GetValue(settings);
        object usual = constructor.Invoke([.. constructor.GetParameters().Select(Argument)]);
        bool IsChanged(PropertyInfo property) => !Equals(property.GetValue(settings), property.GetValue(usual));

        var required = constructor.GetParameters().Where(parameter => !parameter.IsOptional);
        string arguments = string.Join(", ", required.Select(Argument).Select(Of));
        var changed = type.GetProperties().Where(property => property.CanWrite && IsChanged(property));
        string[] assignments = [.. changed.Select(property => $"{property.Name} = {Of(property.GetValue(settings))}")];
        if (assignments.Length == 0)
        {
            return $"new {type.Name}({arguments})";
        }

        string call = arguments.Length == 0 ? type.Name : $"{type.Name}({arguments})";
        return $"new {call} {{ {string.Join(", ", assignments)} }}";
    }
}
