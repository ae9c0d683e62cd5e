using System.Reflection;

namespace Spillover.Benchmarks;

/// <summary>Makes a static method that returns an <see cref="Outcome"/> a case of `compare`.</summary>
/// <param name="name">What the case is called on the command line.</param>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class CaseAttribute(string name) : Attribute
{
    public string Name { get; } = name;

    /// <summary>Every case of this program, by class and then in the order of the source.</summary>
    public static OrderedDictionary<string, Func<Outcome>> All()
    {
        const BindingFlags AnyStatic = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;
        var methods = typeof(CaseAttribute)
            .Assembly.GetTypes()
            .OrderBy(type => type.Name, StringComparer.Ordinal)
            .SelectMany(type => type.GetMethods(AnyStatic).OrderBy(method => method.MetadataToken));
        OrderedDictionary<string, Func<Outcome>> cases = [];
        foreach (var method in methods)
        {
            if (method.GetCustomAttribute<CaseAttribute>() is { } mark)
            {
                cases.Add(mark.Name, method.CreateDelegate<Func<Outcome>>());
            }
        }

        return cases;
    }
}
