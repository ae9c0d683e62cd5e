using System.Xml.Linq;
using Microsoft.CodeAnalysis;

namespace Spillover.Browser;

/// <summary>How the editor describes a symbol: its signature and, for one of ours, its documentation.</summary>
internal static class Summaries
{
    private static readonly SymbolDisplayFormat Short =
        SymbolDisplayFormat.MinimallyQualifiedFormat.RemoveMemberOptions(
            SymbolDisplayMemberOptions.IncludeContainingType
        );
    private static readonly Dictionary<string, Dictionary<string, XElement>> MembersByLibrary = [];

    public static string Signature(ISymbol symbol) => symbol.ToDisplayString(Short);

    /// <summary>The summary, then a line for each documented parameter; empty if there is none.</summary>
    public static string Of(ISymbol symbol)
    {
        var declared = ((symbol as IMethodSymbol)?.ReducedFrom ?? symbol).OriginalDefinition;
        var members = Members(declared.ContainingAssembly?.Name ?? "");
        if (members.Count == 0 || !members.TryGetValue(declared.GetDocumentationCommentId() ?? "", out var member))
        {
            return "";
        }

        var parameters = member.Elements("param").Select(tag => $"{tag.Attribute("name")?.Value}: {Words(tag)}");
        return string.Join("\n\n", member.Elements("summary").Select(Words).Concat(parameters));
    }

    private static Dictionary<string, XElement> Members(string library)
    {
        if (!MembersByLibrary.TryGetValue(library, out var members))
        {
            using var file = typeof(Summaries).Assembly.GetManifestResourceStream($"{library}.xml");
            var documented = file is null ? [] : XElement.Load(file).Descendants("member");
            members = documented.DistinctBy(Name).ToDictionary(Name);
            MembersByLibrary[library] = members;
        }

        return members;
    }

    private static string Name(XElement member) => member.Attribute("name")!.Value;

    private static string Words(XElement tag)
    {
        string text = string.Concat(tag.Nodes().Select(Text));
        return string.Join(' ', text.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
    }

    /// <summary>A reference, such as to "M:Spillover.Panel.Select(System.String[])", reads as its last name.</summary>
    private static string Text(XNode node) =>
        node switch
        {
            XText text => text.Value,
            XElement { IsEmpty: true, FirstAttribute: { } target } => target.Value.Split('(', '`')[0].Split('.')[^1],
            XElement element => element.Value,
            _ => "",
        };
}
