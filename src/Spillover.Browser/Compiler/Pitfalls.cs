using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Spillover.Browser;

/// <summary>What someone who comes from R or Python types, and C# reads in another way or not at all.</summary>
internal static partial class Pitfalls
{
    private const string Power = "For a power, write Math.Pow(2, 3).";
    private const string Arrow = "C# has no <-. Write var x = 3; for a new variable, and x = 3; to change it.";
    private const string WrongOperands = "CS0019";

    /// <summary>The compiler's errors. On a line with a known habit, one plain sentence stands for them all.</summary>
    public static IEnumerable<Remark> Errors(Submission submission)
    {
        var lines = submission.Tree.GetText().Lines;
        var byLine = submission.Errors.GroupBy(error => lines.IndexOf(error.Location.SourceSpan.Start));
        return byLine.SelectMany(errors =>
            Habit(submission.Tree, lines[errors.Key], errors) is { } habit ? [habit] : errors.Select(AsItIs)
        );
    }

    /// <summary>Code that compiles, and does not do what it would in R or Python.</summary>
    public static IEnumerable<Remark> Warnings(Submission submission)
    {
        var model = submission.Compilation.GetSemanticModel(submission.Tree);
        return from operation in submission.Tree.GetRoot().DescendantNodes().OfType<BinaryExpressionSyntax>()
            let message = Warning(operation, model)
            where message is not null
            select new Remark(operation.GetLocation(), message);
    }

    private static Remark AsItIs(Diagnostic error) =>
        new(error.Location, error.GetMessage(CultureInfo.InvariantCulture), error.Id);

    private static Remark? Habit(SyntaxTree tree, TextLine line, IEnumerable<Diagnostic> errors)
    {
        string code = LiteralOrComment().Replace(line.ToString(), skipped => new string(' ', skipped.Length));
        bool hasWrongOperands = errors.Any(error => error.Id == WrongOperands);
        (Match Found, string Message)[] habits =
        [
            (HashComment().Match(code), "In C# a comment starts with //, not with #."),
            (ArrowAssignment().Match(code), Arrow),
            (DoubleStar().Match(code), $"C# has no **. {Power}"),
            (hasWrongOperands ? Caret().Match(code) : Match.Empty, $"In C# ^ is not a power. {Power}"),
            (SingleQuoted().Match(code), "In C# a text stands in double quotes, like \"Oil\"."),
        ];
        var remarks =
            from habit in habits
            where habit.Found.Success
            orderby habit.Found.Index
            select new Remark(tree.GetLocation(new(line.Start + habit.Found.Index, habit.Found.Length)), habit.Message);
        return remarks.FirstOrDefault();
    }

    private static string? Warning(BinaryExpressionSyntax operation, SemanticModel model) =>
        operation.Kind() switch
        {
            SyntaxKind.DivideExpression when DropsFraction(operation, model) =>
                $"{operation} divides whole numbers, so C# drops the fraction. "
                    + $"To keep it, write {WithFraction(operation.Left)} / {operation.Right}.",
            SyntaxKind.ExclusiveOrExpression when IsMeantAsPower(operation, model) =>
                $"{operation} is not a power: in C# ^ compares bits, so that 2 ^ 3 is 1. {Power}",
            SyntaxKind.LessThanExpression when IsMeantAsAssignment(operation) =>
                $"{operation} asks whether {operation.Left} is less than a negative number. {Arrow}",
            _ => null,
        };

    private static bool DropsFraction(BinaryExpressionSyntax division, SemanticModel model)
    {
        if (!IsWhole(model.GetTypeInfo(division).Type))
        {
            return false;
        }

        int? dividend = model.GetConstantValue(division.Left).Value as int?;
        int? divisor = model.GetConstantValue(division.Right).Value as int?;
        bool areKnown = dividend is not null && divisor is not (null or 0 or -1);
        return areKnown ? dividend % divisor != 0 : IsUsedAsFraction(division, model);
    }

    private static bool IsMeantAsPower(BinaryExpressionSyntax operation, SemanticModel model)
    {
        bool hasSmallExponent = model.GetConstantValue(operation.Right).Value is int and > -100 and < 100;
        return IsWhole(model.GetTypeInfo(operation).Type) && (hasSmallExponent || IsUsedAsFraction(operation, model));
    }

    /// <summary>Only as a cell's last line does it compile.</summary>
    private static bool IsMeantAsAssignment(BinaryExpressionSyntax comparison) =>
        comparison.Parent is ExpressionStatementSyntax && ArrowAssignment().IsMatch(comparison.ToString());

    /// <summary>True if the value, or whole-number arithmetic on it, ends up as a number with a fraction.</summary>
    private static bool IsUsedAsFraction(ExpressionSyntax expression, SemanticModel model)
    {
        static bool IsArithmetic(SyntaxNode node) =>
            node is BinaryExpressionSyntax or ParenthesizedExpressionSyntax or PrefixUnaryExpressionSyntax;

        var types = expression.AncestorsAndSelf().TakeWhile(IsArithmetic).Select(node => model.GetTypeInfo(node));
        return types.Any(type => IsWhole(type.Type) && type.ConvertedType?.SpecialType == SpecialType.System_Double);
    }

    private static bool IsWhole(ITypeSymbol? type) =>
        type?.SpecialType is SpecialType.System_Int32 or SpecialType.System_Int64;

    private static string WithFraction(ExpressionSyntax whole) =>
        whole.ToString().All(char.IsAsciiDigit) ? $"{whole}.0" : $"1.0 * {whole}";

    [GeneratedRegex(@"""(\\.|[^""\\])*""|'(\\.|[^'\\])'|//.*")]
    private static partial Regex LiteralOrComment();

    [GeneratedRegex("#.*")]
    private static partial Regex HashComment();

    [GeneratedRegex(@"(?<=^\s*(\w+\s+)?[\w.]+\s*)<-")]
    private static partial Regex ArrowAssignment();

    [GeneratedRegex(@"(?<=[\w)\]]\s*)\*\*(?!/)")]
    private static partial Regex DoubleStar();

    [GeneratedRegex(@"(?<=[\w)\]]\s*)\^")]
    private static partial Regex Caret();

    [GeneratedRegex("'[^']*'")]
    private static partial Regex SingleQuoted();
}
