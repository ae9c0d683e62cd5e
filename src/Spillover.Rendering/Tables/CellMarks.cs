namespace Spillover.Rendering;

/// <summary>The marks beside a table's values. A column keeps room for its widest, so digits line up.</summary>
internal sealed class CellMarks
{
    public static readonly CellMarks None = new(new ResultTable("", [], []), (_, _) => null);

    private readonly Func<int, int, CellMark?> markAt;
    private readonly int[] widths;

    public CellMarks(ResultTable table, Func<int, int, CellMark?> markAt)
    {
        this.markAt = markAt;
        widths = new int[table.Columns.Count];
        for (int column = 1; column < widths.Length; column++)
        {
            for (int row = 0; row < table.RowCount; row++)
            {
                widths[column] = Math.Max(widths[column], markAt(row, column)?.Text.Length ?? 0);
            }
        }
    }

    /// <summary>The empty room that stands in for a mark.</summary>
    public string Spacer(int column) => Room(column) == 0 ? "" : Element(column, "sp-mark", "", "");

    public string Html(int row, int column)
    {
        if (row == ShownTable.Gap || markAt(row, column) is not { } mark)
        {
            return Spacer(column);
        }

        string classes = mark.Tone switch
        {
            MarkTone.Agrees => "sp-mark sp-agrees",
            MarkTone.Differs => "sp-mark sp-differs",
            _ => "sp-mark",
        };
        string tooltip = mark.Hint.Length == 0 ? "" : $" title=\"{Escape(mark.Hint)}\"";
        return Element(column, classes, tooltip, Escape(mark.Text));
    }

    private int Room(int column) => widths.ElementAtOrDefault(column);

    private string Element(int column, string classes, string attributes, string content) =>
        Invariant($" <small class=\"{classes}\" style=\"min-width:{Room(column)}ch\"{attributes}>{content}</small>");
}
