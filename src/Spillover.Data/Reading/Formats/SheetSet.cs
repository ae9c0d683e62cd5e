namespace Spillover.Data;

/// <summary>The sheets of a workbook, or the tables of an R workspace. Each is read when it is needed.</summary>
/// <param name="Noun">What the file's program calls one.</param>
/// <param name="Names">All of them.</param>
/// <param name="Visible">Those that are not hidden.</param>
/// <param name="Read">The cells of one, by its name.</param>
internal sealed record SheetSet(
    string Noun,
    IReadOnlyList<string> Names,
    IReadOnlyList<string> Visible,
    Func<string, Sheet> Read
);
