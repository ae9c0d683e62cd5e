using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace Spillover.Rendering;

/// <summary>
/// The everyday part of TeX as MathML. NuGet has no light converter, and KaTeX would make users install Node.
/// </summary>
internal sealed partial class TexFormula
{
    private const int Deepest = 100;

    private static readonly Dictionary<string, string> Letters = Pairs(
        "alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε eta η theta θ kappa κ lambda λ mu μ nu ν pi π rho ρ "
            + "sigma σ tau τ phi ϕ varphi φ chi χ psi ψ omega ω ell ℓ infty ∞ "
            + "Gamma Γ Delta Δ Theta Θ Lambda Λ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω top ⊤ "
            + "ln ln log log exp exp det det max max min min lim lim Pr Pr"
    );

    private static readonly Dictionary<string, string> Operators = Pairs(
        "sum ∑ prod ∏ int ∫ cdot ⋅ times × pm ± le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ sim ∼ in ∈ notin ∉ "
            + "subset ⊂ to → rightarrow → leftarrow ← mid ∣ dots … ldots … cdots ⋯ { { } } | ‖ % %"
    );

    private static readonly Dictionary<string, string> Accents = Pairs(
        "hat ^ widehat ^ tilde ~ widetilde ~ bar ‾ overline ‾"
    );
    private static readonly Dictionary<string, string> Spaces = Pairs(", 0.17 ; 0.28 ! 0 quad 1 qquad 2");
    private static readonly Dictionary<string, string> Fences = Pairs("pmatrix () bmatrix [] cases {");

    private readonly Queue<string> tokens;
    private int depth;

    private TexFormula(string tex) => tokens = new(Token().Matches(tex).Select(match => match.Value));

    /// <summary>A formula that uses more than is known here shows as its source.</summary>
    public static string ToMathML(string tex, bool block)
    {
        try
        {
            var formula = new TexFormula(tex);
            string content = formula.Row();
            Expect(formula.tokens.Count == 0);
            return block ? $"<math display=\"block\">{content}</math>" : $"<math>{content}</math>";
        }
        catch (FormatException)
        {
            return $"<code class=\"tex\">{WebUtility.HtmlEncode(tex)}</code>";
        }
    }

    private static Dictionary<string, string> Pairs(string words) =>
        words.Split(' ').Chunk(2).ToDictionary(pair => pair[0], pair => pair[1]);

    private static string Fence(string mark) =>
        mark is "." or "" ? "" : $"<mo>{WebUtility.HtmlEncode(mark.TrimStart('\\'))}</mo>";

    private static void Expect(bool condition)
    {
        if (!condition)
        {
            throw new FormatException();
        }
    }

    private static bool EndsRow(string token) =>
        token is "}" or "&" or @"\\" or @"\right" || token.StartsWith(@"\end", StringComparison.Ordinal);

    /// <summary>A function's name is spaced like an operator, and a capital Greek letter stands upright.</summary>
    private static string Letter(string name, string letter)
    {
        if (letter.Length > 1)
        {
            return $"<mo lspace=\"0.1em\" rspace=\"0.15em\">{letter}</mo>";
        }

        return char.IsUpper(name[0]) ? $"<mi mathvariant=\"normal\">{letter}</mi>" : $"<mi>{letter}</mi>";
    }

    private string? Peek() => tokens.TryPeek(out string? token) ? token : null;

    private string Next()
    {
        Expect(tokens.Count > 0);
        return tokens.Dequeue();
    }

    private string Row()
    {
        var row = new StringBuilder("<mrow>");
        while (Peek() is { } token && !EndsRow(token))
        {
            row.Append(AtomWithScripts(asLimits: token is @"\sum" or @"\prod"));
        }

        return row.Append("</mrow>").ToString();
    }

    private string AtomWithScripts(bool asLimits)
    {
        string nucleus = Atom();
        string? below = null;
        string? above = null;
        while (Peek() is "_" or "^")
        {
            if (Next() == "_")
            {
                below = Atom();
            }
            else
            {
                above = Atom();
            }
        }

        string? tag = (below, above) switch
        {
            (null, null) => null,
            (null, _) => asLimits ? "mover" : "msup",
            (_, null) => asLimits ? "munder" : "msub",
            _ => asLimits ? "munderover" : "msubsup",
        };
        return tag is null ? nucleus : $"<{tag}>{nucleus}{below}{above}</{tag}>";
    }

    private string Atom()
    {
        depth++;
        Expect(depth < Deepest);
        string token = Next();
        string atom = token switch
        {
            "{" => RowUntil("}"),
            ['\\', ..] => Command(token[1..]),
            "-" => "<mo>−</mo>",
            "'" => "<mo lspace=\"0\" rspace=\"0\">′</mo>",
            "(" or ")" or "[" or "]" or "|" or "/" => $"<mo stretchy=\"false\" lspace=\"0\" rspace=\"0\">{token}</mo>",
            _ when char.IsDigit(token[0]) => $"<mn>{token}</mn>",
            _ when char.IsLetter(token[0]) => $"<mi>{token}</mi>",
            _ => $"<mo>{WebUtility.HtmlEncode(token)}</mo>",
        };
        depth--;
        return atom;
    }

    private string RowUntil(string closer)
    {
        string row = Row();
        Expect(Next() == closer);
        return row;
    }

    private string Command(string name) =>
        name.TrimEnd('}').Split('{', 2) switch
        {
            ["begin", var kind] when Fences.TryGetValue(kind, out string? fences) =>
                $"<mrow>{Fence(fences[..1])}{Table(kind)}{Fence(fences[1..])}</mrow>",
            ["text" or "mathrm" or "operatorname", var text] when !text.Contains('\\') =>
                $"<mtext>{WebUtility.HtmlEncode(text).Replace(' ', '\u00A0')}</mtext>",
            ["frac" or "tfrac" or "dfrac"] => $"<mfrac>{Atom()}{Atom()}</mfrac>",
            ["sqrt"] => $"<msqrt>{Atom()}</msqrt>",
            ["mathbf"] => $"<mrow style=\"font-weight:bold\">{Atom()}</mrow>",
            ["left"] => Fenced(),
            _ when Accents.TryGetValue(name, out string? accent) =>
                $"<mover accent=\"true\">{Atom()}<mo>{accent}</mo></mover>",
            _ when Spaces.TryGetValue(name, out string? width) => $"<mspace width=\"{width}em\"/>",
            _ when Operators.TryGetValue(name, out string? symbol) =>
                $"<mo{(name.Length == 1 ? " stretchy=\"false\"" : "")}>{symbol}</mo>",
            _ when Letters.TryGetValue(name, out string? letter) => Letter(name, letter),
            _ => throw new FormatException(),
        };

    private string Fenced()
    {
        string opening = Fence(Next());
        string row = RowUntil(@"\right");
        string closing = Fence(Next());
        return $"<mrow>{opening}{row}{closing}</mrow>";
    }

    private string Table(string kind)
    {
        var table = new StringBuilder("<mtable><mtr>");
        for (string separator = "&"; separator is "&" or @"\\"; )
        {
            table
                .Append(separator == "&" ? "" : "</mtr><mtr>")
                .Append(kind == "cases" ? "<mtd style=\"text-align:left\">" : "<mtd>")
                .Append(Row())
                .Append("</mtd>");
            separator = Next();
        }

        return table.Append("</mtr></mtable>").ToString();
    }

    [GeneratedRegex(@"\\(?:text|mathrm|operatorname|begin|end)\{[^{}]*\}|\\[A-Za-z]+|\\.|[0-9]+(?:\.[0-9]+)?|\S")]
    private static partial Regex Token();
}
