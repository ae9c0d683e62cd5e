using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Spillover.Browser;

/// <summary>
/// The names that can stand at a place in a cell. Roslyn's own completion service would double the compiler's download.
/// </summary>
internal sealed class Completions
{
    private readonly SemanticModel model;
    private readonly SyntaxNode root;
    private readonly int wordStart;
    private readonly string typed;

    public Completions(Submission submission, int position)
    {
        model = submission.Compilation.GetSemanticModel(submission.Tree);
        root = submission.Tree.GetRoot();
        string code = submission.Tree.ToString();
        wordStart = position;
        while (wordStart > 0 && SyntaxFacts.IsIdentifierPartCharacter(code[wordStart - 1]))
        {
            wordStart--;
        }

        typed = code[wordStart..position];
    }

    /// <summary>One symbol for each name.</summary>
    public IEnumerable<ISymbol> Symbols() =>
        Candidates().Where(symbol => symbol.CanBeReferencedByName).DistinctBy(symbol => symbol.Name);

    private IEnumerable<ISymbol> Candidates()
    {
        if (IsInText())
        {
            return [];
        }

        var before = root.DescendantTokens().LastOrDefault(token => token.Span.End <= wordStart && !token.IsMissing);
        return (before.Kind(), before.Parent) switch
        {
            (SyntaxKind.DotToken, MemberAccessExpressionSyntax access) => MembersOf(access.Expression),
            (SyntaxKind.DotToken, QualifiedNameSyntax name) => MembersOf(name.Left),
            (SyntaxKind.DotToken, MemberBindingExpressionSyntax binding) => MembersOf(Receiver(binding)),
            (SyntaxKind.DotToken, _) => [],
            (SyntaxKind.IdentifierToken, IdentifierNameSyntax { IsVar: true }) => [],
            (_, PredefinedTypeSyntax) => [],
            (SyntaxKind.OpenBraceToken or SyntaxKind.CommaToken, InitializerExpressionSyntax list) => Settings(list),
            (_, ArgumentListSyntax arguments) => Parameters(arguments).Concat(InScope()),
            _ => InScope(),
        };
    }

    private static ExpressionSyntax Receiver(MemberBindingExpressionSyntax binding) =>
        binding.Ancestors().OfType<ConditionalAccessExpressionSyntax>().First().Expression;

    private bool IsInText()
    {
        int last = Math.Max(0, wordStart + typed.Length - 1);
        bool isInComment =
            root.FindTrivia(last).Kind() is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia;
        return isInComment || root.FindToken(last).Parent is LiteralExpressionSyntax or InterpolatedStringTextSyntax;
    }

    private IEnumerable<ISymbol> MembersOf(ExpressionSyntax owner)
    {
        if (owner.IsKind(SyntaxKind.NumericLiteralExpression))
        {
            return [];
        }

        // An unfinished "table." before another line parses as a type's name, so it is bound again as an expression.
        const SpeculativeBindingOption AsExpression = SpeculativeBindingOption.BindAsExpression;
        int position = owner.SpanStart;
        var symbol = model.GetSymbolInfo(owner).Symbol
            ?? model.GetSpeculativeSymbolInfo(position, owner, AsExpression).Symbol;
        if (symbol is INamespaceOrTypeSymbol container)
        {
            return model.LookupStaticMembers(position, container).Where(member => !IsFromObject(member));
        }

        var type = model.GetTypeInfo(owner).Type;
        if (type is null or IErrorTypeSymbol)
        {
            type = model.GetSpeculativeTypeInfo(position, owner, AsExpression).Type;
        }

        var members = type is null ? [] : model.LookupSymbols(position, type, includeReducedExtensionMethods: true);
        return members.Where(member => !member.IsStatic && member is not ITypeSymbol);
    }

    private static bool IsFromObject(ISymbol member) => member.ContainingType?.SpecialType == SpecialType.System_Object;

    /// <summary>Within the braces of <c>new Scenario { }</c> or <c>baseline with { }</c>.</summary>
    private IEnumerable<ISymbol> Settings(InitializerExpressionSyntax list)
    {
        var type = list.Parent is ExpressionSyntax owner ? model.GetTypeInfo(owner).Type : null;
        var members = type is null ? [] : model.LookupSymbols(list.SpanStart, type);
        ISymbol[] settings = [.. members.Where(IsSetting)];
        return settings.Length > 0 ? settings : InScope();
    }

    private static bool IsSetting(ISymbol member) =>
        member is IPropertySymbol { IsStatic: false, SetMethod.DeclaredAccessibility: Accessibility.Public };

    private IEnumerable<ISymbol> Parameters(ArgumentListSyntax arguments)
    {
        var called = (arguments.Parent as InvocationExpressionSyntax)?.Expression ?? arguments.Parent!;
        return model.GetMemberGroup(called).OfType<IMethodSymbol>().SelectMany(method => method.Parameters);
    }

    /// <summary>Thousands of names are in scope. The editor asks again if the first letter changes.</summary>
    private IEnumerable<ISymbol> InScope()
    {
        var symbols = model.LookupSymbols(wordStart).Where(symbol => !symbol.IsImplicitlyDeclared);
        return typed.Length == 0
            ? symbols
            : symbols.Where(symbol => symbol.Name.StartsWith(typed[..1], StringComparison.OrdinalIgnoreCase));
    }
}
