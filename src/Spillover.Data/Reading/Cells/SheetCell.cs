using System.Text;

namespace Spillover.Data;

/// <summary>The trimmed text of one cell, as UTF-8.</summary>
/// <param name="utf8">The text.</param>
/// <param name="isExact">True for a workbook's number or date, which no decimal mark or date order changes.</param>
internal readonly struct SheetCell(ReadOnlyMemory<byte> utf8, bool isExact)
{
    private const int LongestQuote = 40;

    public ReadOnlySpan<byte> Bytes => utf8.Span;

    public bool IsExact => isExact;

    public bool IsEmpty => utf8.IsEmpty;

    public string Text => Encoding.UTF8.GetString(Bytes);

    public bool HasDigit => Bytes.ContainsAnyInRange((byte)'0', (byte)'9');

    /// <summary>A workbook's formula that has no saved value.</summary>
    public bool IsFormula => isExact && Bytes is [(byte)'=', ..];

    /// <summary>The text on one line, with single spaces.</summary>
    public string Words => string.Join(' ', Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>The start of the text, for a message.</summary>
    public string Short => Text.Length > LongestQuote ? Text[..LongestQuote] + "…" : Text;
}
