using System.Reflection;
using System.Runtime.CompilerServices;
using System.Xml.Linq;
using Spillover.Methods;
using Spillover.Rendering;

namespace Spillover.Tests;

/// <summary>The compiler demands a summary of each public member. In a notebook that is too little help.</summary>
public class ApiDocTests
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    [Theory]
    [InlineData(typeof(Scenario))]
    [InlineData(typeof(Garch))]
    [InlineData(typeof(PriceFiles))]
    [InlineData(typeof(Plot))]
    public void Every_public_method_documents_its_parameters_and_what_it_returns(Type ofLibrary)
    {
        var library = ofLibrary.Assembly;
        var members = XDocument.Load(Path.ChangeExtension(library.Location, ".xml")).Descendants("member");
        var docsByName = members.ToLookup(member => member.Attribute("name")!.Value.Split('(')[0].Split("``")[0]);

        var undocumented =
            from type in library.GetExportedTypes()
            from method in type.GetMethods(Declared)
            where !method.IsSpecialName && !method.IsDefined(typeof(CompilerGeneratedAttribute))
            where !docsByName[$"M:{type.FullName}.{method.Name}"].Any(docs => Describe(docs, method))
            select $"{type.Name}.{method.Name}";

        Assert.True(!undocumented.Any(), $"Add <param> and <returns> to: {string.Join(", ", undocumented)}");
    }

    private static bool Describe(XElement docs, MethodInfo method)
    {
        var described = docs.Elements("param").Select(parameter => parameter.Attribute("name")!.Value);
        bool hasParameters = described.SequenceEqual(method.GetParameters().Select(parameter => parameter.Name));
        bool hasResult = method.ReturnType == typeof(void) || docs.Element("returns") is not null;
        return docs.Element("inheritdoc") is not null || (hasParameters && hasResult);
    }
}
