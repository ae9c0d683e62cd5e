using System.Text.RegularExpressions;

namespace Spillover.Browser;

/// <summary>
/// A directive's line, or the C# between two of them. The compiler would take a <c>#!</c> line for a comment, and
/// silently do nothing.
/// </summary>
/// <param name="Text">The part. Code is padded with blanks, so that its lines and columns are the cell's.</param>
/// <param name="Start">Where it starts in the cell.</param>
/// <param name="End">Where it ends.</param>
/// <param name="IsCode">False for a directive.</param>
internal sealed partial record CellPart(string Text, int Start, int End, bool IsCode)
{
    public static IEnumerable<CellPart> Of(string cell)
    {
        int start = 0;
        foreach (Match line in DirectiveLine().Matches(cell))
        {
            yield return Code(cell, start, line.Index);
            start = line.Index + line.Length;
            yield return new(line.Value.Trim(), line.Index, start, IsCode: false);
        }

        yield return Code(cell, start, cell.Length);
    }

    public bool IsBlank => string.IsNullOrWhiteSpace(Text);

    private static CellPart Code(string cell, int start, int end)
    {
        string padding = string.Concat(cell[..start].Select(letter => letter == '\n' ? '\n' : ' '));
        return new(padding + cell[start..end], start, end, IsCode: true);
    }

    [GeneratedRegex(@"^[ \t]*(#!|#[ri][ \t]|#load[ \t]).*$", RegexOptions.Multiline)]
    private static partial Regex DirectiveLine();
}
