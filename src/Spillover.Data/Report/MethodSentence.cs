namespace Spillover.Data;

/// <summary>A sentence of a manuscript's methods.</summary>
/// <param name="Text">As plain text, without its full stop.</param>
/// <param name="Cited">The sources, which stand at its end.</param>
internal sealed record MethodSentence(string Text, params Reference[] Cited);
