using System.Text.RegularExpressions;

namespace Spillover.Data;

/// <summary>Numbers as people write them: with either decimal mark, grouped thousands and currency signs.</summary>
internal static partial class NumberText
{
    private static readonly HashSet<string> MissingWords = new(StringComparer.OrdinalIgnoreCase)
    {
        "",
        ".",
        "..",
        "-",
        "--",
        "–",
        "—",
        "null",
        "none",
        "na",
        "n/a",
        "n.a.",
        "nan",
        "nd",
        "<na>",
        "#n/a",
        "#n/a n/a",
        "#na",
        "#nv",
    };

    public static bool IsMissing(object cell) => cell is string text && MissingWords.Contains(text);

    public static bool IsNumber(object cell) =>
        cell is double
        || (!IsMissing(cell) && (TryParse(cell, DecimalMark.Point, out _) || TryParse(cell, DecimalMark.Comma, out _)));

    /// <summary>Reads a cell; a missing one is NaN.</summary>
    public static bool TryParse(object cell, DecimalMark mark, out double value)
    {
        value = cell as double? ?? double.NaN;
        if (cell is not string text)
        {
            return cell is double;
        }

        if (
            mark == DecimalMark.Point
            && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double plain)
            && double.IsFinite(plain)
        )
        {
            value = plain;
            return true;
        }

        if (IsMissing(text))
        {
            return true;
        }

        var digits = Bare(text, out bool negative);
        return (mark == DecimalMark.Point ? PointNumber() : CommaNumber()).IsMatch(digits)
            && TryDigits(digits, mark == DecimalMark.Point ? '.' : ',', negative, out value);
    }

    /// <summary>The decimal mark that a cell proves, if it can be read in only one way.</summary>
    public static DecimalMark? Proves(object cell) =>
        (TryParse(cell, DecimalMark.Point, out _), TryParse(cell, DecimalMark.Comma, out _)) switch
        {
            (true, false) => DecimalMark.Point,
            (false, true) => DecimalMark.Comma,
            _ => null,
        };

    public static bool IsAmbiguous(object cell) =>
        TryParse(cell, DecimalMark.Point, out double first)
        && TryParse(cell, DecimalMark.Comma, out double second)
        && !first.Equals(second);

    private static bool TryDigits(ReadOnlySpan<char> digits, char mark, bool negative, out double value)
    {
        Span<char> plain = stackalloc char[100];
        int length = 0;
        foreach (char c in digits)
        {
            if (length < plain.Length && (c == mark || char.IsAsciiLetterOrDigit(c) || c is '+' or '-'))
            {
                plain[length++] = c == mark ? '.' : c;
            }
        }

        bool read = double.TryParse(plain[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out value);
        value = negative ? -value : value;
        return read && length < plain.Length && double.IsFinite(value);
    }

    private static ReadOnlySpan<char> Bare(string text, out bool negative)
    {
        negative = text[0] == '-';
        if (text.Length > 1 && char.IsAsciiDigit(text[negative ? 1 : 0]) && char.IsAsciiDigit(text[^1]))
        {
            return text.AsSpan(negative ? 1 : 0);
        }

        var match = Dressed().Match(text);
        negative = match.Groups["minus"].Success;
        return match.Groups["minus"].Captures.Count > 1 ? "" : match.Groups["digits"].ValueSpan;
    }

    private const string Currency =
        @"(?:[A-Z]{0,2}\p{Sc}|USD|EUR|GBP|JPY|CHF|CNY|KRW|CAD|AUD|PLN|SEK|NOK|DKK|INR|BRL|zł|kr\.?|円|원|元)";

    [GeneratedRegex(
        $@"^'?(?:\+|(?<minus>[-−–]|\((?=.*\)$)))?\s*{Currency}?\s*(?<minus>[-−–]|\((?=.*\)$))?(?<digits>[0-9.,](?:.*[0-9.])?)(?<minus>-)?\s*(?:{Currency}|%)?\)?$"
    )]
    private static partial Regex Dressed();

    [GeneratedRegex(
        @"^(?:[0-9]*|[1-9][0-9]{0,2}(?:[,'’\s][0-9]{2,3})*[,'’\s][0-9]{3})(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$"
    )]
    private static partial Regex PointNumber();

    [GeneratedRegex(@"^(?:[0-9]*|[1-9][0-9]{0,2}(?:[.'’\s][0-9]{3})+)(?:,[0-9]*)?(?:[eE][-+]?[0-9]+)?$")]
    private static partial Regex CommaNumber();
}
