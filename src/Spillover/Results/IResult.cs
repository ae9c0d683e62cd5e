namespace Spillover;

/// <summary>A result that can be shown and saved. Every formatter and export works from its tables.</summary>
public interface IResult
{
    /// <summary>The result as tables, the main one first.</summary>
    IReadOnlyList<ResultTable> ToTables();
}
