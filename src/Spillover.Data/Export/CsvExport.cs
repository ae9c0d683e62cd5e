using System.Text;
using CsvHelper;

namespace Spillover.Data;

internal static class CsvExport
{
    public static void Write(ResultTable table, Stream stream)
    {
        // Without the byte-order mark Excel garbles names that are not ASCII.
        using var csv = new CsvWriter(
            new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true), leaveOpen: true),
            CultureInfo.InvariantCulture
        );
        bool simulated = Wording.SaysSimulated(table.Title);
        for (int row = -1; row < table.RowCount; row++)
        {
            for (int column = 0; column < table.Columns.Count; column++)
            {
                csv.WriteField(Field(row < 0 ? table.Columns[column] : table[row, column]));
            }

            if (simulated)
            {
                csv.WriteField(row < 0 ? "Origin" : "simulated");
            }

            csv.NextRecord();
        }
    }

    /// <summary>A spreadsheet would run text that starts like a formula, so that gets an apostrophe. CsvHelper's own guard would hit negative numbers too.</summary>
    private static string Field(object? cell) =>
        cell switch
        {
            double number => double.IsFinite(number) ? number.ToString(CultureInfo.InvariantCulture) : "",
            int or long or float or decimal => ShownTable.Exact(cell),
            _ => ShownTable.Exact(cell) is var text && text.TrimStart() is ['=' or '+' or '-' or '@', ..]
                ? "'" + text
                : text,
        };
}
