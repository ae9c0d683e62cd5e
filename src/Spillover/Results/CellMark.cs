namespace Spillover;

/// <summary>What a mark claims, which sets its colour.</summary>
internal enum MarkTone
{
    Neutral,
    Agrees,
    Differs,
}

/// <summary>A few characters beside the value of a cell.</summary>
/// <param name="Tone">What the mark claims.</param>
/// <param name="Text">The characters. They must tell the marks apart without colour.</param>
/// <param name="Hint">A longer explanation, for a tooltip.</param>
internal sealed record CellMark(MarkTone Tone, string Text, string Hint)
{
    public static CellMark Agrees(string hint = "") => new(MarkTone.Agrees, "✓", hint);

    public static CellMark Differs(string other, string hint = "") => new(MarkTone.Differs, $"[{other}]", hint);

    /// <summary>Another value, with no claim that the two should agree.</summary>
    public static CellMark Beside(string other, string hint = "") => new(MarkTone.Neutral, $"[{other}]", hint);

    public static CellMark Star(string hint = "") => new(MarkTone.Neutral, "*", hint);
}
