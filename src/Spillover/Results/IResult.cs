namespace Spillover;

/// <summary>A result that can be shown and saved. Every formatter and export works from its tables.</summary>
public interface IResult
{
    /// <summary>Lays the result out as plain tables.</summary>
    /// <returns>The tables at full precision, the main one first.</returns>
    IReadOnlyList<ResultTable> ToTables();
}
