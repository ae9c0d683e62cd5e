namespace Spillover.Data;

/// <summary>Turns a sheet whose dates run across its top, so that they run down.</summary>
internal static class DatesAcross
{
    /// <summary>The row in which dates run across a table that has none down it, or −1.</summary>
    public static int FindRow(Sheet sheet, DataBlock block)
    {
        int FewestYears(int row)
        {
            var labels = Enumerable.Range(row + 1, sheet.RowCount - row - 1).Select(below => sheet[below, 0]);
            return YearGrid.NameMonths(labels) ? 2 : MajorityVote.EnoughRows;
        }

        bool HoldsDates(int row)
        {
            SheetCell[] cells = [.. sheet.Cells(row).Where(cell => !cell.IsEmpty)];
            return cells.Length > 2 && (cells.Most(StampText.IsDate) || RunsThroughYears(cells, FewestYears(row)));
        }

        // Above a single series, the first of those dates passes for a column of them.
        bool hasDatesDown = block.Anchor >= 0 && sheet.RowCount > 2;
        var top = Enumerable.Range(0, Math.Min(Math.Max(0, block.First) + 1, sheet.RowCount));
        return hasDatesDown ? -1 : top.FirstOrDefault(HoldsDates, -1);
    }

    /// <summary>The rows from the dates on, as columns. Each keeps its line as its position.</summary>
    public static Sheet Transpose(Sheet sheet, int rowOfDates)
    {
        int lastLine = sheet.Line(sheet.RowCount - 1);
        Require.Memory((double)lastLine * sheet.ColumnCount, $"Reading {sheet.Origin.Full}", "Keep fewer rows.");
        int shift = LackingCorner(sheet, rowOfDates);
        var turned = sheet.Reshaped((line, column) => (column + 1, line - 1));
        for (int column = 0; column < sheet.ColumnCount + shift; column++)
        {
            for (int row = rowOfDates; row < sheet.RowCount; row++)
            {
                turned.Put(sheet.Line(row) - 1, sheet[row, row == rowOfDates ? column - shift : column]);
            }

            turned.EndRow(column + 1, lastLine);
        }

        return turned;
    }

    /// <summary>How many dates stand above names, since R's write.table puts no heading there.</summary>
    private static int LackingCorner(Sheet sheet, int rowOfDates)
    {
        int[] below = [.. Enumerable.Range(rowOfDates + 1, sheet.RowCount - rowOfDates - 1)];
        bool HoldsNames(int column) => below.Most(row => NumberText.IsWord(sheet[row, column]));

        var corner = sheet[rowOfDates, 0];
        if (!StampText.IsDate(corner) && !NumberText.IsNumber(corner))
        {
            return 0;
        }

        // Names may be numbers too, and then only the length of the rows shows them.
        int names = Enumerable.Range(0, sheet.ColumnCount).TakeWhile(HoldsNames).Count();
        int surplus = below.Select(sheet.Length).DefaultIfEmpty().Max() - sheet.Length(rowOfDates);
        bool reachFurther = below.Any(row => sheet.Width(row) > sheet.Width(rowOfDates));
        return reachFurther || (surplus > 0 && names > 0) ? Math.Max(1, names) : 0;
    }

    private static bool RunsThroughYears(SheetCell[] cells, int fewest)
    {
        double[] years = [.. cells.Select(NumberText.Ungrouped).OfType<double>()];
        return years.Length >= fewest
            && years.All(DateNumbers.IsYear)
            && years.Steps().All(step => Math.Abs(step) == 1);
    }
}
