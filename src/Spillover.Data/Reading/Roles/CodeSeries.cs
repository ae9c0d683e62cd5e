namespace Spillover.Data;

/// <summary>Tells a dummy or a code from an asset. A peg and a policy rate take few values too, and stay.</summary>
internal static class CodeSeries
{
    private const int FewestRows = 20;
    private const int MostCodes = 12;

    /// <summary>Prices and rates step to a value nearby. From one code to the next is any distance.</summary>
    private const double LargeStep = 0.3;

    /// <summary>What the cells are, such as "a dummy"; null for what may be an asset.</summary>
    public static string? Describe(string name, IEnumerable<SheetCell> cells)
    {
        SortedSet<double> levels = [];
        List<double> steps = [];
        double? previous = null;
        int count = 0;
        bool showsCents = false;
        foreach (var cell in cells.Where(cell => !NumberText.IsMissing(cell)))
        {
            if (
                NumberText.Ungrouped(cell) is not double value
                || !double.IsInteger(value)
                || (levels.Add(value) && levels.Count > MostCodes)
            )
            {
                return null;
            }

            if (previous is double before && before != value)
            {
                steps.Add(Math.Abs(value - before) / Math.Max(Math.Abs(value), Math.Abs(before)));
            }

            showsCents |= cell.Bytes is [.., (byte)'.' or (byte)',', _, _] or [.., (byte)'%'];
            previous = value;
            count++;
        }

        if (count < FewestRows)
        {
            return null;
        }

        if (levels.Min >= -1 && levels.Max <= 1 && levels.Count > 1)
        {
            return "a dummy";
        }

        if (showsCents || HeadingVocabulary.MentionsPrice(name))
        {
            return null;
        }

        bool isNumbered = levels.Min is 0 or 1 && levels.Max - levels.Min == levels.Count - 1;
        bool isCode = levels.Count == 1 || isNumbered || steps.Most(step => step > LargeStep);
        return isCode
            ? $"a code that is only ever {Wording.List(levels.Select(level => Invariant($"{level}")), 4)}"
            : null;
    }
}
