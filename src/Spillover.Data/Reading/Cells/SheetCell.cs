using System.Text;

namespace Spillover.Data;

/// <summary>One cell: trimmed text, or a number that its file holds as one.</summary>
/// <param name="stored">UTF-8 text, or one of the two marks and what it announces.</param>
internal readonly struct SheetCell(ReadOnlyMemory<byte> stored)
{
    /// <summary>Starts exact text. No UTF-8 holds this byte or the next mark.</summary>
    public const byte ExactMark = 0xFF;

    /// <summary>Starts the eight bytes of a number.</summary>
    public const byte NumberMark = 0xFE;

    private const int LongestQuote = 40;

    /// <summary>The text as UTF-8.</summary>
    public ReadOnlySpan<byte> Bytes =>
        stored.Span switch
        {
            [NumberMark, ..] => Encoding.UTF8.GetBytes(Text),
            [ExactMark, .. var exact] => exact,
            var text => text,
        };

    /// <summary>Null for text, also where that spells a number.</summary>
    public double? Number => stored.Span is [NumberMark, .. var number] ? BitConverter.ToDouble(number) : null;

    /// <summary>True for a typed number or date, which no decimal mark or date order changes.</summary>
    public bool IsExact => stored.Span is [ExactMark or NumberMark, ..];

    public bool IsEmpty => stored.IsEmpty;

    public string Text => Number?.ToString(CultureInfo.InvariantCulture) ?? Encoding.UTF8.GetString(Bytes);

    public bool HasDigit => Number is not null || Bytes.ContainsAnyInRange((byte)'0', (byte)'9');

    /// <summary>A workbook's formula that has no saved value.</summary>
    public bool IsFormula => stored.Span is [ExactMark, (byte)'=', ..];

    /// <summary>The text on one line, with single spaces.</summary>
    public string Words => string.Join(' ', Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>The start of the text, for a message.</summary>
    public string Short => Text.Length > LongestQuote ? Text[..LongestQuote] + "…" : Text;
}
