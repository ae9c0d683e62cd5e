namespace Spillover.Data;

/// <summary>Where some cells came from, so that a message can point at one as the user sees it.</summary>
/// <param name="Path">The file.</param>
/// <param name="Part">The sheet or table, where the file has several.</param>
internal sealed record Origin(string Path, string? Part = null)
{
    /// <summary>What the file's parts are called.</summary>
    public string PartNoun { get; init; } = "sheet";

    /// <summary>What its lines are called.</summary>
    public string LineNoun { get; init; } = "line";

    /// <summary>From a line and a column of a sheet, which may have been reshaped, to those of the file.</summary>
    /// <remarks>The sheet's columns count from 0, and all else from 1.</remarks>
    public Func<int, int, (int Line, int ColumnNumber)> Position { get; init; } = (line, column) => (line, column + 1);

    /// <summary>For errors, with the whole path.</summary>
    public string Full => Path + PartSuffix;

    /// <summary>For notes.</summary>
    public string Short => System.IO.Path.GetFileName(Path) + PartSuffix;

    private string PartSuffix => Part is null ? "" : $", {PartNoun} '{Part}'";

    /// <summary>The place of a cell, as the start of a message.</summary>
    public string Place(int line, int column, string heading)
    {
        var position = Position(line, column);
        string named = heading.Length > 0 ? $" ('{heading}')" : "";
        return $"{Full}, {LineNoun} {position.Line}, column {position.ColumnNumber}{named}: ";
    }

    /// <summary>A line of the sheet as the file has it: "line 5", or "column 5" where the dates ran across.</summary>
    public string Line(int line) => $"{(IsColumn(line) ? "column" : LineNoun)} {Number(line)}";

    /// <summary>The number in <see cref="Line"/>.</summary>
    public int Number(int line) => IsColumn(line) ? Position(line, 0).ColumnNumber : Position(line, 0).Line;

    private bool IsColumn(int line) => Position(line, 0).Line != Position(line, 1).Line;
}
