using Microsoft.CodeAnalysis;

namespace Spillover.Browser;

/// <summary>Something to say about a place in a cell.</summary>
/// <param name="Location">The place.</param>
/// <param name="Message">What to say.</param>
/// <param name="Code">The compiler's number, if the words are the compiler's.</param>
internal sealed record Remark(Location Location, string Message, string? Code = null)
{
    public int Line => Location.GetLineSpan().StartLinePosition.Line + 1;

    /// <summary>As the compiler prints an error.</summary>
    public override string ToString()
    {
        int column = Location.GetLineSpan().StartLinePosition.Character + 1;
        string kind = Code is null ? "error" : $"error {Code}";
        return Invariant($"({Line},{column}): {kind}: {Message}");
    }
}
