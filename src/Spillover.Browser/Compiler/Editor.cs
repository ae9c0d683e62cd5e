using System.Runtime.InteropServices.JavaScript;
using System.Text.Json.Nodes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Spillover.Browser;

/// <summary>Answers the editor, in JSON, about a cell and the cells above it. None of their code runs.</summary>
internal static partial class Editor
{
    /// <summary>
    /// The cell's errors and warnings, each with <c>start</c>, <c>end</c>, <c>message</c> and <c>severity</c>.
    /// </summary>
    [JSExport]
    public static string Errors(string[] above, string cell)
    {
        List<JsonNode> errors = [];
        var last = Submission.After(above);
        foreach (var part in CellPart.Of(cell).Where(part => !part.IsBlank))
        {
            if (part.IsCode)
            {
                var submission = last.Then(part.Text);
                bool compiles = submission.Errors.Count == 0;
                foreach (var remark in compiles ? Pitfalls.Warnings(submission) : Pitfalls.Errors(submission))
                {
                    var span = remark.Location.SourceSpan;
                    errors.Add(Marker(span.Start, span.End, remark.Message, compiles ? "Warning" : "Error"));
                }

                last = submission.OrPrevious();
            }
            else if (Directives.Refusal(part.Text) is string refusal)
            {
                errors.Add(Marker(part.Start, part.End, refusal, "Error"));
            }
        }

        return Json(errors);
    }

    /// <summary>
    /// What can be typed at a position, each with <c>name</c>, <c>kind</c>, <c>signature</c> and <c>summary</c>.
    /// </summary>
    [JSExport]
    public static string Complete(string[] above, string cell, int position)
    {
        var part = PartAt(cell, position);
        if (!part.IsCode)
        {
            var flags = Directives.Name(part.Text) == Magic.Name ? Magic.Flags : [];
            return Json(flags.Select(flag => Item(flag.Name, "Keyword", flag.Value ?? "", flag.Help)));
        }

        // A letter at the cursor finishes a "table." that the parser would otherwise give up on.
        var finished = part with { Text = part.Text.Insert(position, "x") };
        return Json(new Completions(SubmissionOf(above, cell, finished), position).Symbols().Select(Item));
    }

    /// <summary>The name at a position, as a list of items like those of completion: one, or its overloads.</summary>
    [JSExport]
    public static string Describe(string[] above, string cell, int position)
    {
        var part = PartAt(cell, position);
        if (!part.IsCode)
        {
            return Json([]);
        }

        var submission = SubmissionOf(above, cell, part);
        var token = submission.Tree.GetRoot().FindToken(position);
        if (!token.IsKind(SyntaxKind.IdentifierToken))
        {
            return Json([]);
        }

        var model = submission.Compilation.GetSemanticModel(submission.Tree);
        var meaning = model.GetSymbolInfo(token.Parent!);
        var symbol = meaning.Symbol ?? model.GetDeclaredSymbol(token.Parent!);
        return Json(symbol is null ? meaning.CandidateSymbols.Select(Item) : [Item(symbol)]);
    }

    private static CellPart PartAt(string cell, int position) =>
        CellPart.Of(cell).OrderBy(part => part.IsCode).First(part => part.Start <= position && position <= part.End);

    private static Submission SubmissionOf(string[] above, string cell, CellPart part) =>
        Submission.After([.. above, cell[..part.Start]]).Then(part.Text);

    private static JsonObject Marker(int start, int end, string message, string severity) =>
        new()
        {
            ["start"] = start,
            ["end"] = end,
            ["message"] = message,
            ["severity"] = severity,
        };

    private static JsonObject Item(ISymbol symbol) =>
        Item(symbol.Name, Kind(symbol), Summaries.Signature(symbol), Summaries.Of(symbol));

    private static JsonObject Item(string name, string kind, string signature, string summary) =>
        new()
        {
            ["name"] = name,
            ["kind"] = kind,
            ["signature"] = signature,
            ["summary"] = summary,
        };

    /// <summary>In the editor's words.</summary>
    private static string Kind(ISymbol symbol) =>
        symbol switch
        {
            IMethodSymbol => "Method",
            IPropertySymbol => "Property",
            IParameterSymbol => "Field",
            ITypeSymbol => "Class",
            INamespaceSymbol => "Module",
            _ => "Variable",
        };

    private static string Json(IEnumerable<JsonNode> items) => new JsonArray([.. items]).ToJsonString();
}
