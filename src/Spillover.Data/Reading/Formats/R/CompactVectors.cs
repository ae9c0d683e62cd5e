namespace Spillover.Data;

/// <summary>The vectors that R from 3.5 on stores by a rule, such as 1:1000. R calls them ALTREP.</summary>
internal static class CompactVectors
{
    /// <summary>
    /// The vector, whose elements are worked out when asked for; one of an unknown class stays opaque.
    /// </summary>
    /// <param name="info">A pairlist that starts with its class.</param>
    /// <param name="state">What that class stores.</param>
    public static RObject Expand(RObject info, RObject state) =>
        info.Item(0).TextAt(0) switch
        {
            "compact_intseq" => Sequence(RType.Integer, state),
            "compact_realseq" => Sequence(RType.Double, state),
            "deferred_string" => AsStrings(state.Item(0)),
            string name when name.StartsWith("wrap_", StringComparison.Ordinal) => state.Item(0),
            _ => new(RType.Altrep),
        };

    private static RObject Sequence(RType type, RObject state)
    {
        var (length, start, step) = (state.NumberAt(0), state.NumberAt(1), state.NumberAt(2));
        return length is >= 0 and <= int.MaxValue
            ? new(type) { Length = (int)length, Number = index => start + (index * step) }
            : new(RType.Altrep);
    }

    private static RObject AsStrings(RObject numbers)
    {
        string? Text(int index) =>
            numbers.NumberAt(index) is var number && double.IsNaN(number) ? null : Invariant($"{number:G15}");

        return new(RType.Character) { Length = numbers.Length, Text = Text };
    }
}
