namespace Spillover.Methods;

/// <summary>Shorthand for building results from the engine's types.</summary>
internal static class ResultParts
{
    /// <summary>Computed series on the rows of a panel. They show as a chart, with the warnings below.</summary>
    public static Panel Measure(
        this Panel rows,
        IEnumerable<(string Name, double[] Values)> columns,
        string title,
        IEnumerable<string> warnings,
        string unit = ""
    ) => rows.WithColumns(columns, title, unit).AsMeasure().WithNotes(warnings.Select(Wording.Warning));

    public static Panel Last(this Panel panel, int rows) => panel.Slice(panel.RowCount - rows, rows);

    /// <summary>The table of a result that has only one, such as a panel.</summary>
    public static ResultTable AsTable(this IResult result) => result.ToTables()[0];
}
