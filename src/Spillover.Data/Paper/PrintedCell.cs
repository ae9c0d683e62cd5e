namespace Spillover.Data;

/// <summary>Something that the paper prints, with its place in the notebooks' version of the table.</summary>
/// <param name="Row">The label of its row.</param>
/// <param name="Column">The heading of its column.</param>
/// <param name="Text">A number, a name or a date, as printed.</param>
/// <param name="Figure">The scorecard's figure; null for names, dates and counts, which it does not hold.</param>
internal sealed record PrintedCell(string Row, string Column, string Text, PrintedFigure? Figure = null)
{
    /// <summary>The decimals of a printed number; null for a name or a date.</summary>
    public int? Decimals => decimal.TryParse(Text, CultureInfo.InvariantCulture, out var number) ? number.Scale : null;

    public static double? NumberIn(object? cell) =>
        cell is double or float or decimal or int or long ? Convert.ToDouble(cell, CultureInfo.InvariantCulture) : null;

    /// <summary>True when a computed cell would be printed like this one.</summary>
    public bool Matches(object? cell)
    {
        if (Decimals is not null && NumberIn(cell) is double value)
        {
            return PrintedFigure.RoundsTo(value, Text);
        }

        return ShownTable.Exact(cell) == Text;
    }
}
