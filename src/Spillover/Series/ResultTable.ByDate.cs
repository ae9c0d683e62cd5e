namespace Spillover;

// From panels to one table.
public sealed partial class ResultTable
{
    /// <summary>Panels of the same dates and assets in long form: a row for each date and asset.</summary>
    internal static ResultTable ByDate(string title, Panel[] panels)
    {
        var first = panels[0];
        object? Cell(int row, int column) =>
            column switch
            {
                0 => first.Timeline.Key(row / first.Width),
                1 => first.Assets[row % first.Width],
                _ => panels[column - 2].Values[row],
            };

        string[] headings = [first.Timeline.Heading, "Asset", .. panels.Select(panel => panel.Title)];
        return new(first.Labels.Caption(title), headings, first.Values.Length, Cell) { IsSeries = true };
    }
}
