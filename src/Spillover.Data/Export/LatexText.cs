using System.Text.RegularExpressions;

namespace Spillover.Data;

/// <summary>Text as LaTeX prints it: how it is spelled there, and about how wide it comes out.</summary>
internal static partial class LatexText
{
    private const string Symbols = "−→←↔≤≥≈≠±×√∞²αβγδεθκλμνπρστφχωΔΘΣΦΩ";

    private static readonly string[] SymbolCommands = (
        @"- \to \leftarrow \leftrightarrow \le \ge \approx \ne \pm \times \surd \infty ^2 \alpha \beta \gamma \delta "
        + @"\varepsilon \theta \kappa \lambda \mu \nu \pi \rho \sigma \tau \phi \chi \omega "
        + @"\Delta \Theta \Sigma \Phi \Omega"
    ).Split(' ');

    /// <summary>A Greek letter by itself is a symbol. Beside another it is part of a word, and stays a letter.</summary>
    public static string Escape(string text)
    {
        bool IsGreek(int position) => text.ElementAtOrDefault(position) is >= '\u0370' and <= '\u03FF';
        bool IsInGreekWord(int position) => IsGreek(position) && (IsGreek(position - 1) || IsGreek(position + 1));
        return string.Concat(text.Select((letter, position) => IsInGreekWord(position) ? $"{letter}" : Escape(letter)));
    }

    /// <summary>A number with a true minus sign and raised stars. Other text is only escaped.</summary>
    public static string Number(string text)
    {
        var match = NumberPattern().Match(text);
        if (!match.Success)
        {
            return Escape(text);
        }

        string stars = match.Groups["stars"].Value;
        string digits = match.Groups["digits"].Value.Replace("-", "$-$", StringComparison.Ordinal);
        return stars.Length == 0 ? digits : $"{digits}$^{{{stars}}}$";
    }

    /// <summary>The pieces between which a line may break: after a space or a slash.</summary>
    public static string[] Words(string text) => WordEnd().Split(text);

    /// <summary>The width in em, never much below that in Computer Modern.</summary>
    public static double Width(string text) => text.TrimEnd().Sum(Width);

    private static double Width(char letter) =>
        letter switch
        {
            '.' or ',' or ':' or ';' or 'i' or 'l' or '\'' or '!' => 0.28,
            ' ' or 'f' or 'j' or 'r' or 's' or 't' or 'I' or '(' or ')' or '[' or ']' => 0.4,
            '/' or '*' or 'a' or 'c' or 'e' or 'g' or 'o' or 'z' or (>= '0' and <= '9') => 0.5,
            'm' or '%' or '#' => 0.84,
            'w' => 0.73,
            'J' or 'S' or (>= 'a' and <= 'z') => 0.56,
            'B' or 'C' or 'E' or 'F' or 'L' or 'P' or 'T' or 'Z' => 0.73,
            'M' or 'W' or > '\u024F' => 1.03,
            _ => 0.79,
        };

    // Brackets and stars are braced: at the start of a row they would be arguments of the line break before it.
    private static string Escape(char letter) =>
        letter switch
        {
            '&' or '%' or '$' or '#' or '_' or '{' or '}' => $@"\{letter}",
            '\\' => @"\textbackslash{}",
            '~' => @"\textasciitilde{}",
            '^' => @"\textasciicircum{}",
            '<' => @"\textless{}",
            '>' => @"\textgreater{}",
            '|' => @"\textbar{}",
            '[' or ']' or '*' => $"{{{letter}}}",
            _ when Symbols.Contains(letter) => $"${SymbolCommands[Symbols.IndexOf(letter)]}$",
            _ when char.IsControl(letter) => " ",
            _ => letter.ToString(),
        };

    [GeneratedRegex(@"\A(?<digits>-?[0-9][0-9.]*(E[+-]?[0-9]+)?|\(-?[0-9.]+\))(?<stars>\*{0,3})\z")]
    private static partial Regex NumberPattern();

    [GeneratedRegex("(?<=[ /])(?=[^ ])")]
    private static partial Regex WordEnd();
}
