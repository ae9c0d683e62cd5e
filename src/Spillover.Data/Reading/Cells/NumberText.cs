using System.Buffers;
using System.Buffers.Text;
using System.Text.RegularExpressions;

namespace Spillover.Data;

/// <summary>Numbers as people write them: with either decimal mark, grouped thousands and currency signs.</summary>
internal static partial class NumberText
{
    private const int LongestNumber = 100;

    private const string Currency =
        @"(?:[A-Z]{0,2}\p{Sc}|USD|EUR|GBP|JPY|CHF|CNY|KRW|CAD|AUD|PLN|SEK|NOK|DKK|INR|BRL|zł|kr\.?|円|원|元)";

    private const string Minus = @"(?<minus>[-−–]|\((?=.*\)$))";
    private const string Exponent = "(?:[eE][-+]?[0-9]+)?";

    private static readonly SearchValues<char> DashesAndDots = SearchValues.Create("-–—−.… ");

    private static readonly HashSet<string> MissingWords = new(
        "null none na n/a n.a. n.a nan nat nd n.d. n/d <na> #na #nv #n/d #н/д #value! #div/0! #num! #ref! : ?".Split(
            ' '
        ),
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>True for an empty cell, a run of dashes or dots, and the words that programs write for a gap.</summary>
    public static bool IsMissing(SheetCell cell)
    {
        if (cell.IsEmpty)
        {
            return true;
        }

        if (cell.Number is not null || char.IsAsciiDigit((char)cell.Bytes[0]))
        {
            return false;
        }

        string text = cell.Text;
        return !text.AsSpan().ContainsAnyExcept(DashesAndDots)
            || MissingWords.Contains(text)
            || text.StartsWith("#N/A", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>A formula without a value counts, so that it is reported where its series is needed.</summary>
    public static bool IsNumber(SheetCell cell) =>
        Parse(cell, DecimalMark.Point) is not null || Parse(cell, DecimalMark.Comma) is not null || cell.IsFormula;

    public static bool IsWord(SheetCell cell) => !IsNumber(cell) && !IsMissing(cell);

    /// <summary>The number in a cell, or null where it holds none.</summary>
    public static double? Parse(SheetCell cell, DecimalMark mark)
    {
        if (cell.Number is double typed)
        {
            return typed;
        }

        bool takesPoint = mark == DecimalMark.Point || cell.IsExact;
        if (takesPoint && Plain(cell.Bytes) is double plain)
        {
            return plain;
        }

        return cell.HasDigit && cell.Bytes.Length < LongestNumber ? Dressed(cell.Text, mark) : null;
    }

    /// <summary>The number in a cell whose decimal mark is unknown and cannot be a separator of thousands.</summary>
    public static double? Ungrouped(SheetCell cell) => Parse(cell, DecimalMark.Point) ?? Parse(cell, DecimalMark.Comma);

    private static double? Plain(ReadOnlySpan<byte> text)
    {
        bool isWhole = Utf8Parser.TryParse(text, out double value, out int length) && length == text.Length;
        return isWhole && double.IsFinite(value) ? value : null;
    }

    private static double? Dressed(string text, DecimalMark mark)
    {
        var digits = Bare(text, out bool isNegative);
        var form = mark == DecimalMark.Point ? PointNumber() : CommaNumber();
        if (!form.IsMatch(digits))
        {
            return null;
        }

        char separator = mark == DecimalMark.Point ? '.' : ',';
        Span<byte> plain = stackalloc byte[LongestNumber];
        int length = 0;
        foreach (char character in digits)
        {
            if (character == separator)
            {
                plain[length++] = (byte)'.';
            }
            else if (char.IsAsciiLetterOrDigit(character) || character is '+' or '-')
            {
                plain[length++] = (byte)character;
            }
        }

        double? value = Plain(plain[..length]);
        return isNegative ? -value : value;
    }

    /// <summary>The digits and their marks, without the sign and the currency.</summary>
    private static ReadOnlySpan<char> Bare(string text, out bool isNegative)
    {
        isNegative = text[0] == '-';
        int start = isNegative ? 1 : 0;
        if (char.IsAsciiDigit(text[start]) && char.IsAsciiDigit(text[^1]))
        {
            return text.AsSpan(start);
        }

        var parts = SignedAmount().Match(text).Groups;
        isNegative = parts["minus"].Success;
        return parts["minus"].Captures.Count > 1 ? "" : parts["digits"].ValueSpan;
    }

    [GeneratedRegex(
        $@"^'?(?:\+|{Minus})?\s*{Currency}?\s*{Minus}?(?<digits>[0-9.,](?:.*[0-9.])?)"
            + $@"(?<minus>-)?\s*(?:{Currency}|%)?\)?$"
    )]
    private static partial Regex SignedAmount();

    [GeneratedRegex($@"^(?:[0-9]*|[1-9][0-9]{{0,2}}(?:[,'’\s][0-9]{{2,3}})*[,'’\s][0-9]{{3}})(?:\.[0-9]*)?{Exponent}$")]
    private static partial Regex PointNumber();

    [GeneratedRegex($@"^(?:[0-9]*|[1-9][0-9]{{0,2}}(?:[.'’\s][0-9]{{3}})+)(?:,[0-9]*)?{Exponent}$")]
    private static partial Regex CommaNumber();
}
