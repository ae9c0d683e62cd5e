using System.Text;
using CsvHelper;

namespace Spillover.Data;

internal static class CsvExport
{
    /// <summary>Without the byte-order mark Excel garbles names that are not ASCII.</summary>
    private static readonly UTF8Encoding MarkedUtf8 = new(encoderShouldEmitUTF8Identifier: true);

    public static void Write(ResultTable table, Stream stream)
    {
        using var csv = new CsvWriter(
            new StreamWriter(stream, MarkedUtf8, leaveOpen: true),
            CultureInfo.InvariantCulture
        );
        var source = table.Source;
        WriteRow(column => table.Columns[column], origin: "Origin");
        for (int row = 0; row < table.RowCount; row++)
        {
            WriteRow(column => table[row, column], origin: source.Key());
        }

        void WriteRow(Func<int, object?> cell, string origin)
        {
            for (int column = 0; column < table.Columns.Count; column++)
            {
                csv.WriteField(Field(cell(column)));
            }

            if (source != DataSource.Own)
            {
                csv.WriteField(origin);
            }

            csv.NextRecord();
        }
    }

    private static string Field(object? cell) =>
        cell switch
        {
            double number => double.IsFinite(number) ? number.ToString(CultureInfo.InvariantCulture) : "",
            int or long or float or decimal => ShownTable.Exact(cell),
            _ => Disarmed(ShownTable.Exact(cell)),
        };

    /// <summary>A spreadsheet runs text that starts like a formula. CsvHelper's guard would hit numbers too.</summary>
    private static string Disarmed(string text) =>
        text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + text : text;
}
