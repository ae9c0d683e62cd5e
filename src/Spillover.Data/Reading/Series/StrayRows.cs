namespace Spillover.Data;

/// <summary>
/// Accounts for the rows that give no data. Below the table they are remarks; within it they are faults.
/// </summary>
internal static class StrayRows
{
    /// <summary>
    /// Refuses a row that has numbers in the given columns and no date, unless it is a total below them.
    /// </summary>
    public static void RequireDates(SheetTable table, RowTimes times, Column[] columns, ReadContext reading)
    {
        var rows = table.Block.Rows;
        int lastDated = rows.LastOrDefault(times.Has, -1);
        if (lastDated < 0)
        {
            throw NotDate(times, rows[0]);
        }

        bool IsStray(int row) => !times.Has(row) && columns.Any(column => NumberText.IsNumber(column[row]));

        var sheet = table.Sheet;
        int[] strays = [.. rows.Where(IsStray)];
        foreach (int row in strays)
        {
            // "52-week high" has digits, but stands apart. A last date with a slip in it does not.
            var label = times.Column[row];
            bool standsApart = sheet.Line(row) > sheet.Line(lastDated) + 1 && label.Text.Count(char.IsLetter) > 3;
            if (row < lastDated || label.IsFormula || (label.HasDigit && !standsApart))
            {
                throw NotDate(times, row);
            }
        }

        if (strays.Length > 0)
        {
            reading.Note(
                $"{sheet.Origin.Short}: {sheet.NameOf(strays[0])} and what follows have no date, and were left out."
            );
        }
    }

    /// <summary>Without dates, a row that is dropped would move every later one.</summary>
    public static void RequireNoRemarks(SheetTable table)
    {
        if (table.Block.Remarks is [int row, ..])
        {
            var column = table.Columns.First(column => NumberText.IsWord(column[row]));
            throw new SpilloverException($"{column.Quote(row)} is not a number. Correct it, or delete the row.");
        }
    }

    /// <summary>Says what was passed over above and below the data, where that held numbers.</summary>
    public static void NoteOutside(SheetTable table, ReadContext reading)
    {
        var sheet = table.Sheet;
        var block = table.Block;
        int above = block.First - 1;
        bool isHeading = above <= Math.Max(table.Headings!.TitleRow, table.Headings.AssetRow);
        if (!isHeading && table.Series.Most(series => NumberText.IsNumber(series.Close[above])))
        {
            reading.Note($"{sheet.Origin.Short}: {sheet.NameOf(above)} has numbers and no date, and was left out.");
        }

        if (block.End < sheet.RowCount)
        {
            reading.Warn(
                $"{sheet.Origin.Short}: another table starts on {sheet.NameOf(block.End)} "
                    + $"('{sheet.Cells(block.End).First(cell => !cell.IsEmpty).Short}'). Only the first was read."
            );
        }
    }

    private static SpilloverException NotDate(RowTimes times, int row)
    {
        var column = times.Source.Columns.FirstOrDefault(part => !part[row].HasDigit) ?? times.Column;
        if (column[row].IsFormula)
        {
            return Workbook.Uncalculated(column.Quote(row));
        }

        return new(
            $"{column.Quote(row)} is not a date. Write it like 2024-01-31, or delete the row. "
                + "If the dates are in another column, name it with --date-column (ReadOptions.DateColumn)."
        );
    }
}
