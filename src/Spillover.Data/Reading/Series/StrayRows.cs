namespace Spillover.Data;

/// <summary>
/// Accounts for the rows that give no data. Below the table they are remarks; within it they are faults.
/// </summary>
internal static class StrayRows
{
    private const int MostJudged = 1000;

    /// <summary>The faults of the needed rows that have numbers and no date, but for remarks below the table.</summary>
    /// <param name="table">The table.</param>
    /// <param name="times">The dates of some of its series.</param>
    /// <param name="isNeeded">True for a row with a number of a chosen series.</param>
    /// <param name="reading">The options and the notes.</param>
    public static IEnumerable<string> WithoutDates(
        SheetTable table,
        RowTimes times,
        Func<int, bool> isNeeded,
        ReadContext reading
    )
    {
        var rows = table.Block.Rows;
        int lastDated = rows.LastOrDefault(times.Has, -1);
        if (lastDated < 0)
        {
            throw new SpilloverException(NotDate(times, rows[0], canBeElsewhere: true));
        }

        var sheet = table.Sheet;
        bool IsRemark(int row)
        {
            // "52-week high" has digits, but stands apart. A last date with a slip in it does not.
            var label = times.Column[row];
            bool standsApart = sheet.Line(row) > sheet.Line(lastDated) + 1 && label.Text.Count(char.IsLetter) > 3;
            return row > lastDated
                && !label.IsFormula
                && (!label.HasDigit || standsApart)
                && times.FaultIn(row) is null;
        }

        var strays = rows.Where(row => !times.Has(row) && isNeeded(row)).ToLookup(IsRemark);
        if (strays[true].Any())
        {
            reading.Note(
                $"{sheet.Origin.Short}: {sheet.NameOf(strays[true].First())} "
                    + "and what follows have no date, and were left out."
            );
        }

        bool hasOtherDates = table.Columns.Any(column =>
            column is { Content: Content.Dates, Role: ColumnRole.LeftOut }
        );
        var faulty = strays[false].Take(MostJudged).Where(row => !LiesOutsidePeriod(row, rows, times, reading.Options));
        return faulty
            .Concat(strays[false].Skip(MostJudged))
            .Take(MostJudged)
            .Select(row => NotDate(times, row, hasOtherDates));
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

    /// <summary>True where the dates on both sides of a row lie before the chosen period, or both after it.</summary>
    private static bool LiesOutsidePeriod(int row, List<int> rows, RowTimes times, ReadOptions options)
    {
        int position = rows.BinarySearch(row);
        int[] nearest = [rows.FindLastIndex(position, times.Has), rows.FindIndex(position, times.Has)];
        DateTime[] around = [.. nearest.Where(found => found >= 0).Select(found => times[rows[found]])];
        return around.All(options.StartsAfter) || around.All(options.EndsBefore);
    }

    private static string NotDate(RowTimes times, int row, bool canBeElsewhere)
    {
        var column = times.Source.Columns.FirstOrDefault(part => !part[row].HasDigit) ?? times.Column;
        if (column[row].IsFormula)
        {
            return Workbook.Uncalculated(column.Quote(row)).Message;
        }

        string elsewhere = canBeElsewhere
            ? " If the dates are in another column, name it with --date-column (ReadOptions.DateColumn)."
            : "";
        return times.FaultIn(row)
            ?? $"{column.Quote(row)} is not a date. Write it like 2024-01-31, or delete the row.{elsewhere}";
    }
}
